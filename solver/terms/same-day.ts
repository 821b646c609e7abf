import { EPSILON } from "../../roster/collections.ts";
import type { Price } from "../model/score.ts";
import type { Task } from "../model/types.ts";
import type { Windows } from "../model/windows.ts";
import type { Days, Term } from "./term.ts";

/** Hours by which a day's first start and last end are too far apart. Windows are single days. */
export class SpanTerm implements Term {
  readonly rule = "daily-span";
  readonly monotone = true;
  readonly pairwise = true;

  constructor(
    readonly price: Price,
    readonly windows: Windows,
    readonly maxHours: number,
  ) {}

  value(days: Days, window: number): number {
    const today = days[this.windows.spans[window].first];
    let span = 0;
    for (const task of today) span = Math.max(span, task.to - today[0].from);
    return Math.max(0, span / 60 - this.maxHours);
  }

  excludes(a: Task, b: Task): boolean {
    return a.day === b.day && (b.to - a.from) / 60 > this.maxHours + EPSILON;
  }
}

/** Counts each window with tasks at more than one place. */
export class OnePlaceTerm implements Term {
  readonly monotone = true;
  readonly pairwise = true;

  constructor(
    readonly rule: string,
    readonly price: Price,
    readonly windows: Windows,
    /** By task; -1 for one with no place. */
    readonly places: Int32Array,
  ) {}

  value(days: Days, window: number): number {
    const { first, last } = this.windows.spans[window];
    let seen = -1;
    let mixed = false;
    let inPeriod = false;
    for (let day = first; day <= last && !(mixed && inPeriod); day++) {
      for (const task of days[day]) {
        const place = this.places[task.id];
        if (place < 0) continue;
        mixed ||= seen >= 0 && place !== seen;
        inPeriod ||= !task.slot.context;
        seen = place;
      }
    }
    return mixed && inPeriod ? 1 : 0;
  }

  excludes(a: Task, b: Task): boolean {
    const { places, windows } = this;
    if (places[a.id] === places[b.id] || places[a.id] < 0 || places[b.id] < 0) return false;
    return windows.firstAt[b.day] <= windows.lastAt[a.day];
  }
}

/** A person has one assignment to a shift, so they cannot take two of its parts. */
export class OnePartTerm implements Term {
  readonly rule = "overlap";
  readonly monotone = true;
  readonly pairwise = true;

  constructor(
    readonly price: Price,
    readonly windows: Windows,
  ) {}

  value(days: Days, window: number): number {
    const today = days[this.windows.spans[window].first];
    if (today.length < 2) return 0;
    return today.length - new Set(today.map((task) => task.slot.shift)).size;
  }

  excludes(a: Task, b: Task): boolean {
    return a.slot.shift === b.slot.shift;
  }
}
