import { groupBy, range } from "../../../roster/collections.ts";
import type { Model, Task } from "../../model/types.ts";

/** The same visit at the same time on other days. Work with a choice of days has no twins. */
export class Twins {
  /** The days that have just the same visits, those with the most work between them first. */
  readonly alikeDays: number[][];
  /** By task: a number that it shares with its twins, or -1. */
  private readonly series: Int32Array;
  /** By day and series. */
  private readonly tasksOn: Task[][];

  constructor({ tasks, tasksOn, works, period }: Model) {
    const numbers = new Map<string, number>();
    this.series = new Int32Array(tasks.length).fill(-1);
    this.tasksOn = tasksOn.map((own) => {
      const bySeries: Task[] = [];
      for (const task of own) {
        const { options } = works[task.work];
        if (!task.changeable || task.isPart || options.some(({ day }) => day !== task.day))
          continue;
        const times = options.map(({ slot }) => slot.shift.start);
        let key = [
          task.site,
          task.job,
          task.need,
          task.to - task.from,
          options.indexOf(task),
          times,
        ].join();
        // A client may have two visits that are just alike.
        while (bySeries[numbers.get(key) ?? -1]) key += "+";
        if (!numbers.has(key)) numbers.set(key, numbers.size);
        this.series[task.id] = numbers.get(key) ?? -1;
        bySeries[this.series[task.id]] = task;
      }
      return bySeries;
    });
    const sizeOf = (day: number) => Object.keys(this.tasksOn[day]).length;
    const days = range(period.first, period.last).filter(sizeOf);
    this.alikeDays = [
      ...groupBy(days, (day) => Object.keys(this.tasksOn[day]).join()).values(),
    ].sort((a, b) => b.length * sizeOf(b[0]) - a.length * sizeOf(a[0]));
  }

  on(day: number, task: Task): Task | undefined {
    const series = this.series[task.id];
    return series < 0 ? undefined : this.tasksOn[day][series];
  }
}
