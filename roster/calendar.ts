import { range } from "./collections.ts";
import type { Settings } from "./schema/index.ts";
import { addDays, daysBetween, minutesOf, startOfWeek, WEEKDAYS, weekdayOf, Zone } from "./time.ts";

/** Days in a row, both ends included. Day 0 is the roster's first; context days may be negative. */
export interface Span {
  first: number;
  last: number;
}

export const isWithin = ({ first, last }: Span, day: number) => day >= first && day <= last;

/** It ends before it begins if they have no day in common. */
export const overlapOf = (a: Span, b: Span): Span => ({
  first: Math.max(a.first, b.first),
  last: Math.min(a.last, b.last),
});

export type Per = "day" | "week" | "month" | "roster";

const USUAL_NIGHT = { start: "23:00", end: "06:00", hours: 3 };

/** Context further than this from the period reaches no rule. */
const CONTEXT_DAYS = 371;

/** The days and weeks of a roster. */
export class Calendar {
  readonly zone: Zone;
  readonly start: string;
  readonly days: number;
  readonly period: Span;
  /** The period and the context around it. */
  readonly known: Span;
  /** Minutes past midnight at which a day turns. */
  readonly dayStart: number;
  readonly night: typeof USUAL_NIGHT;
  private readonly holidays: Set<string>;
  /** The first day of week 0: zero, or up to six days before the period. */
  private readonly weekOrigin: number;
  private readonly firstWeekday: number;
  private readonly dates = new Map<number, string>();

  constructor(settings: Settings, shifts: readonly { date: string; start: string }[] = []) {
    this.zone = Zone.named(settings.timeZone);
    this.start = settings.start;
    this.days = settings.days;
    this.dayStart = minutesOf(settings.dayStart ?? "00:00");
    const { start = USUAL_NIGHT.start, end = USUAL_NIGHT.end } = settings.night ?? {};
    this.night = { start, end, hours: settings.night?.hours ?? USUAL_NIGHT.hours };
    this.holidays = new Set(settings.holidays);
    this.weekOrigin = this.dayOf(startOfWeek(settings.start, settings.weekStart));
    this.firstWeekday = WEEKDAYS.indexOf(weekdayOf(settings.start));
    this.period = { first: 0, last: settings.days - 1 };
    this.known = { ...this.period };
    for (const shift of shifts) {
      const day = this.dayOfShift(shift);
      if (day < -CONTEXT_DAYS || day > this.period.last + CONTEXT_DAYS) continue;
      this.known.first = Math.min(this.known.first, day);
      this.known.last = Math.max(this.known.last, day);
    }
  }

  dayOf(date: string): number {
    return daysBetween(this.start, date);
  }

  /** The day that a shift belongs to, which is the day before its date if it starts before `dayStart`. */
  dayOfShift({ date, start }: { date: string; start: string }): number {
    return this.dayOf(date) - (minutesOf(start) < this.dayStart ? 1 : 0);
  }

  dateOf(day: number): string {
    const date = this.dates.get(day) ?? addDays(this.start, day);
    this.dates.set(day, date);
    return date;
  }

  /** The instant at which a day begins. */
  startOf(day: number): number {
    return this.zone.instant(this.dateOf(day), this.dayStart);
  }

  inPeriod(day: number): boolean {
    return day >= 0 && day < this.days;
  }

  isHoliday(day: number): boolean {
    return this.holidays.has(this.dateOf(day));
  }

  /** 0 for Monday to 6 for Sunday. */
  weekdayIndex(day: number): number {
    return (((this.firstWeekday + day) % 7) + 7) % 7;
  }

  weekOf(day: number): number {
    return Math.floor((day - this.weekOrigin) / 7);
  }

  /** `count` whole weeks from week number `week`. */
  weeks(week: number, count = 1): Span {
    const first = this.weekOrigin + week * 7;
    return { first, last: first + count * 7 - 1 };
  }

  /** The days, the whole weeks or months, or the one period that a rule with this `per` is checked over. */
  spans(per: Per): Span[] {
    if (per === "roster") return [this.period];
    if (per === "day") return range(0, this.period.last).map((day) => ({ first: day, last: day }));
    if (per === "month") return this.months();
    return range(0, this.weekOf(this.period.last)).map((week) => this.weeks(week));
  }

  isComplete(span: Span): boolean {
    return this.inPeriod(span.first) && this.inPeriod(span.last);
  }

  /** Every `count` known weeks in a row that reach into the period; all known weeks if too few. */
  rollingWeeks(count: number): Span[] {
    const [firstKnown, lastKnown] = [this.weekOf(this.known.first), this.weekOf(this.known.last)];
    if (lastKnown - firstKnown + 1 < count)
      return [this.weeks(firstKnown, lastKnown - firstKnown + 1)];
    const earliest = Math.max(firstKnown, 1 - count);
    const latest = Math.min(lastKnown - count + 1, this.weekOf(this.period.last));
    return range(earliest, latest).map((week) => this.weeks(week, count));
  }

  /** Every `count` known days in a row that reach into the period; all known days if too few. */
  rollingDays(count: number): Span[] {
    const { known, period } = this;
    if (lengthOf(known) < count) return [known];
    return range(
      Math.max(known.first, 1 - count),
      Math.min(known.last - count + 1, period.last),
    ).map((first) => ({ first, last: first + count - 1 }));
  }

  /** Saturday and Sunday of each weekend that reaches into some days. */
  weekends({ first, last } = this.period): Span[] {
    return range(first - 1, last)
      .filter((day) => this.weekdayIndex(day) === 5)
      .map((saturday) => ({ first: saturday, last: saturday + 1 }));
  }

  private months(): Span[] {
    const months: Span[] = [];
    const monthBegins = (day: number) => day + 1 - Number(this.dateOf(day).slice(8));
    for (let first = monthBegins(0); first <= this.period.last; first = monthBegins(first + 31))
      months.push({ first, last: monthBegins(first + 31) - 1 });
    return months;
  }
}

export const daysOf = (span: Span) => range(span.first, span.last);
export const lengthOf = (span: Span) => span.last - span.first + 1;
