import { EPSILON, sum } from "../../../roster/collections.ts";
import type { Random } from "../../run/random.ts";
import type { Column, Leg } from "../lines/leg.ts";
import { type Effort, Pricer } from "../pricing/pricer.ts";
import type { Cover } from "./cover.ts";
import { CAPACITY, Pool } from "./pool.ts";

/** A column that has had no weight for this many turns is dropped. */
const IDLE_TURNS = 60;

/** A member whose line is being chosen. */
export interface Seat {
  leg: Leg;
  pricer: Pricer;
  pool: Pool;
}

/** The prices that one member faces, and what a new column must cost less than. */
export interface Query {
  prices: Float64Array;
  ceiling: number;
}

/** A master's duals, and by seat the columns in use with their weights. */
export interface Snapshot {
  duals: Float64Array;
  mixes: { column: Column; weight: number }[][];
}

/**
 * The linear program that mixes each member's columns to meet cover, solved by an augmented
 * Lagrangian: members take turns to answer the prices, and the duals follow what is left uncovered.
 * It is never solved exactly, and need not be, since any prices at all give a valid bound.
 */
export class Master {
  readonly seats: Seat[];
  /** By task. */
  readonly crews: Float64Array;
  readonly duals: Float64Array;
  readonly prices: Float64Array;
  /** How much a task's price rises for each person put on it. */
  stiffness: number;
  /** What it costs to be on a task in part. At `stiffness`, every member works one column. */
  pull = 0;
  private readonly firstTask: number;
  private readonly endTask: number;
  private readonly order: Seat[];
  private readonly before = new Float64Array(CAPACITY);
  private readonly ownPrices: Float64Array;

  /** The legs are all over the same days. `others` is, by task, the crew that has no seat. */
  constructor(
    readonly cover: Cover,
    legs: readonly Leg[],
    private readonly others: Float64Array,
    readonly scale: number,
    private readonly random: Random,
  ) {
    this.seats = legs.map((leg) => ({ leg, pricer: new Pricer(leg, scale), pool: new Pool() }));
    this.order = [...this.seats];
    this.crews = others.slice();
    this.duals = new Float64Array(others.length);
    this.prices = new Float64Array(others.length);
    this.ownPrices = new Float64Array(others.length);
    this.stiffness = scale;
    const { first, last, course } = legs[0];
    const { tasks } = course.menu.model;
    this.firstTask = tasks.findLastIndex((task) => task.day < first) + 1;
    this.endTask = tasks.findLastIndex((task) => task.day <= last) + 1;
  }

  /** Brings the prices up to date, after the duals or the stiffness have been set. */
  reprice(): void {
    const { cover, crews, duals, prices, stiffness } = this;
    for (let task = this.firstTask; task < this.endTask; task++)
      prices[task] = cover.priceAt(task, crews[task], duals[task], stiffness);
  }

  add(seat: Seat, column: Column): void {
    const { pool } = seat;
    if (pool.isFull) {
      const { idlest } = pool;
      this.drop(seat, (_, index) => index === idlest);
    }
    pool.add(column);
    if (pool.columns.length > 1) return;
    pool.weights[0] = 1;
    this.staff(column, 1);
  }

  /** Takes columns out of a pool, and spreads their weight over the rest. */
  drop({ pool }: Seat, isDropped: (column: Column, index: number) => boolean): void {
    const { columns, weights } = pool;
    let freed = 0;
    for (let index = columns.length - 1; index >= 0; index--) {
      if (!isDropped(columns[index], index)) continue;
      freed += weights[index];
      this.staff(columns[index], -weights[index]);
      pool.remove(index);
    }
    if (freed === 0) return;
    const kept = weights.subarray(0, columns.length).reduce((total, weight) => total + weight, 0);
    columns.forEach((column, index) => {
      const weight = kept > 0 ? weights[index] / kept : 1 / columns.length;
      this.staff(column, weight - weights[index]);
      weights[index] = weight;
    });
  }

  /** So many times: lets each member mix their columns anew, and moves the duals a share of the way to the prices. */
  sweep(times: number, dualStep: number): void {
    const { order, random } = this;
    for (let time = 0; time < times; time++) {
      for (let index = order.length - 1; index >= 0; index--) {
        const other = random.below(index + 1);
        const seat = order[other];
        order[other] = order[index];
        order[index] = seat;
        this.rebalance(seat);
      }
      this.moveDuals(dualStep);
    }
  }

  private moveDuals(share: number): void {
    const { duals, prices } = this;
    for (let task = this.firstTask; task < this.endTask; task++)
      duals[task] += share * (prices[task] - duals[task]);
    this.reprice();
  }

  /** Looks for a better column for one member. */
  generate(seat: Seat, effort: Effort): void {
    const { prices, ceiling } = this.queryFor(seat);
    const { column } = seat.pricer.price(prices, ceiling, effort);
    if (column) this.adopt(seat, column);
  }

  /** It holds until the master next changes. */
  queryFor({ pool }: Seat): Query {
    pool.dropIdle(IDLE_TURNS);
    const prices = this.pull > 0 ? this.pricesFor(pool) : this.prices;
    return { prices, ceiling: pool.leastCost(prices) };
  }

  /** Adds a column, and gives it the weight that it earns. */
  adopt(seat: Seat, column: Column): void {
    this.add(seat, column);
    this.rebalance(seat);
  }

  /** The Lagrangian value of the present prices over the columns at hand. `bound` gives no more. */
  estimate(): number {
    let total = this.coverBound();
    for (const { pool } of this.seats) total += pool.leastCost(this.prices);
    return total;
  }

  /** No choice of legal lines costs less. The better columns that it comes across are added. */
  bound(effort: Effort, run: { done: boolean }): number {
    let total = this.coverBound();
    const found: [Seat, Column][] = [];
    for (const seat of this.seats) {
      if (run.done) return Number.NEGATIVE_INFINITY;
      const { column, bound } = seat.pricer.price(
        this.prices,
        seat.pool.leastCost(this.prices),
        effort,
      );
      total += bound;
      if (column) found.push([seat, column]);
    }
    for (const [seat, column] of found) this.add(seat, column);
    return total;
  }

  /** The cost of the present mix, with small misses of cover taken at their prices. */
  value(): number {
    const { crews, prices } = this;
    let total = this.coverBound();
    for (let task = this.firstTask; task < this.endTask; task++)
      total += prices[task] * (crews[task] - this.others[task]);
    for (const { pool } of this.seats) {
      pool.columns.forEach(({ cost }, index) => {
        total += cost * pool.weights[index];
      });
    }
    return total;
  }

  /** How many people, over all tasks, the mix is from the cover that the prices stand for. */
  residual(): number {
    let total = 0;
    for (let task = this.firstTask; task < this.endTask; task++)
      total += Math.abs(this.prices[task] - this.duals[task]);
    return total / this.stiffness;
  }

  /** Each seat's heaviest column. */
  rounded(): Column[] {
    return this.seats.map(({ pool }) => pool.columns[pool.heaviest]);
  }

  /** What one column for each seat costs in all. */
  costOf(columns: readonly Column[]): number {
    const crews = this.crewsWith(columns);
    let total = sum(columns, ({ cost }) => cost);
    for (let task = this.firstTask; task < this.endTask; task++)
      total += this.cover.costOf(task, crews[task]);
    return total;
  }

  crewsWith(columns: readonly Column[]): Float64Array {
    const crews = this.others.slice();
    for (const { tasks } of columns) for (const task of tasks) crews[task]++;
    return crews;
  }

  get isWhole(): boolean {
    return this.seats.every(({ pool }) => pool.weights[pool.heaviest] > 1 - EPSILON);
  }

  save(): Snapshot {
    const mixes = this.seats.map(({ pool }) =>
      pool.columns
        .map((column, index) => ({ column, weight: pool.weights[index] }))
        .filter(({ weight }) => weight > 0),
    );
    return { duals: this.duals.slice(), mixes };
  }

  restore({ duals, mixes }: Snapshot): void {
    this.duals.set(duals);
    this.crews.set(this.others);
    this.seats.forEach(({ pool }, seat) => {
      pool.columns.length = 0;
      mixes[seat].forEach(({ column, weight }, index) => {
        pool.add(column);
        pool.weights[index] = weight;
        this.staff(column, weight);
      });
    });
    this.reprice();
  }

  private coverBound(): number {
    const { cover, prices, others } = this;
    let total = 0;
    for (let task = this.firstTask; task < this.endTask; task++)
      total += cover.leastAt(task, prices[task]) + prices[task] * others[task];
    return total;
  }

  private pricesFor({ columns, weights }: Pool): Float64Array {
    const { ownPrices, prices, pull } = this;
    for (let task = this.firstTask; task < this.endTask; task++)
      ownPrices[task] = prices[task] + pull / 2;
    columns.forEach(({ tasks }, index) => {
      if (weights[index] > 0) for (const task of tasks) ownPrices[task] -= pull * weights[index];
    });
    return ownPrices;
  }

  private rebalance({ pool }: Seat): void {
    const { columns, weights } = pool;
    if (columns.length < 2) return;
    const { before } = this;
    for (let index = 0; index < columns.length; index++) before[index] = weights[index];
    pool.rebalance(this.prices, this.stiffness, this.pull);
    for (let index = 0; index < columns.length; index++)
      this.staff(columns[index], weights[index] - before[index]);
  }

  private staff({ tasks }: Column, amount: number): void {
    if (amount === 0) return;
    const { cover, crews, duals, prices, stiffness } = this;
    for (let index = 0; index < tasks.length; index++) {
      const task = tasks[index];
      crews[task] += amount;
      prices[task] = cover.priceAt(task, crews[task], duals[task], stiffness);
    }
  }
}
