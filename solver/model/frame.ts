import type { Per, Span } from "../../roster/calendar.ts";
import { most } from "../../roster/collections.ts";
import type { World } from "../../roster/world.ts";
import type { Task } from "./types.ts";
import { Windows } from "./windows.ts";

/** The shortest that a day can be, when the clocks go forward. */
const SHORTEST_DAY = 23 * 60;

/** Model day 0 is the day before the first known one, so that every day has a neighbour. */
export const dayOffset = (world: World) => 1 - world.calendar.known.first;

/** The days and tasks of a model, with all that its members' rules can share. */
export class Frame {
  readonly offset: number;
  readonly days: number;
  readonly period: Span;
  readonly jobIndex: Map<string, number>;
  private readonly overhang: number;
  private readonly shared = new Map<unknown, unknown>();

  constructor(
    readonly world: World,
    readonly tasks: readonly Task[],
  ) {
    const { calendar } = world;
    this.offset = dayOffset(world);
    this.days = calendar.known.last + this.offset + 2;
    this.period = this.shifted(calendar.period);
    this.jobIndex = new Map([...world.jobs.keys()].map((id, index) => [id, index]));
    const starts = Array.from({ length: this.days }, (_, day) =>
      calendar.startOf(day - this.offset),
    );
    this.overhang = most(tasks, (task) => task.to - starts[task.day + 1]);
  }

  /** Makes a value once for each key. */
  once<T>(key: unknown, make: () => T): T {
    if (!this.shared.has(key)) this.shared.set(key, make());
    return this.shared.get(key) as T;
  }

  shifted<S extends Span>(span: S): S {
    return { ...span, first: span.first + this.offset, last: span.last + this.offset };
  }

  /** Windows over spans of roster days. */
  windows(spans: readonly Span[]): Windows {
    return new Windows(
      spans.map((span) => this.shifted(span)),
      this.days,
    );
  }

  spans(per: Per): Span[] {
    return this.once(`spans ${per}`, () => this.world.calendar.spans(per));
  }

  per(per: Per): Windows {
    return this.once(`per ${per}`, () => this.windows(this.spans(per)));
  }

  around(before: number, after: number): Windows {
    return this.once(`around ${before} ${after}`, () => Windows.around(before, after, this.days));
  }

  /** How many days back a task can be that ends less than `minutes` before another starts. */
  reach(minutes: number): number {
    return Math.min(this.days, Math.ceil((minutes + this.overhang) / SHORTEST_DAY));
  }

  amounts(key: string, amountOf: (task: Task) => number): Float64Array {
    return this.once(`amounts ${key}`, () => Float64Array.from(this.tasks, amountOf));
  }
}
