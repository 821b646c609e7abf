import type { Span } from "../../roster/calendar.ts";
import { cached, groupBy, required } from "../../roster/collections.ts";
import { HARD } from "../model/score.ts";
import { daysFrom } from "../model/task.ts";
import {
  commuteKm,
  fixedTasks,
  isFree,
  isLenient,
  type Member,
  type Model,
  type Task,
} from "../model/types.ts";
import { hasTrips, type Measure, measureOf, tripAmount } from "../primitives/sum.ts";
import type { Bound, Offer } from "../primitives/term.ts";
import { type MipBuilder, total } from "./builder.ts";
import { coverByCliques } from "./cliques.ts";
import { Linear } from "./program.ts";

/** A task that a member has or may get: `x` is a binary variable, or the constant 1. */
export interface Pick {
  task: Task;
  x: Linear;
}

/** One member's variables, and the rows that keep apart the tasks that exclude each other. */
export class MemberVariables {
  readonly days: Pick[][];
  readonly picks: Pick[] = [];
  readonly offer: Offer;
  private readonly exclusive: Bound[];
  private readonly cliquesOn: Pick[][][];
  private readonly variables = new Map<Task, Linear>();
  private readonly anys = new Map<string, Linear>();
  private readonly legsOn: { from: Task; to: Task; taken: Linear }[][] = [];

  constructor(
    readonly builder: MipBuilder,
    readonly model: Model,
    readonly member: Member,
    /** Whether their hard rules may be broken, at a price. */
    readonly elastic: boolean,
  ) {
    this.exclusive = member.terms.filter(({ term }) => term.excludes && term.price.level === HARD);
    const isVariable = (task: Task) => isFree(member, task);
    const fixed = daysFrom(fixedTasks(member), model.days);
    const isBlocked = (task: Task) =>
      fixed
        .slice(Math.max(0, task.day - model.reach), task.day + model.reach + 1)
        .some((tasks) => tasks.some((other) => this.clashes(task, other)));
    this.days = model.tasksOn.map((tasks, day) =>
      tasks.flatMap((task) => {
        if (fixed[day].includes(task)) return { task, x: new Linear(1) };
        if (!isVariable(task) || isBlocked(task)) return [];
        const pick = { task, x: Linear.of(builder.binary()) };
        this.picks.push(pick);
        return pick;
      }),
    );

    for (const { task, x } of this.days.flat()) this.variables.set(task, x);
    this.offer = {
      days: this.days.map((picks) => picks.map(({ task }) => task)),
      clash: (a, b) =>
        (isVariable(a) || isVariable(b)) &&
        Math.abs(a.day - b.day) <= model.reach &&
        this.clashes(a, b),
    };

    this.cliquesOn = this.days.map(() => []);
    const cliques = coverByCliques(
      this.picks,
      (a, b) => b.task.day - a.task.day <= model.reach,
      (a, b) => this.clashes(a.task, b.task),
    );
    for (const clique of cliques) {
      builder.atMost(total(clique.map(({ x }) => x)), 1);
      for (const day of new Set(clique.map(({ task }) => task.day))) {
        this.cliquesOn[day].push(clique.filter(({ task }) => task.day === day));
      }
    }
  }

  within({ first, last }: Span): Pick[] {
    return this.days.slice(Math.max(0, first), last + 1).flat();
  }

  variableOf(task: Task): Linear {
    return required(this.variables, task);
  }

  /** What one day adds up to. */
  measure(measure: Measure, day: number): Linear {
    const picks = this.days[day];
    if (picks.every(({ x }) => x.isConstant))
      return new Linear(measureOf(measure, this.offer.days[day], this.model));
    const sum = new Linear();
    for (const { task, x } of picks)
      if (measure.amounts[task.id]) sum.plus(x, measure.amounts[task.id]);
    if (!hasTrips(measure)) return sum;
    this.legsOn[day] ??= this.legs(picks);
    for (const { from, to, taken } of this.legsOn[day])
      sum.plus(taken, tripAmount(measure, from, to, this.model));
    return sum;
  }

  /** The kilometres from their base to a day's first task, and back from its last. */
  commute(day: number): Linear {
    const [picks, km] = [this.days[day], new Linear()];
    if (!this.member.commute) return km;
    this.legsOn[day] ??= this.legs(picks);
    // A task is the first unless a leg leads to it, and the last unless one leads from it.
    for (const { task, x } of picks) km.plus(x, commuteKm(this.member, task, task));
    for (const { from, to, taken } of this.legsOn[day])
      km.plus(taken, -commuteKm(this.member, to, from));
    return km;
  }

  worked(day: number): Linear {
    return this.anyOf(this.offer.days[day]);
  }

  /** 1 if they have any of some tasks, and else 0. */
  anyOf(tasks: readonly Task[]): Linear {
    if (tasks.length === 0) return new Linear();
    const key = tasks.map(({ id }) => id).join();
    return cached(this.anys, key, () =>
      this.anyOnDays([...groupBy(tasks, ({ day }) => day).values()]),
    );
  }

  private anyOnDays(days: Task[][]): Linear {
    const [{ day }] = days[0];
    if (days.length === 1)
      return this.anyOnDay(
        this.days[day].filter(({ task }) => days[0].includes(task)),
        day,
      );
    const each = days.map((tasks) => this.anyOf(tasks));
    if (each.some((any) => any.isConstant)) return new Linear(1);
    const any = this.builder.largestOf(each, 1);
    this.builder.notAbove(any, total(each));
    return any;
  }

  private anyOnDay(picks: readonly Pick[], day: number): Linear {
    if (picks.some(({ x }) => x.isConstant)) return new Linear(1);
    const sum = total(picks.map(({ x }) => x));
    const clashesWithLater = ({ task }: Pick, index: number) =>
      picks.slice(index + 1).every((other) => this.clashes(task, other.task));
    if (picks.every(clashesWithLater)) return sum;
    const cliques = this.cliquesOn[day].map((clique) =>
      clique.filter((pick) => picks.includes(pick)),
    );
    const alone = picks.filter((pick) => !cliques.some((clique) => clique.includes(pick)));
    const groups = [
      ...cliques.filter((clique) => clique.length > 0),
      ...alone.map((pick) => [pick]),
    ];
    const any = this.builder.largestOf(
      groups.map((group) => total(group.map(({ x }) => x))),
      1,
    );
    this.builder.notAbove(any, sum);
    return any;
  }

  /** One path runs forward through all of a day's chosen tasks, so its legs join the neighbours. */
  private legs(picks: readonly Pick[]) {
    const { builder } = this;
    const starts = picks.map(() => Linear.of(builder.continuous(0, 1)));
    const arrivals = starts.map((start) => total([start]));
    builder.atMost(total(starts), 1);
    return picks.flatMap((from, index) => {
      builder.equal(arrivals[index].plus(from.x, -1), 0);
      const legs = picks.flatMap((to, later) => {
        const areFixed = from.x.isConstant && to.x.isConstant;
        if (later <= index || (!areFixed && this.clashes(from.task, to.task))) return [];
        const taken = Linear.of(builder.continuous(0, 1));
        arrivals[later].plus(taken);
        return { from: from.task, to: to.task, taken };
      });
      builder.notAbove(total(legs.map(({ taken }) => taken)), from.x);
      return legs;
    });
  }

  /** As `clash`, but not where a repair lets a breach stand. */
  clashes(one: Task, other: Task): boolean {
    if (this.member.oneTaskADay && one.day === other.day) return true;
    const [a, b] = one.id < other.id ? [one, other] : [other, one];
    return this.exclusive.some(
      (bound) =>
        bound.term.excludes?.(a, b) && !isLenient(bound, a.day) && !isLenient(bound, b.day),
    );
  }
}
