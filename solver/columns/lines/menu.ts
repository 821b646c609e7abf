import { EPSILON } from "../../../roster/collections.ts";
import { HARD } from "../../model/score.ts";
import { alongDay } from "../../model/trips.ts";
import {
  isFixed,
  isFree,
  type Member,
  type Model,
  type Sum,
  type Task,
} from "../../model/types.ts";
import { keptApart, strictTerms } from "./follow.ts";

/** Past this many ways to combine one day's tasks, a member is offered them one at a time. */
const MOST_COMBINATIONS = 40;

export const isDaily = (sum: Sum) =>
  sum.of !== "weekends" && sum.windows.spans.every(({ first, last }) => first === last);

/** The most tasks that a member's hard daily sums leave room for. */
function roomFor(tasks: readonly Task[], dailySums: readonly Sum[]): number {
  let room = tasks.length;
  for (const { amounts, windows, max } of dailySums) {
    if (!amounts || room < 2) continue;
    const { day } = tasks[0];
    const window = windows.firstAt[day];
    let least = Number.POSITIVE_INFINITY;
    for (const task of tasks) least = Math.min(least, amounts[task.id]);
    if (window === windows.lastAt[day] && least > 0)
      room = Math.min(room, Math.floor(max[window] / least + EPSILON));
  }
  return room;
}

/**
 * The duties of a model. A duty is all that someone does on one day: nothing, a task, or several.
 * They are numbered day by day, and each day's first is the day off.
 */
export class Menu {
  /** By duty. */
  readonly tasks: (readonly Task[])[] = [];
  /** By day, with one more entry to end the last. */
  readonly firstOn: Int32Array;
  /** By member: the duties that they may be given. */
  readonly openTo: number[][];
  /** Whether no legal duty was left out, without which no bound holds. */
  isComplete = true;
  private readonly ids = new Map<number | string, number>();
  private readonly amounts = new Map<unknown, Float64Array>();

  constructor(readonly model: Model) {
    const dailySums = model.members.map(({ sums }) =>
      sums.filter((sum) => sum.price.level === HARD && isDaily(sum)),
    );
    this.firstOn = new Int32Array(model.days + 1);
    this.openTo = model.members.map(() => []);
    for (let day = 0; day < model.days; day++) {
      this.tasks.push([]);
      for (const member of model.members) this.offer(member, day, dailySums[member.id]);
      this.firstOn[day + 1] = this.tasks.length;
    }
  }

  /** A line's duty on each day, unless one of them is not on the menu. */
  dutiesOf(taskIds: readonly number[]): Int32Array | undefined {
    const { model } = this;
    const duties = this.firstOn.slice(0, model.days);
    for (let from = 0, to = 0; from < taskIds.length; from = to) {
      const { day } = model.tasks[taskIds[from]];
      while (to < taskIds.length && model.tasks[taskIds[to]].day === day) to++;
      const duty = this.ids.get(to === from + 1 ? taskIds[from] : taskIds.slice(from, to).join());
      if (duty === undefined) return undefined;
      duties[day] = duty;
    }
    return duties;
  }

  taskIdsOf(duties: Int32Array): number[] {
    const ids: number[] = [];
    for (const duty of duties) for (const task of this.tasks[duty]) ids.push(task.id);
    return ids;
  }

  /** What each duty adds to a sum. Both days of a weekend count here; `Limit` takes one back. */
  amountsOf(sum: Sum): Float64Array {
    const key = sum.withTravel ? sum : (sum.amounts ?? sum.of);
    let amounts = this.amounts.get(key);
    if (!amounts) {
      amounts = Float64Array.from(this.tasks, (tasks) => this.amountOf(sum, tasks));
      this.amounts.set(key, amounts);
    }
    return amounts;
  }

  private amountOf(sum: Sum, tasks: readonly Task[]): number {
    if (tasks.length === 0) return 0;
    if (sum.of === "days") return 1;
    if (sum.of === "weekends") return Number(this.model.weekendPartner[tasks[0].day] >= 0);
    let total = sum.withTravel ? alongDay(tasks, this.model.tripMinutes) / 60 : 0;
    for (const task of tasks) total += sum.amounts?.[task.id] ?? 0;
    return total;
  }

  private offer(member: Member, day: number, dailySums: readonly Sum[]): void {
    const open = this.openTo[member.id];
    const usable = this.model.tasksOn[day].filter(
      (task) => isFixed(member, task) || (isFree(member, task) && task.capacity > 0),
    );
    const fixed = usable.filter((task) => isFixed(member, task));
    const room = roomFor(usable, dailySums);
    if (fixed.length > 0 || room > 1) {
      for (const duty of this.combinations(member, day, usable, fixed, room))
        open.push(duty.length > 0 ? this.idOf(duty) : this.firstOn[day]);
      return;
    }
    open.push(this.firstOn[day]);
    for (const task of usable) open.push(this.ids.get(task.id) ?? this.idOf([task]));
  }

  /** The fixed tasks, with each set of the others in which no two are kept apart. */
  private combinations(member: Member, day: number, usable: Task[], fixed: Task[], room: number) {
    const terms = strictTerms(member, day);
    const fits = (task: Task, others: readonly Task[]) =>
      others.every((other) => !keptApart(terms, task, other));
    if (!fixed.every((task, index) => fits(task, fixed.slice(0, index)))) return [];
    const free = usable.filter((task) => !fixed.includes(task) && fits(task, fixed));
    const extras: Task[][] = [[], ...free.map((task) => [task])];
    const singles = extras.length;
    for (let index = 1; index < extras.length; index++) {
      const extra = extras[index];
      if (fixed.length + extra.length >= room) break;
      for (const task of free.slice(free.indexOf(extra[extra.length - 1]) + 1))
        if (fits(task, extra)) extras.push([...extra, task]);
      if (extras.length <= singles + MOST_COMBINATIONS) continue;
      this.isComplete = false;
      extras.length = singles;
      const held = free.filter((task) => member.held.includes(task));
      if (held.length > 1 && held.every((task, at) => fits(task, held.slice(0, at))))
        extras.push(held);
      break;
    }
    return extras.map((extra) => [...fixed, ...extra].sort((a, b) => a.id - b.id));
  }

  private idOf(tasks: readonly Task[]): number {
    const key = tasks.length === 1 ? tasks[0].id : tasks.map((task) => task.id).join();
    const id = this.ids.get(key) ?? this.tasks.push(tasks) - 1;
    this.ids.set(key, id);
    return id;
  }
}
