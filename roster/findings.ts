import { EPSILON } from "./collections.ts";
import type { Acceptance } from "./schema/index.ts";

export type Unit = "hours" | "days" | "shifts" | "weekends" | "load" | "places" | "units" | "times";

/** One rule, missed in one place. */
export interface Finding {
  /** Stays the same while the breach lasts. */
  key: string;
  rule: string;
  hard: boolean;
  people: string[];
  shifts: string[];
  date: string;
  limit?: number;
  /** By how much the rule is missed. */
  amount: number;
  /** Of `limit` and `amount`. */
  unit: Unit;
  message: string;
  /** What a soft rule adds to the objective. */
  cost?: number;
  /** Set while a leader's acceptance covers the present amount. */
  accepted?: Pick<Acceptance, "reason" | "by" | "at">;
}

export interface FindingsChange {
  set: Finding[];
  removed: string[];
}

/** A hard breach that nobody has accepted. */
export const isBlocking = (finding: Finding) => finding.hard && !finding.accepted;

export const byDateThenKey = (a: Finding, b: Finding) =>
  a.date === b.date ? (a.key < b.key ? -1 : Number(a.key > b.key)) : a.date < b.date ? -1 : 1;

/** The findings of `after` that are new or worse than in `before`. */
export function worsened(before: readonly Finding[], after: readonly Finding[]): Finding[] {
  const earlier = new Map(before.map((finding) => [finding.key, finding]));
  return after.filter((finding) => {
    const was = earlier.get(finding.key);
    return !was || finding.amount > was.amount + EPSILON || (finding.hard && !was.hard);
  });
}
