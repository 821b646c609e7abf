import { EPSILON } from "../../../roster/collections.ts";
import type { Reach } from "../lines/reach.ts";
import { atLeast } from "./arrays.ts";
import type { Relaxation } from "./relaxation.ts";

const INFINITY = Number.POSITIVE_INFINITY;

/** The limits that one search enforces, copied into flat arrays for its inner loops. */
export class Tally {
  size = 0;
  private firsts = new Int32Array(0);
  private lasts = new Int32Array(0);
  private mins = new Float64Array(0);
  private maxes = new Float64Array(0);
  private weights = new Float64Array(0);
  private multipliers = new Float64Array(0);
  private perUnit = new Float64Array(0);
  /** 0 for a count of weekends, to which a weekend's second day adds nothing; else 1. */
  private ifJoined = new Float64Array(0);
  private readonly amounts: Float64Array[] = [];
  private readonly mostAhead: Float64Array[] = [];
  /** With the places of their two limits among those enforced. */
  private reaches: { reach: Reach; minimum: number; weekends: number }[] = [];
  private runs = 0;
  /** By node of a day: where `outlooks` has what the cheapest path from it adds to each limit, or -1. */
  private places = new Int32Array(0);
  private outlooks = new Float64Array(0);
  private outlooksUsed = 0;

  reset({ leg, multipliers, nodes }: Relaxation, enforced: readonly number[]): void {
    const size = enforced.length;
    this.size = size;
    this.runs = leg.course.pattern.runs;
    this.firsts = atLeast(this.firsts, size);
    this.lasts = atLeast(this.lasts, size);
    this.mins = atLeast(this.mins, size);
    this.maxes = atLeast(this.maxes, size);
    this.weights = atLeast(this.weights, size);
    this.multipliers = atLeast(this.multipliers, size);
    this.perUnit = atLeast(this.perUnit, size);
    this.ifJoined = atLeast(this.ifJoined, size);
    for (let index = 0; index < size; index++) {
      const limit = leg.limits[enforced[index]];
      this.firsts[index] = limit.first;
      this.lasts[index] = limit.last;
      this.mins[index] = limit.min;
      this.maxes[index] = limit.max;
      this.weights[index] = limit.weight;
      this.multipliers[index] = multipliers[enforced[index]];
      this.perUnit[index] = 1 / limit.unit;
      this.ifJoined[index] = limit.ofWeekends ? 0 : 1;
      this.amounts[index] = limit.amounts;
      this.mostAhead[index] = limit.mostAhead;
    }
    this.reaches = leg.reaches
      .map((reach) => ({
        reach,
        minimum: enforced.indexOf(reach.minimum),
        weekends: enforced.indexOf(reach.weekends),
      }))
      .filter(({ minimum, weekends }) => minimum >= 0 && weekends >= 0);
    const places = (leg.last - leg.first + 1) * nodes;
    this.places = atLeast(this.places, places).fill(-1, 0, places);
    this.outlooks = atLeast(this.outlooks, (places + 1) * size).fill(0, 0, size);
    this.outlooksUsed = size;
  }

  /**
   * Writes at `to` the totals at `from` with one more duty, which leads to `run`. Returns what the
   * limits then cost beyond what their multipliers have charged.
   */
  add(
    totals: Float64Array,
    from: number,
    to: number,
    day: number,
    duty: number,
    run: number,
    joins: boolean,
  ): number {
    const { firsts, lasts, mins, maxes, weights, multipliers } = this;
    let cost = 0;
    for (let index = 0; index < this.size; index++) {
      totals[to + index] = 0;
      if (day < firsts[index] || day > lasts[index]) continue;
      const total = totals[from + index] + this.amountOf(index, duty, joins);
      const most = this.mostAhead[index][(day + 1 - firsts[index]) * this.runs + run];
      const over = total - maxes[index];
      const under = mins[index] - total - most;
      const miss = Math.max(over, under);
      if (miss > EPSILON && weights[index] === INFINITY) return INFINITY;
      const multiplier = multipliers[index];
      if (day === lasts[index]) {
        if (miss > EPSILON) cost += miss * weights[index];
        if (multiplier !== 0) cost -= multiplier * (multiplier > 0 ? over : -under);
        continue;
      }
      // Totals that can no longer reach the maximum are all alike, so their labels may merge.
      const spare = mins[index] > 0 || over + most > 0 ? 0 : -over - most;
      totals[to + index] = total + spare;
      cost += multiplier * spare;
    }
    for (let index = 0; index < this.reaches.length; index++) {
      const { reach, minimum, weekends } = this.reaches[index];
      const weekendsLeft = maxes[weekends] - totals[to + weekends];
      if (reach.fallsShort(day, run, totals[to + minimum], weekendsLeft)) return INFINITY;
    }
    return cost;
  }

  /**
   * A guess at what the totals at `at` will yet cost, if the line goes on as an outlook does: `caution`
   * for each duty by which it then misses a limit, or leaves room that a multiplier has paid for.
   */
  risk(totals: Float64Array, at: number, day: number, outlook: number, caution: number): number {
    const { lasts, mins, maxes, multipliers, outlooks } = this;
    let risk = 0;
    for (let index = 0; index < this.size; index++) {
      if (day > lasts[index]) continue;
      const total = totals[at + index] + outlooks[outlook + index];
      const rate = caution * this.perUnit[index];
      const over = total - maxes[index];
      const under = mins[index] - total;
      const multiplier = multipliers[index];
      if (over > 0 || under > 0)
        risk += (over > 0 ? over : under) * Math.min(rate, this.weights[index]);
      else if (multiplier > 0) risk -= over * Math.min(multiplier, rate);
      else if (multiplier < 0) risk -= under * Math.min(-multiplier, rate);
    }
    return risk;
  }

  /** The place of what the relaxation's cheapest path from a node adds to each limit. */
  outlookFrom(relaxation: Relaxation, day: number, run: number, kind: number): number {
    const { leg, nodes } = relaxation;
    if (day > leg.last) return 0;
    const node = (day - leg.first) * nodes + run * leg.kinds + kind;
    if (this.places[node] < 0) this.places[node] = this.lookAhead(relaxation, day, run, kind);
    return this.places[node];
  }

  private lookAhead(relaxation: Relaxation, day: number, run: number, kind: number): number {
    const { leg } = relaxation;
    const { outlooks, firsts, lasts } = this;
    const duty = relaxation.bestDuty(day, run, kind);
    const nextRun = leg.runAfter(day, run, duty);
    const next = this.outlookFrom(relaxation, day + 1, nextRun, leg.kindAfter(day, duty));
    const joins = leg.course.pattern.joinsWeekend(day, run);
    const place = this.outlooksUsed;
    for (let index = 0; index < this.size; index++) {
      const counts = day >= firsts[index] && day <= lasts[index];
      outlooks[place + index] =
        outlooks[next + index] + (counts ? this.amountOf(index, duty, joins) : 0);
    }
    this.outlooksUsed += this.size;
    return place;
  }

  private amountOf(index: number, duty: number, joins: boolean): number {
    const amount = this.amounts[index][duty];
    return joins ? amount * this.ifJoined[index] : amount;
  }
}
