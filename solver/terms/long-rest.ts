import type { Span } from "../../roster/calendar.ts";
import { longestRest } from "../../roster/rules/weekly-rest.ts";
import type { Interval } from "../../roster/slot.ts";
import type { Price } from "../model/score.ts";
import type { Task } from "../model/types.ts";
import type { Windows } from "../model/windows.ts";
import type { Days, Term } from "./term.ts";

/** Hours by which each week's longest rest is too short. Windows reach past their weeks by a rest. */
export class LongRestTerm implements Term {
  readonly rule = "weekly-rest";
  readonly monotone = true;

  constructor(
    readonly price: Price,
    readonly windows: Windows,
    /** By window, in model days and as instants. */
    readonly weeks: readonly (Span & Interval)[],
    readonly minHours: number,
  ) {}

  value(days: Days, window: number): number {
    const { first, last } = this.windows.spans[window];
    const week = this.weeks[window];
    const tasks: Task[] = [];
    let inPeriod = false;
    for (let day = first; day <= last; day++) {
      for (const task of days[day]) {
        tasks.push(task);
        inPeriod ||= day >= week.first && day <= week.last && !task.slot.context;
      }
    }
    return inPeriod ? Math.max(0, this.minHours - longestRest(tasks, week) / 60) : 0;
  }
}
