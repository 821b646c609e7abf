import type { Calendar } from "./calendar.ts";
import { most, range, unique } from "./collections.ts";
import type { Person, Rule, Settings } from "./schema/index.ts";
import type { Slot } from "./slot.ts";
import { clockLength, MINUTES_PER_DAY, WEEKDAYS } from "./time.ts";

/** What a person's contract makes of a week. Leave is counted in its days. */
export interface WorkingWeek {
  /** The days on which they could work, 0 being Monday. */
  weekdays: readonly number[];
  /** How many of those make a full week. */
  days: number;
  hoursADay: number;
}

const LONGEST_DAY = 13;
const USUAL = { days: 5, hoursADay: 8 };

export const USUAL_WEEK: WorkingWeek = { weekdays: range(0, 6), ...USUAL };

/** When a workplace is open, as far as its shifts tell. */
interface Opening {
  weekdays: number[];
  longestDay: number;
}

/** Shifts on fewer than five weekdays say too little, so those are made up from Monday on. */
export function openingOf(slots: readonly Slot[], calendar: Calendar): Opening {
  const worked = unique(slots.map(({ day }) => calendar.weekdayIndex(day)));
  const weekdays = unique([...worked, ...range(0, 6)]).slice(
    0,
    Math.max(worked.length, USUAL.days),
  );
  const longestShift = most(slots, ({ hours }) => hours);
  return {
    weekdays: weekdays.sort(),
    longestDay: Math.max(USUAL.hoursADay, Math.min(longestShift, LONGEST_DAY)),
  };
}

function fullTimeWeek({ fullTimeHours }: Settings, rules: readonly Rule[]): number {
  const [byRule] = rules.flatMap((rule) =>
    rule.rule === "hours" && rule.per === "week" && rule.perFte && rule.max ? rule.max : [],
  );
  return fullTimeHours ?? byRule ?? USUAL.days * USUAL.hoursADay;
}

const isNeverThere = ({ unavailable = [] }: Person, index: number) =>
  unavailable.some(
    ({ weekday, start = "00:00", end = "24:00" }) =>
      weekday === WEEKDAYS[index] &&
      start === "00:00" &&
      clockLength(start, end) % MINUTES_PER_DAY === 0,
  );

export function workingWeekOf(
  person: Person,
  rules: readonly Rule[],
  settings: Settings,
  opening: Opening,
): WorkingWeek {
  const weekdays = opening.weekdays.filter((index) => !isNeverThere(person, index));
  const days = Math.max(1, Math.min(USUAL.days, weekdays.length));
  const hours = fullTimeWeek(settings, rules) * (person.fte ?? 1);
  // Someone who is there on few days works longer ones, but none longer than the workplace has.
  const hoursADay = Math.max(hours / USUAL.days, Math.min(hours / days, opening.longestDay));
  return { weekdays, days, hoursADay };
}
