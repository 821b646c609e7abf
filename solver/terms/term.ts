import type { Price } from "../model/score.ts";
import type { Task } from "../model/types.ts";
import type { Windows } from "../model/windows.ts";

/** One member's tasks, by model day and in time order. */
export type Days = readonly (readonly Task[])[];

/** A rule on the order of one member's tasks, scored window by window. */
export interface Term {
  readonly rule: string;
  readonly price: Price;
  /** A window's value depends on its own days alone, unless the term has `firstWindow` and `lastDay`. */
  readonly windows: Windows;
  /** More tasks never make a window's value less. */
  readonly monotone: boolean;
  /** The amount by which the rule is missed in one window. */
  value(days: Days, window: number): number;
  /** Whether having both tasks, `a` being the earlier, misses the rule whatever else is worked. */
  excludes?(a: Task, b: Task): boolean;
  /** Whether every miss holds a pair that `excludes` rules out. */
  readonly pairwise?: boolean;
  /** For terms that follow a chain of tasks: the first window that a change on `day` can reach. */
  firstWindow?(days: Days, day: number): number;
  /** For the same terms: the last day that a window's value now depends on. */
  lastDay?(days: Days, window: number): number;
}

/** Of the tasks on the `reach` days before `day`, the one that ends last. */
export function latestBefore(days: Days, day: number, reach: number): Task | undefined {
  let latest: Task | undefined;
  for (let earlier = Math.max(0, day - reach); earlier < day; earlier++) {
    for (const task of days[earlier]) {
      if (!latest || task.to > latest.to) latest = task;
    }
  }
  return latest;
}
