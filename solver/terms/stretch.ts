import type { Price } from "../model/score.ts";
import type { Task } from "../model/types.ts";
import type { Windows } from "../model/windows.ts";
import { type Days, latestBefore, type Term } from "./term.ts";

export interface StretchRule {
  /** Tasks this many minutes apart, or more, are in different stretches. */
  apart: number;
  /** How many days back the task before can be in the same stretch. */
  reach: number;
  amount(stretch: readonly Task[]): number;
  excludes?(a: Task, b: Task): boolean;
}

/** Scores each stretch of tasks that follow closely on each other, on the day that it begins. */
export class StretchTerm implements Term {
  readonly monotone = false;
  private readonly stretch: Task[] = [];

  constructor(
    readonly rule: string,
    readonly price: Price,
    readonly windows: Windows,
    readonly stretches: StretchRule,
  ) {}

  value(days: Days, day: number): number {
    if (days[day].length === 0) return 0;
    const { apart, reach } = this.stretches;
    const { stretch } = this;
    let end = latestBefore(days, day, reach)?.to ?? Number.NEGATIVE_INFINITY;
    let total = 0;
    for (
      let next = day, lastWorked = day;
      next < days.length && next <= lastWorked + reach;
      next++
    ) {
      for (const task of days[next]) {
        const begins = task.from - end >= apart;
        if (begins) total += this.close();
        if (next > day && stretch.length === 0) return total;
        if (begins || stretch.length > 0) stretch.push(task);
        end = Math.max(end, task.to);
        lastWorked = next;
      }
    }
    return total + this.close();
  }

  excludes(a: Task, b: Task): boolean {
    return this.stretches.excludes?.(a, b) ?? false;
  }

  firstWindow(days: Days, day: number): number {
    let first = latestBefore(days, day, this.stretches.reach)?.day ?? day;
    for (
      let link = this.linkInto(days, first);
      link && first < day;
      link = this.linkInto(days, first)
    ) {
      first = link.day;
    }
    return first;
  }

  lastDay(days: Days, day: number): number {
    let last = day;
    for (let next = day + 1; next < days.length && next <= last + this.stretches.reach; next++) {
      if (this.linkInto(days, next)) last = next;
    }
    return Math.min(days.length - 1, last + this.stretches.reach);
  }

  /** The earlier day's task whose stretch runs on into this day. */
  private linkInto(days: Days, day: number): Task | undefined {
    if (days[day].length === 0) return undefined;
    const before = latestBefore(days, day, this.stretches.reach);
    return before && days[day][0].from - before.to < this.stretches.apart ? before : undefined;
  }

  private close(): number {
    const { stretch } = this;
    let counts = false;
    for (const task of stretch) counts ||= !task.slot.context;
    const amount = counts ? this.stretches.amount(stretch) : 0;
    while (stretch.length > 0) stretch.pop();
    return amount;
  }
}
