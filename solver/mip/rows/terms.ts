import { cached, groupBy } from "../../../roster/collections.ts";
import type { Days } from "../../model/task.ts";
import { excessOf } from "../../model/types.ts";
import { type Clause, firstOpenAfter, type Term } from "../../primitives/term.ts";
import { when } from "../builder.ts";
import type { MemberVariables } from "../member-variables.ts";
import type { Linear } from "../program.ts";

/**
 * The rows of one member's terms. Most are written at the start, from the terms' clauses. The rest
 * come as cuts, each of which charges one pattern of tasks that a solution was found to have.
 */
export class TermRows {
  private readonly written = new Set<string>();
  /** By term, window and key. */
  private readonly misses = new Map<string, (amount: Linear) => void>();

  constructor(private readonly own: MemberVariables) {
    for (const [index, { term, allowed }] of own.member.terms.entries()) {
      for (const [window, span] of term.windows.spans.entries()) {
        const isSettled =
          !own.elastic && !term.firstOpen && own.within(span).every(({ x }) => x.isConstant);
        if (allowed?.[window] || (isSettled && term.value(own.offer.days, window) === 0)) continue;
        this.add(`${index} ${window}`, term, term.clauses(window, own.offer));
      }
    }
  }

  /** Adds a cut for each miss on these days that no row charges yet, and says whether there was any. */
  cut(worked: Days): boolean {
    const { own } = this;
    const known = this.written.size;
    for (const [index, bound] of own.member.terms.entries()) {
      const { term, allowed } = bound;
      for (const window of term.windows.spans.keys()) {
        const amount = excessOf(own.member, bound, worked, window);
        if (amount <= 0) continue;
        const clauses =
          allowed?.[window] || term.traits.hasRoughClauses
            ? [this.justAs(worked, term, window, amount)]
            : term.clauses(window, { ...own.offer, worked });
        this.add(`${index} ${window}`, term, clauses);
      }
    }
    return this.written.size > known;
  }

  /** The clause that a window's days are as in a solution. */
  private justAs(worked: Days, term: Term, window: number, amount: number): Clause {
    let { first, last } = term.windows.spans[window];
    while (last < worked.length - 1 && firstOpenAfter(term, worked, last) <= window) last++;
    const tasks = this.own.offer.days.slice(first, last + 1).flat();
    const had = tasks.filter((task) => worked[task.day].includes(task));
    const none = term.traits.isMonotone ? [] : tasks.filter((task) => !had.includes(task));
    return { amount, all: had.map((task) => [task]), none };
  }

  private add(place: string, { price }: Term, clauses: readonly Clause[]): void {
    const { own, written, misses } = this;
    const possible = clauses.filter(
      ({ amount, all }) => amount > 0 && all.every((tasks) => tasks.length > 0),
    );
    for (const [key, alike] of groupBy(possible, (clause) => `${place} ${clause.key}`)) {
      const miss = cached(misses, key, () => own.builder.miss(price, own.elastic));
      for (const { amount, all, none = [] } of alike) {
        const name = `${key} ${all.map((tasks) => tasks.map(({ id }) => id)).join("&")} ${none.map(({ id }) => id)}`;
        if (written.has(name)) continue;
        written.add(name);
        miss(
          when(
            amount,
            all.map((tasks) => own.anyOf(tasks)),
            none.map((task) => own.variableOf(task)),
          ),
        );
      }
    }
  }
}
