import { eq } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import { neighbourDues, neighbourReadings } from "../../db/schema/index.ts";
import { groupBy } from "../../roster/collections.ts";
import { writesBetween } from "../../roster/doc/write.ts";
import { elsewhereFrom, numberOf, withElsewhere } from "../../roster/neighbours/shared.ts";
import type { Room } from "../rooms/room.ts";
import { CARRIER } from "../rosters/periods.ts";
import { outlineOf } from "./outline.ts";
import { membershipOf, peopleOnNeighbours } from "./store.ts";

/**
 * Brings a roster's `elsewhere` up to date. Its dues are cleared before anything is read, and in the
 * transaction that stores the edit, so a change that comes meanwhile leaves a due of its own.
 * Gives the number of the edit, if one was needed.
 */
export async function tellOfNeighbours(room: Room): Promise<number | undefined> {
  let edit: number | undefined;
  await room.transact({ author: CARRIER }, async (tx: Db) => {
    await tx.delete(neighbourDues).where(eq(neighbourDues.rosterId, room.id));
    const before = room.live.roster();
    const byNumber = [...groupBy(before.people, numberOf)].flatMap(([number, same]) =>
      number && same.length === 1 ? { number, id: same[0].id } : [],
    );
    const found = await peopleOnNeighbours(
      tx,
      room.id,
      byNumber.map(({ number }) => number),
    );
    const sources = groupBy(found, ({ person }) => numberOf(person));
    const tell = elsewhereFrom(before, (await membershipOf(tx, room.id))?.travelMinutes);
    const entries = byNumber.flatMap(({ number, id }) => tell(id, sources.get(number) ?? []));
    const after = withElsewhere(before, entries);
    await tx
      .update(neighbourReadings)
      .set({ outline: outlineOf(after) })
      .where(eq(neighbourReadings.rosterId, room.id));
    if (after === before) return [];
    edit = room.head + 1;
    return writesBetween(room.doc, before, after);
  });
  return edit;
}
