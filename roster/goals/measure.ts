import { daysOf } from "../calendar.ts";
import { count, most, sum, unique } from "../collections.ts";
import { coverOf, dueOption } from "../cover.ts";
import { unfairness } from "../fairness.ts";
import { levelsAbove, unitMinutes } from "../fit.ts";
import type { Line } from "../line.ts";
import { totalWages } from "../pay/wages.ts";
import type { Goal, Person, Wish } from "../schema/index.ts";
import type { Slot } from "../slot.ts";
import { stationPeriods } from "../stations.ts";
import { regularsOf } from "../visits.ts";
import type { World } from "../world.ts";
import { measureLearning } from "./learning.ts";
import type { GoalName } from "./names.ts";

export type Measures = Record<GoalName | "open-places", number>;

function measureCover(world: World) {
  const totals = { "open-places": 0, "open-hours": 0, "extra-hours": 0, cover: 0 };
  for (const options of world.work.values()) {
    const slot = dueOption(options, world);
    const { id, underWeight = 1, overWeight = 0 } = slot.shift;
    const { open, over, openHours } = coverOf(slot, world.crewOf(id));
    totals["open-places"] += open;
    totals["open-hours"] += openHours;
    totals["extra-hours"] += over * slot.hours;
    totals.cover += open * underWeight + over * overWeight;
  }
  return totals;
}

export function isGranted(wish: Wish, line: Line): boolean {
  const works = wish.date
    ? line.whole.works(line.calendar.dayOf(wish.date))
    : line.stints.some((stint) => stint.shift.id === wish.shift);
  return works === wish.want;
}

/** Hours worked and credited in the period, as they would be at full time. */
const hoursPerFte = (line: Line) =>
  (line.shiftHours(line.calendar.period) + line.creditHours(line.calendar.period)) /
  (line.fte * line.employedShare);

/** The minutes that the slowest person on any of these shifts takes for a unit. */
const slowestMinutes = (slots: readonly Slot[], world: World) =>
  most(
    slots.flatMap((slot) => world.crewOf(slot.shift.id)),
    (stint) =>
      unitMinutes(world.line(stint.assignment.person).person, stint.job, world.plan.people),
  );

/** A client's home is nobody's, and going there is the job. */
export const isAwayFromHome = ({ home }: Person, site: string, { sites }: World) =>
  home !== undefined && site !== home && !sites.get(site)?.client;

type LineMeasures = ReturnType<typeof measureLine>;

/** A line never changes, and most outlive an edit. */
const measuredLines = new WeakMap<Line, LineMeasures>();

function measureLine(line: Line, world: World) {
  const { period } = line.calendar;
  const days = daysOf(period);
  const stints = line.within(period);
  const km = days.map((day) => line.roundKm(day));
  return {
    hours: hoursPerFte(line),
    wishes: sum(line.circumstances.wishes, (wish) =>
      isGranted(wish, line) ? 0 : (wish.weight ?? 1),
    ),
    downgrade: sum(stints, ({ job }) => Math.max(0, levelsAbove(line.person, job))),
    awayFromHome: count(stints, ({ shift }) => isAwayFromHome(line.person, shift.site, world)),
    dailyLoad: most(days, (day) => sum(line.on(day), (stint) => stint.load)),
    load: sum(stints, (stint) => stint.load),
    dailyKm: most(km, (daily) => daily),
    km: sum(km, (daily) => daily),
    works: stints.length > 0,
    sites: unique(
      line
        .within({ first: line.calendar.known.first, last: period.last })
        .map(({ shift }) => shift.site),
    ),
  };
}

function measurePeople(world: World) {
  const people = [...world.lines.values()].map((line) => {
    const measured = measuredLines.get(line) ?? measureLine(line, world);
    measuredLines.set(line, measured);
    return measured;
  });
  const hours = people.map((person) => person.hours).filter(Number.isFinite);
  const visited = people.flatMap(({ sites }) => sites);
  return {
    "hours-spread": hours.length > 0 ? Math.max(...hours) - Math.min(...hours) : 0,
    wishes: sum(people, ({ wishes }) => wishes),
    downgrade: sum(people, ({ downgrade }) => downgrade),
    "away-from-home": sum(people, ({ awayFromHome }) => awayFromHome),
    "max-daily-load": most(people, ({ dailyLoad }) => dailyLoad),
    "max-total-load": most(people, ({ load }) => load),
    travel: sum(people, ({ km }) => km),
    "max-daily-travel": most(people, ({ dailyKm }) => dailyKm),
    "max-total-travel": most(people, ({ km }) => km),
    continuity: visited.length - new Set(visited).size,
    headcount: count(people, ({ works }) => works),
  };
}

const fairGoals = ({ plan }: World) => plan.goals?.filter(({ goal }) => goal === "fair") ?? [];

/** One entry's value. Only `fair` has settings, and with them a value of its own. */
export const goalValue = (goal: Goal, measures: Measures, world: World) =>
  goal.goal === "fair" ? unfairness(world, goal) : measures[goal.goal];

function visitsByStrangers(world: World): number {
  const regulars = regularsOf(world);
  return sum(regulars.size > 0 ? world.lines.values() : [], (line) =>
    count(
      line.within(world.calendar.period),
      ({ shift }) => regulars.get(shift.site)?.has(line.person.id) === false,
    ),
  );
}

/** Every goal's value, whether or not the roster pursues it; `fair` is the sum of its entries. */
export function measure(world: World): Measures {
  const stationTimes = stationPeriods(world).map((slots) => slowestMinutes(slots, world));
  return {
    ...measureCover(world),
    ...measurePeople(world),
    regulars: visitsByStrangers(world),
    fair: sum(fairGoals(world), (goal) => unfairness(world, goal)),
    cost: totalWages(world),
    "line-time": sum(stationTimes, (minutes) => minutes),
    "cycle-time": most(stationTimes, (minutes) => minutes),
    ...measureLearning(world),
  };
}
