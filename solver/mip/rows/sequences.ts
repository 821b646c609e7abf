import { unique } from "../../../roster/collections.ts";
import { overlapMinutes } from "../../../roster/slot.ts";
import { HARD } from "../../model/score.ts";
import type { HandoverTerm } from "../../terms/handover.ts";
import type { LongRestTerm } from "../../terms/long-rest.ts";
import type { LineVariables } from "../line.ts";
import { Linear } from "../program.ts";
import { total, when } from "../sheet.ts";

/** Charges each of a day's tasks for the one before it, which is the earlier task that ends last. */
export function addHandovers(
  line: LineVariables,
  { handover, price }: HandoverTerm,
  day: number,
): void {
  if (price.level === HARD && handover.anyPair) return;
  const nearby = line.within({ first: day - handover.reach, last: day });
  for (const next of line.days[day]) {
    const possible = nearby.filter(
      ({ task, x }) =>
        task.id < next.task.id &&
        ((x.isConstant && next.x.isConstant) || !line.clashes(task, next.task)),
    );
    const miss = line.sheet.miss(price, line.elastic);
    for (const { task, x } of possible) {
      const amount =
        task.slot.context && next.task.slot.context ? 0 : handover.amount(task, next.task);
      if (amount === 0) continue;
      const later = possible.filter(
        (other) =>
          other.task.to > task.to || (other.task.to === task.to && other.task.id < task.id),
      );
      const between = later.filter(
        (other) => (x.isConstant && other.x.isConstant) || !line.clashes(task, other.task),
      );
      miss(
        when(
          amount,
          [x, next.x],
          between.map((other) => other.x),
        ),
      );
    }
  }
}

/** A week holds a long rest if one of a few stretches is free: those that begin where a task ends. */
export function addLongRest(line: LineVariables, term: LongRestTerm, window: number): void {
  const { sheet } = line;
  const week = term.weeks[window];
  const picks = line.within(term.windows.spans[window]);
  if (picks.every(({ x }) => x.isConstant)) return;
  const minutes = term.minHours * 60;
  const [earliest, latest] = [week.from - minutes / 2, week.to - minutes / 2];
  const rests = unique([earliest, ...picks.map(({ task }) => task.to)])
    .filter((from) => from >= earliest && from <= latest)
    .map((from) => ({ from, to: from + minutes }))
    .filter((rest) => !picks.some(({ task, x }) => x.isConstant && overlapMinutes(task, rest) > 0))
    .map((rest) => ({ ...rest, chosen: Linear.of(sheet.binary()) }));
  // Context alone may leave no rest, which is no breach until the period adds to it: cuts see to that.
  if (rests.length === 0) return;
  const any = total(rests.map(({ chosen }) => chosen));
  sheet.atMost(any, 1);
  sheet.miss(term.price, line.elastic, new Linear(1).plus(any, -1));
  for (const { task, x } of picks) {
    const spoilt = rests.filter((rest) => overlapMinutes(task, rest) > 0);
    if (spoilt.length > 0) sheet.atMost(total([x, ...spoilt.map(({ chosen }) => chosen)]), 1);
  }
}
