import { z } from "zod";
import * as v from "../schema/values.ts";

/** Who is asking, and what they may do: the bodies of the account and sharing routes. */

/** By rising rights. */
const ROLES = ["viewer", "editor", "owner"] as const;
export type Role = (typeof ROLES)[number];

export const hasRole = (role: Role, least: Role) => ROLES.indexOf(role) >= ROLES.indexOf(least);

export const accessSchema = z
  .strictObject({
    role: z.enum(ROLES),
    /** An editor's limit: they change only shifts and assignments at these sites, and absences. */
    sites: z.array(v.id).min(1).max(1000).optional(),
    /** May see rates and wages, as an owner always may. */
    pay: z.boolean().optional(),
  })
  .refine(({ role, sites }) => !sites || role === "editor", {
    path: ["sites"],
    error: "only an editor can be limited to some sites",
  });
export type Access = z.infer<typeof accessSchema>;

export const seesPay = ({ role, pay = false }: Access) => role === "owner" || pay;

/** The lists in which an editor who is limited to some sites may change those sites' records. */
export const SITE_LISTS = ["assignments", "shifts", "demand", "visits"] as const;
/** The lists that belong to no site, and that such an editor still needs. */
export const SHARED_LISTS = ["absences", "wishes", "accepted"] as const;

export const userSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  /** Owns the installation, and so every roster in it. */
  admin: z.boolean(),
});
export type User = z.infer<typeof userSchema>;

export const memberSchema = accessSchema.safeExtend({
  user: userSchema.omit({ admin: true }),
});
export type Member = z.infer<typeof memberSchema>;

export const SHORTEST_PASSWORD = 10;
export const passwordSchema = z.string().min(SHORTEST_PASSWORD).max(128);
const email = z.email("this is not an email address").max(254);

export const signInSchema = z.strictObject({ email, password: z.string().max(128) });

export const newAccountSchema = z.strictObject({
  name: z.string().trim().min(1).max(100),
  email,
  password: passwordSchema,
});

/** What the holder of a link is told before accepting it. */
export const invitationPreviewSchema = z.object({
  /** The link that the first start prints, which creates the installation's owner. */
  first: z.boolean(),
  invitedBy: z.string().optional(),
  roster: z.object({ id: z.string(), name: z.string() }).optional(),
  access: accessSchema.optional(),
});
export type InvitationPreview = z.infer<typeof invitationPreviewSchema>;

/** An invitation that has not been used yet. */
export const invitationSchema = accessSchema.safeExtend({ id: z.string(), expiresAt: z.string() });
export type Invitation = z.infer<typeof invitationSchema>;

/** When the installation was last restored from a backup, if ever. */
export const lastRestoreSchema = z.object({ at: z.string().optional() });
export type LastRestore = z.infer<typeof lastRestoreSchema>;

/** The body of every answer that is not a success. */
export const errorSchema = z.object({
  error: z.string(),
  problems: z.array(z.object({ path: z.string(), message: z.string() })).optional(),
});
export type ErrorBody = z.infer<typeof errorSchema>;
