import { blankRoster } from "../../roster/edits/blank.ts";
import { ROSTER_LIMITS } from "../../roster/limits.ts";
import {
  type Assignment,
  parseRoster,
  type Roster,
  SHIFT_COLORS,
  type Shift,
  type ShiftType,
} from "../../roster/schema/index.ts";
import { clockLength, daysBetween } from "../../roster/time.ts";
import { fold } from "../values/fold.ts";
import { showTimes } from "../values/times.ts";
import { joinAbsences } from "./absences.ts";
import { clipped, type Draft, type Duty, freeId, nameKey, TooLong } from "./draft.ts";
import { FULL_TIME_HOURS } from "./layouts/person-columns.ts";

/** The ids of the job and the site of a shift for which the file names none. */
export const UNNAMED = { job: "staff", site: "main" };

type Named = { id: string; name?: string };

/** Jobs or sites, made as their names are met. */
class NamedRecords {
  readonly byId = new Map<string, Named>();
  private readonly byName = new Map<string, Named>();

  constructor(private readonly fallback: Named) {}

  idOf(text?: string): string {
    const name = text ? clipped(text) : (this.fallback.name ?? "");
    const known = this.byName.get(fold(name));
    if (known) return known.id;
    const isFallback = fold(name) === fold(this.fallback.name ?? "");
    const taken = { has: (id: string) => this.byId.has(id) || id === this.fallback.id };
    const record = isFallback ? this.fallback : { id: freeId(name, taken), name };
    this.byName.set(fold(name), record);
    this.byId.set(record.id, record);
    return record.id;
  }

  list(): Named[] {
    return this.byId.size > 0 ? [...this.byId.values()] : [this.fallback];
  }
}

const MOST_TYPES = 200;

/** Shift types, one for each code and pair of times. */
class ShiftTypes {
  readonly byId = new Map<string, ShiftType>();
  private readonly byKey = new Map<string, ShiftType>();
  private readonly codes = new Set<string>();

  idOf({ type, start, end }: Duty, breakMinutes?: number): string | undefined {
    if (!type) return undefined;
    const key = `${type.code.length <= 3 ? type.code : fold(type.code)} ${start} ${end}`;
    const known = this.byKey.get(key);
    if (known || this.byId.size >= MOST_TYPES) return known?.id;
    const label = clipped(type.code);
    const words = label.split(/[\s-]+/).filter(Boolean);
    const initials = words
      .map((word) => [...word][0])
      .join("")
      .toUpperCase();
    const short = label.length <= 4 || type.name ? label.slice(0, 6) : initials.slice(0, 4) || "S";
    let code = short;
    for (let copy = 2; this.codes.has(code); copy++) code = `${short.slice(0, 5)}${copy}`;
    const made = {
      id: freeId(label, this.byId),
      name: clipped(type.name ?? label),
      code,
      color: SHIFT_COLORS[this.byId.size % SHIFT_COLORS.length],
      start,
      end,
      ...(breakMinutes && { breakMinutes }),
    };
    this.codes.add(code);
    this.byKey.set(key, made);
    this.byId.set(made.id, made);
    return made.id;
  }
}

function periodOf(draft: Draft): Pick<Roster, "start" | "days"> | undefined {
  if (!draft.first) {
    const dates = draft.absences
      .flatMap(({ from, to }) => [from.slice(0, 10), to.slice(0, 10)])
      .sort();
    const days = daysBetween(dates[0], dates[dates.length - 1]) + 1;
    return dates.length > 0
      ? { start: dates[0], days: Math.min(days, ROSTER_LIMITS.days) }
      : undefined;
  }
  const { first, last = first } = draft;
  const days = daysBetween(first.date, last.date) + 1;
  if (days <= ROSTER_LIMITS.days) return { start: first.date, days };
  throw new TooLong(
    `the dates run from ${first.date} (${first.path}) to ${last.date} (${last.path}); the limit is ${ROSTER_LIMITS.days} days`,
  );
}

/** The roster that a draft describes. Each shift needs as many people as the file puts on it. */
export function buildRoster(
  draft: Draft,
  settings: { name: string; timeZone: string; today: string },
  skip: string[] = [],
): Roster {
  const base = blankRoster(settings.today, settings.timeZone, clipped(settings.name));
  const period = periodOf(draft);
  const skipped = new Set(skip.map(nameKey));
  const people = [...draft.people.values()].filter(({ name = "" }) => !skipped.has(nameKey(name)));
  const kept = new Set(people.map(({ id }) => id));

  const [jobs, sites] = [
    new NamedRecords({ id: UNNAMED.job, name: "Staff" }),
    new NamedRecords({ id: UNNAMED.site, name: "Main site" }),
  ];
  const types = new ShiftTypes();
  const kinds = new Map<string, { label: string; fields: Omit<Shift, "id" | "date"> }>();
  const labels = new Set<string>();
  const kindOf = (duty: Duty) => {
    const { start, end } = duty;
    const given = [start, end, duty.breakMinutes, duty.job, duty.site, duty.type?.code].join("|");
    const known = kinds.get(given);
    if (known) return known;
    const fits = (duty.breakMinutes ?? 0) < clockLength(start, end);
    if (!fits)
      draft.warn("", `the break of ${showTimes(duty)} is as long as the shift, and was left out`);
    const breakMinutes = fits ? duty.breakMinutes : undefined;
    const [job, site, type] = [
      jobs.idOf(duty.job),
      sites.idOf(duty.site),
      types.idOf(duty, breakMinutes),
    ];
    const fields = {
      job,
      site,
      start,
      end,
      ...(breakMinutes && { breakMinutes }),
      ...(type && { type }),
    };
    const key = JSON.stringify(fields);
    const words = [type ?? showTimes(duty), duty.job && job !== type && job, duty.site && site];
    const kind = kinds.get(key) ?? {
      label: freeId(words.filter(Boolean).join(" "), labels),
      fields,
    };
    labels.add(kind.label);
    kinds.set(given, kind).set(key, kind);
    return kind;
  };

  const shifts = new Map<string, Shift & { need: number }>();
  const assignments: Assignment[] = [];
  const entered = new Set<string>();
  for (const { person, date, duty } of draft.work) {
    if (person && !kept.has(person.id)) continue;
    const { label, fields } = kindOf(duty);
    const id = `${date} ${label}`;
    const key = `${id}|${person?.id}`;
    if (person && entered.has(key)) continue;
    entered.add(key);
    const shift = shifts.get(id) ?? { id, date, ...fields, need: 0 };
    shifts.set(id, shift);
    shift.need++;
    if (person) assignments.push({ shift: id, person: person.id });
  }
  const inOrder = (a: Shift, b: Shift) =>
    a.date + a.start < b.date + b.start ? -1 : Number(a.date + a.start > b.date + b.start);
  return parseRoster({
    ...base,
    ...period,
    fullTimeHours: FULL_TIME_HOURS,
    sites: sites.list(),
    jobs: jobs.list(),
    people,
    shiftTypes: [...types.byId.values()].sort((a, b) => a.start.localeCompare(b.start)),
    shifts: [...shifts.values()].sort(inOrder),
    assignments,
    absences: joinAbsences(draft.absences.filter(({ person }) => kept.has(person))),
  });
}
