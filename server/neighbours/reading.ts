import { and, eq, inArray, sql } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import { neighbourReadings, sharedPeople } from "../../db/schema/index.ts";
import { groupBy, unique } from "../../roster/collections.ts";
import type { Line } from "../../roster/line.ts";
import { figuresByDay } from "../../roster/neighbours/days.ts";
import { numberOf, sharedPerson } from "../../roster/neighbours/shared.ts";
import type { World } from "../../roster/world.ts";
import { inBatches } from "../publishing/links.ts";
import type { Room } from "../rooms/room.ts";
import { hashOf, outlineOf } from "./outline.ts";
import { asKey, markDue, rostersWith } from "./store.ts";

const NEVER_TOLD = "";

/** A line never changes, and most outlive an edit. */
const readLines = new WeakMap<Line, { data: object; hash: string }>();

function rowsOf(world: World, rosterId: string) {
  const byNumber = groupBy(world.plan.people, numberOf);
  return [...world.lines.values()].map((line) => {
    const number = numberOf(line.person);
    // A number that two people have says nothing of who is who.
    const staffNumber = number && byNumber.get(number)?.length === 1 ? asKey(number) : null;
    if (!readLines.has(line)) {
      const data = sharedPerson(line, world);
      readLines.set(line, { data, hash: hashOf([data, staffNumber, world.plan.name]) });
    }
    const { data = {}, hash = "" } = readLines.get(line) ?? {};
    return { rosterId, person: asKey(line.person.id), staffNumber, hash, data };
  });
}

/** Stores what has changed of a roster's people, and marks the rosters that must hear of it. Gives those. */
export function readForNeighbours(db: Db, { id, head, live }: Room): Promise<string[]> {
  const rows = rowsOf(live.world, id);
  const outline = outlineOf(live.world.plan);
  const reading = { head, days: figuresByDay(live.world, live.findings()) };
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${`reading ${id}`}))`);
    const [last] = await tx
      .select({ head: neighbourReadings.head, outline: neighbourReadings.outline })
      .from(neighbourReadings)
      .where(eq(neighbourReadings.rosterId, id));
    if (last && last.head >= head) return [];
    await tx
      .insert(neighbourReadings)
      .values({ rosterId: id, outline: NEVER_TOLD, ...reading })
      .onConflictDoUpdate({ target: neighbourReadings.rosterId, set: reading });

    const { person, staffNumber, hash, rosterId } = sharedPeople;
    const stored = await tx
      .select({ person, staffNumber, hash })
      .from(sharedPeople)
      .where(eq(rosterId, id));
    const [was, is] = [stored, rows].map((list) => new Set(list.map((row) => row.hash)));
    const stale = stored.filter((row) => !is.has(row.hash));
    const fresh = rows.filter((row) => !was.has(row.hash));
    const gone = stale.map((row) => row.person);
    if (gone.length > 0)
      await tx.delete(sharedPeople).where(and(eq(rosterId, id), inArray(person, gone)));
    for (const batch of inBatches(fresh)) await tx.insert(sharedPeople).values(batch);

    const numbers = unique([...stale, ...fresh].flatMap((row) => row.staffNumber ?? []));
    const due = await rostersWith(tx, id, numbers);
    if (last?.outline !== outline) due.push(id);
    await markDue(tx, due);
    return due;
  });
}

/**
 * Moves the last reading on by one edit that changed only `elsewhere`, and so only the figures.
 * False if the roster is still to be read.
 */
export async function readPastTelling(db: Db, room: Room, told: number): Promise<boolean> {
  const { id, live } = room;
  if (room.head !== told) return false;
  const moved = await db
    .update(neighbourReadings)
    .set({ head: told, days: figuresByDay(live.world, live.findings()) })
    .where(and(eq(neighbourReadings.rosterId, id), eq(neighbourReadings.head, told - 1)))
    .returning({ head: neighbourReadings.head });
  return moved.length > 0 && room.head === told;
}
