import { createHash } from "node:crypto";
import { reachOf } from "../../roster/edits/periods.ts";
import { numberOf, textOf } from "../../roster/neighbours/shared.ts";
import type { Roster } from "../../roster/schema/index.ts";

export const hashOf = (value: unknown) =>
  createHash("sha1").update(JSON.stringify(value)).digest("base64");

const outlines = new WeakMap<object, string>();

/** A hash of all in a roster that bears on what it is told, and of the `elsewhere` that an edit may spoil. */
export function outlineOf(plan: Omit<Roster, "assignments">): string {
  const { start, days, timeZone, dayStart, people, shiftTypes, jobs, sites, elsewhere = [] } = plan;
  const outline =
    outlines.get(plan) ??
    hashOf([
      start,
      days,
      timeZone,
      dayStart,
      reachOf(plan),
      people.map((person) => [person.id, numberOf(person)]),
      shiftTypes,
      jobs,
      sites,
      // The same before the entries are stored as after.
      elsewhere.map(textOf).sort(),
    ]);
  outlines.set(plan, outline);
  return outline;
}
