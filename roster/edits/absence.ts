import { EPSILON, most, sum } from "../collections.ts";
import type { Absence } from "../schema/index.ts";
import { overlapMinutes } from "../slot.ts";
import { intervalOf, TimeOff, USUAL_CREDIT } from "../time-off.ts";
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
 * The days of the period that an absence would earn a credit for, and the credit for each that
 * leaves the person's hours as planned. Time that is not planned yet gets the usual credit.
 */
export function evenCredit(world: World, request: AbsenceRequest) {
  const { calendar } = world;
  const line = world.line(request.person);
  const record = absenceRecord(world, request);
  const timeOff = new TimeOff(line.person, [record], calendar);
  const days = [...timeOff.credit.keys()].filter((day) => calendar.inPeriod(day)).length;
  const missed = sum(timeOff.excusedDays, (day) => sum(line.on(day), ({ hours }) => hours));
  const isPlanned =
    (missed > 0 || (record.kind === "sick" && line.stints.some(({ context }) => !context))) &&
    [request.from, request.to].every((at) => calendar.inPeriod(calendar.dayOf(at.slice(0, 10))));
  // Rounded up, so that it never leaves someone a moment short of a minimum.
  const even = Math.ceil((100 * missed) / days - EPSILON) / 100;
  const usual = record.hoursPerDay ?? USUAL_CREDIT;
  return { days, hoursPerDay: isPlanned && days > 0 ? Math.max(0, even) : usual };
}

/** Nobody could be called in for so little of a shift, so it counts as worked to its end. */
const LAST_MINUTES = 15;

/**
 * When an absence that starts now begins. Someone who calls before doing any work today misses the
 * whole day, and is credited for it; anyone else keeps what they have worked.
 */
export function absentFromNow(world: World, person: string, now: string): string {
  const today = now.slice(0, 10);
  const { zone } = world.calendar;
  const instant = zone.parse(now);
  const ending = world
    .line(person)
    .stints.find(({ from, to }) => from < instant && instant < to && to <= instant + LAST_MINUTES);
  if (ending) return zone.dateTime(ending.to);
  const soFar = intervalOf({ from: today, to: now }, world.calendar);
  return world.line(person).stints.some((stint) => overlapMinutes(stint, soFar) > 0) ? now : today;
}
