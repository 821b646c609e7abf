import { byId } from "../collections.ts";
import type { Absence, Roster } from "../schema/index.ts";
import { addDays } from "../time.ts";
import { reachOf } from "./periods.ts";

/** Absences that begin this soon after a period bear on its last night and its last week. */
const DAYS_AHEAD = 7;

/** An absence has no id, so a changed one is one taken away and one added. */
const keyOf = ({ person, from, to, kind, hoursPerDay, hoursOn }: Absence) =>
  JSON.stringify([person, from, to, kind, hoursPerDay, hoursOn]);

const keyed = (absences: readonly Absence[]) =>
  new Map(absences.map((absence) => [keyOf(absence), absence]));

function without(absences: readonly Absence[], others: readonly Absence[]): Absence[] {
  const unwanted = keyed(others);
  return absences.filter((absence) => !unwanted.has(keyOf(absence)));
}

interface SharedAbsences {
  /** What both periods are to hold. It is the `agreed` of the next merge. */
  shared: Absence[];
  dropped: Absence[];
}

/**
 * Merges the absences that concern both of two neighbouring periods, given those on which they last
 * agreed: what either has added since is shared, and what either has taken away is dropped.
 */
export function mergeAbsences(
  previous: Roster,
  next: Roster,
  agreed: readonly Absence[],
): SharedAbsences {
  const [before, after] = [byId(previous.people), byId(next.people)];
  const [earliest, latest] = [addDays(next.start, -reachOf(next)), addDays(next.start, DAYS_AHEAD)];
  const concernsBoth = ({ person, to }: Absence) =>
    before.has(person) && after.has(person) && to >= earliest;
  const [ours, theirs, known] = [previous.absences ?? [], next.absences ?? [], agreed].map((list) =>
    list.filter(concernsBoth),
  );
  const dropped = [...without(known, ours), ...without(known, theirs)];
  const offered = [...ours, ...theirs.filter(({ from }) => from < latest)];
  return { shared: without([...keyed(offered).values()], dropped), dropped };
}

/** The edit that brings a roster in line with a merge. It leaves alone what was changed since `seen`. */
export function takingShared(seen: Roster, { shared, dropped }: SharedAbsences) {
  const lacking = without(shared, seen.absences ?? []);
  return (roster: Roster): Roster => {
    const [held, people] = [roster.absences ?? [], byId(roster.people)];
    const kept = without(held, dropped);
    const added = without(lacking, held).filter(({ person }) => people.has(person));
    const isSame = kept.length === held.length && added.length === 0;
    return isSame ? roster : { ...roster, absences: [...kept, ...added] };
  };
}

/** An older version of a linked roster, with the absences outside its period as they are `now`. */
export function withOutsideAbsences(version: Roster, now: Roster): Roster {
  const [people, end] = [byId(version.people), addDays(version.start, version.days)];
  const isOutside = ({ from, to }: Absence) => to < version.start || from >= end;
  const outside = now.absences?.filter((one) => isOutside(one) && people.has(one.person)) ?? [];
  const dropped = without(version.absences?.filter(isOutside) ?? [], outside);
  return takingShared(version, { shared: outside, dropped })(version);
}
