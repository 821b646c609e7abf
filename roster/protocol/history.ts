import { z } from "zod";

/** The bodies of the routes that keep a roster's history. */

/** One edit in plain words, written at the time so that it outlives what it names. */
const summarySchema = z.object({
  title: z.string(),
  /** Empty if the title says it all. */
  details: z.array(z.string()),
  /** How many further details are left out. */
  more: z.number(),
  /** Where on the roster to look. */
  target: z
    .object({ date: z.string(), person: z.string().optional(), shift: z.string().optional() })
    .optional(),
});
export type Summary = z.infer<typeof summarySchema>;

const historyEntrySchema = summarySchema.extend({
  id: z.number(),
  author: z.string(),
  at: z.string(),
});
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

/** Newest first. */
export const historyPageSchema = z.object({
  entries: z.array(historyEntrySchema),
  hasOlder: z.boolean(),
});
export type HistoryPage = z.infer<typeof historyPageSchema>;

export const revertedSchema = z.object({
  reverted: z.number(),
  /** Records left alone because they have been changed again since. */
  overtaken: z.number(),
});
export type Reverted = z.infer<typeof revertedSchema>;

/** Why a revert changed nothing, where `force` would. */
export const OVERTAKEN = "Nothing was reverted, since that would take later work with it.";

export const versionSchema = z.object({
  id: z.number(),
  name: z.string(),
  author: z.string(),
  at: z.string(),
});
export type Version = z.infer<typeof versionSchema>;

export const versionPreviewSchema = versionSchema.extend({
  /** What restoring it would do. Missing if the roster is the same now. */
  changes: summarySchema.optional(),
});
export type VersionPreview = z.infer<typeof versionPreviewSchema>;
