import { eq } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import { accounts, sessions, users } from "../../db/schema/index.ts";
import { InputError } from "../../roster/input-error.ts";
import { forgetAttempts } from "./attempts.ts";

/** Sets a password's hash, and signs the person out everywhere. */
export function replacePassword(db: Db, email: string, hash: string): Promise<void> {
  return db.transaction(async (tx) => {
    const [user] = await tx.select().from(users).where(eq(users.email, email.toLowerCase()));
    if (!user) throw new InputError(`Nobody has an account with the address ${email}.`);
    await tx.update(accounts).set({ password: hash }).where(eq(accounts.userId, user.id));
    await tx.delete(sessions).where(eq(sessions.userId, user.id));
    await forgetAttempts(tx, email);
  });
}
