import type { Price } from "../model/score.ts";
import type { Days, Task } from "../model/task.ts";
import type { Windows } from "../model/windows.ts";

/**
 * A limit on the order of one member's tasks, scored window by window. `value` defines it. Search
 * calls that directly, pricing unrolls it into an automaton with the help of `memory`, and the MIP
 * reads its `clauses`.
 */
export interface Term {
  readonly price: Price;
  /** A window's value depends on its own days alone, unless the term has `firstWindow` and `firstOpen`. */
  readonly windows: Windows;
  readonly traits: Traits;
  /** The amount by which it is missed in one window. */
  value(days: Days, window: number): number;
  /**
   * All of the days up to `day` that windows still open can depend on: after two pasts with the same
   * memory, any future must give the same values. If `isStrict`, only whether they are 0 matters.
   */
  memory(days: Days, day: number, isStrict: boolean): string;
  /** With `followsTasks`: the part of that which no task of the day but those that pass a test has a part in. */
  valueAmong?(days: Days, window: number, isAmong: (task: Task) => boolean): number;
  /** The same for any two days' work that it cannot tell apart. It saves time, and may be left out. */
  letter?(tasks: readonly Task[]): number;
  /** The misses that a window can have. Where those are too many to list, the ones in `offer.worked`. */
  clauses(window: number, offer: Offer): Clause[];
  /** Whether having both tasks, `a` being the earlier, is a miss whatever else is worked. */
  excludes?(a: Task, b: Task): boolean;
  /** Whether it is a miss for `b` to be the next task after `a`, on one day. */
  excludesNext?(a: Task, b: Task): boolean;
  /** For terms that follow a chain of tasks: the first window that a change on `day` can reach. */
  firstWindow?(days: Days, day: number): number;
  /** For the same terms: the first window that work after `day` can still change. */
  firstOpen?(days: Days, day: number): number;
}

/** What engines may know of a term without knowing its kind. */
export interface Traits {
  /** Every value is a multiple of this; NaN if there is no such step. */
  grain: number;
  /** True if more tasks never make a window's value less; false if it can ask for more of them. */
  isMonotone?: boolean;
  /** Its clauses give only a part of its misses. */
  hasRoughClauses?: boolean;
  /** A miss is tied to the tasks of its day, so one made with other tasks is a new one. */
  followsTasks?: boolean;
  /** One day's tasks can miss it by themselves, in more ways than by too short a `wait`. */
  bindsWithinDay?: boolean;
  /** Set if it asks only for time between one task and the next: the most minutes that it asks for. */
  wait?: number;
  /** Set if so many minutes between one day's work and the next always meet it, across those days. */
  rest?: number;
  /** Set if no window may have more worked days than this. */
  mostDays?: number;
}

/** A miss of `amount`, if the member has a task from each set in `all`, and no task in `none`. */
export interface Clause {
  /** Of a window's clauses with one key the largest counts. Those with different keys add up. */
  key?: number;
  amount: number;
  all: (readonly Task[])[];
  none?: readonly Task[];
}

/** What one member has or may get. */
export interface Offer {
  days: Days;
  /** Whether two tasks are kept apart already. */
  clash(a: Task, b: Task): boolean;
  /** What they have in a solution that misses the term. */
  worked?: Days;
}

/** All the tasks of a model, by which a term knows what may yet come. */
export interface Horizon {
  tasksOn: Days;
  /** By day: the earliest start of any task on a later day. */
  nextStart: Float64Array;
}

/** A term as it applies to one member. `allowed` is, by window, the part of a miss that is not charged. */
export interface Bound {
  term: Term;
  allowed?: Float64Array;
  /** In a relaxation: whether a window is not charged at all. It is the same for all who have the term. */
  isLeftOut?(days: Days, window: number): boolean;
}

export const firstOpenAfter = (term: Term, days: Days, day: number) =>
  term.firstOpen?.(days, day) ?? term.windows.firstAt[day + 1] ?? term.windows.spans.length;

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

/** The pairs among some tasks that the member could have together, the earlier first. */
export const pairsOf = (tasks: readonly Task[], { clash }: Offer) =>
  tasks.flatMap((a, index) =>
    tasks.slice(index + 1).flatMap((b): [Task, Task][] => (clash(a, b) ? [] : [[a, b]])),
  );
