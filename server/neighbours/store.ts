import { randomBytes, randomUUID } from "node:crypto";
import { and, eq, inArray, isNull, ne, or, type SQL, sql } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import { neighbourDues, neighbours, rosters, sharedPeople } from "../../db/schema/index.ts";
import { groupBy } from "../../roster/collections.ts";
import type { SharedPerson, Source } from "../../roster/neighbours/shared.ts";
import { addDays } from "../../roster/time.ts";

/** Which rosters are neighbours, and what is stored of their people. */

export const asKey = (text: string) => JSON.stringify(text);

const seriesOf = (roster: string) => sql`(select series from rosters where id = ${roster})`;

const organisationOf = (roster: string) =>
  sql`(select organisation from neighbours where series = ${seriesOf(roster)})`;

/** An archived period was still worked if another follows it. The last one is a plan that was dropped. */
const counts = or(
  isNull(rosters.archivedAt),
  sql`exists (select from rosters later where later.series = ${rosters.series}
    and later.series_place > ${rosters.seriesPlace} and later.archived_at is null)`,
);

/** Joins a query on `rosters` and `neighbours` to the periods of a roster's neighbours. */
const isNeighbourOf = (roster: string) =>
  and(
    eq(neighbours.organisation, organisationOf(roster)),
    ne(rosters.series, seriesOf(roster)),
    counts,
  );

interface Period {
  id: string;
  key: string;
  name: string;
  start: string;
  days: number;
}

const periods = (db: Db, where: SQL | undefined): Promise<Period[]> =>
  db
    .select({
      id: rosters.id,
      key: neighbours.key,
      name: rosters.name,
      start: rosters.start,
      days: rosters.days,
    })
    .from(rosters)
    .innerJoin(neighbours, eq(neighbours.series, rosters.series))
    .where(where)
    .orderBy(rosters.start, rosters.name);

/** Every period of a roster's organisation, its own too. */
export const periodsOfOrganisation = (db: Db, roster: string) =>
  periods(db, and(eq(neighbours.organisation, organisationOf(roster)), counts));

const holds = ({ start, days }: Period, date: string) =>
  start <= date && date < addDays(start, days);

/** Of each neighbour, the period that holds a date, or else the last one before it, or the first. */
export async function neighboursOn(db: Db, roster: string, date: string): Promise<Period[]> {
  const all = await periods(db, isNeighbourOf(roster));
  return [...groupBy(all, ({ key }) => key).values()].map(
    (own) =>
      own.find((one) => holds(one, date)) ?? own.findLast((one) => one.start <= date) ?? own[0],
  );
}

export async function membershipOf(db: Db, roster: string) {
  const [row] = await db
    .select()
    .from(neighbours)
    .where(eq(neighbours.series, seriesOf(roster)));
  return row as typeof row | undefined;
}

export interface Found extends Source {
  roster: string;
}

/** People on a roster's neighbours: those with some staff numbers, or all. */
export async function peopleOnNeighbours(
  db: Db,
  roster: string,
  numbers?: string[],
): Promise<Found[]> {
  if (numbers?.length === 0) return [];
  const rows = await db
    .select({
      roster: rosters.id,
      neighbour: neighbours.key,
      at: rosters.name,
      data: sharedPeople.data,
    })
    .from(sharedPeople)
    .innerJoin(rosters, eq(rosters.id, sharedPeople.rosterId))
    .innerJoin(neighbours, eq(neighbours.series, rosters.series))
    .where(
      and(isNeighbourOf(roster), numbers && inArray(sharedPeople.staffNumber, numbers.map(asKey))),
    )
    .orderBy(rosters.start, rosters.id);
  return rows.map(({ data, ...where }) => ({ ...(data as SharedPerson), ...where }));
}

export async function markDue(db: Db, ids: readonly string[]): Promise<void> {
  if (ids.length > 0)
    await db.insert(neighbourDues).values(ids.map((rosterId) => ({ id: randomUUID(), rosterId })));
}

/** The neighbours' periods that have any of some staff numbers. */
export async function rostersWith(db: Db, roster: string, keys: string[]): Promise<string[]> {
  if (keys.length === 0) return [];
  const rows = await db
    .selectDistinct({ id: rosters.id })
    .from(sharedPeople)
    .innerJoin(rosters, eq(rosters.id, sharedPeople.rosterId))
    .innerJoin(neighbours, eq(neighbours.series, rosters.series))
    .where(
      and(
        isNeighbourOf(roster),
        isNull(rosters.archivedAt),
        inArray(sharedPeople.staffNumber, keys),
      ),
    );
  return rows.map(({ id }) => id);
}

/** For a change that any roster of the organisation may have to hear of. Gives their ids. */
export async function markOrganisationDue(db: Db, roster: string): Promise<string[]> {
  const all = await periods(db, eq(neighbours.organisation, organisationOf(roster)));
  const ids = all.map(({ id }) => id);
  await markDue(db, ids);
  return ids;
}

/** Joining and parting are rare, and each reads what another may write. */
const takeTurns = (tx: Db) => tx.execute(sql`select pg_advisory_xact_lock(hashtext('neighbours'))`);

/** Makes one organisation of two rosters and of any neighbours that either has. */
export function join(db: Db, roster: string, other: string): Promise<string[]> {
  return db.transaction(async (tx) => {
    await takeTurns(tx);
    for (const id of [roster, other]) {
      const key = randomBytes(6).toString("hex");
      await tx
        .insert(neighbours)
        .values({ series: seriesOf(id), organisation: randomUUID(), key })
        .onConflictDoNothing();
    }
    await tx
      .update(neighbours)
      .set({ organisation: organisationOf(roster) })
      .where(eq(neighbours.organisation, organisationOf(other)));
    return markOrganisationDue(tx, roster);
  });
}

/** Takes a roster out of its organisation, in all its periods. */
export function part(db: Db, roster: string): Promise<string[]> {
  return db.transaction(async (tx) => {
    await takeTurns(tx);
    const concerned = await markOrganisationDue(tx, roster);
    await tx.delete(neighbours).where(eq(neighbours.series, seriesOf(roster)));
    return concerned;
  });
}

/** The same both ways. */
export function setTravelMinutes(db: Db, roster: string, key: string, minutes?: number) {
  return db.transaction(async (tx) => {
    await takeTurns(tx);
    const own = await membershipOf(tx, roster);
    const [other] = await tx
      .select()
      .from(neighbours)
      .where(and(eq(neighbours.key, key), eq(neighbours.organisation, own?.organisation ?? "")));
    if (!own || !other) return undefined;
    for (const [from, to] of [
      [own, other],
      [other, own],
    ]) {
      const { [to.key]: _, ...rest } = from.travelMinutes;
      const travelMinutes = minutes === undefined ? rest : { ...rest, [to.key]: minutes };
      await tx.update(neighbours).set({ travelMinutes }).where(eq(neighbours.series, from.series));
    }
    return markOrganisationDue(tx, roster);
  });
}
