import type { Span } from "../../roster/calendar.ts";
import { HARD } from "../model/score.ts";
import { alongDay } from "../model/trips.ts";
import { type Bound, isFree, type Member, type Model, type Task } from "../model/types.ts";
import { coverByCliques } from "./cliques.ts";
import { Linear } from "./program.ts";
import { type Sheet, total } from "./sheet.ts";

/** A task that a member has or may get: `x` is a binary variable, or the constant 1. */
export interface Pick {
  task: Task;
  x: Linear;
}

function isTolerated({ term, allowed }: Bound, day: number): boolean {
  if (!allowed) return false;
  const last = term.windows.lastAt[day];
  for (let window = Math.max(0, term.windows.firstAt[day] - 1); window <= last; window++) {
    if (allowed[window] > 0) return true;
  }
  return false;
}

/** One member's variables, and the rows that keep apart the tasks that exclude each other. */
export class LineVariables {
  readonly days: Pick[][];
  readonly picks: Pick[] = [];
  private readonly exclusive: Bound[];
  private readonly cliquesOn: Pick[][][];
  private readonly workedOn: Linear[] = [];
  private readonly legsOn: { from: Task; to: Task; taken: Linear }[][] = [];

  constructor(
    readonly sheet: Sheet,
    readonly model: Model,
    readonly member: Member,
    present: readonly (readonly Task[])[],
    isOpen: (task: Task) => boolean,
    /** Whether their hard rules may be broken, at a price. */
    readonly elastic: boolean,
  ) {
    this.exclusive = member.terms.filter(({ term }) => term.excludes && term.price.level === HARD);
    const isVariable = (task: Task) => isFree(member, task) && isOpen(task);
    const fixed = present.map((tasks) => tasks.filter((task) => !isVariable(task)));
    const isBlocked = (task: Task) =>
      fixed
        .slice(Math.max(0, task.day - model.reach), task.day + model.reach + 1)
        .some((tasks) => tasks.some((other) => this.clashes(task, other)));
    this.days = model.tasksOn.map((tasks, day) =>
      tasks.flatMap((task) => {
        if (fixed[day].includes(task)) return { task, x: new Linear(1) };
        if (!isVariable(task) || isBlocked(task)) return [];
        const pick = { task, x: Linear.of(sheet.binary()) };
        this.picks.push(pick);
        return pick;
      }),
    );

    this.cliquesOn = this.days.map(() => []);
    const cliques = coverByCliques(
      this.picks,
      (a, b) => b.task.day - a.task.day <= model.reach,
      (a, b) => this.clashes(a.task, b.task),
    );
    for (const clique of cliques) {
      sheet.atMost(total(clique.map(({ x }) => x)), 1);
      for (const day of new Set(clique.map(({ task }) => task.day))) {
        this.cliquesOn[day].push(clique.filter(({ task }) => task.day === day));
      }
    }
  }

  within({ first, last }: Span): Pick[] {
    return this.days.slice(Math.max(0, first), last + 1).flat();
  }

  amount(span: Span, amountOf: (task: Task) => number): Linear {
    const sum = new Linear();
    for (const { task, x } of this.within(span)) {
      if (amountOf(task) !== 0) sum.plus(x, amountOf(task));
    }
    return sum;
  }

  /** 1 if they have any task on a day, and else 0. */
  worked(day: number): Linear {
    this.workedOn[day] ??= this.anyOf(this.days[day], day);
    return this.workedOn[day];
  }

  /** 1 if they have any of some tasks of one day, and else 0. */
  anyOf(picks: readonly Pick[], day: number): Linear {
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
    const any = this.sheet.largestOf(
      groups.map((group) => total(group.map(({ x }) => x))),
      1,
    );
    this.sheet.notAbove(any, sum);
    return any;
  }

  /** The total of a measure over the trips between a day's tasks. */
  trips(day: number, measure: (from: Task, to: Task) => number): Linear {
    const picks = this.days[day];
    if (!this.model.world.travel.exists) return new Linear();
    if (picks.every(({ x }) => x.isConstant))
      return new Linear(
        alongDay(
          picks.map(({ task }) => task),
          measure,
        ),
      );
    this.legsOn[day] ??= this.legs(picks);
    const sum = new Linear();
    for (const { from, to, taken } of this.legsOn[day]) sum.plus(taken, measure(from, to));
    return sum;
  }

  /** One path runs forward through all of a day's chosen tasks, so its legs join the neighbours. */
  private legs(picks: readonly Pick[]) {
    const { sheet } = this;
    const starts = picks.map(() => Linear.of(sheet.continuous(0, 1)));
    const arrivals = starts.map((start) => total([start]));
    sheet.atMost(total(starts), 1);
    return picks.flatMap((from, index) => {
      sheet.equal(arrivals[index].plus(from.x, -1), 0);
      const legs = picks.flatMap((to, later) => {
        const areFixed = from.x.isConstant && to.x.isConstant;
        if (later <= index || (!areFixed && this.clashes(from.task, to.task))) return [];
        const taken = Linear.of(sheet.continuous(0, 1));
        arrivals[later].plus(taken);
        return { from: from.task, to: to.task, taken };
      });
      sheet.notAbove(total(legs.map(({ taken }) => taken)), from.x);
      return legs;
    });
  }

  /** As `clash`, but not where a repair lets a breach stand. */
  clashes(one: Task, other: Task): boolean {
    if (this.member.oneTaskADay && one.day === other.day) return true;
    const [a, b] = one.id < other.id ? [one, other] : [other, one];
    return this.exclusive.some(
      (bound) =>
        bound.term.excludes?.(a, b) && !isTolerated(bound, a.day) && !isTolerated(bound, b.day),
    );
  }
}
