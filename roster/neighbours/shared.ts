import { Calendar } from "../calendar.ts";
import { groupBy, own, sameJson } from "../collections.ts";
import { BLANK_SITE } from "../edits/blank.ts";
import { isBorrowed, reachOf } from "../edits/periods.ts";
import type { Line } from "../line.ts";
import type { Absence, Elsewhere, Person, Roster } from "../schema/index.ts";
import type { Interval, Stint } from "../slot.ts";
import { intervalOf } from "../time-off.ts";
import { listed, nameOf } from "../words.ts";
import type { World } from "../world.ts";

/** What passes between neighbouring rosters: read from one, and told to another in its own terms. */

/** Times are instants, and types, jobs and sites go by name, since each roster has its own ids. */
export interface SharedShift extends Interval {
  breakMinutes: number;
  type?: string;
  job: string;
  site?: string;
}

type SharedAbsence = Interval &
  Pick<Absence, "hoursPerDay" | "hoursOn"> & {
    isCredited: boolean;
    /** For whole days, which are the same days in any time zone. */
    dates?: [from: string, to: string];
  };

/** One person on one roster. The server keeps it, and tells others no more than `elsewhereFrom` gives. */
export interface SharedPerson {
  person: Person;
  shifts: SharedShift[];
  absences: SharedAbsence[];
}

/** The same, as a neighbour finds it. */
export interface Source extends SharedPerson {
  neighbour: string;
  at: string;
}

/** People with the same number are one person. */
export const numberOf = ({ staffNumber }: Person) => staffNumber?.trim() || undefined;

/** Words each number that several people have. */
export const ambiguitiesIn = ({ people, name }: Pick<Roster, "people" | "name">) =>
  [...groupBy(people, numberOf)].flatMap(([number, same]) =>
    number && same.length > 1
      ? `${listed(same.map(nameOf))} have the same staff number, ${number}, in ${name}`
      : [],
  );

export function sharedShift({ shift, job, from, to, hours }: Stint, world: World): SharedShift {
  const site = nameOf(world.sites.get(shift.site) ?? { id: shift.site });
  return {
    from,
    to,
    breakMinutes: Math.round((to - from - hours * 60) * 1000) / 1000,
    type: world.plan.shiftTypes?.find(({ id }) => id === shift.type)?.code,
    job: nameOf(job),
    // Every new roster has a site of this name, and they are not one place.
    site: site === BLANK_SITE.name ? undefined : site,
  };
}

export function sharedPerson(line: Line, world: World): SharedPerson {
  const { rate: _rate, balances: _balances, ...person } = line.person;
  const absences = line.timeOff.away.flatMap(({ absence }): SharedAbsence[] => {
    if (!absence) return [];
    const { from, to, kind, hoursPerDay, hoursOn } = absence;
    const dates = `${from}${to}`.includes("T") ? undefined : ([from, to] as [string, string]);
    const isCredited = kind !== "unavailable";
    return [{ ...intervalOf(absence, line.calendar), dates, isCredited, hoursPerDay, hoursOn }];
  });
  // Context that another period lends is read from that period.
  const worked = line.stints.filter(({ shift }) => !isBorrowed(shift));
  return { person, shifts: worked.map((stint) => sharedShift(stint, world)), absences };
}

const defined = <T extends object>(record: T) =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;

/**
 * Gives the function that tells a roster of someone's time on neighbours, as far out as its rules
 * look. Of a shift's type, job and site it names only those that the roster has itself.
 */
export function elsewhereFrom(roster: Roster, travelMinutes: Record<string, number> = {}) {
  const calendar = new Calendar(roster);
  const { zone } = calendar;
  const reach = reachOf(roster);
  const [opens, closes] = [calendar.startOf(-reach), calendar.startOf(roster.days + reach)];
  const isNear = ({ from, to }: Interval) => to > opens && from < closes;
  const idsBy = <T extends { id: string }>(list: T[] = [], name: (record: T) => string) =>
    new Map(list.map((record) => [name(record), record.id]));
  const types = idsBy(roster.shiftTypes, ({ code }) => code);
  const [jobs, sites] = [idsBy(roster.jobs, nameOf), idsBy(roster.sites, nameOf)];

  return (person: string, sources: readonly Source[]): Elsewhere[] => {
    const entries = sources.flatMap(({ neighbour, at, shifts, absences }): Elsewhere[] => [
      ...shifts.filter(isNear).map(({ from, to, breakMinutes, type = "", job, site = "" }) => ({
        ...{ person, neighbour, at, from: zone.dateTime(from), to: zone.dateTime(to) },
        breakMinutes: breakMinutes || undefined,
        ...{ type: types.get(type), job: jobs.get(job), site: sites.get(site) },
        travelMinutes: own(travelMinutes, neighbour),
      })),
      ...absences.filter(isNear).map(({ from, to, dates, isCredited, hoursPerDay, hoursOn }) => ({
        ...{ person, neighbour, at, hoursPerDay, hoursOn },
        from: dates?.[0] ?? zone.dateTime(from),
        to: dates?.[1] ?? zone.dateTime(to),
        away: isCredited ? ("credited" as const) : ("unavailable" as const),
      })),
    ]);
    // Periods that follow one another hold the same absences.
    const once = groupBy(entries, ({ neighbour, from, to, away, job }) =>
      JSON.stringify([neighbour, from, to, away, job]),
    );
    return [...once.values()].map(([entry]) => defined(entry));
  };
}

/** The same for equal entries, whatever the order of their fields. */
export const textOf = (entry: Elsewhere) => JSON.stringify(Object.entries(entry).sort());

/** The roster with these entries, and the very same object if it has them. Those that it keeps stay in place. */
export function withElsewhere(roster: Roster, entries: readonly Elsewhere[]): Roster {
  const wanted = new Map(entries.map((entry) => [textOf(entry), entry]));
  const kept = (roster.elsewhere ?? []).filter((entry) => wanted.delete(textOf(entry)));
  const elsewhere = [...kept, ...wanted.values()];
  return sameJson(elsewhere, roster.elsewhere ?? []) ? roster : { ...roster, elsewhere };
}
