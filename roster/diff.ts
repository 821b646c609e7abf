import { z } from "zod";
import { sameJson } from "./collections.ts";
import {
  type Assignment,
  assignmentKey,
  assignmentSchema,
  lotKey,
  lotSchema,
} from "./schema/records.ts";
import type { Roster } from "./schema/roster.ts";

/** Removals come first, so an assignment that is altered may be in both lists. */
export interface AssignmentDiff {
  add: Assignment[];
  remove: Assignment[];
}

const diffOf = <S extends z.ZodType>(record: S) =>
  z.strictObject({ add: z.array(record), remove: z.array(record) });

export const rosterDiffSchema = diffOf(assignmentSchema).extend({
  lots: diffOf(lotSchema).optional(),
});

/** All that a solver may change. */
export type RosterDiff = z.infer<typeof rosterDiffSchema>;

type ListDiff<T> = { add: T[]; remove: T[] };

function diffLists<T>(before: T[], after: T[], keyOf: (item: T) => string): ListDiff<T> {
  const notIn = (others: T[]) => {
    const byKey = new Map(others.map((other) => [keyOf(other), other]));
    return (item: T) => !sameJson(item, byKey.get(keyOf(item)));
  };
  return { add: after.filter(notIn(before)), remove: before.filter(notIn(after)) };
}

function patchList<T>(list: T[], { add, remove }: ListDiff<T>, keyOf: (item: T) => string): T[] {
  const gone = new Set([...add, ...remove].map(keyOf));
  return [...list.filter((item) => !gone.has(keyOf(item))), ...add];
}

export const diffSize = (diff: RosterDiff) =>
  diff.add.length +
  diff.remove.length +
  (diff.lots?.add.length ?? 0) +
  (diff.lots?.remove.length ?? 0);

export function diffRosters(before: Roster, after: Roster): RosterDiff {
  const diff = diffLists(before.assignments ?? [], after.assignments ?? [], assignmentKey);
  const lots = diffLists(before.lots ?? [], after.lots ?? [], lotKey);
  return lots.add.length + lots.remove.length > 0 ? { ...diff, lots } : diff;
}

export function applyDiff(roster: Roster, diff: RosterDiff): Roster {
  const next = { ...roster, assignments: patchList(roster.assignments ?? [], diff, assignmentKey) };
  return diff.lots ? { ...next, lots: patchList(roster.lots ?? [], diff.lots, lotKey) } : next;
}

export function invertDiff({ add, remove, lots }: RosterDiff): RosterDiff {
  return {
    add: remove,
    remove: add,
    ...(lots && { lots: { add: lots.remove, remove: lots.add } }),
  };
}
