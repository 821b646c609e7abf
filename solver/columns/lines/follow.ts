import { range } from "../../../roster/collections.ts";
import { HARD } from "../../model/score.ts";
import type { Bound, Member, Task } from "../../model/types.ts";
import type { Term } from "../../terms/term.ts";

/** Whether a breach that takes in this day or the one before may be one that is tolerated. */
function isLenient({ term, allowed }: Bound, day: number): boolean {
  if (!allowed) return false;
  // A chain of tasks is charged where it begins, however long ago that was.
  const first = term.firstWindow ? 0 : term.windows.firstAt[Math.max(0, day - 1)];
  return allowed.subarray(first, term.windows.lastAt[day] + 1).some((amount) => amount > 0);
}

/** The terms whose excluded pairs a member cannot have within a day, or from the day before. */
export function strictTerms(member: Member, day: number): Term[] {
  const terms: Term[] = [];
  for (const bound of member.terms) {
    const { term } = bound;
    if (term.excludes && term.price.level === HARD && !isLenient(bound, day)) terms.push(term);
  }
  return terms;
}

export function keptApart(terms: readonly Term[], a: Task, b: Task): boolean {
  if (a.slot.context && b.slot.context) return false;
  for (const term of terms) {
    if (a.id < b.id ? term.excludes?.(a, b) : term.excludes?.(b, a)) return true;
  }
  return false;
}

/**
 * Which of a day's duties may follow which of the day before. Duties after which the same ones may
 * follow are of one kind, and a search need remember only the kind.
 */
export interface Follow {
  /** By duty of the day before, counted from that day's first. */
  kindAfter: Int32Array;
  /** By kind, from the most confined to the freest: the duties that may follow, bar the day off. */
  options: Int32Array[];
  /** By kind: an earlier kind whose options it shares, or -1. Most rules nest the kinds so. */
  within: Int32Array;
  /** The options that each kind adds to those, one kind after another, and where each kind's end. */
  added: Int32Array;
  addedEnd: Int32Array;
}

type Duties = readonly (readonly Task[])[];

/** `first` is the number of today's first duty, the day off. */
export function followOf(terms: Term[], yesterday: Duties, today: Duties, first: number): Follow {
  const worked = range(1, today.length - 1);
  const rows = yesterday.map((before) =>
    worked
      .filter((duty) => !before.some((a) => today[duty].some((b) => keptApart(terms, a, b))))
      .map((duty) => first + duty),
  );
  const kinds = [...new Map(rows.map((row) => [row.join(), row]))].sort(
    ([, a], [, b]) => a.length - b.length,
  );
  const keys = kinds.map(([key]) => key);
  const options = kinds.map(([, row]) => row);
  const within = options.map((row, kind) =>
    options.slice(0, kind).findLastIndex((other) => other.every((duty) => row.includes(duty))),
  );
  const added = options.map((row, kind) =>
    row.filter((duty) => !options[within[kind]]?.includes(duty)),
  );
  let end = 0;
  return {
    kindAfter: Int32Array.from(rows, (row) => keys.indexOf(row.join())),
    options: options.map((row) => Int32Array.from(row)),
    within: Int32Array.from(within),
    added: Int32Array.from(added.flat()),
    addedEnd: Int32Array.from(added, (row) => {
      end += row.length;
      return end;
    }),
  };
}
