import type { Calendar } from "../calendar.ts";
import { lengthOf, type Span } from "../calendar.ts";
import { EPSILON } from "../collections.ts";
import { RULE_SCHEMAS } from "../schema/rules.ts";
import type { Interval } from "../slot.ts";
import { between, duration } from "../words.ts";
import { type Miss, type PersonRule, reachesPeriod } from "./definition.ts";

const schema = RULE_SCHEMAS["weekly-rest"];

/** A week, or several, that must hold a rest. */
export interface RestWindow extends Span, Interval {
  /** As many weeks again, which end where these begin. */
  before: Interval;
}

/** Each week, or each `weeks` weeks in a row, that reaches into the period. */
export function restWindows(calendar: Calendar, weeks = 1): RestWindow[] {
  return calendar
    .rollingWeeks(weeks)
    .filter((window) => lengthOf(window) === weeks * 7)
    .map((window) => {
      const from = calendar.startOf(window.first);
      const before = { from: calendar.startOf(window.first - weeks * 7), to: from };
      return { ...window, from, to: calendar.startOf(window.last + 1), before };
    });
}

/** A rest that crosses a window's edge counts for at most twice its part inside. */
const worth = (from: number, to: number, window: Interval) =>
  Math.min(to - from, 2 * (Math.min(to, window.to) - Math.max(from, window.from)));

/** A rest's worth to a window once the weeks before have had their `minutes` of it, if they can. */
function worthIfShared(from: number, to: number, window: Interval, minutes: number): number {
  const servesBefore = Math.min(to - from, 2 * (window.from - from)) >= minutes;
  return worth(servesBefore ? from + minutes : from, to, window);
}

/** The most that any rest around some shifts, in time order, is worth. */
function bestRest(slots: readonly Interval[], worthOf: (from: number, to: number) => number) {
  let best = 0;
  let freeFrom = Number.NEGATIVE_INFINITY;
  for (const slot of slots) {
    best = Math.max(best, worthOf(freeFrom, slot.from));
    freeFrom = Math.max(freeFrom, slot.to);
  }
  return Math.max(best, worthOf(freeFrom, Number.POSITIVE_INFINITY));
}

/** Whether some weeks have a rest that they need not share, and that ends within them. */
export const hasOwnRest = (slots: readonly Interval[], weeks: Interval, minutes: number) =>
  bestRest(slots, (from, to) => (to <= weeks.to ? worthIfShared(from, to, weeks, minutes) : 0)) >=
  minutes;

/**
 * Minutes of the longest rest that counts for a window. No time counts twice: of a rest across the
 * window's start, the weeks before take their `minutes` first, unless they have one of their own.
 */
export function longestRest(slots: readonly Interval[], window: RestWindow, minutes: number) {
  const ifShared = bestRest(slots, (from, to) => worthIfShared(from, to, window, minutes));
  return ifShared < minutes && hasOwnRest(slots, window.before, minutes)
    ? bestRest(slots, (from, to) => worth(from, to, window))
    : ifShared;
}

export const weeklyRest: PersonRule<typeof schema> = {
  schema,
  label: "Weekly rest",
  unit: "hours",
  describe: ({ min, weeks = 1 }) =>
    `At least ${duration(min)} of unbroken rest ${weeks === 1 ? "a week" : `in every ${weeks} weeks`}`,
  check: (line, { min, weeks }) =>
    restWindows(line.calendar, weeks).flatMap((window): Miss[] => {
      const rest = longestRest(line.stints, window, min * 60) / 60;
      const slots = line.within(window);
      if (rest >= min - EPSILON || !reachesPeriod(slots)) return [];
      const isShared = bestRest(line.stints, (from, to) => worth(from, to, window)) / 60 > rest;
      const apart = isShared ? ", apart from the one that counts for the week before" : "";
      const message = `${line.name}'s longest rest ${between(window, line.calendar)} is ${duration(rest)}${apart}; the minimum is ${duration(min)} (${duration(min - rest)} short)`;
      const at = line.calendar.dateOf(window.first);
      return [{ at, day: window.first, slots, limit: min, amount: min - rest, message }];
    }),
};
