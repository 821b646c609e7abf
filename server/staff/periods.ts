import { storable } from "../../db/database.ts";
import { currentPeriods } from "./current-periods.ts";
import { type Holder, keyNotInUse } from "./keys.ts";
import type { Actor, StaffContext } from "./transaction.ts";
import { type Worlds, worldsOf } from "./worlds.ts";

export interface Period {
  id: string;
  worlds: Worlds;
}

/** Their present and coming periods, in order. Someone who is in none of them has left. */
export async function periodsOf(
  { db, rooms }: StaffContext,
  { series, personId }: Holder,
): Promise<Period[]> {
  const periods: Period[] = [];
  for (const { id } of await currentPeriods(db, series)) {
    const worlds = await rooms.use(id, (room) => worldsOf(db, room));
    if (worlds.draft.people.has(personId)) periods.push({ id, worlds });
  }
  if (periods.length === 0) throw keyNotInUse();
  return periods;
}

/** The period in which a day falls, or else the nearest. */
export const periodOn = (periods: Period[], date: string) =>
  periods.findLast(({ worlds }) => worlds.draft.plan.start <= date.slice(0, 10)) ?? periods[0];

/** The period in which a shift is still to come, or else the first that has it. */
export function periodWith(periods: Period[], shift: string): Period {
  const endOf = ({ worlds }: Period) => {
    const slot = worlds.draft.slots.get(shift);
    return slot && !slot.context ? slot.to * 60_000 : 0;
  };
  return periods.find((one) => endOf(one) > Date.now()) ?? periods.find(endOf) ?? periods[0];
}

export function actorFor(
  { personId: person, origin }: Holder,
  { worlds }: Period,
  label: string,
): Actor {
  const author = { id: `staff:${person}`, name: storable(worlds.draft.line(person).name) };
  return { author, label, person, origin };
}
