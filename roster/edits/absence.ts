import { daysOf } from "../calendar.ts";
import { EPSILON, groupBy, most, sum } from "../collections.ts";
import { daysTouched } from "../credits.ts";
import type { Line } from "../line.ts";
import type { Absence } from "../schema/index.ts";
import { overlapMinutes, type Stint } from "../slot.ts";
import { intervalOf, TimeOff } from "../time-off.ts";
import type { World } from "../world.ts";

type AbsenceRequest = Omit<Absence, "kind"> & Partial<Pick<Absence, "kind">>;

/** What an absence would be worth if it were the person's only one. */
export const timeOffFor = ({ person, calendar, timeOff }: Line, absence: Absence) =>
  new TimeOff(person, [absence], calendar, timeOff.week);

/** Rounded up, so that it never leaves someone a moment short of a minimum. */
const inHundredths = (hours: number) => Math.max(0, Math.ceil(100 * hours - EPSILON) / 100);

/** As in a repair: a shift that runs into a whole day away is lost whole, and otherwise in part. */
function hoursLost(stint: Stint, absence: Absence, { calendar }: Line): number {
  const away = intervalOf(absence, calendar);
  const from = absence.from.includes("T") ? away.from : stint.from;
  const to = absence.to.includes("T") ? away.to : stint.to;
  return (stint.hours * overlapMinutes(stint, { from, to })) / (stint.to - stint.from);
}

/** Sickness leaves the hours as they were planned. Weeks that are not planned yet go by contract. */
function withHoursMissed(absence: Absence, line: Line): Absence {
  const { calendar } = line;
  const away = intervalOf(absence, calendar);
  const lastPlanned = line.stints.findLast(({ context }) => !context);
  if (!lastPlanned) return absence;
  const weekEnds = calendar.weeks(calendar.weekOf(lastPlanned.day)).last;
  const planned = new Set(daysOf({ first: 0, last: Math.min(weekEnds, calendar.period.last) }));
  const touched = daysTouched(absence, calendar);
  const missed = groupBy(
    line.stints.filter((stint) => overlapMinutes(stint, away) > 0),
    ({ day }) => day,
  );
  const days = new Set([...missed.keys(), ...touched.filter((day) => planned.has(day))]);
  if (days.size === 0) return absence;
  const lostOn = (day: number) =>
    inHundredths(sum(missed.get(day) ?? [], (stint) => hoursLost(stint, absence, line)));
  const hoursOn = Object.fromEntries([...days].map((day) => [calendar.dateOf(day), lostOn(day)]));
  const isAllPlanned = touched.every((day) => days.has(day));
  if (!isAllPlanned || missed.size === 0) return { ...absence, hoursOn };

  const longestDay = most(missed.values(), (stints) => sum(stints, ({ hours }) => hours));
  const even = { ...absence, hoursPerDay: inHundredths(longestDay) };
  const evenly = timeOffFor(line, even);
  const saysAll = [...days].every(
    (day) => Math.abs(evenly.hoursIn({ first: day, last: day }) - lostOn(day)) < EPSILON,
  );
  return saysAll ? even : { ...even, hoursOn };
}

/** So many hours for each day, but none for the days on which the person never works. */
function withHoursADay(absence: Absence, hoursPerDay: number, { calendar, timeOff }: Line) {
  const free = daysTouched(absence, calendar)
    .filter((day) => !timeOff.week.weekdays.includes(calendar.weekdayIndex(day)))
    .map((day): [string, number] => [calendar.dateOf(day), 0]);
  return { ...absence, hoursPerDay, ...(free.length > 0 && { hoursOn: Object.fromEntries(free) }) };
}

/**
 * The record of an absence, as the page, the command line and the API all make it. It is sickness
 * by default. Unless it names its own credit, sickness is worth the hours missed, and leave and
 * training go by the contract.
 */
export function absenceRecord(world: World, request: AbsenceRequest): Absence {
  const { person, from, to, kind = "sick", hoursPerDay, hoursOn } = request;
  const [absence, line] = [{ person, from, to, kind }, world.line(person)];
  if (kind === "unavailable") return absence;
  if (hoursOn) return { ...absence, ...(hoursPerDay !== undefined && { hoursPerDay }), hoursOn };
  if (hoursPerDay !== undefined) return withHoursADay(absence, hoursPerDay, line);
  return kind === "sick" ? withHoursMissed(absence, line) : absence;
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
