import type { Price } from "../model/score.ts";
import type { Task } from "../model/types.ts";
import type { Windows } from "../model/windows.ts";
import { type Days, latestBefore, type Term } from "./term.ts";

export interface HandoverRule {
  /** How many days back the task before can matter. */
  reach: number;
  amount(before: Task, next: Task): number;
  /** Whether a miss between two tasks also stands when others come between them. */
  anyPair: boolean;
  /** If not `anyPair`: the pairs for which it stands all the same. */
  excludes?(a: Task, b: Task): boolean;
}

/** Scores each task against the one before it, on the day of the later. */
export class HandoverTerm implements Term {
  readonly monotone = false;
  readonly pairwise: boolean;

  constructor(
    readonly rule: string,
    readonly price: Price,
    readonly windows: Windows,
    readonly handover: HandoverRule,
  ) {
    this.pairwise = handover.anyPair;
  }

  value(days: Days, day: number): number {
    const today = days[day];
    if (today.length === 0) return 0;
    let latest = latestBefore(days, day, this.handover.reach);
    let total = 0;
    for (const task of today) {
      if (latest && !(latest.slot.context && task.slot.context))
        total += this.handover.amount(latest, task);
      if (!latest || task.to > latest.to) latest = task;
    }
    return total;
  }

  excludes(a: Task, b: Task): boolean {
    const { handover } = this;
    return handover.anyPair ? handover.amount(a, b) > 0 : (handover.excludes?.(a, b) ?? false);
  }
}
