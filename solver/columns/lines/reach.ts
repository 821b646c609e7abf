import { count, EPSILON, range } from "../../../roster/collections.ts";
import type { Course } from "./course.ts";
import type { Limit } from "./limit.ts";

const NEVER = Number.NEGATIVE_INFINITY;

/**
 * The most that a line can still add toward a hard minimum, given how many more weekends it may work.
 * Each limit alone can look easy when only a few lines meet both, and a narrow search would miss those.
 */
export class Reach {
  /** The most weekends that can be left, plus one. */
  private readonly counts: number;
  private readonly runs: number;
  /** By `((day - first) * runs + run) * counts + weekendsLeft`. */
  private readonly table: Float64Array;

  private constructor(
    course: Course,
    private readonly limit: Limit,
    /** The places of the two limits in their list. */
    readonly minimum: number,
    readonly weekends: number,
    mostWeekends: number,
  ) {
    this.counts = Math.max(0, Math.floor(mostWeekends + EPSILON)) + 1;
    this.runs = course.pattern.runs;
    this.table = new Float64Array((limit.last - limit.first + 2) * this.runs * this.counts);
    for (let day = limit.last; day >= limit.first; day--) this.stepBack(course, day);
  }

  /** One for each hard minimum over more weekends than may be worked. */
  static allOf(course: Course, limits: readonly Limit[]): Reach[] {
    const { weekendPartner } = course.menu.model;
    return limits.flatMap((limit, minimum) => {
      if (!limit.isHard || limit.ofWeekends || limit.min <= EPSILON) return [];
      const { first, last } = limit;
      const spanned = count(range(first, last), (day) => weekendPartner[day] > day);
      const weekends = limits.findIndex(
        (cap) =>
          cap.isHard &&
          cap.ofWeekends &&
          cap.first <= first &&
          cap.last >= last &&
          cap.max < spanned,
      );
      return weekends < 0 ? [] : new Reach(course, limit, minimum, weekends, limits[weekends].max);
    });
  }

  /** Whether a line with this total after a day, and in this run, is sure to miss the minimum. */
  fallsShort(day: number, run: number, total: number, weekendsLeft: number): boolean {
    const { first, last, min } = this.limit;
    if (day < first || day >= last) return false;
    const node = (day + 1 - first) * this.runs + run;
    return total + this.table[node * this.counts + ((weekendsLeft + EPSILON) | 0)] < min - EPSILON;
  }

  private stepBack({ menu, pattern, costs }: Course, day: number): void {
    const { table, runs, counts, limit } = this;
    const off = menu.firstOn[day];
    let largest = NEVER;
    for (let duty = off + 1; duty < menu.firstOn[day + 1]; duty++)
      if (Number.isFinite(costs[duty])) largest = Math.max(largest, limit.amounts[duty]);
    const isWeekend = menu.model.weekendPartner[day] >= 0;
    const today = (day - limit.first) * runs;
    for (let run = 0; run < runs; run++) {
      const resting = Number.isFinite(pattern.restCosts[day * runs + run] + costs[off]) ? 0 : NEVER;
      const working = Number.isFinite(pattern.workCosts[day * runs + run]) ? largest : NEVER;
      const used = isWeekend && !pattern.joinsWeekend(day, run) ? 1 : 0;
      const rested = (today + runs + pattern.afterRest[run]) * counts;
      const worked = (today + runs + pattern.afterWork[run]) * counts - used;
      for (let left = 0; left < counts; left++) {
        table[(today + run) * counts + left] = Math.max(
          resting + table[rested + left],
          left < used ? NEVER : working + table[worked + left],
        );
      }
    }
  }
}
