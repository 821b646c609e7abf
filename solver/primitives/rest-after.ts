import { range } from "../../roster/collections.ts";
import type { Price } from "../model/score.ts";
import type { Days, Task } from "../model/task.ts";
import { Windows } from "../model/windows.ts";
import type { Clause, Horizon, Offer, Term, Traits } from "./term.ts";

interface RestAfter {
  /** By task: not 0 for those that make a run. */
  of: Float64Array;
  /** The fewest days in a run that earns the rest. */
  run: number;
  minutes: number;
  /** How many days on the next task can be too soon. */
  reach: number;
}

/** Hours by which the rest after a run is too short, on the day that the run ends. */
export class RestAfterTerm implements Term {
  readonly windows: Windows;
  readonly traits: Traits;

  constructor(
    readonly price: Price,
    grain: number,
    private readonly rest: RestAfter,
    private readonly horizon: Horizon,
  ) {
    this.windows = Windows.around(rest.run - 1, Math.max(1, rest.reach), horizon.tasksOn.length);
    this.traits = { grain, bindsWithinDay: true };
  }

  value(days: Days, day: number): number {
    const last = this.endOfRun(days, day, days.length - 1);
    return last ? this.shortfall(last, days, days.length - 1) : 0;
  }

  memory(days: Days, day: number, isStrict: boolean): string {
    let memory = `${this.lengthOfRun(days, day)}`;
    for (let end = this.windows.firstAt[day + 1]; end <= day; end++) {
      const last = this.endOfRun(days, end, day);
      if (!last) continue;
      const short = this.shortfall(last, days, day);
      if (short > 0) memory += `|${end} short ${isStrict || short}`;
      else if (last.to + this.rest.minutes > this.horizon.nextStart[day])
        memory += `|${end} ${last.to} ${last.slot.context}`;
    }
    return memory;
  }

  clauses(day: number, { days }: Offer): Clause[] {
    const { of, run } = this.rest;
    if (day < run - 1) return [];
    const counted = (on: number) => (days[on] ?? []).filter(({ id }) => of[id] !== 0);
    const earlier = range(day - run + 1, day - 1).map(counted);
    const later = days.slice(day, this.windows.spans[day].last + 1).flat();
    return counted(day).flatMap((last) => {
      const none = [...counted(day + 1), ...counted(day).filter(({ to }) => to > last.to)];
      return later.flatMap((next): Clause | [] => {
        const amount = none.includes(next) ? 0 : this.shortBy(last, next);
        return amount > 0 ? { amount, all: [...earlier, [last], [next]], none } : [];
      });
    });
  }

  private lastCounted(tasks: readonly Task[]): Task | undefined {
    let last: Task | undefined;
    for (const task of tasks)
      if (this.rest.of[task.id] !== 0 && (!last || task.to > last.to)) last = task;
    return last;
  }

  /** Of the run that a day is in, up to that day, and no further back than matters. */
  private lengthOfRun(days: Days, day: number): number {
    let length = 0;
    while (length < this.rest.run && length <= day && this.lastCounted(days[day - length]))
      length++;
    return length;
  }

  /** The last task of a run that ends on a day and is long enough, as far as is known by `upTo`. */
  private endOfRun(days: Days, day: number, upTo: number): Task | undefined {
    const last = this.lastCounted(days[day]);
    if (!last || (day < upTo && this.lastCounted(days[day + 1]))) return undefined;
    return this.lengthOfRun(days, day) === this.rest.run ? last : undefined;
  }

  private shortfall(last: Task, days: Days, upTo: number): number {
    let worst = 0;
    const end = Math.min(upTo, this.windows.spans[last.day].last);
    for (let day = last.day; day <= end; day++)
      for (const next of days[day]) worst = Math.max(worst, this.shortBy(last, next));
    return worst;
  }

  private shortBy(last: Task, next: Task): number {
    if (next.to <= last.to || (last.slot.context && next.slot.context)) return 0;
    return Math.max(0, this.rest.minutes - Math.max(0, next.from - last.to)) / 60;
  }
}
