import { expect, test } from "vitest";
import { candidatesFor } from "../../roster/candidates.ts";
import { mergeAbsences, takingShared } from "../../roster/edits/shared-absences.ts";
import { World } from "../../roster/world.ts";
import { date, roster, shift } from "../support/rosters.js";

const away = (from, to, person = "ana") => ({
  person,
  from: date(from),
  to: date(to),
  kind: "leave",
});
const first = (absences) => roster({ absences, shifts: [shift("night", 13, "22:00-06:00")] });
const second = (absences, fields) => roster({ start: date(14), absences, ...fields });

function merged(previous, next, agreed = []) {
  const merge = mergeAbsences(previous, next, agreed);
  return [previous, next].map((side) => takingShared(side, merge)(side));
}

const [across, shortened, later, longAgo] = [
  away(12, 16),
  away(12, 13),
  away(25, 26),
  away(-9, -8),
];

test.each([
  ["one that runs into the next period", [across], [], [], [[across], [across]]],
  ["one entered early", [later], [], [], [[later], [later]]],
  ["one far into the next period", [], [later], [], [[], [later]]],
  ["one that no rule looks back to", [longAgo], [], [], [[longAgo], []]],
  ["one entered in both", [across], [across], [], [[across], [across]]],
  ["one deleted in the first", [], [across], [across], [[], []]],
  ["one deleted in the second", [later], [], [later], [[], []]],
  ["one cut short in the second", [across], [shortened], [across], [[shortened], [shortened]]],
])("linked periods settle %s", (_, ours, theirs, agreed, expected) => {
  const [previous, next] = [first(ours), second(theirs)];
  const both = merged(previous, next, agreed);
  expect(both.map(({ absences }) => absences)).toEqual(expected);
  const again = merged(...both, mergeAbsences(previous, next, agreed).shared);
  for (const side of [0, 1]) expect(again[side]).toBe(both[side]);
});

test("someone on leave on the next period's first day is not offered the last night", () => {
  const [previous] = merged(first([]), second([away(14, 14)]));
  expect(candidatesFor(new World(previous), "night").at(-1)).toMatchObject({
    person: "ana",
    legal: false,
  });
});

test("someone who leaves the team keeps their absences in the period before", () => {
  const previous = first([across]);
  const next = second([], { people: previous.people.slice(1) });
  expect(merged(previous, next, [across])).toEqual([previous, next]);
});

test("an absence that is deleted during a merge is not brought back", () => {
  const [previous, next] = [first([across]), second([across])];
  const merge = mergeAbsences(previous, next, [across]);
  expect(takingShared(next, merge)(second([])).absences).toEqual([]);
});
