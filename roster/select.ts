import type { Calendar } from "./calendar.ts";
import { cached, range, sum } from "./collections.ts";
import type { Selector } from "./schema/selector.ts";
import { overlapMinutes, type Slot } from "./slot.ts";
import { clockLength, MINUTES_PER_DAY, minutesOf, WEEKDAYS } from "./time.ts";

/** The one meaning of `of`, wherever it appears. */

interface TimeOfDay {
  start: string;
  end: string;
}

/** By time of day, and by start and length. Rules on nights ask again for every shift, and clocks are slow to read. */
const knownMinutes = new WeakMap<Calendar, Map<string, Map<number, number>>>();
const LONGER_THAN_ANY = 2 ** 14;

/** The minutes of a shift that fall in a time of day, on any day. */
function minutesDuring(slot: Slot, { start, end }: TimeOfDay, calendar: Calendar): number {
  const byTimes = cached(knownMinutes, calendar, () => new Map<string, Map<number, number>>());
  const known = cached(byTimes, start + end, () => new Map<number, number>());
  return cached(known, slot.from * LONGER_THAN_ANY + slot.to - slot.from, () => {
    const days = Math.ceil((slot.to - slot.from) / MINUTES_PER_DAY);
    const at = (minutes: number) => calendar.zone.instant(slot.shift.date, minutes);
    return sum(range(-1, days + 1), (daysAfter) => {
      const begins = daysAfter * MINUTES_PER_DAY + minutesOf(start);
      return overlapMinutes(slot, { from: at(begins), to: at(begins + clockLength(start, end)) });
    });
  });
}

/** Whether enough of a shift, or all of a shorter one, falls in the night. */
export function isNight(slot: Slot, calendar: Calendar, night = calendar.night): boolean {
  const minutes = minutesDuring(slot, night, calendar);
  return minutes > 0 && minutes >= Math.min(night.hours * 60, slot.to - slot.from);
}

/** The part of a selector that looks at the day alone. */
export const selectsDay = (of: Selector, day: number, calendar: Calendar) =>
  (of.weekdays?.includes(WEEKDAYS[calendar.weekdayIndex(day)]) ?? true) &&
  (of.dates?.includes(calendar.dateOf(day)) ?? true) &&
  (of.holiday === undefined || of.holiday === calendar.isHoliday(day));

export function selects(of: Selector | undefined, slot: Slot, calendar: Calendar): boolean {
  if (!of) return true;
  const { type = "", job, site } = slot.shift;
  return (
    (of.types?.includes(type) ?? true) &&
    (of.jobs?.includes(job) ?? true) &&
    (of.sites?.includes(site) ?? true) &&
    (of.longerThan === undefined || slot.to - slot.from > of.longerThan * 60) &&
    selectsDay(of, slot.day, calendar) &&
    (of.night === undefined || of.night === isNight(slot, calendar)) &&
    (!of.touches || minutesDuring(slot, of.touches, calendar) > 0)
  );
}

export const selected = <S extends Slot>(
  of: Selector | undefined,
  slots: readonly S[],
  calendar: Calendar,
): readonly S[] => (of ? slots.filter((slot) => selects(of, slot, calendar)) : slots);

/** The selector, unless it takes all work. */
export const narrowing = (of?: Selector) =>
  of && Object.values(of).some((value) => value !== undefined) ? of : undefined;

/** The same for two selectors that are written alike, whatever the order of their fields and lists. */
export const selectorKey = (of: Selector = {}) =>
  JSON.stringify(
    Object.entries(of)
      .filter(([, value]) => value !== undefined)
      .map(([field, value]) =>
        JSON.stringify([field, Array.isArray(value) ? value.toSorted() : value]),
      )
      .sort(),
  );
