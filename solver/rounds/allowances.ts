import type { Span } from "../../roster/calendar.ts";
import { HARD } from "../model/score.ts";
import { alongDay } from "../model/trips.ts";
import type { Model, Task } from "../model/types.ts";
import { hardSums, type Kind } from "./network.ts";

/** What each member of a kind may do over several days. A kind's rounds may use that once for each. */
export interface Allowance extends Span {
  max: number;
  perRound: number;
  perTripMinute: number;
  /** By task. */
  amounts?: Float64Array;
}

export function allowancesOf({ members: [member] }: Kind): Allowance[] {
  const ofSums = hardSums(member).flatMap(({ counts, amounts, perTripMinute, windows, max }) =>
    windows.spans.flatMap((span, window): Allowance | [] =>
      counts === "day-pairs" || span.first === span.last || !Number.isFinite(max[window])
        ? []
        : {
            ...span,
            amounts: counts === "amounts" ? amounts : undefined,
            max: max[window],
            perRound: Number(counts === "days" && amounts.every(Boolean)),
            perTripMinute,
          },
    ),
  );
  const ofRuns = member.terms.flatMap(({ term: { traits, price, windows } }) => {
    const max = price.level === HARD ? traits.mostDays : undefined;
    return max === undefined
      ? []
      : windows.spans.map((span) => ({ ...span, max, perRound: 1, perTripMinute: 0 }));
  });
  return [...ofSums, ...ofRuns];
}

export function useOf(allowance: Allowance, tasks: readonly Task[], model: Model): number {
  if (tasks.length === 0) return 0;
  let used = allowance.perRound + allowance.perTripMinute * alongDay(tasks, model.tripMinutes);
  for (const task of tasks) used += allowance.amounts?.[task.id] ?? 0;
  return used;
}
