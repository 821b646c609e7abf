import { groupBy, sameJson } from "../../roster/collections.ts";
import { MINUTES_PER_DAY } from "../../roster/time.ts";
import type { PublishedShift } from "./protocol.ts";
import type { DraftShift } from "./told.ts";

export type KeptShift = PublishedShift & DraftShift;

interface Revision {
  /** With those that were dropped lately, in time order. */
  shifts: KeptShift[];
  changes: KeptShift[];
}

/** A mark outlasts the next publication, in case the person has not looked in between. */
const MARK_MS = 7 * 24 * 3_600_000;
const FARTHEST_MOVE = 7 * MINUTES_PER_DAY;

/** The ways to know a shift again, the surest first. */
const LIKENESSES: { key(shift: DraftShift): string; reach?: number }[] = [
  { key: ({ told }) => JSON.stringify(told) },
  { key: ({ work }) => work },
  { key: ({ told }) => [told.date, told.isLots].join() },
  { key: ({ told }) => [told.start, told.end, told.title].join(), reach: FARTHEST_MOVE },
];

/** Finds for each shift of the draft the published one that it takes the place of, if any. */
function pair(published: KeptShift[], draft: DraftShift[]): Map<DraftShift, KeptShift> {
  const pairs = new Map<DraftShift, KeptShift>();
  const spare = new Set(published);
  for (const { key, reach = Number.POSITIVE_INFINITY } of LIKENESSES) {
    const alike = groupBy(spare, key);
    for (const shift of draft.filter((one) => !pairs.has(one))) {
      const distance = ({ told }: KeptShift) => Math.abs(told.from - shift.told.from);
      const [nearest] = (alike.get(key(shift)) ?? [])
        .filter((old) => spare.has(old) && distance(old) <= reach)
        .sort((a, b) => distance(a) - distance(b));
      if (!nearest) continue;
      pairs.set(shift, nearest);
      spare.delete(nearest);
    }
  }
  return pairs;
}

const inTimeOrder = (a: KeptShift, b: KeptShift) => a.told.from - b.told.from;

/** One person's shifts once a draft is published at `at`. The first time, nothing is marked. */
export function revise(before: KeptShift[] | undefined, draft: DraftShift[], at: string): Revision {
  // One random part for all, so that a long line compresses well.
  const stem = crypto.randomUUID();
  let made = 0;
  const fresh = (shift: DraftShift) => ({ ...shift, uid: `${stem}-${made++}`, sequence: 0, at });
  if (!before) return { shifts: draft.map(fresh), changes: [] };

  const isRecent = (shift: KeptShift) => Date.parse(at) - Date.parse(shift.at) < MARK_MS;
  const next = ({ uid, sequence }: KeptShift) => ({ uid, sequence: sequence + 1, at });
  const standing = before.filter(({ change }) => change !== "dropped");
  const pairs = pair(standing, draft);
  const [changes, others]: KeptShift[][] = [[], []];
  for (const shift of draft) {
    const old = pairs.get(shift);
    if (!old) changes.push({ ...fresh(shift), change: "added" });
    else if (!sameJson(old.told, shift.told))
      changes.push({ ...shift, ...next(old), change: "changed", was: old.told });
    else if (isRecent(old)) others.push({ ...old, ...shift });
    else others.push({ ...old, ...shift, change: undefined, was: undefined });
  }
  const paired = new Set(pairs.values());
  for (const old of standing.filter((one) => !paired.has(one)))
    changes.push({ ...old, ...next(old), change: "dropped", was: undefined });

  // A shift that is given back must not be shown as cancelled too.
  const starts = new Set(draft.map(({ told }) => told.from));
  const stillDropped = before.filter(
    (old) => old.change === "dropped" && isRecent(old) && !starts.has(old.told.from),
  );
  return {
    shifts: [...changes, ...others, ...stillDropped].sort(inTimeOrder),
    changes: changes.sort(inTimeOrder),
  };
}
