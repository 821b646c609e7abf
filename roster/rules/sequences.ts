import type { Span } from "../calendar.ts";
import { range } from "../collections.ts";
import type { Line } from "../line.ts";
import type { Interval, Stint } from "../slot.ts";

/** Shifts less than this far apart are "in a row" for the ergonomic rules. */
export const RECOVERY_MINUTES = 240;

/** Each shift, after the one that ends last among those before it. Pairs wholly in context are left out. */
export function handovers({ stints }: Line): [Stint, Stint][] {
  const pairs: [Stint, Stint][] = [];
  let latest = stints[0];
  for (const stint of stints.slice(1)) {
    if (!latest.context || !stint.context) pairs.push([latest, stint]);
    if (stint.to > latest.to) latest = stint;
  }
  return pairs;
}

export const pairKey = (a: Stint, b: Stint) => `${a.shift.id}|${b.shift.id}`;

/** Of two shifts, the day on which to report: the later's, unless that is context. */
export const pairDay = (a: Stint, b: Stint) => (b.context ? a.day : b.day);

/** Splits shifts in time order wherever there is a gap of `apart` minutes or more. */
export function stretches<T extends Interval>(slots: readonly T[], apart: number): T[][] {
  const found: T[][] = [];
  let end = Number.NEGATIVE_INFINITY;
  for (const slot of slots) {
    if (slot.from - end >= apart) found.push([]);
    found[found.length - 1].push(slot);
    end = Math.max(end, slot.to);
  }
  return found;
}

/** The longest runs of worked days, or of free days, that reach into the period. */
export function runs(line: Line, worked: boolean): Span[] {
  const { known, period } = line.calendar;
  const found: Span[] = [];
  for (let first = known.first, last = first; first <= known.last; first = ++last) {
    const state = line.works(first);
    while (last < known.last && line.works(last + 1) === state) last++;
    if (state === worked && last >= period.first && first <= period.last)
      found.push({ first, last });
  }
  return found;
}

/** A run at the edge of the period, or beside sickness or leave, is not held to a minimum. */
export function hasMinimum({ first, last }: Span, { calendar, timeOff }: Line): boolean {
  if (first <= 0 || last >= calendar.period.last) return false;
  return !range(first - 1, last + 1).some((day) => timeOff.excusedDays.has(day));
}
