import { byId, own } from "../collections.ts";
import { daysBetween, lengthOfShift, MINUTES_PER_DAY, minutesOf } from "../time.ts";
import type { Assignment, Job, Order, Person, Shift } from "./records.ts";
import type { ListName, RecordOf, Roster } from "./roster.ts";

/** The records that others may refer to, by id. */
export interface Referents {
  sites: Map<string, unknown>;
  jobs: Map<string, Job>;
  people: Map<string, Person>;
  shiftTypes: Map<string, unknown>;
  shifts: Map<string, Shift>;
  orders: Map<string, Order>;
}

export const referentsOf = (roster: Partial<Roster>): Referents => ({
  sites: byId(roster.sites),
  jobs: byId(roster.jobs),
  people: byId(roster.people),
  shiftTypes: byId(roster.shiftTypes),
  shifts: byId(roster.shifts),
  orders: byId(roster.orders),
});

const NOUNS: Record<keyof Referents, string> = {
  sites: "site",
  jobs: "job",
  people: "person",
  shiftTypes: "shift type",
  shifts: "shift",
  orders: "order",
};

/** A field that holds an id, a list of ids or a table keyed by id. `vital` records need it to exist. */
type Link = [field: string, target: keyof Referents, vital?: "vital"];

const PERSON: Link = ["person", "people", "vital"];
const SHIFT: Link = ["shift", "shifts", "vital"];
const SITE: Link = ["site", "sites", "vital"];
const JOB: Link = ["job", "jobs", "vital"];

const LINKS: Partial<Record<ListName, Link[]>> = {
  travel: [
    ["from", "sites", "vital"],
    ["to", "sites", "vital"],
  ],
  people: [
    ["sites", "sites"],
    ["home", "sites"],
    ["minutes", "jobs"],
    ["performance", "jobs"],
    ["barredFrom", "sites"],
    ["regularAt", "sites"],
    ["base", "sites"],
  ],
  demand: [SITE, JOB, ["type", "shiftTypes", "vital"]],
  visits: [SITE, JOB],
  shifts: [SITE, JOB, ["only", "people"], ["type", "shiftTypes"]],
  assignments: [SHIFT, PERSON],
  absences: [PERSON],
  wishes: [PERSON, SHIFT],
  elsewhere: [PERSON, ["type", "shiftTypes"], ["job", "jobs"], ["site", "sites"]],
  orders: [JOB],
  lots: [["order", "orders", "vital"], PERSON],
  rules: [
    ["people", "people"],
    ["jobs", "jobs"],
    ["never", "jobs"],
    ["sites", "sites"],
    ["after", "jobs", "vital"],
    ["with", "people"],
  ],
  goals: [["people", "people"]],
};

const SELECTOR_LINKS: Link[] = [
  ["types", "shiftTypes"],
  ["jobs", "jobs"],
  ["sites", "sites"],
];

type Fields = Record<string, unknown>;

/** The selectors in a rule or goal, each with its path. */
function selectorsIn(list: ListName, { of, days }: Fields): [string, Fields][] {
  if (list !== "rules" && list !== "goals") return [];
  const ofDays = (Array.isArray(days) ? days : []).map((day, at) => [`days[${at}]`, day]);
  return [["of", of], ...ofDays].filter(([, value]) => typeof value === "object") as [
    string,
    Fields,
  ][];
}

const restrictionsIn = ({ restrictions = [] }: Fields) => restrictions as Fields[];

/** The list whose ids a field holds, if it does. */
export const targetOf = (list: ListName, field: string) =>
  LINKS[list]?.find(([name]) => name === field)?.[1];

type Part = Pick<Assignment, "start" | "end" | "startDate" | "endDate">;

/** Where a part of a shift begins and ends, in wall-clock minutes from the shift's start. */
export function partOffsets(shift: Shift, part: Part) {
  const offsetOf = (time: string, date?: string) => {
    const minutes = minutesOf(time) - minutesOf(shift.start);
    if (date) return daysBetween(shift.date, date) * MINUTES_PER_DAY + minutes;
    return (minutes + MINUTES_PER_DAY) % MINUTES_PER_DAY;
  };
  const toTheEnd = !part.end || (part.end === shift.end && !part.endDate);
  return {
    begins: part.start ? offsetOf(part.start, part.startDate) : 0,
    ends: toTheEnd
      ? lengthOfShift(shift)
      : offsetOf(part.end ?? shift.end, part.endDate) || MINUTES_PER_DAY,
  };
}

export function liesWithin(shift: Shift, part: Part): boolean {
  const { begins, ends } = partOffsets(shift, part);
  return begins >= 0 && begins < ends && ends <= lengthOfShift(shift);
}

/** The field at fault and the reason, if an assignment's hours reach outside its shift. */
export function partMisfit(shift: Shift, part: Assignment): [string, string] | false {
  if (!(part.start || part.end) || liesWithin(shift, part)) return false;
  return ["start", `this part does not lie within its shift, ${shift.start} to ${shift.end}`];
}

interface BrokenLink {
  field: string;
  message: string;
  /** Whether the record means nothing without it. */
  vital: boolean;
}

type Fit<L extends ListName> = (record: RecordOf<L>, known: Referents) => [string, string] | false;

/** What must hold between a record and those it refers to, given that they exist. */
const MISFITS: { [L in ListName]?: Fit<L> } = {
  assignments(assignment, known) {
    const shift = known.shifts.get(assignment.shift);
    return shift ? partMisfit(shift, assignment) : false;
  },
  orders: ({ job }, known) =>
    !known.jobs.get(job)?.production && ["job", `the job "${job}" has no production figures`],
  lots({ order, person }, known) {
    const job = known.orders.get(order)?.job ?? "";
    if (own(known.people.get(person)?.performance, job)) return false;
    return ["person", `"${person}" has no performance figures for the job "${job}"`];
  },
};

function idsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  if (Array.isArray(value)) return value;
  return typeof value === "object" && value ? Object.keys(value) : [];
}

function unknownIds(fields: Fields, links: readonly Link[], known: Referents, path = "") {
  const broken: BrokenLink[] = [];
  for (const [field, target, vital] of links) {
    for (const id of idsIn(fields[field])) {
      if (known[target].has(id)) continue;
      const message = `there is no ${NOUNS[target]} with the id "${id}"`;
      broken.push({ field: path + field, message, vital: Boolean(vital) });
    }
  }
  return broken;
}

export function brokenLinks<L extends ListName>(
  list: L,
  record: RecordOf<L>,
  known: Referents,
): BrokenLink[] {
  const broken = unknownIds(record, LINKS[list] ?? [], known);
  for (const [path, selector] of selectorsIn(list, record))
    broken.push(...unknownIds(selector, SELECTOR_LINKS, known, `${path}.`));
  for (const [at, restriction] of restrictionsIn(record).entries())
    broken.push(...unknownIds(restriction, SELECTOR_LINKS, known, `restrictions[${at}].`));
  const misfit = broken.length === 0 && MISFITS[list]?.(record, known);
  return misfit ? [{ field: misfit[0], message: misfit[1], vital: true }] : broken;
}

function withoutUnknownIds(fields: Fields, links: readonly Link[], known: Referents): Fields {
  const mended = { ...fields };
  for (const [field, target] of links) {
    const value = mended[field];
    const exists = (id: string) => known[target].has(id);
    if (idsIn(value).every(exists)) continue;
    if (typeof value === "string") delete mended[field];
    else if (Array.isArray(value)) mended[field] = value.filter(exists);
    else
      mended[field] = Object.fromEntries(Object.entries(value ?? {}).filter(([id]) => exists(id)));
  }
  return mended;
}

/** The record less its mentions of what is gone, or nothing if it cannot stand without them. */
export function withoutBrokenLinks<L extends ListName>(
  list: L,
  record: RecordOf<L>,
  known: Referents,
): RecordOf<L> | undefined {
  const broken = brokenLinks(list, record, known);
  if (broken.length === 0) return record;
  if (broken.some((link) => link.vital)) return undefined;
  const mended = withoutUnknownIds(record, LINKS[list] ?? [], known);
  if (mended.restrictions)
    mended.restrictions = restrictionsIn(mended).map((each) =>
      withoutUnknownIds(each, SELECTOR_LINKS, known),
    );
  if (selectorsIn(list, record).length > 0) {
    const mend = (of: unknown) =>
      typeof of === "object" ? withoutUnknownIds(of as Fields, SELECTOR_LINKS, known) : of;
    if (mended.of) mended.of = mend(mended.of);
    if (Array.isArray(mended.days)) mended.days = mended.days.map(mend);
  }
  return mended as RecordOf<L>;
}
