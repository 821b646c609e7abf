import { daysOf } from "../calendar.ts";
import { count, groupBy, most, sum } from "../collections.ts";
import { coverOf, dueOption } from "../cover.ts";
import { levelsAbove, unitMinutes } from "../fit.ts";
import type { Line } from "../line.ts";
import type { Wish } from "../schema/index.ts";
import type { Slot } from "../slot.ts";
import { stationPeriods } from "../stations.ts";
import type { World } from "../world.ts";
import { measureLearning } from "./learning.ts";
import type { GoalName } from "./names.ts";

export type Measures = Record<GoalName | "open-places", number>;

function measureCover(world: World) {
  const due = [...world.work.values()].map((options) => {
    const slot = dueOption(options, world);
    return { shift: slot.shift, ...coverOf(slot, world.crewOf(slot.shift.id)) };
  });
  return {
    "open-places": sum(due, ({ open }) => open),
    "open-hours": sum(due, ({ openHours }) => openHours),
    cover: sum(
      due,
      ({ shift, open, over }) => open * (shift.underWeight ?? 1) + over * (shift.overWeight ?? 0),
    ),
  };
}

export function isGranted(wish: Wish, line: Line): boolean {
  const works = wish.date
    ? line.works(line.calendar.dayOf(wish.date))
    : line.stints.some((stint) => stint.shift.id === wish.shift);
  return works === wish.want;
}

/** Hours worked and credited in the period, as they would be at full time. */
export const hoursPerFte = (line: Line) =>
  (line.shiftHours(line.calendar.period) + line.creditHours(line.calendar.period)) / line.fte;

/** The minutes that the slowest person on any of these shifts takes for a unit. */
export const slowestMinutes = (slots: readonly Slot[], world: World) =>
  most(
    slots.flatMap((slot) => world.crewOf(slot.shift.id)),
    (stint) => unitMinutes(world.line(stint.assignment.person).person, stint.job),
  );

function measurePeople(world: World) {
  const { period } = world.calendar;
  const lines = [...world.lines.values()];
  const days = daysOf(period);
  const hours = lines.map(hoursPerFte);
  const km = lines.map((line) =>
    world.travel.exists ? days.map((day) => line.travelOn(day, "km")) : [],
  );
  const itself = (value: number) => value;
  const stints = lines.flatMap((line) => line.within(period));
  const visitsBySite = groupBy(stints, (stint) => stint.shift.site).values();
  return {
    "hours-spread": hours.length > 0 ? Math.max(...hours) - Math.min(...hours) : 0,
    wishes: sum(lines, (line) =>
      sum(line.circumstances.wishes, (wish) => (isGranted(wish, line) ? 0 : (wish.weight ?? 1))),
    ),
    downgrade: sum(lines, (line) =>
      sum(line.within(period), ({ job }) => Math.max(0, levelsAbove(line.person, job))),
    ),
    "max-daily-load": most(lines, (line) =>
      most(days, (day) => sum(line.on(day), (stint) => stint.load)),
    ),
    "max-total-load": most(lines, (line) => line.load(period)),
    travel: sum(km, (daily) => sum(daily, itself)),
    "max-daily-travel": most(km, (daily) => most(daily, itself)),
    "max-total-travel": most(km, (daily) => sum(daily, itself)),
    continuity: sum(
      visitsBySite,
      (visits) => new Set(visits.map((stint) => stint.assignment.person)).size - 1,
    ),
    headcount: count(lines, (line) => days.some((day) => line.works(day))),
  };
}

/** Every goal's value, whether or not the roster pursues it. */
export function measure(world: World): Measures {
  const stationTimes = stationPeriods(world).map((slots) => slowestMinutes(slots, world));
  return {
    ...measureCover(world),
    ...measurePeople(world),
    "line-time": sum(stationTimes, (minutes) => minutes),
    "cycle-time": most(stationTimes, (minutes) => minutes),
    ...measureLearning(world),
  };
}
