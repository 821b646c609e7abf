import fc from "fast-check";
import { expect, test } from "vitest";
import { revise } from "../../formats/publishing/revise.ts";
import { digestOf, draftOf } from "../../formats/publishing/told.ts";
import { World } from "../../roster/world.ts";
import { anaWorks, date, shift } from "../support/rosters.js";

const [EARLY, LATE] = ["06:00-14:00", "14:00-22:00"];

function draft(...shifts) {
  const world = new World(anaWorks(shifts));
  return draftOf(world.line("ana"), world);
}

const on = (day) => `${date(day - 30)}T09:00:00.000Z`;
const first = (...shifts) => revise(undefined, draft(...shifts), on(0)).shifts;
const kinds = (shifts) => shifts.map(({ change }) => change);

test.each([
  ["gets other times", shift("a", 1, "07:00-15:00")],
  ["is swapped for another that day", shift("b", 1, LATE)],
  ["goes to another day", shift("b", 3, EARLY)],
])("a shift that %s keeps its id", (_, moved) => {
  const [old] = first(shift("a", 1, EARLY));
  expect(revise([old], draft(moved), on(1)).shifts).toMatchObject([
    { uid: old.uid, sequence: 1, change: "changed", was: old.told },
  ]);
});

test("a shift that is made again under another id is no news", () => {
  const before = first(shift("a", 1, EARLY));
  expect(revise(before, draft(shift("b", 1, EARLY)), on(1)).changes).toEqual([]);
});

test("a shift in another week is not a move", () => {
  const { changes } = revise(first(shift("a", 1, EARLY)), draft(shift("b", 12, EARLY)), on(1));
  expect(kinds(changes)).toEqual(["dropped", "added"]);
});

test("marks outlast further publications for a week", () => {
  const now = draft(shift("b", 12, LATE));
  const changed = revise(first(shift("a", 1, EARLY)), now, on(1)).shifts;
  expect(kinds(revise(changed, now, on(2)).shifts)).toEqual(["dropped", "added"]);
  expect(kinds(revise(changed, now, on(9)).shifts)).toEqual([undefined]);
});

test("a shift that is given back is no longer shown as dropped", () => {
  const dropped = revise(first(shift("a", 1, EARLY)), [], on(1)).shifts;
  expect(kinds(revise(dropped, draft(shift("a", 1, EARLY)), on(2)).shifts)).toEqual(["added"]);
});

test("after any publications a person has just the draft, and what stayed has its id", () => {
  const slots = fc.uniqueArray(fc.nat(27));
  const shiftAt = (slot) => shift(`s${slot}`, slot >> 1, slot % 2 ? LATE : EARLY);
  const property = fc.property(fc.array(slots, { minLength: 2 }), (drafts) => {
    let before;
    for (const [day, chosen] of drafts.entries()) {
      const wanted = draft(...chosen.map(shiftAt));
      const { shifts } = revise(before, wanted, on(day));
      const standing = shifts.filter(({ change }) => change !== "dropped");
      expect(standing.map(({ told }) => told)).toEqual(wanted.map(({ told }) => told));
      expect(new Set(shifts.map(({ uid }) => uid)).size).toBe(shifts.length);
      for (const { work, uid, sequence } of standing) {
        const old = before?.find((one) => one.work === work && one.change !== "dropped");
        if (old) expect({ uid, sequence }).toEqual({ uid: old.uid, sequence: old.sequence });
      }
      before = shifts;
    }
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});

test("the digest follows what staff would be told, and nothing else", () => {
  const digest = (times, fields) => digestOf(new World(anaWorks([shift("a", 1, times)], fields)));
  const absences = [{ person: "ben", from: date(1), to: date(1), kind: "sick" }];
  expect(digest(EARLY, { absences })).toBe(digest(EARLY));
  expect(digest(LATE)).not.toBe(digest(EARLY));
});
