import { most } from "../collections.ts";
import type { Absence } from "../schema/index.ts";
import { overlapMinutes } from "../slot.ts";
import { intervalOf } from "../time-off.ts";
import type { World } from "../world.ts";

export type AbsenceRequest = Pick<Absence, "person" | "from" | "to"> &
  Partial<Pick<Absence, "kind">>;

/** The record of an absence: sick by default, and credited with the hours of the longest shift missed. */
export function absenceRecord(
  world: World,
  { person, from, to, kind = "sick" }: AbsenceRequest,
): Absence {
  const away = intervalOf({ from, to }, world.calendar);
  const missed = world.line(person).stints.filter((stint) => overlapMinutes(stint, away) > 0);
  const hoursPerDay = most(missed, (stint) => world.slot(stint.shift.id).hours);
  return {
    person,
    from,
    to,
    kind,
    ...(kind !== "unavailable" && hoursPerDay > 0 && { hoursPerDay }),
  };
}

/**
 * When an absence that starts now begins. Someone who calls before doing any work today misses the
 * whole day, and is credited for it; anyone else keeps what they have worked.
 */
export function absentFromNow(world: World, person: string, now: string): string {
  const today = now.slice(0, 10);
  const soFar = intervalOf({ from: today, to: now }, world.calendar);
  return world.line(person).stints.some((stint) => overlapMinutes(stint, soFar) > 0) ? now : today;
}
