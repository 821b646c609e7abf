import type * as Y from "yjs";
import { groupBy, required } from "../collections.ts";
import { withGroupsListed } from "../groups.ts";
import { LIST_NAMES, type ListName, type RecordOf, type Roster } from "../schema/index.ts";
import { type Referents, referentsOf, withoutBrokenLinks } from "../schema/references.ts";
import { contentsOf, type Source } from "./contents.ts";
import { isOrdered, SETTINGS, type Stored } from "./layout.ts";

const ALWAYS_PRESENT: ListName[] = ["sites", "jobs", "people", "shifts", "assignments"];

export interface Entry<L extends ListName> {
  key: string;
  position: number;
  record: RecordOf<L>;
}

/** One record object for each stored value, so that what has not changed stays `===`. */
const recordCache = new WeakMap<object, unknown>();

export function recordIn<L extends ListName>(stored: Stored<L>): RecordOf<L> {
  if (stored.position === undefined) return stored;
  if (!recordCache.has(stored)) {
    const { position: _, ...record } = stored;
    recordCache.set(stored, record);
  }
  return recordCache.get(stored) as RecordOf<L>;
}

/** All that a list's map holds, in order. */
function entriesOf<L extends ListName>(doc: Source, list: L): Entry<L>[] {
  const entries: Entry<L>[] = [];
  contentsOf(doc).each(list, (value, key) => {
    const stored = value as Stored<L>;
    entries.push({
      key,
      position: stored.position ?? Number.MAX_SAFE_INTEGER,
      record: recordIn(stored),
    });
  });
  if (!isOrdered(list)) return entries;
  return entries.sort((a, b) => a.position - b.position || (a.key < b.key ? -1 : 1));
}

/**
 * The entries as the roster shows them. One that refers to something deleted stays in the document,
 * so that undoing the deletion brings it back, but is kept out of the roster.
 */
export function visibleEntries<L extends ListName>(
  doc: Source,
  list: L,
  known: Referents,
): Entry<L>[] {
  return entriesOf(doc, list).filter((entry) => {
    const record = withoutBrokenLinks(list, entry.record, known);
    if (record) entry.record = record;
    return record;
  });
}

export const isSeeded = (doc: Y.Doc) => doc.getMap(SETTINGS).has("format");

/** The entries of every list, as the roster shows them. */
export function readLists(doc: Source): Map<ListName, Entry<ListName>[]> {
  const lists = new Map<ListName, Entry<ListName>[]>();
  const known = referentsOf({});
  const weeks = Math.ceil(Number(contentsOf(doc).at(SETTINGS, "days")) / 7);
  for (const list of LIST_NAMES) {
    let entries = visibleEntries(doc, list, known);
    if (list === "orders")
      entries = entries.filter(({ record }) => "week" in record && record.week <= weeks);
    lists.set(list, entries);
    if (list in known) {
      const [referent, records] = [list as keyof Referents, entries.map(({ record }) => record)];
      Object.assign(known, { [referent]: referentsOf({ [referent]: records })[referent] });
    }
  }
  return lists;
}

/** The roster that a seeded document holds. It is valid whatever edits were merged. */
export function readRoster(doc: Source): Roster {
  const roster: Record<string, unknown> = {};
  contentsOf(doc).each(SETTINGS, (value, key) => {
    roster[key] = value;
  });
  for (const [list, entries] of readLists(doc)) {
    if (entries.length > 0 || ALWAYS_PRESENT.includes(list))
      roster[list] = entries.map(({ record }) => record);
  }
  return withGroupsListed(inShiftOrder(roster as Roster));
}

/** A map's own order depends on how it was merged; this one is the same for everyone. */
function inShiftOrder(roster: Roster): Roster {
  const byShift = groupBy(roster.assignments ?? [], (assignment) => assignment.shift);
  const places = new Map(roster.people.map(({ id }, index) => [id, index]));
  for (const crew of byShift.values()) {
    crew.sort((a, b) => required(places, a.person) - required(places, b.person));
  }
  return { ...roster, assignments: roster.shifts.flatMap(({ id }) => byShift.get(id) ?? []) };
}
