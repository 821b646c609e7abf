import { count, most, range, sum, unique } from "../../../roster/collections.ts";
import { daysBetween } from "../../../roster/time.ts";
import { type DateParts, dateOf, weekdayIndex } from "../../values/dates.ts";
import type { Hint } from "./hints.ts";

/** Chooses the month and year for days that lack them, by weighing every clue for each month in reach. */

/** Months since the year 0. */
const monthNumber = (year: number, month: number) => year * 12 + month - 1;
const monthOfDate = (date: string) =>
  monthNumber(Number(date.slice(0, 4)), Number(date.slice(5, 7)));
export const yearAndMonth = (months: number) =>
  [Math.floor(months / 12), (months % 12) + 1] as const;

const DAYS_WEIGHED = 70;
const POINTS = {
  firstDay: 100,
  lastDay: 90,
  follows: 80,
  month: 50,
  weekdays: 40,
  year: 30,
  within: 25,
};

/** How many months after the first day each day is. */
function monthSteps(days: DateParts[]): number[] {
  let step = 0;
  let month: number | undefined;
  return days.map((parts, at) => {
    const turnsOver = at > 0 && parts.day < days[at - 1].day - 15;
    const ahead = parts.month && month ? ((parts.month - month + 17) % 12) - 5 : Number(turnsOver);
    month = parts.month ?? (month && ((month + ahead - 1) % 12) + 1);
    step += ahead;
    return step;
  });
}

export interface Clues {
  hints: Hint[];
  /** The dates of the block above, which these may repeat or follow. */
  previous?: { first: string; last: string };
  today: string;
}

interface Placing {
  /** For each day, its month since the year 0. */
  months: number[];
  /** `none`: any month would do. `weak`: the best of several. */
  evidence: "none" | "weak" | "strong";
}

function weigh(first: number, days: DateParts[], steps: number[], { hints, previous }: Clues) {
  const dateAt = (at: number) => dateOf(...yearAndMonth(first + steps[at]), days[at].day);
  const dates = range(0, Math.min(days.length, DAYS_WEIGHED) - 1).map(dateAt);
  const named = count(dates.keys(), (at) => days[at].weekdays);
  const agreeing = count(
    dates.entries(),
    ([at, date]) => date && (days[at].weekdays ?? 0) & (1 << weekdayIndex(date)),
  );
  const fitsWeekdays = agreeing > named * 0.7;
  const isContradicted = named > 0 && !fitsWeekdays;

  const isIn = ({ year, month }: Hint, step: number) => {
    const [ownYear, ownMonth] = yearAndMonth(first + step);
    return (month ?? ownMonth) === ownMonth && (year ?? ownYear) === ownYear;
  };
  const share = (hint: Hint) => count(steps, (step) => isIn(hint, step)) / steps.length;
  const isDay = (hint: Hint, at: number) => hint.day === days[at].day && isIn(hint, steps[at]);
  const dayPoints = (hint: Hint) => {
    if (isDay(hint, 0)) return POINTS.firstDay;
    if (isDay(hint, days.length - 1)) return POINTS.lastDay;
    return share(hint) && (hint.day === 1 ? POINTS.month + 10 * share(hint) : POINTS.within);
  };
  const monthHints = hints.filter(({ month, day }) => month && !day);
  const gap = previous && dates[0] ? daysBetween(previous.last, dates[0]) : Number.NaN;
  const follows = dates[0] === previous?.first || (gap > -7 && gap <= 7);

  const month =
    (isContradicted ? 0 : most(hints, (hint) => (hint.day ? hint.weight * dayPoints(hint) : 0))) +
    sum(monthHints, (hint) => share(hint) && hint.weight * (POINTS.month + 10 * share(hint))) +
    (follows && !isContradicted && !monthHints.some(({ weight }) => weight === 1)
      ? POINTS.follows
      : 0) +
    (follows ? 10 : 0);
  const year = most(hints, (hint) =>
    hint.year ? hint.weight * POINTS.year * share({ year: hint.year, weight: 1 }) : 0,
  );
  const turnsEarly = count(dates.keys(), (at) => {
    const isTurn = days[at + 1]?.day === 1 && steps[at + 1] > steps[at];
    return isTurn && dateOf(...yearAndMonth(first + steps[at]), days[at].day + 1);
  });
  const flaws = count(dates, (date) => !date) + turnsEarly;
  const opensWithHint = monthHints.length > 0 && isIn(monthHints[0], 0);
  const score =
    month + year + (fitsWeekdays ? POINTS.weekdays : 0) + 2 * Number(opensWithHint) - 3 * flaws;
  return { first, score, month, year: year > 0 || follows, fitsWeekdays };
}

export function placeInMonths(days: DateParts[], clues: Clues): Placing {
  const steps = monthSteps(days);
  const from = (first: number) => steps.map((step) => first + step);
  const whole = days.findIndex(({ year }) => year);
  if (whole >= 0) {
    const { year = 0, month = 1 } = days[whole];
    return { months: from(monthNumber(year, month) - steps[whole]), evidence: "strong" };
  }
  const dated = clues.hints.find(({ year, day }) => year && day);
  const near = clues.previous
    ? monthOfDate(clues.previous.last)
    : // A roster is drafted before it starts.
      dated?.year
      ? monthNumber(dated.year, dated.month ?? 1) + 1.4
      : monthOfDate(clues.today) + 0.4;
  const years = unique(clues.hints.flatMap(({ year }) => year ?? [])).slice(0, 4);
  const reach = clues.previous ? 13 : 84;
  const named = days.findIndex(({ month }) => month);
  const [best] = unique([
    ...range(Math.floor(near) - reach, Math.floor(near) + 18),
    ...years.flatMap((year) => range(year * 12 - 2, year * 12 + 11)),
  ])
    .filter((first) => named < 0 || yearAndMonth(first + steps[named])[1] === days[named].month)
    .map((first) => weigh(first, days, steps, clues))
    .sort(
      (a, b) => b.score - a.score + (Math.abs(a.first - near) - Math.abs(b.first - near)) / 100,
    );
  const hasMonth = named >= 0 || best.month >= POINTS.month;
  const isStrong = hasMonth && best.year;
  const hasAny = named >= 0 || best.month > 0 || best.fitsWeekdays;
  return { months: from(best.first), evidence: isStrong ? "strong" : hasAny ? "weak" : "none" };
}
