import { groupBy, most, required, sum } from "../../roster/collections.ts";
import { orderWeeks } from "../../roster/goals/learning.ts";
import { hoursPerUnit, learningCurve, leastHoursPerUnit } from "../../roster/learning.ts";
import type { Line } from "../../roster/line.ts";
import {
  canMake,
  isCutByAbsence,
  lotCapacity,
  weekOfOrder,
  whyUnmeetable,
} from "../../roster/orders.ts";
import { lotKey, type Order } from "../../roster/schema/index.ts";
import type { World } from "../../roster/world.ts";
import { LOTS } from "../lots/parameters.ts";
import type { Cell, Demand, LearningCurve, LotProblem } from "../lots/problem.ts";
import { Scope, type Specification } from "../model/specification.ts";
import { LOT_GOALS, type Weights, weightsOf } from "./goals.ts";
import { hourLimits, restrictedWeeks } from "./lot-limits.ts";

/** An order that cannot be met gets only the hours that the others leave. */
const UNMEETABLE_WEIGHT = 0.01;

const byMeasure = (byGoal: Weights = {}): LotProblem["caps"] =>
  Object.fromEntries(
    Object.entries(LOT_GOALS).map(([goal, measure]) => [measure, byGoal[goal as keyof Weights]]),
  );

/** The same, but aimed at spreading the orders evenly. */
export const evenly = (spec: Specification): Specification => ({
  ...spec,
  goals: [{ goal: "workload-deviation" }],
});

/** A week that is over, or that lies outside the dates in scope, stays as it is. */
function isSettled(order: Order, world: World, { scope }: Specification, now: number): boolean {
  const { calendar } = world;
  const { first, last } = weekOfOrder(order, world);
  return (
    first > calendar.period.last ||
    calendar.startOf(last + 1) <= now ||
    calendar.dateOf(last) < (scope?.from ?? "") ||
    (scope?.to !== undefined && calendar.dateOf(first) > scope.to)
  );
}

function cellsOf(world: World, spec: Specification): Cell[] {
  const scope = new Scope(world, spec);
  const isRepair = spec.purpose === "repair";
  const given = new Map(world.plan.lots?.map((lot) => [lotKey(lot), lot.quantity]));
  const toResize = new Set(
    spec.mend?.flatMap(({ rule, people }) => (rule === "min-lot" ? people : [])),
  );
  const cells: Cell[] = [];
  for (const order of world.orders.values()) {
    const job = required(world.jobs, order.job);
    const week = weekOfOrder(order, world);
    const settled = isSettled(order, world, spec, scope.now);
    const least = Math.max(1, Math.ceil(job.production?.minLot ?? 0));
    for (const line of world.lines.values()) {
      const { person } = line;
      if (!canMake(person, job)) continue;
      const quickest = leastHoursPerUnit(person, job, order.week - 1);
      const units = given.get(lotKey({ order: order.id, person: person.id })) ?? 0;
      const isSound = units >= least && Number.isInteger(units);
      const mustKeep = settled || !scope.mayMove(person.id);
      cells.push({
        ...{ id: cells.length, order, line, week: order.week - 1, least, mustKeep },
        hoursPerUnit: hoursPerUnit(person, job),
        leastHoursPerUnit: quickest,
        most: Math.floor(
          Math.min(order.quantity, lotCapacity(line, week, world) / quickest + 1e-9),
        ),
        given: units,
        mayKeep: mustKeep || isSound || (isRepair && !toResize.has(person.id)),
        shrinksFreely: isCutByAbsence(line, week, world),
      });
    }
  }
  return cells;
}

function demandOf(order: Order, cells: Cell[], spec: Specification, world: World): Demand {
  const weight = whyUnmeetable(order, world) ? UNMEETABLE_WEIGHT : 1;
  const planned = sum(cells, (cell) => cell.given);
  const kept = sum(cells, (cell) => (cell.mustKeep ? cell.given : 0));
  // An order that was not met before is no business of a repair, unless it is asked to mend it.
  const staysAsItIs =
    spec.purpose === "repair" &&
    !spec.mend?.some(({ key }) => key === `order-quantity|${order.id}`);
  return staysAsItIs
    ? { order, cells, weight, wanted: Math.min(planned, order.quantity), allowed: planned }
    : { order, cells, weight, wanted: order.quantity, allowed: Math.max(kept, order.quantity) };
}

export function lotProblem(world: World, spec: Specification): LotProblem {
  const cells = cellsOf(world, spec);
  const weeks = orderWeeks(world).map((week) => week - 1);
  const lines = [...world.lines.values()];
  const byOrder = groupBy(cells, (cell) => cell.order);
  const byLine = groupBy(cells, (cell) => cell.line);
  const own = (line: Line) => byLine.get(line) ?? [];
  const inWeek = (some: Cell[], week: number) => some.filter((cell) => cell.week === week);
  const curves = lines.flatMap((line) =>
    [...world.jobs.values()].flatMap((job): LearningCurve[] => {
      if (!job.production || !canMake(line.person, job)) return [];
      const ofJob = own(line).filter((cell) => cell.order.job === job.id);
      const cellsByWeek = weeks.map((week) => inWeek(ofJob, week));
      const curve = { line, job, production: job.production, cellsByWeek };
      if (job.production.practiceSpeedsUp) for (const cell of ofJob) cell.pacedBy = curve;
      return [curve];
    }),
  );
  const {
    extraCost = 0,
    deviation = 0,
    shortfall = 0,
  } = byMeasure(weightsOf(spec.goals ?? world.plan.goals ?? []));
  const isRepair = spec.purpose === "repair";
  const changeCost = spec.changeCost ?? Number(isRepair);
  const gainAnHour = most(cells, ({ line, order, hoursPerUnit }) => {
    const job = required(world.jobs, order.job);
    const [coefficient] = learningCurve(line.person, job, []);
    return (extraCost * (job.production?.unitCost ?? 0) * coefficient) / hoursPerUnit;
  });
  return {
    isRepair,
    premium: LOTS.premiumFactor * (1 + changeCost + gainAnHour + deviation + shortfall),
    weeks: weeks.length,
    cells,
    demands: [...world.orders.values()].map((order) =>
      demandOf(order, byOrder.get(order) ?? [], spec, world),
    ),
    curves,
    workloads: weeks.map((week) => lines.map((line) => inWeek(own(line), week))),
    limits: [
      ...lines.flatMap((line) => hourLimits(line, own(line), spec, world)),
      ...curves.flatMap((curve) => restrictedWeeks(curve, spec)),
    ],
    weights: { extraCost, deviation, shortfall },
    caps: byMeasure(spec.caps),
    changeCost,
  };
}
