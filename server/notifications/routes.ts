import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { invitations, rosters, users } from "../../db/schema/index.ts";
import { passwordSchema, signInSchema } from "../../roster/protocol/access.ts";
import { counted } from "../../roster/words.ts";
import { isOverLimit } from "../accounts/calls.ts";
import { addressToReset, finishReset, RESET_MINUTES } from "../accounts/reset.ts";
import { route } from "../http/route.ts";
import { Refusal } from "../refusal.ts";
import { subscribe, subscriptionSchema } from "./push.ts";

const toAddress = signInSchema.pick({ email: true });
const AN_HOUR = 60;
const MAILS_AN_HOUR = { toOneAccount: 3, fromOneAddress: 30, invitations: 100 };

const daysUntil = (moment: Date) => Math.ceil((Number(moment) - Date.now()) / (24 * 3600_000));

const tooMany = () => new Refusal(429, "Too many mails have been asked for. Try again in an hour.");

export const notificationRoutes = [
  route({
    method: "GET",
    path: "/api/mail",
    needs: "anyone",
    summary: "What this server can send by mail",
    answer: z.object({ invitations: z.boolean(), passwordResets: z.boolean() }),
    handle: ({ services: { outbox, config } }) => ({
      invitations: outbox.sendsMail,
      passwordResets: outbox.sendsMail && Boolean(config.publicUrl),
    }),
  }),
  route({
    method: "PUT",
    path: "/api/me/push",
    needs: "user",
    summary: "Have the news of one's rosters' inboxes pushed to this browser",
    body: subscriptionSchema,
    async handle({ services, identity, user, body }) {
      if (!identity?.session) throw new Refusal(400, "A token has no browser.");
      await subscribe(services.db, { userId: user.id }, body);
    },
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/invitations/:invitation/mail",
    needs: "owner",
    summary: "Mail an invitation, with a new link that takes the place of the one shown",
    body: toAddress,
    async handle({
      services: { db, outbox },
      user,
      origin,
      params: { roster, invitation },
      body: { email },
    }) {
      const [found] = await db
        .select({ name: rosters.name, expiresAt: invitations.expiresAt })
        .from(invitations)
        .innerJoin(rosters, eq(rosters.id, invitations.rosterId))
        .where(and(eq(rosters.id, roster), eq(invitations.id, invitation)));
      if (!found) throw new Refusal(404, "That invitation has been used or withdrawn.");
      if (
        await isOverLimit(db, `invitations ${user.id}`, {
          most: MAILS_AN_HOUR.invitations,
          minutes: AN_HOUR,
        })
      )
        throw tooMany();
      await outbox.mail(
        db,
        roster,
        { role: "leader", name: email, email },
        {
          event: "invitation",
          subject: `${user.name} invites you to ${found.name}`,
          text: `${user.name} has shared the roster ${found.name} with you. This link lets one person in, within ${counted(daysUntil(found.expiresAt), "day")}.`,
          link: { kind: "invitation", origin, invitation },
        },
      );
      outbox.wake();
    },
  }),
  route({
    method: "POST",
    path: "/api/password-resets",
    needs: "anyone",
    summary:
      "Mail a link that sets a new password. The answer is the same whether or not the account exists",
    body: toAddress,
    async handle({ services: { db, outbox, config }, address, body }) {
      // A link made from this request's own headers could lead to a stranger's site.
      const origin = config.publicUrl;
      if (!outbox.sendsMail || !origin)
        throw new Refusal(
          409,
          "This server cannot mail a link. Ask whoever runs it for a new password.",
        );
      const email = body.email.toLowerCase();
      const isTooMany =
        (await isOverLimit(db, `resets from ${address}`, {
          most: MAILS_AN_HOUR.fromOneAddress,
          minutes: AN_HOUR,
        })) ||
        (await isOverLimit(db, `resets of ${email}`, {
          most: MAILS_AN_HOUR.toOneAccount,
          minutes: AN_HOUR,
        }));
      if (isTooMany) throw tooMany();
      const [user] = await db.select().from(users).where(eq(users.email, email));
      if (!user) return;
      await outbox.mail(
        db,
        undefined,
        { role: "leader", name: user.name, email },
        {
          event: "password",
          subject: "A new password for Rotamend",
          text: `This link sets a new password, once, within ${RESET_MINUTES} minutes. If you did not ask for it, do nothing.`,
          link: { kind: "password", origin, user: user.id },
        },
      );
      outbox.wake();
    },
  }),
  route({
    method: "GET",
    path: "/api/password-resets/:token",
    needs: "anyone",
    summary: "Whose password a mailed link sets; 404 if it has been used or has expired",
    answer: z.object({ email: z.string() }),
    handle: async ({ services, params }) => ({
      email: await addressToReset(services.db, params.token),
    }),
  }),
  route({
    method: "POST",
    path: "/api/password-resets/:token",
    needs: "anyone",
    summary: "Set a new password by a mailed link, and sign in here and nowhere else",
    body: z.strictObject({ password: passwordSchema }),
    async handle({ services, params, body: { password }, address, headers }) {
      const email = await finishReset(services.db, params.token, password);
      services.access.changed();
      await services.accounts.signIn({ email, password }, address, headers);
    },
  }),
];
