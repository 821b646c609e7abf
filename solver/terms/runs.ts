import type { Span } from "../../roster/calendar.ts";
import type { Price } from "../model/score.ts";
import type { Windows } from "../model/windows.ts";
import type { Days, Term } from "./term.ts";

/** Terms on the pattern of worked and free days. */

/** Counts each day that ends `max + 1` worked days in a row. */
export class LongRunTerm implements Term {
  readonly rule = "days-in-a-row";
  readonly monotone = true;

  constructor(
    readonly price: Price,
    readonly windows: Windows,
    readonly max: number,
  ) {}

  value(days: Days, window: number): number {
    const { first, last } = this.windows.spans[window];
    for (let day = last; day >= first; day--) {
      if (days[day].length === 0) return 0;
    }
    return 1;
  }
}

/** Scores each run of worked days, or of free days, that is too short, on its first day. */
export class ShortRunTerm implements Term {
  readonly monotone = false;

  constructor(
    readonly rule: string,
    readonly price: Price,
    readonly windows: Windows,
    readonly worked: boolean,
    readonly min: number,
    private readonly period: Span,
    /** By model day: whether it is one of sickness or leave. */
    private readonly excused: Uint8Array,
  ) {}

  /** Whether a run over exactly these days is held to the minimum. */
  binds(first: number, last: number): boolean {
    if (first <= this.period.first || last >= this.period.last) return false;
    for (let day = first - 1; day <= last + 1; day++) {
      if (this.excused[day]) return false;
    }
    return true;
  }

  value(days: Days, first: number): number {
    const { worked, min } = this;
    if (first === 0 || days[first].length > 0 !== worked || days[first - 1].length > 0 === worked)
      return 0;
    let length = 1;
    while (
      length < min &&
      first + length < days.length &&
      days[first + length].length > 0 === worked
    )
      length++;
    return length < min && this.binds(first, first + length - 1) ? min - length : 0;
  }
}

/** Counts each window of two days of which one alone is worked. */
export class WholeWeekendTerm implements Term {
  readonly rule = "whole-weekends";
  readonly monotone = false;

  constructor(
    readonly price: Price,
    readonly windows: Windows,
  ) {}

  value(days: Days, window: number): number {
    const { first, last } = this.windows.spans[window];
    return days[first].length > 0 === days[last].length > 0 ? 0 : 1;
  }
}
