import { groupBy, required, sum } from "../../../roster/collections.ts";
import { orderWeeks } from "../../../roster/goals/learning.ts";
import type { Line } from "../../../roster/line.ts";
import {
  canMake,
  isCutByAbsence,
  lotCapacity,
  weekOfOrder,
  whyUnmeetable,
} from "../../../roster/orders.ts";
import { type Job, type Lot, lotKey, type Order } from "../../../roster/schema/index.ts";
import { productionHours, type World } from "../../../roster/world.ts";
import { type Brief, Remit } from "../../model/brief.ts";
import { type HourLimit, hourLimits } from "./hour-limits.ts";

export const LOT_GOALS = ["learning-cost", "workload-deviation", "skill-gap"] as const;
export type LotGoal = (typeof LOT_GOALS)[number];

export const isLotGoal = (goal: string): goal is LotGoal => LOT_GOALS.includes(goal as LotGoal);

/** One person's share of one order. */
export interface Cell {
  id: number;
  order: Order;
  line: Line;
  /** From 0. */
  week: number;
  hoursPerUnit: number;
  /** The sizes that a new lot may have. */
  least: number;
  most: number;
  /** What it is in the roster as given. */
  given: number;
  mustKeep: boolean;
  /** Whether it may stay as given, even at a size that a new lot could not have. */
  mayKeep: boolean;
  /** An absence forces its person's lots down that week, so making it smaller is no change. */
  shrinksFreely: boolean;
}

/** An order, whose lots should make at least `wanted` and may make at most `allowed`. */
export interface Demand {
  order: Order;
  cells: Cell[];
  wanted: number;
  allowed: number;
  /** Of each unit that is missing. */
  weight: number;
}

/** An order that cannot be met gets only the hours that the others leave. */
const UNMEETABLE_WEIGHT = 0.01;

/** One person on one product, which is what has a learning curve. */
export interface Craft {
  line: Line;
  job: Job;
  production: NonNullable<Job["production"]>;
  cellsByWeek: Cell[][];
}

/** The orders of a roster, with its shifts taken as they are. */
export interface LotProblem {
  isRepair: boolean;
  weeks: number;
  cells: Cell[];
  demands: Demand[];
  crafts: Craft[];
  /** By week and person. */
  workloads: Cell[][][];
  limits: HourLimit[];
  weights: Record<LotGoal, number>;
  caps: Partial<Record<LotGoal, number>>;
  changeCost: number;
}

/** Units by cell. */
export type Plan = readonly number[];

export const givenPlan = ({ cells }: LotProblem): Plan => cells.map((cell) => cell.given);

export const lotsOf = ({ cells }: LotProblem, plan: Plan): Lot[] =>
  cells
    .filter((cell) => plan[cell.id] > 0)
    .map(({ id, order, line }) => ({
      order: order.id,
      person: line.person.id,
      quantity: plan[id],
    }));

/** A week that is over, or that lies outside the dates in scope, stays as it is. */
function isSettled(order: Order, world: World, { scope }: Brief, now: number): boolean {
  const { calendar } = world;
  const { first, last } = weekOfOrder(order, world);
  return (
    first > calendar.period.last ||
    calendar.startOf(last + 1) <= now ||
    calendar.dateOf(last) < (scope?.from ?? "") ||
    (scope?.to !== undefined && calendar.dateOf(first) > scope.to)
  );
}

function cellsOf(world: World, brief: Brief): Cell[] {
  const remit = new Remit(world, brief);
  const isRepair = brief.purpose === "repair";
  const given = new Map(world.plan.lots?.map((lot) => [lotKey(lot), lot.quantity]));
  const toResize = new Set(
    brief.mend?.flatMap(({ rule, people }) => (rule === "min-lot" ? people : [])),
  );
  const cells: Cell[] = [];
  for (const order of world.orders.values()) {
    const job = required(world.jobs, order.job);
    const week = weekOfOrder(order, world);
    const settled = isSettled(order, world, brief, remit.now);
    const least = Math.max(1, Math.ceil(job.production?.minLot ?? 0));
    for (const line of world.lines.values()) {
      const { person } = line;
      if (!canMake(person, job)) continue;
      const hoursPerUnit = productionHours(person, job, 1);
      const units = given.get(lotKey({ order: order.id, person: person.id })) ?? 0;
      const isSound = units >= least && Number.isInteger(units);
      const mustKeep = settled || !remit.mayMove(person.id);
      cells.push({
        ...{ id: cells.length, order, line, week: order.week - 1, hoursPerUnit, least, mustKeep },
        most: Math.floor(Math.min(order.quantity, lotCapacity(line, week) / hoursPerUnit + 1e-9)),
        given: units,
        mayKeep: mustKeep || isSound || (isRepair && !toResize.has(person.id)),
        shrinksFreely: isCutByAbsence(line, week),
      });
    }
  }
  return cells;
}

function demandOf(order: Order, cells: Cell[], brief: Brief, world: World): Demand {
  const weight = whyUnmeetable(order, world) ? UNMEETABLE_WEIGHT : 1;
  const planned = sum(cells, (cell) => cell.given);
  const kept = sum(cells, (cell) => (cell.mustKeep ? cell.given : 0));
  // An order that was not met before is no business of a repair, unless it is asked to mend it.
  const staysAsItIs =
    brief.purpose === "repair" &&
    !brief.mend?.some(({ key }) => key === `order-quantity|${order.id}`);
  return staysAsItIs
    ? { order, cells, weight, wanted: Math.min(planned, order.quantity), allowed: planned }
    : { order, cells, weight, wanted: order.quantity, allowed: Math.max(kept, order.quantity) };
}

export function lotProblem(world: World, brief: Brief): LotProblem {
  const cells = cellsOf(world, brief);
  const weeks = orderWeeks(world).map((week) => week - 1);
  const lines = [...world.lines.values()];
  const byOrder = groupBy(cells, (cell) => cell.order);
  const byLine = groupBy(cells, (cell) => cell.line);
  const own = (line: Line) => byLine.get(line) ?? [];
  const inWeek = (some: Cell[], week: number) => some.filter((cell) => cell.week === week);
  const crafts = lines.flatMap((line) =>
    [...world.jobs.values()].flatMap((job): Craft[] => {
      if (!job.production || !canMake(line.person, job)) return [];
      const ofJob = own(line).filter((cell) => cell.order.job === job.id);
      const cellsByWeek = weeks.map((week) => inWeek(ofJob, week));
      return [{ line, job, production: job.production, cellsByWeek }];
    }),
  );
  const weights = { "learning-cost": 0, "workload-deviation": 0, "skill-gap": 0 };
  for (const { goal, weight = 1 } of brief.goals ?? world.plan.goals ?? []) {
    if (isLotGoal(goal)) weights[goal] += weight;
  }
  const isRepair = brief.purpose === "repair";
  return {
    isRepair,
    weeks: weeks.length,
    cells,
    demands: [...world.orders.values()].map((order) =>
      demandOf(order, byOrder.get(order) ?? [], brief, world),
    ),
    crafts,
    workloads: weeks.map((week) => lines.map((line) => inWeek(own(line), week))),
    limits: lines.flatMap((line) => hourLimits(line, own(line), brief)),
    weights,
    caps: brief.caps ?? {},
    changeCost: brief.changeCost ?? Number(isRepair),
  };
}
