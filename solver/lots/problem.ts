import type { Line } from "../../roster/line.ts";
import type { Job, Lot, Order } from "../../roster/schema/index.ts";

/** What a plan of lots is measured by: the cost beyond an expert's, uneven hours, and skill short of its target. */
export const LOT_MEASURES = ["extraCost", "deviation", "shortfall"] as const;
export type LotMeasure = (typeof LOT_MEASURES)[number];

/** One person's share of one order. */
export interface Cell {
  id: number;
  order: Order;
  line: Line;
  /** From 0. */
  week: number;
  /** At the start of the period. Where practice changes it, `pacedBy` is the curve that it follows. */
  hoursPerUnit: number;
  pacedBy?: LearningCurve;
  leastHoursPerUnit: number;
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

/** One person on one product, which is what has a learning curve. */
export interface LearningCurve {
  line: Line;
  job: Job;
  production: NonNullable<Job["production"]>;
  cellsByWeek: Cell[][];
}

/** Bounds on the hours of some of one person's lots. With no `weight` they are hard. */
export interface HourLimit {
  cells: Cell[];
  min: number;
  max: number;
  weight?: number;
}

/** The orders of a roster, with its shifts taken as they are. */
export interface LotProblem {
  isRepair: boolean;
  weeks: number;
  cells: Cell[];
  demands: Demand[];
  curves: LearningCurve[];
  /** By week and person. */
  workloads: Cell[][][];
  limits: HourLimit[];
  /** Added to the weight of each hour by which a soft limit is missed, so that no goal is worth it. */
  premium: number;
  weights: Record<LotMeasure, number>;
  caps: Partial<Record<LotMeasure, number>>;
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
