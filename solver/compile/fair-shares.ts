import { HOURS_A_STEP, standings } from "../../roster/fairness.ts";
import type { Goal } from "../../roster/schema/index.ts";
import { selectorKey } from "../../roster/select.ts";
import type { Level } from "../model/score.ts";
import type { Member } from "../model/types.ts";
import { sumWith } from "../primitives/sum.ts";
import type { Frame } from "./frame.ts";

/**
 * The goal `fair`. The work to be done is fixed, so each share is known beforehand, and the goal is a
 * sum for each member with a squared price: it couples nobody.
 */
export function addFairShares(goal: Goal, members: Member[], level: Level, frame: Frame): void {
  const { unit = "hours", of, weight = 1 } = goal;
  if (goal.goal !== "fair" || weight === 0) return;
  const { calendar } = frame.world;
  const counted = frame.selecting(of);
  const isHours = unit === "hours";
  const amounts = isHours
    ? frame.amounts(`hours of ${selectorKey(of)}`, ({ id, hours }) => counted[id] * hours)
    : counted;
  // A weekend belongs to the period in which it begins.
  const { first, last } = calendar.period;
  const [begins, ends] = [calendar.weekdayIndex(first) === 6, calendar.weekdayIndex(last) === 5];
  const days =
    unit === "weekends"
      ? { first: Math.min(last + 1, first + Number(begins)), last: last + Number(ends) }
      : calendar.period;
  if (days.first > days.last) return;
  const windows = frame.windows([days]);
  const price = { level, step: 0, weight: weight / (isHours ? HOURS_A_STEP : 1), isSquared: true };
  const counts = unit === "weekends" ? "day-pairs" : "amounts";
  const shape = { counts, amounts: frame.here(amounts), windows, price } as const;
  const byLine = new Map(members.map((member) => [member.line, member]));
  for (const { line, share, carried } of standings(frame.world, goal)) {
    const due = Float64Array.of(share - carried);
    byLine.get(line)?.sums.push(sumWith({ ...shape, min: due, max: due }));
  }
}
