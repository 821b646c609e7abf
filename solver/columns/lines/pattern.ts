import { EPSILON, most } from "../../../roster/collections.ts";
import { charge, HARD, type Price } from "../../model/score.ts";
import type { Bound, Member, Model } from "../../model/types.ts";
import { LongRunTerm, ShortRunTerm, WholeWeekendTerm } from "../../terms/runs.ts";
import type { Term } from "../../terms/term.ts";

/** What a miss costs a line. A line with a hard breach is no line at all. */
export const costOfMiss = (price: Price, amount: number) =>
  price.level === HARD && amount > EPSILON ? Number.POSITIVE_INFINITY : charge(price, amount);

export const isOnPattern = (term: Term) =>
  term instanceof LongRunTerm || term instanceof ShortRunTerm || term instanceof WholeWeekendTerm;

/**
 * A member's rules on worked and free days, as an automaton. Its state, a run, says how many days in
 * a row have been free or worked, as far as any rule cares. Windows with a tolerated breach are left
 * to the `Audit`.
 */
export class Pattern {
  readonly runs: number;
  /** Runs below this are of 1, 2, … free days; from it on, of 1, 2, … worked days. */
  readonly firstWorked: number;
  /** By run: the run after one more day. */
  readonly afterRest: Int32Array;
  readonly afterWork: Int32Array;
  /** By `day * runs + run`: what it costs to rest on that day, or to work. */
  readonly restCosts: Float64Array;
  readonly workCosts: Float64Array;

  constructor(
    member: Member,
    private readonly model: Model,
  ) {
    const longest = (worked: boolean) =>
      most(member.terms, ({ term }) => {
        if (term instanceof ShortRunTerm && term.worked === worked) return term.min;
        return term instanceof LongRunTerm && worked ? term.max : 1;
      });
    const lengths = (worked: boolean) => Math.max(1, Math.min(model.days, longest(worked)));
    const firstWorked = lengths(false);
    const runs = firstWorked + lengths(true);
    this.firstWorked = firstWorked;
    this.runs = runs;
    this.afterRest = Int32Array.from({ length: runs }, (_, run) =>
      run < firstWorked ? Math.min(run + 1, firstWorked - 1) : 0,
    );
    this.afterWork = Int32Array.from({ length: runs }, (_, run) =>
      run < firstWorked ? firstWorked : Math.min(run + 1, runs - 1),
    );
    this.restCosts = new Float64Array(model.days * runs);
    this.workCosts = new Float64Array(model.days * runs);
    for (const bound of member.terms) if (isOnPattern(bound.term)) this.add(bound);
  }

  /** Whether working on a day, after a run, is the second half of a weekend already worked. */
  joinsWeekend(day: number, run: number): boolean {
    return run >= this.firstWorked && day > 0 && this.model.weekendPartner[day] === day - 1;
  }

  private add({ term, allowed }: Bound): void {
    const { runs, firstWorked, restCosts, workCosts } = this;
    const once = costOfMiss(term.price, 1);
    term.windows.spans.forEach(({ last }, window) => {
      if (allowed?.[window]) return;
      if (term instanceof ShortRunTerm) this.addShortRuns(term, window);
      else if (term instanceof LongRunTerm) {
        for (let run = firstWorked + term.max - 1; run < runs; run++)
          workCosts[last * runs + run] += once;
        if (term.max > 0) return;
        for (let run = 0; run < firstWorked - 1; run++) workCosts[last * runs + run] += once;
      } else {
        for (let run = 0; run < runs; run++)
          (run < firstWorked ? workCosts : restCosts)[last * runs + run] += once;
      }
    });
  }

  /** A run that began on `first` and is too short is charged on the day that breaks it off. */
  private addShortRuns(term: ShortRunTerm, first: number): void {
    const costs = term.worked ? this.restCosts : this.workCosts;
    const shortest = term.worked ? this.firstWorked : 0;
    for (let length = 1; length < term.min && first + length < this.model.days; length++) {
      if (!term.binds(first, first + length - 1)) continue;
      const at = (first + length) * this.runs + shortest + length - 1;
      costs[at] += costOfMiss(term.price, term.min - length);
    }
  }
}
