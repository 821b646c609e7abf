import { randomUUID } from "node:crypto";
import { hashPassword } from "better-auth/crypto";
import { and, eq, gt, sql } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import { users, verifications } from "../../db/schema/index.ts";
import { Refusal } from "../refusal.ts";
import { hashOf, newToken } from "./tokens.ts";
import { replacePassword } from "./upkeep.ts";

export const RESET_MINUTES = 60;

const nameOfToken = (token: string) => `password ${hashOf(token)}`;
const spent = () => new Refusal(404, "This link has been used or has expired. Ask for a new one.");

/** The token of a link that sets this user's password once. */
export async function startReset(db: Db, user: string): Promise<string> {
  const token = newToken();
  await db.insert(verifications).values({
    id: randomUUID(),
    identifier: nameOfToken(token),
    value: user,
    expiresAt: sql`now() + make_interval(mins => ${RESET_MINUTES})`,
  });
  return token;
}

const isOpenedBy = (token: string) =>
  and(eq(verifications.identifier, nameOfToken(token)), gt(verifications.expiresAt, sql`now()`));

/** The address of the account whose password a link sets. */
export async function addressToReset(db: Db, token: string): Promise<string> {
  const [user] = await db
    .select({ email: users.email })
    .from(verifications)
    .innerJoin(users, eq(users.id, verifications.value))
    .where(isOpenedBy(token));
  if (!user) throw spent();
  return user.email;
}

/** Sets the password, ends every sign-in and every other such link, and gives the account's address. */
export async function finishReset(db: Db, token: string, password: string): Promise<string> {
  // Hashing is slow, so it is neither done for a bad link nor inside the transaction.
  await addressToReset(db, token);
  const hash = await hashPassword(password);
  return db.transaction(async (tx) => {
    const [link] = await tx.delete(verifications).where(isOpenedBy(token)).returning();
    const [user] = link ? await tx.select().from(users).where(eq(users.id, link.value)) : [];
    if (!user) throw spent();
    await tx.delete(verifications).where(eq(verifications.value, user.id));
    await replacePassword(tx, user.email, hash);
    return user.email;
  });
}
