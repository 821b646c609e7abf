import { and, eq, inArray, sql } from "drizzle-orm";
import { type Db, rowsOf, storable } from "../../db/database.ts";
import { publications, publishedLines, staffLinks } from "../../db/schema/index.ts";
import type { StaffPage } from "../../formats/publishing/protocol.ts";
import type { KeptShift } from "../../formats/publishing/revise.ts";
import { newToken } from "../accounts/tokens.ts";
import { Refusal } from "../refusal.ts";

/** A person's link serves a roster and every period that is linked to it. */

const BATCH_ROWS = 100;

export function* inBatches<T>(rows: T[]): Generator<T[]> {
  for (let at = 0; at < rows.length; at += BATCH_ROWS) yield rows.slice(at, at + BATCH_ROWS);
}

/** A roster with the periods before and after it, in order. */
export async function chainOf(db: Db, roster: string): Promise<string[]> {
  const rows = await rowsOf<{ id: string }>(
    db,
    sql`with recursive chain (id, step) as (
          select ${roster}::text, 0
          union all
          select case when next_id = id then previous_id else next_id end,
                 case when next_id = id then step - 1 else step + 1 end
          from chain join period_links
            on (next_id = id and step <= 0) or (previous_id = id and step >= 0))
        select id from chain order by step`,
  );
  return rows.map(({ id }) => id);
}

/** Each person's token, or null if it was revoked. */
async function tokensOf(db: Db, roster: string): Promise<Map<string, string | null>> {
  const chain = await chainOf(db, roster);
  const rows = await db.select().from(staffLinks).where(inArray(staffLinks.rosterId, chain));
  return new Map(rows.map(({ personId, token }) => [personId, token]));
}

/** Gives a link to each of these who has never had one. */
export async function giveLinks(db: Db, rosterId: string, people: string[]): Promise<void> {
  const known = await tokensOf(db, rosterId);
  const rows = people
    .filter((personId) => !known.has(personId))
    .map((personId) => ({ rosterId, personId, token: newToken() }));
  for (const batch of inBatches(rows)) await db.insert(staffLinks).values(batch);
}

/** Everyone who has been published to in any of the periods, so that a leaver's link can be ended. */
export async function listLinks(db: Db, roster: string) {
  const rows = await db
    .select({ person: publishedLines.personId, name: publishedLines.name })
    .from(publishedLines)
    .innerJoin(publications, eq(publications.rosterId, publishedLines.rosterId))
    .where(inArray(publishedLines.rosterId, await chainOf(db, roster)))
    .orderBy(publications.lastDate);
  const tokens = await tokensOf(db, roster);
  return [...new Map(rows.map(({ person, name }) => [person, name]))]
    .map(([person, name]) => ({ person, name, token: tokens.get(person) }))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

/** Ends a person's link, and puts `token` in its place. */
export function replaceLink(db: Db, rosterId: string, person: string, token: string | null) {
  const personId = storable(person);
  return db.transaction(async (tx) => {
    const isTheirs = and(
      inArray(staffLinks.rosterId, await chainOf(tx, rosterId)),
      eq(staffLinks.personId, personId),
    );
    const [first] = await tx.update(staffLinks).set({ token: null }).where(isTheirs).returning();
    if (!first) throw new Refusal(404, "Nothing has been published to that person.");
    await tx
      .update(staffLinks)
      .set({ token })
      .where(and(isTheirs, eq(staffLinks.rosterId, first.rosterId)));
  });
}

/** All that the holder of a link may see. */
export async function staffPageOf(db: Db, token: string): Promise<StaffPage> {
  const [link] = await db.select().from(staffLinks).where(eq(staffLinks.token, token));
  if (!link) throw new Refusal(404, "This link is not in use. Ask your team leader for a new one.");
  const periods = await db
    .select({ heading: publications, name: publishedLines.name, shifts: publishedLines.shifts })
    .from(publishedLines)
    .innerJoin(publications, eq(publications.rosterId, publishedLines.rosterId))
    .where(
      and(
        inArray(publishedLines.rosterId, await chainOf(db, link.rosterId)),
        eq(publishedLines.personId, link.personId),
      ),
    )
    .orderBy(publications.lastDate);
  const latest = periods[periods.length - 1];
  const { name: roster, timeZone, lastDate } = latest.heading;
  return {
    person: latest.name,
    roster,
    timeZone,
    lastDate,
    publishedAt: new Date(Math.max(...periods.map(({ heading }) => +heading.at))).toISOString(),
    shifts: periods
      .flatMap(({ shifts }) => shifts as KeptShift[])
      .map(({ work: _work, ...shown }) => shown),
  };
}
