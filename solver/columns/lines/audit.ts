import type { Span } from "../../../roster/calendar.ts";
import { HARD } from "../../model/score.ts";
import type { Bound, Member, Model, Task } from "../../model/types.ts";
import { Cells } from "../../state/cells.ts";
import { Schedule } from "../../state/schedule.ts";
import type { Term } from "../../terms/term.ts";
import type { Menu } from "./menu.ts";
import { costOfMiss, isOnPattern } from "./pattern.ts";

const reachesFar = new WeakMap<Term, boolean>();

/** Whether a term excludes any pair of tasks with a whole day between them. */
function excludesAcrossDays(term: Term, { tasks, tasksOn }: Model): boolean {
  const { spans, lastAt } = term.windows;
  const known =
    reachesFar.get(term) ??
    tasks.some((a) =>
      tasksOn
        .slice(a.day + 2, (spans[lastAt[a.day]]?.last ?? 0) + 1)
        .some((later) => later.some((b) => term.excludes?.(a, b))),
    );
  reachesFar.set(term, known);
  return known;
}

/** Whether the graph of lines holds a term in full. */
export function isCarried({ term, allowed }: Bound, model: Model): boolean {
  if (allowed) return false;
  if (isOnPattern(term)) return true;
  return term.price.level === HARD && term.pairwise === true && !excludesAcrossDays(term, model);
}

/**
 * The terms that the graph of a member's lines does not carry in full, such as weekly rest. They are
 * scored on whole or partial lines by the code that scores every solution.
 */
export class Audit {
  private readonly schedule: Schedule;
  private readonly days: (readonly Task[])[];

  private constructor(
    member: Member,
    private readonly menu: Menu,
    private readonly bounds: readonly Bound[],
  ) {
    this.schedule = new Schedule(member, menu.model, new Cells());
    this.days = this.schedule.days;
  }

  static ifNeeded(member: Member, menu: Menu): Audit | undefined {
    const bounds = member.terms.filter((bound) => !isCarried(bound, menu.model));
    return bounds.length > 0 ? new Audit(member, menu, bounds) : undefined;
  }

  put(day: number, duty: number): void {
    this.days[day] = this.menu.tasks[duty];
  }

  /** What the windows that some days bear on cost, with the duties as last put. */
  costOver({ first, last }: Span): number {
    let cost = 0;
    for (const bound of this.bounds) {
      const { windows, firstWindow } = bound.term;
      const from = firstWindow ? 0 : windows.firstAt[first];
      for (let window = from; window <= windows.lastAt[last]; window++)
        cost += this.costOf(bound, window);
    }
    return cost;
  }

  /**
   * For a line put up to a day, with the days after it free: the cost of the windows that this day
   * settles, or Infinity if a hard rule is sure to be missed.
   */
  costOn(day: number): number {
    const { days } = this;
    let cost = 0;
    for (const bound of this.bounds) {
      const { term } = bound;
      const { spans, firstAt, lastAt } = term.windows;
      const failsEarly = term.monotone && term.price.level === HARD;
      const from = term.firstWindow ? term.firstWindow(days, spans[day].first) : firstAt[day];
      for (let window = from; window <= lastAt[day]; window++) {
        const last = term.lastDay ? term.lastDay(days, window) : spans[window].last;
        if (failsEarly || last === day) cost += this.costOf(bound, window);
      }
    }
    return cost;
  }

  private costOf(bound: Bound, window: number): number {
    if (isOnPattern(bound.term) && !bound.allowed?.[window]) return 0;
    return costOfMiss(bound.term.price, this.schedule.excess(bound, window));
  }
}
