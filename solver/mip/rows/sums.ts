import { daysOf, type Span } from "../../../roster/calendar.ts";
import type { Sum } from "../../model/types.ts";
import type { LineVariables } from "../line.ts";
import { Linear } from "../program.ts";
import { total } from "../sheet.ts";

export const tripHours = (line: LineVariables, span: Span) =>
  total(daysOf(span).map((day) => line.trips(day, (a, b) => line.model.tripMinutes(a, b) / 60)));

function weekendsWorked(line: LineVariables, span: Span): Linear {
  const weekends = daysOf(span).flatMap((day) => {
    const partner = line.model.weekendPartner[day];
    if (partner < day) return [];
    const both = [line.worked(day), line.worked(partner)];
    if (both.some((sum) => !sum.isConstant)) return line.sheet.largestOf(both, 1);
    return new Linear(Math.max(both[0].constant, both[1].constant));
  });
  return total(weekends);
}

function totalOf(line: LineVariables, { of, amounts, withTravel }: Sum, span: Span): Linear {
  if (of === "days") return total(daysOf(span).map((day) => line.worked(day)));
  if (of === "weekends") return weekendsWorked(line, span);
  const amount = line.amount(span, (task) => amounts?.[task.id] ?? 0);
  return withTravel ? amount.plus(tripHours(line, span)) : amount;
}

export function addSums(line: LineVariables): void {
  for (const sum of line.member.sums) {
    sum.windows.spans.forEach((span, window) => {
      const [min, max] = [sum.min[window], sum.max[window]];
      if (min === 0 && !Number.isFinite(max)) return;
      const amount = totalOf(line, sum, span);
      const miss = line.sheet.miss(sum.price, line.elastic);
      if (Number.isFinite(max)) miss(total([amount], -max));
      if (min === 0) return;
      const applies = sum.minIfWorked ? line.worked(span.first) : new Linear(1);
      miss(new Linear().plus(applies, min).plus(amount, -1));
    });
  }
}
