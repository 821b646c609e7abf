import { EPSILON, most } from "../../../roster/collections.ts";
import { HARD } from "../../model/score.ts";
import { isFixed, type Member, type Model, type Task } from "../../model/types.ts";
import { Cells } from "../../state/cells.ts";
import { Schedule } from "../../state/schedule.ts";
import { hardSums } from "../network.ts";

/** The most minutes that any term asks for between one task and the next. */
export const longestWait = ({ members }: Model) =>
  most(members, ({ terms }) => most(terms, ({ term }) => term.traits.wait ?? 0));

/** Whether any chain of a day's tasks is legal for a member, whatever they do on other days. */
export function onlyWaits(model: Model, member: Member, wait: number): boolean {
  if (hardSums(member).length > 0) return false;
  if (member.terms.some(({ term }) => term.price.level === HARD && term.traits.wait === undefined))
    return false;
  let end = Number.NEGATIVE_INFINITY;
  for (const tasks of model.tasksOn) {
    if (tasks.length > 0 && tasks[0].from < end + wait) return false;
    for (const task of tasks) end = Math.max(end, task.to);
  }
  return true;
}

/** One member's line, held to their hard rules with no regard for anyone else. */
export class LineCheck {
  private readonly cells = new Cells();
  private readonly schedule: Schedule;

  constructor(
    model: Model,
    private readonly member: Member,
  ) {
    this.schedule = new Schedule(member, model, this.cells);
    for (const task of member.held) if (isFixed(member, task)) this.schedule.change(task, 1);
    this.schedule.scoreTerms(0, model.days - 1);
    this.cells.commit();
  }

  /** Leaves a day with its fixed tasks alone. */
  clear(day: number): void {
    const loose = this.schedule.days[day].filter((task) => !isFixed(this.member, task));
    this.change(day, loose, -1);
  }

  put(day: number, tasks: readonly Task[]): void {
    this.change(day, tasks, 1);
  }

  /** Adds as many tasks to a cleared day as the rules allow, the first ones first, and returns those. */
  putAllowed(day: number, tasks: Task[]): Task[] {
    const allowed = this.cells.values[HARD] + EPSILON;
    this.put(day, tasks);
    if (this.cells.values[HARD] <= allowed) return tasks;
    this.change(day, tasks, -1);
    return tasks.filter((task) => {
      this.put(day, [task]);
      if (this.cells.values[HARD] <= allowed) return true;
      this.change(day, [task], -1);
      return false;
    });
  }

  private change(day: number, tasks: readonly Task[], sign: number): void {
    if (tasks.length === 0) return;
    for (const task of tasks) this.schedule.change(task, sign);
    this.schedule.scoreTerms(day, day);
    this.cells.commit();
  }
}
