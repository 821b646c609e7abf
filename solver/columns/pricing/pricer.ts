import { EPSILON, range } from "../../../roster/collections.ts";
import type { Column, Leg } from "../lines/leg.ts";
import { Relaxation } from "./relaxation.ts";
import { type Beam, LineSearch } from "./search.ts";

export interface Effort {
  /** How often the multipliers are adjusted. */
  rounds: number;
  /** The width of the search that looks for a good line. */
  width: number;
  /** The width of a second search, for the best line and a tight bound; 0 for none. */
  proofWidth: number;
}

export interface Priced {
  /** The best line found that costs less than the ceiling. */
  column?: Column;
  /** No legal line costs less, with prices. */
  bound: number;
}

type Plan = Omit<Beam, "enforced" | "ceiling">;

/** What caution is multiplied by after a pricing with a line, and one without; and its most, in small costs. */
const CALMING = 0.9;
const ALARM = 4;
const MOST_CAUTION = 1e6;
/** An audited search takes about this many times as long for each label. */
const AUDIT_COST = 16;
/** A narrow search enforces each limit that the relaxed path comes within this many duties of. */
const MARGIN = 1;

/** One search runs at a time, so all the members of a thread share its memory. */
const lineSearch = new LineSearch();

/** Finds one member's cheapest line, given a price for each task. */
export class Pricer {
  private readonly relaxation: Relaxation;
  private readonly duties: Int32Array;
  private readonly totals: Float64Array;
  private readonly bestMultipliers: Float64Array;
  private readonly allLimits: number[];
  /** See `Beam.caution`. It rises while there is no line at all, and then sinks again. */
  private caution: number;
  private prices: Float64Array = new Float64Array(0);
  private ceiling = 0;
  private column?: Column;
  /** Whether the audit has charged any line of this pricing. */
  private isAudited = false;

  constructor(
    readonly leg: Leg,
    private readonly scale: number,
  ) {
    this.relaxation = new Relaxation(leg, scale);
    this.duties = new Int32Array(leg.last - leg.first + 1);
    this.totals = new Float64Array(leg.limits.length);
    this.bestMultipliers = new Float64Array(leg.limits.length);
    this.allLimits = range(0, leg.limits.length - 1);
    this.caution = scale;
  }

  /** Looks for a line that costs less than `ceiling`, with prices. */
  price(prices: Float64Array, ceiling: number, { rounds, width, proofWidth }: Effort): Priced {
    this.prices = prices;
    this.ceiling = ceiling;
    this.column = undefined;
    this.isAudited = false;
    this.relaxation.setPrices(prices);

    const { caution } = this;
    let bound = this.relax(rounds);
    const isOpen = () => bound < this.ceiling - EPSILON;
    const tighten = (plan: Plan) => {
      bound = Math.max(bound, this.search(plan));
    };
    if (isOpen()) tighten({ width, caution, audit: undefined, merges: true });
    if (isOpen() && proofWidth > 0)
      tighten({ width: proofWidth, caution: 0, audit: undefined, merges: true });
    const audit = this.isAudited ? this.leg.course.audit : undefined;
    if (isOpen() && audit) this.search({ width, caution, audit, merges: true });
    if (isOpen() && audit && proofWidth > 0)
      tighten({ width: Math.ceil(proofWidth / AUDIT_COST), caution: 0, audit, merges: false });

    const factor = this.ceiling < Number.POSITIVE_INFINITY ? CALMING : ALARM;
    this.caution = Math.max(this.scale, Math.min(MOST_CAUTION * this.scale, caution * factor));
    return { column: this.column, bound: Math.min(bound, this.ceiling) };
  }

  /** Adjusts the multipliers, and leaves the relaxation solved for the best of them. Returns its bound. */
  private relax(rounds: number): number {
    const { relaxation, duties, totals, bestMultipliers } = this;
    let [bound, bestRound] = [Number.NEGATIVE_INFINITY, 0];
    for (let round = 0; round <= rounds; round++) {
      if (round > 0) relaxation.adjust(totals);
      const value = relaxation.solve();
      if (value > bound) {
        [bound, bestRound] = [value, round];
        bestMultipliers.set(relaxation.multipliers);
      }
      if (bound >= this.ceiling - EPSILON) return bound;
      relaxation.trace(duties);
      this.consider();
    }
    if (bestRound === rounds) return bound;
    relaxation.multipliers.set(bestMultipliers);
    relaxation.solve();
    return bound;
  }

  /**
   * Enforces the limits that are charged for, and any other once a line has missed it. A cautious
   * search also enforces those that the last path came near. Returns a bound.
   */
  private search({ width, caution, audit, merges }: Plan): number {
    const { relaxation, totals, allLimits } = this;
    const { limits } = this.leg;
    const wouldMiss = (index: number, duties: number) =>
      limits[index].missOf(totals[index] + duties * limits[index].unit) > 0;
    const enforced = allLimits.filter(
      (index) =>
        relaxation.multipliers[index] !== 0 ||
        limits[index].min > 0 ||
        wouldMiss(index, caution > 0 ? MARGIN : 0),
    );
    for (;;) {
      const beam = { enforced, ceiling: this.ceiling - EPSILON, width, caution, audit, merges };
      if (!lineSearch.run(relaxation, beam, this.duties)) return lineSearch.bound;
      this.consider();
      const missed = allLimits.filter((index) => !enforced.includes(index) && wouldMiss(index, 0));
      if (missed.length === 0) return lineSearch.bound;
      enforced.push(...missed);
    }
  }

  /** Keeps the path in `duties` if it is legal and the best so far. */
  private consider(): void {
    const { leg, duties, totals, prices } = this;
    let cost = leg.walk(duties, totals);
    for (let index = 0; index < totals.length; index++)
      cost += leg.limits[index].costOf(totals[index]);
    if (cost === Number.POSITIVE_INFINITY) return;
    let price = 0;
    for (const duty of duties)
      for (const task of leg.course.menu.tasks[duty]) price += prices[task.id];
    if (cost + price >= this.ceiling - EPSILON) return;
    const charged = leg.audited(duties);
    this.isAudited ||= charged > 0;
    if (cost + charged + price >= this.ceiling - EPSILON) return;
    this.ceiling = cost + charged + price;
    this.column = leg.columnAt(duties, cost + charged);
  }
}
