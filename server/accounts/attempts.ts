import { eq, lt, sql } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import { attempts } from "../../db/schema/index.ts";
import { counted } from "../../roster/words.ts";
import { LIMITS } from "../limits.ts";
import { Refusal } from "../refusal.ts";

const accountKey = (email: string) => `account ${email.toLowerCase()}`;

async function spend(db: Db, key: string, limit: number): Promise<void> {
  const fresh = sql`now() + make_interval(mins => ${LIMITS.attemptMinutes})`;
  const [{ count, until }] = await db
    .insert(attempts)
    .values({ key, count: 1, until: fresh })
    .onConflictDoUpdate({ target: attempts.key, set: { count: sql`${attempts.count} + 1` } })
    .returning();
  if (count <= limit) return;
  const minutes = Math.max(1, Math.ceil((until.getTime() - Date.now()) / 60_000));
  throw new Refusal(429, `Too many attempts. Try again in ${counted(minutes, "minute")}.`);
}

export async function forgetAttempts(db: Db, email: string): Promise<void> {
  await db.delete(attempts).where(eq(attempts.key, accountKey(email)));
}

/** Counts a try at a password before it is made, so that many at once gain nothing. */
export async function limitAttempts<T>(
  db: Db,
  { email, address }: { email: string; address: string },
  attempt: () => Promise<T>,
): Promise<T> {
  const addressKey = `address ${address}`;
  await db.delete(attempts).where(lt(attempts.until, sql`now()`));
  await spend(db, addressKey, LIMITS.attemptsPerAddress);
  await spend(db, accountKey(email), LIMITS.attemptsPerAccount);
  const result = await attempt();
  await forgetAttempts(db, email);
  // A whole hospital may share one address, so only its failures count.
  await db
    .update(attempts)
    .set({ count: sql`${attempts.count} - 1` })
    .where(eq(attempts.key, addressKey));
  return result;
}
