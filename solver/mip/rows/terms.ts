import { HARD } from "../../model/score.ts";
import type { Bound, Task } from "../../model/types.ts";
import type { Schedule } from "../../state/schedule.ts";
import { HandoverTerm } from "../../terms/handover.ts";
import { LongRestTerm } from "../../terms/long-rest.ts";
import { RestAfterDoubleTerm, SuccessionTerm } from "../../terms/next-day.ts";
import { LongRunTerm, ShortRunTerm, WholeWeekendTerm } from "../../terms/runs.ts";
import { OnePlaceTerm, SpanTerm } from "../../terms/same-day.ts";
import { StretchTerm } from "../../terms/stretch.ts";
import type { Term } from "../../terms/term.ts";
import type { LineVariables, Pick } from "../line.ts";
import type { Linear } from "../program.ts";
import { when } from "../sheet.ts";
import * as days from "./days.ts";
import { addHandovers, addLongRest } from "./sequences.ts";

function dayAmounts(line: LineVariables, term: Term, window: number): Linear[] | undefined {
  const span = term.windows.spans[window];
  if (term instanceof LongRunTerm) return days.longRun(line, span);
  if (term instanceof ShortRunTerm) return days.shortRun(line, term, window);
  if (term instanceof WholeWeekendTerm) return days.wholeWeekend(line, span);
  if (term instanceof RestAfterDoubleTerm) return days.restAfterDouble(line, span);
  if (term instanceof SuccessionTerm) return days.succession(line, term, span);
  if (term instanceof SpanTerm) return days.dailySpan(line, term, span.first);
  if (term instanceof OnePlaceTerm) return days.onePlace(line, term, span);
  return undefined;
}

/** Cuts a member's tasks into the stretches of a term. */
function stretchesOf(tasks: readonly Task[], apart: number): Task[][] {
  const stretches: Task[][] = [];
  let end = Number.NEGATIVE_INFINITY;
  for (const task of tasks) {
    if (task.from - end >= apart) stretches.push([]);
    stretches[stretches.length - 1].push(task);
    end = Math.max(end, task.to);
  }
  return stretches;
}

/**
 * The rows of one member's terms. Most are written at the start. The rest come as cuts, each of
 * which charges one pattern of tasks that a solution was found to have; so any term can be taken.
 */
export class TermRows {
  /** The windows of soft terms that are charged in full from the start, as `term|window`. */
  private readonly written = new Set<string>();
  private readonly patterns = new Set<string>();
  private readonly misses = new Map<string, (amount: Linear) => void>();

  constructor(private readonly line: LineVariables) {
    line.member.terms.forEach(({ term, allowed }, index) => {
      term.windows.spans.forEach((_, window) => {
        if (allowed?.[window]) return;
        const amounts = dayAmounts(line, term, window);
        if (amounts) line.sheet.miss(term.price, line.elastic, ...amounts);
        else if (term instanceof HandoverTerm) addHandovers(line, term, window);
        else {
          if (term instanceof LongRestTerm && term.price.level === HARD)
            addLongRest(line, term, window);
          if (term instanceof StretchTerm)
            for (const { task } of line.days[window]) this.cutStretch(index, term, [task]);
          return;
        }
        if (term.price.level !== HARD) this.written.add(`${index}|${window}`);
      });
    });
  }

  /** Adds a cut for each miss in a schedule that no row charges yet, and says whether there was any. */
  cut(schedule: Schedule): boolean {
    const known = this.patterns.size;
    if (!schedule.missesTerm) return false;
    for (const [index, bound] of this.line.member.terms.entries()) {
      const { term, allowed } = bound;
      for (const window of term.windows.spans.keys()) {
        const amount = this.written.has(`${index}|${window}`) ? 0 : schedule.excess(bound, window);
        if (amount <= 0) continue;
        if (term instanceof StretchTerm && !allowed?.[window]) {
          for (const stretch of stretchesOf(schedule.days.flat(), term.stretches.apart)) {
            if (stretch[0].day === window) this.cutStretch(index, term, stretch);
          }
        } else this.cutWindow(index, bound, window, amount, schedule);
      }
    }
    return this.patterns.size > known;
  }

  private cutStretch(index: number, term: StretchTerm, stretch: Task[]): void {
    const { line } = this;
    const { apart, reach, amount } = term.stretches;
    const missed = stretch.some((task) => !task.slot.context) ? amount(stretch) : 0;
    if (missed === 0) return;
    const [from, to] = [stretch[0].from, Math.max(...stretch.map((task) => task.to))];
    const near = line
      .within({ first: stretch[0].day - reach, last: stretch[stretch.length - 1].day + reach })
      .filter(({ task }) => task.from - to < apart && from - task.to < apart);
    const on = near.filter(({ task }) => stretch.includes(task));
    const isPossible = ({ task, x }: Pick) =>
      x.isConstant || !stretch.some((own) => line.clashes(own, task));
    const off = near.filter((pick) => !on.includes(pick) && isPossible(pick));
    this.add(`${index}|from ${stretch[0].id}`, term, missed, on, off);
  }

  private cutWindow(
    index: number,
    { term, allowed }: Bound,
    window: number,
    amount: number,
    schedule: Schedule,
  ): void {
    const { first, last } = term.windows.spans[window];
    const picks = this.line.within({ first, last: term.lastDay?.(schedule.days, window) ?? last });
    const on = picks.filter(({ task }) => schedule.has(task));
    const off = term.monotone && !allowed ? [] : picks.filter((pick) => !on.includes(pick));
    this.add(`${index}|${window}`, term, amount, on, off);
  }

  private add(place: string, term: Term, amount: number, on: Pick[], off: Pick[]): void {
    const pattern = `${place}|${on.map(({ task }) => task.id)}`;
    if (this.patterns.has(pattern)) return;
    this.patterns.add(pattern);
    const miss = this.misses.get(place) ?? this.line.sheet.miss(term.price, this.line.elastic);
    this.misses.set(place, miss);
    miss(
      when(
        amount,
        on.map(({ x }) => x),
        off.map(({ x }) => x),
      ),
    );
  }
}
