import { cached, EPSILON, groupBy } from "../../../roster/collections.ts";
import { numbering } from "../../model/numbering.ts";
import { HARD } from "../../model/score.ts";
import {
  isFixed,
  isFree,
  isLenient,
  type Member,
  type Model,
  type Task,
} from "../../model/types.ts";
import { dutyAmount, isDaily, type Sum } from "../../primitives/sum.ts";
import type { Term } from "../../primitives/term.ts";
import { SIZES } from "../parameters.ts";

/** The terms whose excluded pairs a member cannot have on a day. */
const strictTerms = ({ terms }: Member, day: number): Term[] =>
  terms.flatMap((bound) =>
    bound.term.excludes && bound.term.price.level === HARD && !isLenient(bound, day)
      ? bound.term
      : [],
  );

/** What a duty adds to a kind of sum. Both days of a weekend count here; the graph marks the second. */
export interface Meter {
  /** By duty. */
  amounts: Float64Array;
  /** The duties whose amount is not 0, and by day where they begin in that list. */
  duties: Int32Array;
  firstOn: Int32Array;
}

/**
 * The duties of a model. A duty is all that someone does on one day: nothing, a task, or several.
 * They are numbered day by day, and each day's first is the day off. Where every two tasks of a day
 * clash, that leaves one duty for each task.
 */
export class DutySet {
  /** By duty: its tasks, the last of them, and the duty that has all the others. */
  readonly tasks: (readonly Task[])[] = [];
  readonly lastTask: number[] = [];
  readonly parent: number[] = [];
  /** By day, with one more entry to end the last. */
  readonly firstOn: Int32Array;
  /** By member and day: the duties that they may be given. Those who are alike share a list. */
  readonly openTo: number[][][];
  /** Whether no legal duty was left out, without which no bound holds. */
  isComplete = true;
  private readonly children = new Map<number, number>();
  private readonly meters = new Map<string, Meter>();
  private readonly numberOf = numbering();
  private readonly mostADay: number;

  constructor(readonly model: Model) {
    const { members, days } = model;
    this.mostADay = Math.min(SIZES.dutiesADay, SIZES.memberDuties / (members.length * days));
    this.firstOn = new Int32Array(days + 1);
    this.openTo = members.map(() => []);
    const dailySums = members.map(({ sums }) =>
      sums.filter((sum) => sum.price.level === HARD && isDaily(sum)),
    );
    const likeness = members.map(({ exclusive }, id) =>
      this.numberOf(
        [exclusive.map(this.numberOf), dailySums[id].map((sum) => this.keyOf(sum))].join("|"),
      ),
    );
    const lenient = members.map(({ terms }) => terms.filter(({ allowed }) => allowed));
    for (let day = 0; day < days; day++) {
      this.add([], -1);
      const [first = 0, count] = [model.tasksOn[day][0]?.id, model.tasksOn[day].length];
      const limitOn = ({ windows, max }: Sum) =>
        windows.firstAt[day] === windows.lastAt[day] ? max[windows.firstAt[day]] : Infinity;
      const alike = groupBy(members, ({ id, flags }) => {
        const leniency = lenient[id].map(
          (bound) => isLenient(bound, day) && this.numberOf(bound.term),
        );
        return `${likeness[id]} ${leniency} ${dailySums[id].map(limitOn)} ${String.fromCharCode(...flags.subarray(first, first + count))}`;
      });
      for (const group of alike.values()) {
        const limits = dailySums[group[0].id].map((sum) => ({ sum, max: limitOn(sum) }));
        const duties = this.list(group[0], day, limits);
        for (const { id } of group) this.openTo[id][day] = duties;
      }
      this.firstOn[day + 1] = this.tasks.length;
    }
  }

  /** A line's duty on each day, unless one of them is not in the set. */
  dutiesOf(taskIds: readonly number[]): Int32Array | undefined {
    const { tasks, days } = this.model;
    const duties = this.firstOn.slice(0, days);
    for (const id of taskIds) {
      const duty = this.children.get(duties[tasks[id].day] * tasks.length + id);
      if (duty === undefined) return undefined;
      duties[tasks[id].day] = duty;
    }
    return duties;
  }

  taskIdsOf(duties: Int32Array): number[] {
    const ids: number[] = [];
    for (const duty of duties) for (const task of this.tasks[duty]) ids.push(task.id);
    return ids;
  }

  meterOf(sum: Sum): Meter {
    return cached(this.meters, this.keyOf(sum), () => {
      const amounts = Float64Array.from(this.tasks, (tasks) => dutyAmount(sum, tasks, this.model));
      const duties: number[] = [];
      const firstOn = this.firstOn.map((end, day) => {
        for (let duty = this.firstOn[day - 1] ?? 0; duty < end; duty++)
          if (amounts[duty] !== 0) duties.push(duty);
        return duties.length;
      });
      return { amounts, duties: Int32Array.from(duties), firstOn };
    });
  }

  private keyOf({ amounts, counts, perKm, perTripMinute }: Sum): string {
    return `${this.numberOf(amounts)} ${counts} ${perKm} ${perTripMinute}`;
  }

  /** The fixed tasks, with each set of the others that no hard limit on the day rules out. */
  private list(member: Member, day: number, limits: { sum: Sum; max: number }[]): number[] {
    const today = this.model.tasksOn[day];
    const terms = member.oneTaskADay ? [] : strictTerms(member, day);
    const fits = (a: Task, b: Task) =>
      !member.oneTaskADay &&
      !terms.some((term) => (a.id < b.id ? term.excludes?.(a, b) : term.excludes?.(b, a)));
    const fixed = today.filter((task) => isFixed(member, task));
    const free = today.filter(
      (task) =>
        isFree(member, task) && task.capacity > 0 && fixed.every((other) => fits(task, other)),
    );
    // Trips aside, since one more stop can shorten a day's.
    const isOver = (tasks: Task[]) =>
      limits.some(
        ({ sum, max }) =>
          sum.counts === "amounts" &&
          tasks.reduce((total, { id }) => total + sum.amounts[id], 0) > max + EPSILON,
      );
    const mayFollow = (a: Task, b: Task) =>
      fixed.some(({ id }) => id < b.id && id > a.id) ||
      !terms.some((term) => term.excludesNext?.(a, b));
    const later = new Map(
      free.map((a) => [a, new Set(free.filter((b) => b.id > a.id && fits(a, b)))]),
    );
    const found = [{ tasks: fixed, next: free }];
    let singles = 1;
    for (let index = 0; index < found.length && found.length <= singles + this.mostADay; index++) {
      const { tasks, next } = found[index];
      for (const task of next) {
        const longer = [...tasks, task];
        const before = tasks.length > fixed.length ? tasks[tasks.length - 1] : undefined;
        if (!isOver(longer) && (!before || mayFollow(before, task)))
          found.push({ tasks: longer, next: next.filter((other) => later.get(task)?.has(other)) });
      }
      if (index === 0) singles = found.length;
    }
    if (found.length > singles + this.mostADay) {
      this.isComplete = false;
      found.length = singles;
      found.push({ tasks: today.filter((task) => member.held.includes(task)), next: [] });
    }
    return found.map(({ tasks }) =>
      this.idOf(
        tasks.toSorted((a, b) => a.id - b.id),
        day,
      ),
    );
  }

  private idOf(tasks: readonly Task[], day: number): number {
    let duty = this.firstOn[day];
    for (const task of tasks) {
      const key = duty * this.model.tasks.length + task.id;
      duty = this.children.get(key) ?? this.add([...this.tasks[duty], task], duty);
      this.children.set(key, duty);
    }
    return duty;
  }

  private add(tasks: readonly Task[], parent: number): number {
    this.parent.push(parent);
    this.lastTask.push(tasks.at(-1)?.id ?? -1);
    return this.tasks.push(tasks) - 1;
  }
}
