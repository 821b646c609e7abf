import type { Task } from "../model/task.ts";
import type { Member, Model } from "../model/types.ts";
import { Cells } from "./cells.ts";
import { Schedule } from "./schedule.ts";
/** One member's tasks, scored on their own rules with no regard for anyone else. */
export class LoneSchedule extends Schedule {
  constructor(member: Member, model: Model, tasks: readonly Task[]) {
    super(member, model, new Cells());
    for (const task of tasks) this.change(task, 1);
    this.scoreTerms(0, model.days - 1);
    this.cells.commit();
  }

  get levels(): Float64Array {
    return this.cells.values;
  }

  /** Takes some of a day's tasks away, and adds others. */
  exchange(day: number, gone: readonly Task[], come: readonly Task[]): void {
    if (gone.length + come.length === 0) return;
    for (const task of gone) this.change(task, -1);
    for (const task of come) this.change(task, 1);
    this.scoreTerms(day, day);
    this.cells.commit();
  }
}
