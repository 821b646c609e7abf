import type { Column } from "../lines/leg.ts";

export const CAPACITY = 40;
const SHIFTS_A_TURN = 4;
/** Differences of priced cost below this are rounding. */
const NEGLIGIBLE = 1e-7;

/** By task: set while a new column's overlaps are counted. */
let marks = new Uint8Array(0);

export function pricedCost({ cost, tasks }: Column, prices: Float64Array): number {
  let total = cost;
  for (let index = 0; index < tasks.length; index++) total += prices[tasks[index]];
  return total;
}

/** One member's columns, and the mix of them that they work. */
export class Pool {
  readonly columns: Column[] = [];
  /** They add up to 1. */
  readonly weights = new Float64Array(CAPACITY);
  /** By `a * CAPACITY + b`: how many tasks two columns share. */
  private readonly shared = new Float64Array(CAPACITY * CAPACITY);
  /** For how many steps each column has had no weight. */
  private readonly idle = new Int32Array(CAPACITY);
  private readonly values = new Float64Array(CAPACITY);

  get isFull(): boolean {
    return this.columns.length === CAPACITY;
  }

  get heaviest(): number {
    let best = 0;
    for (let index = 1; index < this.columns.length; index++)
      if (this.weights[index] > this.weights[best]) best = index;
    return best;
  }

  /** The column that would be missed least. */
  get idlest(): number {
    const { weights, idle } = this;
    let worst = 0;
    for (let index = 1; index < this.columns.length; index++) {
      if ((weights[worst] - weights[index] || idle[index] - idle[worst]) > 0) worst = index;
    }
    return worst;
  }

  leastCost(prices: Float64Array): number {
    let least = Number.POSITIVE_INFINITY;
    for (const column of this.columns) least = Math.min(least, pricedCost(column, prices));
    return least;
  }

  /** Adds a column with no weight. The pool must not be full. */
  add(column: Column): void {
    const { columns, shared } = this;
    const own = columns.push(column) - 1;
    const lastTask = column.tasks[column.tasks.length - 1] ?? 0;
    if (marks.length <= lastTask) marks = new Uint8Array(2 * lastTask + 1);
    for (const task of column.tasks) marks[task] = 1;
    for (let other = 0; other <= own; other++) {
      const { tasks } = columns[other];
      let count = 0;
      for (let index = 0; index < tasks.length && tasks[index] <= lastTask; index++)
        count += marks[tasks[index]];
      shared[own * CAPACITY + other] = shared[other * CAPACITY + own] = count;
    }
    for (const task of column.tasks) marks[task] = 0;
    this.weights[own] = this.idle[own] = 0;
  }

  /** The last column takes its place. */
  remove(index: number): void {
    const { columns, shared } = this;
    const last = columns.length - 1;
    columns[index] = columns[last];
    this.weights[index] = this.weights[last];
    this.idle[index] = this.idle[last];
    shared.copyWithin(index * CAPACITY, last * CAPACITY, last * CAPACITY + columns.length);
    for (let other = 0; other < last; other++)
      shared[other * CAPACITY + index] = shared[other * CAPACITY + last];
    columns.pop();
  }

  dropIdle(steps: number): void {
    for (let index = this.columns.length - 1; index >= 0; index--)
      if (this.idle[index] > steps) this.remove(index);
  }

  /**
   * Shifts weight from dear columns to cheap ones, as far as pays when each task's price rises by
   * `stiffness` for every person put on it. `pull` charges for being on a task in part.
   */
  rebalance(prices: Float64Array, stiffness: number, pull: number): void {
    const { columns, weights, values, shared, idle } = this;
    const count = columns.length;
    for (let index = 0; index < count; index++) values[index] = pricedCost(columns[index], prices);
    if (pull > 0) this.chargeFractions(pull);
    const curvature = stiffness - pull;

    for (let step = 0; step < SHIFTS_A_TURN; step++) {
      let cheap = 0;
      let dear = -1;
      for (let index = 0; index < count; index++) {
        if (values[index] < values[cheap]) cheap = index;
        if (weights[index] > 0 && (dear < 0 || values[index] > values[dear])) dear = index;
      }
      const gain = values[dear] - values[cheap];
      if (gain < NEGLIGIBLE) break;
      const [to, from] = [cheap * CAPACITY, dear * CAPACITY];
      const distance = shared[to + cheap] + shared[from + dear] - 2 * shared[to + dear];
      const moved = Math.min(weights[dear], gain / Math.max(NEGLIGIBLE, curvature * distance));
      weights[cheap] += moved;
      weights[dear] -= moved;
      for (let index = 0; index < count; index++)
        values[index] += curvature * moved * (shared[to + index] - shared[from + index]);
    }
    for (let index = 0; index < count; index++)
      idle[index] = weights[index] > 0 ? 0 : idle[index] + 1;
  }

  private chargeFractions(pull: number): void {
    const { weights, values, shared } = this;
    const count = this.columns.length;
    for (let own = 0; own < count; own++) {
      values[own] += (pull * shared[own * CAPACITY + own]) / 2;
      const amount = pull * weights[own];
      if (amount === 0) continue;
      for (let other = 0; other < count; other++)
        values[other] -= amount * shared[own * CAPACITY + other];
    }
  }
}
