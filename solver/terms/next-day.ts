import type { Price } from "../model/score.ts";
import type { Task } from "../model/types.ts";
import type { Windows } from "../model/windows.ts";
import type { Days, Term } from "./term.ts";

/** Terms whose windows are two days in a row. */

/** Counts the jobs of one day that are followed on the next by a job that may not follow them. */
export class SuccessionTerm implements Term {
  readonly rule = "succession";
  readonly monotone = true;
  readonly pairwise = true;

  constructor(
    readonly price: Price,
    readonly windows: Windows,
    /** By earlier job and then by later job: 1 if the later may not follow. */
    readonly never: readonly (Uint8Array | undefined)[],
  ) {}

  value(days: Days, window: number): number {
    const { first, last } = this.windows.spans[window];
    const before = days[first];
    let total = 0;
    for (let index = 0; index < before.length; index++) {
      const { job } = before[index];
      const never = this.never[job];
      if (!never || (index > 0 && before.findIndex((task) => task.job === job) < index)) continue;
      let broken = 0;
      for (const task of days[last]) broken |= never[task.job];
      total += broken;
    }
    return total;
  }

  excludes(a: Task, b: Task): boolean {
    return b.day === a.day + 1 && this.never[a.job]?.[b.job] === 1;
  }
}

/** Counts each worked day that follows a day with two tasks or more. */
export class RestAfterDoubleTerm implements Term {
  readonly rule = "rest-after-double";
  readonly monotone = true;

  constructor(
    readonly price: Price,
    readonly windows: Windows,
  ) {}

  value(days: Days, window: number): number {
    const { first, last } = this.windows.spans[window];
    return days[first].length > 1 && days[last].length > 0 ? 1 : 0;
  }
}
