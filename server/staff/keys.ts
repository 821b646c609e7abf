import { and, desc, eq, isNull, max, notInArray, sql } from "drizzle-orm";
import { type Db, storable } from "../../db/database.ts";
import { outbox, rosters, staffKeys } from "../../db/schema/index.ts";
import { isOverLimit } from "../accounts/calls.ts";
import { hashOf, newToken } from "../accounts/tokens.ts";
import type { Message } from "../notifications/message.ts";
import { Refusal } from "../refusal.ts";
import { seriesOf } from "../rosters/series.ts";

/** Whoever has shown a key. */
export type Holder = typeof staffKeys.$inferSelect;

const CALLS_A_MINUTE = { acts: 120, reads: 300 };

export const keyNotInUse = () =>
  new Refusal(401, "This key is not in use. Ask your team leader for a new one.");

export const pageOfKey = (origin: string, key: string) => `${origin}/me/${key}`;

export const seriesWith = (roster: string) =>
  sql`(select series from rosters where id = ${roster})`;

export async function addKey(
  db: Db,
  {
    roster,
    person,
    origin,
    request,
  }: Record<"roster" | "person" | "origin", string> & { request?: string },
): Promise<string> {
  const key = newToken();
  await db.insert(staffKeys).values({
    hash: hashOf(key),
    series: seriesWith(roster),
    personId: storable(person),
    requestId: request,
    origin: storable(origin),
  });
  return key;
}

/** Ends all of a person's keys with their push subscriptions, and any that still waits to be sent. */
export async function revokeKeys(tx: Db, roster: string, person: string): Promise<void> {
  const isTheirs = eq(staffKeys.personId, storable(person));
  await tx.delete(staffKeys).where(and(eq(staffKeys.series, seriesWith(roster)), isTheirs));
  for (const { id: period } of await seriesOf(tx, roster)) {
    for (const { id, message } of await tx
      .select()
      .from(outbox)
      .where(eq(outbox.rosterId, period))) {
      const { link } = message as Message;
      if (typeof link === "object" && link.kind === "key" && link.person === person)
        await tx.delete(outbox).where(eq(outbox.id, id));
    }
  }
}

export async function holdersIn(db: Db, roster: string) {
  const rows = await db
    .select({ person: staffKeys.personId, since: max(staffKeys.createdAt) })
    .from(staffKeys)
    .where(and(eq(staffKeys.series, seriesWith(roster)), isNull(staffKeys.requestId)))
    .groupBy(staffKeys.personId);
  return rows.map(({ person, since }) => ({ person, since: since?.toISOString() ?? "" }));
}

/** Who a key stands for. */
export async function holderOf(db: Db, key = ""): Promise<Holder> {
  const [holder] = await db
    .select()
    .from(staffKeys)
    .where(eq(staffKeys.hash, hashOf(key)));
  if (!holder) throw keyNotInUse();
  return holder;
}

/** Counted by person, so that more keys gain nothing. */
export async function limitCalls(db: Db, { series, personId }: Holder, acts: boolean) {
  const kind = acts ? "acts" : "reads";
  const limit = { most: CALLS_A_MINUTE[kind], minutes: 1 };
  if (await isOverLimit(db, `${kind} ${series} ${hashOf(personId)}`, limit))
    throw new Refusal(429, "Too many requests with this key. Try again in a minute.");
}

export async function latestPeriodOf(db: Db, { series }: Holder): Promise<string | undefined> {
  const periods = db.select({ id: rosters.id }).from(rosters).where(eq(rosters.series, series));
  return (await periods.orderBy(desc(rosters.seriesPlace)).limit(1)).at(0)?.id;
}

export async function forgetOrphanedKeys(db: Db): Promise<void> {
  const inUse = db.select({ series: rosters.series }).from(rosters);
  await db.delete(staffKeys).where(notInArray(staffKeys.series, inUse));
}
