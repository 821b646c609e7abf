import type { Span } from "../../../roster/calendar.ts";
import { EPSILON } from "../../../roster/collections.ts";
import { HARD } from "../../model/score.ts";
import type { Sum } from "../../model/types.ts";
import type { Course } from "./course.ts";

/** Amounts are hours or counts, and so nearly always whole sixtieths. */
const SIXTIETHS = 60;

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/** One window of a sum, as it bears on the days being planned. */
export class Limit {
  readonly first: number;
  readonly last: number;
  /** By duty. */
  readonly amounts: Float64Array;
  /** The member's duties on these days that add to it. */
  readonly duties: Int32Array;
  readonly ofWeekends: boolean;
  /** What each unit of a miss costs: Infinity if the rule is hard. */
  readonly weight: number;
  readonly min: number;
  readonly max: number;
  /** The most that one duty adds, by which misses of different limits compare. */
  readonly unit: number;
  /** By `(day - first) * runs + run`: the most that can be added from that day on. */
  readonly mostAhead: Float64Array;

  /** `spent` is the part of the total that lies on other days. */
  constructor(course: Course, sum: Sum, window: number, days: Span, spent: number) {
    const { menu, costs } = course;
    this.first = Math.max(days.first, sum.windows.spans[window].first);
    this.last = Math.min(days.last, sum.windows.spans[window].last);
    this.amounts = menu.amountsOf(sum);
    this.ofWeekends = sum.of === "weekends";
    this.weight = sum.price.level === HARD ? Number.POSITIVE_INFINITY : sum.price.weight;

    const duties: number[] = [];
    let [unit, divisor, previous] = [0, 0, 0];
    for (let duty = menu.firstOn[this.first]; duty < menu.firstOn[this.last + 1]; duty++) {
      const amount = this.amounts[duty];
      if (amount === 0 || costs[duty] === Number.POSITIVE_INFINITY) continue;
      duties.push(duty);
      if (amount === previous) continue;
      previous = amount;
      unit = Math.max(unit, amount);
      const parts = Math.round(amount * SIXTIETHS);
      const isWhole = Math.abs(amount * SIXTIETHS - parts) < 1e-9;
      divisor = isWhole && divisor >= 0 ? commonDivisor(parts, divisor) : -1;
    }
    this.duties = Int32Array.from(duties);
    this.unit = unit || 1;

    // Rounding hard bounds to totals that can occur makes the relaxation tighter.
    const grain = sum.price.level === HARD && divisor > 0 ? divisor / SIXTIETHS : 0;
    const [min, max] = [sum.min[window] - spent, sum.max[window] - spent];
    this.min = grain ? Math.ceil((min - EPSILON) / grain) * grain : min;
    this.max = grain ? Math.floor((max + EPSILON) / grain) * grain : max;
    this.mostAhead = this.reckonAhead(course);
  }

  get isHard(): boolean {
    return this.weight === Number.POSITIVE_INFINITY;
  }

  /** What a duty on one of its days adds. */
  amountOf(duty: number, joinsWeekend: boolean): number {
    return joinsWeekend && this.ofWeekends ? 0 : this.amounts[duty];
  }

  missOf(total: number): number {
    const miss = Math.max(total - this.max, this.min - total);
    return miss > EPSILON ? miss : 0;
  }

  costOf(total: number): number {
    const miss = this.missOf(total);
    return miss > 0 ? miss * this.weight : 0;
  }

  /** What a multiplier charges for a total. It is never more than `costOf`. */
  pricedAt(multiplier: number, total: number): number {
    if (multiplier === 0) return 0;
    return multiplier * (total - (multiplier > 0 ? this.max : this.min));
  }

  private reckonAhead({ menu, pattern }: Course): Float64Array {
    const { first, last, duties, amounts } = this;
    const { runs, afterRest, afterWork, restCosts, workCosts } = pattern;
    const ahead = new Float64Array((last - first + 2) * runs);
    for (let day = last, index = duties.length - 1; day >= first; day--) {
      let largest = 0;
      for (; index >= 0 && duties[index] >= menu.firstOn[day]; index--)
        largest = Math.max(largest, amounts[duties[index]]);
      const tomorrow = (day - first + 1) * runs;
      for (let run = 0; run < runs; run++) {
        const added = this.ofWeekends && pattern.joinsWeekend(day, run) ? 0 : largest;
        const mayRest = restCosts[day * runs + run] < Number.POSITIVE_INFINITY;
        const mayWork = workCosts[day * runs + run] < Number.POSITIVE_INFINITY;
        ahead[tomorrow - runs + run] = Math.max(
          mayRest ? ahead[tomorrow + afterRest[run]] : 0,
          mayWork ? ahead[tomorrow + afterWork[run]] + added : 0,
        );
      }
    }
    return ahead;
  }
}
