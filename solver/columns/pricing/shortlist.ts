import type { Course } from "../lines/course.ts";
import { atLeast } from "./arrays.ts";

/**
 * A day's `Follow.added`, less the duties that no cheapest path takes: those that the member cannot
 * have, and all but the cheapest of neighbours in the list that are of one kind.
 */
export class Shortlist {
  costs = new Float64Array(0);
  kindsAfter = new Int32Array(0);
  /** By the kind of the day before: where its additions end. */
  ends = new Int32Array(0);

  /** `dutyCosts` begins at `firstDuty`. */
  fill({ follows, menu }: Course, day: number, dutyCosts: Float64Array, firstDuty: number): void {
    const { added, addedEnd } = follows[day];
    if (this.costs.length < added.length || this.ends.length < addedEnd.length) {
      this.costs = atLeast(this.costs, added.length);
      this.kindsAfter = atLeast(this.kindsAfter, added.length);
      this.ends = atLeast(this.ends, addedEnd.length);
    }
    const { costs, kindsAfter, ends } = this;
    const { kindAfter } = follows[day + 1];
    const off = menu.firstOn[day];
    for (let kind = 0, at = 0, count = 0; kind < addedEnd.length; kind++) {
      for (let previous = -1; at < addedEnd[kind]; at++) {
        const cost = dutyCosts[added[at] - firstDuty];
        if (cost === Number.POSITIVE_INFINITY) continue;
        const after = kindAfter[added[at] - off];
        if (after !== previous) {
          costs[count] = cost;
          kindsAfter[count++] = previous = after;
        } else if (cost < costs[count - 1]) costs[count - 1] = cost;
      }
      ends[kind] = count;
    }
  }
}
