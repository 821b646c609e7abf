import { cached } from "../../roster/collections.ts";
import type { Price } from "../model/score.ts";
import type { Days, Task } from "../model/task.ts";
import { Windows } from "../model/windows.ts";
import {
  type Clause,
  type Horizon,
  latestBefore,
  type Offer,
  type Term,
  type Traits,
} from "./term.ts";

interface Handover {
  /** How many days back the task before can matter. */
  reach: number;
  amount(before: Task, next: Task): number;
  /** Whether a miss between two tasks stands even if others come between them. By default it does. */
  stands?(a: Task, b: Task): boolean;
}

/** A cost on each task and the one before it, on the day of the later: rest, gaps, travel, strain. */
export class HandoverTerm implements Term {
  readonly windows: Windows;
  readonly traits: Traits;
  /** By `task * reach + days since`: a short name for what it would cost each later task. */
  private readonly legacies = new Map<number, string>();
  private readonly names = new Map<string, string>();

  constructor(
    readonly price: Price,
    traits: Traits,
    private readonly handover: Handover,
    private readonly horizon: Horizon,
  ) {
    this.windows = Windows.around(handover.reach, 0, horizon.tasksOn.length);
    this.traits = { ...traits, followsTasks: true };
  }

  value(days: Days, day: number): number {
    const today = days[day];
    if (today.length === 0) return 0;
    let latest = latestBefore(days, day, this.handover.reach);
    let total = 0;
    for (const task of today) {
      if (latest) total += this.amount(latest, task);
      if (!latest || task.to > latest.to) latest = task;
    }
    return total;
  }

  valueAmong(days: Days, day: number, isAmong: (task: Task) => boolean): number {
    let latest = latestBefore(days, day, this.handover.reach);
    let total = 0;
    for (const task of days[day]) {
      if (latest && isAmong(task) && (latest.day < day || isAmong(latest)))
        total += this.amount(latest, task);
      if (!latest || task.to > latest.to) latest = task;
    }
    return total;
  }

  excludes(a: Task, b: Task): boolean {
    return this.handover.amount(a, b) > 0 && (this.handover.stands?.(a, b) ?? true);
  }

  excludesNext(a: Task, b: Task): boolean {
    return this.amount(a, b) > 0;
  }

  memory(days: Days, day: number): string {
    const { reach } = this.handover;
    const latest = latestBefore(days, day + 1, reach);
    if (!latest || latest.to + (this.traits.wait ?? Infinity) <= this.horizon.nextStart[day])
      return "";
    const key = latest.id * reach + day - latest.day;
    return cached(this.legacies, key, () => this.legacyOf(latest, day));
  }

  clauses(day: number, { days, clash }: Offer): Clause[] {
    const nearby = days.slice(Math.max(0, day - this.handover.reach), day + 1).flat();
    return days[day].flatMap((next) => {
      const possible = nearby.filter((task) => task.id < next.id && !clash(task, next));
      return possible.flatMap((task): Clause | [] => {
        const amount = this.amount(task, next);
        if (amount === 0) return [];
        const endsLater = (other: Task) => (other.to - task.to || task.id - other.id) > 0;
        const none = possible.filter((other) => endsLater(other) && !clash(task, other));
        return { key: next.id, amount, all: [[task], [next]], none };
      });
    });
  }

  private amount(a: Task, b: Task): number {
    return a.slot.context && b.slot.context ? 0 : this.handover.amount(a, b);
  }

  private legacyOf(latest: Task, day: number): string {
    const legacy = this.horizon.tasksOn
      .slice(day + 1, latest.day + this.handover.reach + 1)
      .flat()
      .flatMap((next) => {
        const [amount, outlasts] = [this.amount(latest, next), next.to <= latest.to];
        return amount > 0 || outlasts ? [next.id, amount, outlasts] : [];
      })
      .join();
    return cached(this.names, legacy, () => legacy && String(this.names.size));
  }
}
