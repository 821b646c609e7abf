import type { Calendar } from "./calendar.ts";
import { range } from "./collections.ts";
import type { Absence, Person } from "./schema/index.ts";
import { type Interval, overlapMinutes } from "./slot.ts";
import { clockLength, MINUTES_PER_DAY, minutesOf, WEEKDAYS } from "./time.ts";

export interface Away extends Interval {
  kind: Absence["kind"];
  /** Missing for a time that recurs every week. */
  absence?: Absence;
}

const CREDITED_DAYS_A_WEEK = 5;
/** Hours for a day of sickness or leave. */
export const USUAL_CREDIT = 8;

export function intervalOf(
  { from, to }: Pick<Absence, "from" | "to">,
  { zone }: Calendar,
): Interval {
  return { from: zone.parse(from), to: zone.parse(to.includes("T") ? to : `${to}T24:00`) };
}

/** The days that an absence covers from midnight to midnight, among the weeks that are known. */
function wholeDays({ from, to }: Absence, calendar: Calendar): number[] {
  const startsLate = from.includes("T") && !from.endsWith("T00:00");
  const endsEarly = to.includes("T") && !to.endsWith("T24:00");
  const first = calendar.dayOf(from.slice(0, 10)) + Number(startsLate);
  const last = calendar.dayOf(to.slice(0, 10)) - Number(endsEarly);
  return range(Math.max(first, calendar.known.first - 7), Math.min(last, calendar.known.last + 7));
}

function weeklyBlocks({ unavailable }: Person, calendar: Calendar): Away[] {
  if (!unavailable?.length) return [];
  return range(-1, calendar.days + 1).flatMap((day) =>
    unavailable
      .filter(({ weekday }) => weekday === WEEKDAYS[calendar.weekdayIndex(day)])
      .map(({ start = "00:00", end = "24:00" }) => {
        const at = (minutes: number) => calendar.zone.instant(calendar.dateOf(day), minutes);
        const ends = minutesOf(start) + (clockLength(start, end) || MINUTES_PER_DAY);
        return { kind: "unavailable" as const, from: at(minutesOf(start)), to: at(ends) };
      }),
  );
}

/** When one person is away, and what that is worth toward their minimums. */
export class TimeOff {
  readonly away: Away[];
  /** Whole days of absence of any kind. */
  readonly absentDays = new Set<number>();
  /** Whole days of sickness or leave. */
  readonly excusedDays = new Set<number>();
  /** Hours credited, by day: the first five excused days of each week. */
  readonly credit = new Map<number, number>();

  constructor(person: Person, absences: readonly Absence[], calendar: Calendar) {
    const recorded = absences.map((absence) => ({
      ...intervalOf(absence, calendar),
      kind: absence.kind,
      absence,
    }));
    this.away = [...recorded, ...weeklyBlocks(person, calendar)];

    const hoursByDay = new Map<number, number>();
    for (const absence of absences) {
      for (const day of wholeDays(absence, calendar)) {
        this.absentDays.add(day);
        if (absence.kind === "unavailable" || this.excusedDays.has(day)) continue;
        this.excusedDays.add(day);
        hoursByDay.set(day, absence.hoursPerDay ?? USUAL_CREDIT);
      }
    }
    const creditedInWeek = new Map<number, number>();
    for (const [day, hours] of [...hoursByDay].sort(([a], [b]) => a - b)) {
      const week = calendar.weekOf(day);
      const credited = creditedInWeek.get(week) ?? 0;
      creditedInWeek.set(week, credited + 1);
      if (credited < CREDITED_DAYS_A_WEEK) this.credit.set(day, hours);
    }
  }

  /** The first time away that an interval runs into. */
  collision(interval: Interval): Away | undefined {
    return this.away.find((away) => overlapMinutes(away, interval) > 0);
  }

  /** What is left of an interval once all time away is cut out, in order. */
  presentDuring(interval: Interval): Interval[] {
    const cuts = this.away.filter((away) => overlapMinutes(away, interval) > 0);
    const pieces: Interval[] = [];
    let from = interval.from;
    for (const cut of cuts.sort((a, b) => a.from - b.from)) {
      if (cut.from > from) pieces.push({ from, to: cut.from });
      from = Math.max(from, cut.to);
    }
    if (from < interval.to) pieces.push({ from, to: interval.to });
    return pieces;
  }
}
