import { most } from "../../../roster/collections.ts";
import { COST } from "../../model/score.ts";
import type { Model } from "../../model/types.ts";

/** An open place that outranks cost is worth this many of the dearest other thing. */
const OPEN_FACTOR = 100;

/**
 * What each task costs by the number of people on it: `under` for each short of `target`, `over` for
 * each beyond it, and `overfull` for each beyond `capacity`. Levels of the score are weighed into one.
 */
export class Cover {
  readonly target: Float64Array;
  readonly capacity: Float64Array;
  readonly under: Float64Array;
  readonly over: Float64Array;
  readonly overfull: number;
  /** The median cost of a place left open. */
  readonly typicalUnder: number;
  /** What one unit on the OPEN level is worth on the COST level. */
  readonly openWeight: number;

  /** `dearest` is the most that a duty costs anyone. */
  constructor({ tasks, works, goalLevel, ranksOpen }: Model, dearest: number) {
    const countsGoals = goalLevel === COST;
    const costs = tasks.map(
      (task) => works[task.work].lossCost + (countsGoals ? task.underCost : 0),
    );
    this.openWeight = ranksOpen ? Math.ceil(OPEN_FACTOR * dearest) : 0;
    this.target = Float64Array.from(tasks, (task) => works[task.work].target ?? task.need);
    this.capacity = Float64Array.from(tasks, (task) =>
      Math.max(task.capacity, this.target[task.id]),
    );
    this.under = Float64Array.from(
      tasks,
      (task) => costs[task.id] + this.openWeight * works[task.work].openWeight,
    );
    this.over = Float64Array.from(tasks, (task) => (countsGoals ? task.overCost : 0));
    const wanted = this.under.filter((cost, task) => cost > 0 && this.target[task] > 0).sort();
    this.typicalUnder = wanted[wanted.length >> 1] ?? 0;
    this.overfull = 10 * (most(this.under, Number) + most(this.over, Number) + dearest);
  }

  costOf(task: number, crew: number): number {
    const surplus = crew - this.target[task];
    if (surplus <= 0) return -surplus * this.under[task];
    const excess = Math.max(0, crew - this.capacity[task]);
    return (surplus - excess) * this.over[task] + excess * this.overfull;
  }

  /** The least of `costOf(crew) - price * crew`, for a price that `priceAt` could give. */
  leastAt(task: number, price: number): number {
    const crew = price > this.over[task] ? this.capacity[task] : this.target[task];
    return this.costOf(task, crew) - price * crew;
  }

  /** The slope of the cost at a crew, once smoothed around a dual value by the augmented Lagrangian. */
  priceAt(task: number, crew: number, dual: number, stiffness: number): number {
    const price = dual + stiffness * (crew - this.target[task]);
    const over = this.over[task];
    if (price <= over) return Math.max(price, -this.under[task]);
    const beyond = dual + stiffness * (crew - this.capacity[task]);
    return beyond <= over ? over : Math.min(beyond, this.overfull);
  }
}
