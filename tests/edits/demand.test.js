import { expect, test } from "vitest";
import * as Y from "yjs";
import { readRoster } from "../../roster/doc/read.ts";
import { writeRoster } from "../../roster/doc/write.ts";
import { fillPeriod } from "../../roster/edits/demand.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { EARLY, weekdays, withDemand } from "../support/demand.js";
import { date, shift } from "../support/rosters.js";

const MONDAY = `early@${date(0)}`;
const edited = (before, fields) => parseRoster(fillPeriod({ ...before, ...fields }, before));
const find = (roster, id) => roster.shifts.find((candidate) => candidate.id === id);
const anaOnMonday = (part) => ({
  ...withDemand(),
  assignments: [{ shift: MONDAY, person: "ana", ...part }],
});

test("weekly demand makes a shift on each day that wants someone", () => {
  const roster = withDemand({ demand: [{ ...weekdays("early", 2), essential: true }] });
  expect(roster.shifts.map((made) => made.date)).toEqual(
    [0, 1, 2, 3, 4, 7, 8, 9, 10, 11].map(date),
  );
  expect(roster.shifts[0]).toMatchObject({
    start: "06:00",
    need: 2,
    essential: true,
    type: "early",
  });
  expect(fillPeriod(roster)).toBe(roster);
});

test("a start before the day turns is dated the next day, so that it stays in the period", () => {
  const roster = withDemand({ dayStart: "07:00" });
  expect(find(roster, MONDAY).date).toBe(date(1));
});

test("two leaders who lengthen the period at once make one set of shifts", () => {
  const [one, two] = [new Y.Doc(), new Y.Doc()];
  writeRoster(one, withDemand());
  Y.applyUpdate(two, Y.encodeStateAsUpdate(one));
  for (const doc of [one, two]) writeRoster(doc, edited(readRoster(doc), { days: 21 }));
  Y.applyUpdate(one, Y.encodeStateAsUpdate(two));
  expect(readRoster(one).shifts).toHaveLength(15);
});

test("new times reach the shifts and keep their people", () => {
  const roster = edited(anaOnMonday(), { shiftTypes: [{ ...EARLY, start: "07:00" }] });
  expect(new Set(roster.shifts.map(({ start }) => start))).toEqual(new Set(["07:00"]));
  expect(roster.assignments).toHaveLength(1);
});

test("a shift keeps its times if a part that was worked would fall outside the new ones", () => {
  const roster = edited(anaOnMonday({ end: "07:00" }), {
    shiftTypes: [{ ...EARLY, start: "08:00" }],
  });
  expect(roster.shifts.slice(0, 2).map(({ start }) => start)).toEqual(["06:00", "08:00"]);
});

test("a staffed shift outlasts its demand with a need of 0, and recovers with it", () => {
  const before = anaOnMonday();
  const without = edited(before, { demand: [] });
  expect(without.shifts).toMatchObject([{ id: MONDAY, need: 0 }]);
  expect(edited(without, { demand: before.demand }).shifts).toEqual(before.shifts);
});

test("a staffed shift that the period leaves behind stays as context", () => {
  const roster = edited(anaOnMonday(), { start: date(7) });
  expect(roster.shifts.map((made) => made.date).slice(0, 2)).toEqual([date(0), date(7)]);
  expect(find(roster, MONDAY).need).toBe(1);
});

test("single shifts that were altered, deleted or added stay so until a full refill", () => {
  const made = withDemand();
  const extra = shift("extra", 5, "10:00-12:00");
  const before = {
    ...made,
    shifts: [{ ...made.shifts[0], need: 5 }, ...made.shifts.slice(2), extra],
  };
  const roster = edited(before, { shiftTypes: [{ ...EARLY, end: "13:00" }] });
  expect(find(roster, MONDAY)).toMatchObject({ need: 5, end: "13:00" });
  expect(roster.shifts).toHaveLength(10);
  const refilled = fillPeriod(roster);
  expect(find(refilled, MONDAY).need).toBe(1);
  expect(refilled.shifts).toHaveLength(11);
});

test("a wish goes with its shift", () => {
  const before = { ...withDemand(), wishes: [{ person: "ana", shift: MONDAY, want: true }] };
  expect(edited(before, { demand: [] }).wishes).toEqual([]);
});
