import { minutesOf } from "../../roster/time.ts";

/** Dates, times and numbers in the browser's locale. A roster's own are wall-clock, and never shift. */

const wallClock = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(undefined, { ...options, timeZone: "UTC" });

const DATE_STYLES = {
  /** Tue */
  weekday: wallClock({ weekday: "short" }),
  /** 5 Jan */
  short: wallClock({ day: "numeric", month: "short" }),
  /** Tue 5 Jan */
  day: wallClock({ weekday: "short", day: "numeric", month: "short" }),
  /** Tuesday 5 January */
  long: wallClock({ weekday: "long", day: "numeric", month: "long" }),
  /** 5 Jan 2027 */
  full: wallClock({ day: "numeric", month: "short", year: "numeric" }),
};
type DateStyle = keyof typeof DATE_STYLES;

const CLOCK = wallClock({ timeStyle: "short" });
const TIMESTAMP = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const NUMBER = new Intl.NumberFormat(undefined, { maximumFractionDigits: 2 });

/** Intl is too slow to be asked for each cell of a grid. */
const formatted = new Map<string, string>();

function remembered(key: string, format: () => string): string {
  const text = formatted.get(key) ?? format();
  formatted.set(key, text);
  return text;
}

/** Takes `YYYY-MM-DD`. */
export const formatDate = (date: string, style: DateStyle = "day") =>
  remembered(date + style, () => DATE_STYLES[style].format(new Date(date)));

export const formatDateRange = (from: string, to: string, style: DateStyle = "full") =>
  DATE_STYLES[style].formatRange(new Date(from), new Date(to));

/** Takes `HH:MM`. */
export const formatTime = (time: string) =>
  remembered(time, () => CLOCK.format(minutesOf(time) * 60_000));

/** Without AM or PM, for where the order of a day's shifts says as much and room is short. */
export const formatClock = (time: string) => /\d+\D\d+/.exec(formatTime(time))?.[0] ?? time;

export const formatTimes = ({ start, end }: { start: string; end: string }) =>
  `${formatTime(start)}–${formatTime(end)}`;

/** Takes a local `YYYY-MM-DDTHH:MM`, or a date alone. */
export function formatDateTime(local: string): string {
  const [date, time] = local.split("T");
  return time ? `${formatDate(date)}, ${formatTime(time)}` : formatDate(date);
}

/** A real instant, such as when an edit was made, in the browser's time zone. */
export const formatTimestamp = (instant: string | number | Date) =>
  TIMESTAMP.format(new Date(instant));

export const formatNumber = (value: number) => NUMBER.format(value);

export const formatHours = (hours: number) => `${formatNumber(Math.round(hours * 10) / 10)} h`;
