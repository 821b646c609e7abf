import { daysOf, type Span } from "../../../roster/calendar.ts";
import { groupBy, range } from "../../../roster/collections.ts";
import { HARD } from "../../model/score.ts";
import type { SuccessionTerm } from "../../terms/next-day.ts";
import type { ShortRunTerm } from "../../terms/runs.ts";
import type { OnePlaceTerm, SpanTerm } from "../../terms/same-day.ts";
import type { LineVariables, Pick } from "../line.ts";
import { Linear } from "../program.ts";
import { total, when } from "../sheet.ts";

/** For the terms on whole days: sums of which the largest is the term's value in a window. */

export const longRun = (line: LineVariables, span: Span) => [
  when(
    1,
    daysOf(span).map((day) => line.worked(day)),
  ),
];

export function shortRun(line: LineVariables, term: ShortRunTerm, first: number): Linear[] {
  return range(1, term.min - 1).flatMap((length) => {
    const last = first + length - 1;
    if (!term.binds(first, last)) return [];
    const inside = range(first, last).map((day) => line.worked(day));
    const around = [line.worked(first - 1), line.worked(last + 1)];
    return term.worked
      ? when(term.min - length, inside, around)
      : when(term.min - length, around, inside);
  });
}

export const wholeWeekend = (line: LineVariables, { first, last }: Span) => [
  when(1, [line.worked(first)], [line.worked(last)]),
  when(1, [line.worked(last)], [line.worked(first)]),
];

export function restAfterDouble(line: LineVariables, { first, last }: Span): Linear[] {
  const picks = line.days[first];
  return picks.flatMap((a, index) =>
    picks.slice(index + 1).flatMap((b) => {
      const areFixed = a.x.isConstant && b.x.isConstant;
      return !areFixed && line.clashes(a.task, b.task)
        ? []
        : when(1, [a.x, b.x, line.worked(last)]);
    }),
  );
}

export function dailySpan(line: LineVariables, term: SpanTerm, day: number): Linear[] {
  const picks = line.days[day];
  return picks.flatMap((a, index) =>
    picks.slice(index).flatMap((b) => {
      const over = (b.task.to - a.task.from) / 60 - term.maxHours;
      if (over <= 0 || (a !== b && term.price.level === HARD && line.clashes(a.task, b.task)))
        return [];
      return when(over, a === b ? [a.x] : [a.x, b.x]);
    }),
  );
}

export function succession(
  line: LineVariables,
  term: SuccessionTerm,
  { first, last }: Span,
): Linear[] {
  if (term.price.level === HARD) return [];
  const broken = [...groupBy(line.days[first], ({ task }) => task.job)].map(([job, picks]) => {
    const banned = line.days[last].filter(({ task }) => term.never[job]?.[task.job]);
    if (banned.length === 0) return new Linear();
    return line.sheet.largestOf([when(1, [line.anyOf(picks, first), line.anyOf(banned, last)])]);
  });
  return [total(broken)];
}

export function onePlace(line: LineVariables, term: OnePlaceTerm, span: Span): Linear[] {
  const placed = line.within(span).filter(({ task }) => term.places[task.id] >= 0);
  const byPlace = [...groupBy(placed, ({ task }) => term.places[task.id]).values()];
  if (byPlace.length < 2) return [];
  const used = (picks: Pick[]) => {
    if (picks.some(({ x }) => x.isConstant)) return new Linear(1);
    const byDay = [...groupBy(picks, ({ task }) => task.day)];
    return line.sheet.largestOf(
      byDay.map(([day, today]) => line.anyOf(today, day)),
      1,
    );
  };
  const places = byPlace.map(used);
  const inPeriod = placed.filter(({ task }) => !task.slot.context);
  if (places.filter((place) => place.isConstant).length > 1) return inPeriod.map(({ x }) => x);
  if (term.price.level === HARD) return [total(places, -1)];
  return places.flatMap((a, index) => places.slice(index + 1).map((b) => when(1, [a, b])));
}
