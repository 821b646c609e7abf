import { InputError } from "../input-error.ts";
import { type Demand, demandSchema, parseWith, type Roster } from "../schema/index.ts";
import { daysBetween, type Weekday } from "../time.ts";

/** Demand that differs between some dates, or on holidays. */

type Season = NonNullable<Demand["seasons"]>[number];
export type Dates = Pick<Season, "from" | "until">;

export const seasonKey = ({ from, until }: Dates) => `${from}|${until}`;

const lengthOf = ({ from, until }: Dates) => daysBetween(from, until);

/** A holiday's number comes first, then that of the shortest season which gives one, then the usual. */
export function needOn(line: Demand, date: string, weekday: Weekday, holidays: readonly string[]) {
  if (line.onHolidays !== undefined && holidays.includes(date)) return line.onHolidays;
  const season = line.seasons
    ?.filter(({ from, until, need }) => from <= date && date <= until && weekday in need)
    .sort((a, b) => lengthOf(a) - lengthOf(b))
    .at(0);
  return season?.need[weekday] ?? line.need[weekday];
}

/** The dates for which any line has other numbers, each once and in order. */
export function seasonsIn({ demand = [] }: Pick<Roster, "demand">): Dates[] {
  const all = demand.flatMap(({ seasons = [] }) => seasons);
  const byKey = new Map(
    all.map(({ from, until }) => [seasonKey({ from, until }), { from, until }]),
  );
  return [...byKey.values()].sort((a, b) => seasonKey(a).localeCompare(seasonKey(b)));
}

export const seasonOf = ({ seasons }: Demand, dates: Dates) =>
  seasons?.find((season) => seasonKey(season) === seasonKey(dates));

/** A line's seasons with these numbers for some dates or, given none, without those dates. */
export function withSeason(line: Demand, dates: Dates, need?: Season["need"]): Demand["seasons"] {
  const others = line.seasons?.filter((season) => season !== seasonOf(line, dates)) ?? [];
  const seasons = need ? [...others, { ...dates, need }] : others;
  return seasons.length > 0 ? seasons : undefined;
}

const withEachLine = (roster: Roster, change: (line: Demand) => Demand["seasons"]): Roster => ({
  ...roster,
  demand: roster.demand?.map((line) => parseWith(demandSchema, { ...line, seasons: change(line) })),
});

/** It begins with the usual numbers. Follow this and `removeSeason` with `fillPeriod`. */
export function addSeason(roster: Roster, dates: Dates): Roster {
  if (seasonsIn(roster).some((other) => seasonKey(other) === seasonKey(dates)))
    throw new InputError("these dates already have their own numbers");
  return withEachLine(roster, (line) => withSeason(line, dates, {}));
}

export const removeSeason = (roster: Roster, dates: Dates) =>
  withEachLine(roster, (line) => withSeason(line, dates));
