import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromClipboard, toClipboard } from "../../app/features/planning/cells/clipboard.ts";
import { cellText, codesOf } from "../../app/features/planning/cells/codes.ts";
import { daysOfLine } from "../../app/features/planning/cells/days.ts";
import { clearing, giving, moving, writing } from "../../app/features/planning/cells/write.ts";
import { choicesFor } from "../../app/features/planning/people/choices.ts";
import { stretched, tiled } from "../../app/features/planning/sheet/area.ts";
import { EXAMPLES } from "../../examples/index.ts";
import { daysOf } from "../../roster/calendar.ts";
import { assignmentKey, parseRoster } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";
import { date, roster, START, shift } from "../support/rosters.js";
import { smallWard } from "../support/small-ward.js";

const keys = ({ add, remove }) => ({
  add: add.map(assignmentKey).sort(),
  remove: remove.map(assignmentKey).sort(),
});
const ward = (...settings) => new World(smallWard(...settings));
const at = (person, day, text) => ({ person, day, text });

describe("typing and pasting", () => {
  test.each(["L", "l", "late", "14:00–22:00", " L "])("%j replaces the day's shift", (text) => {
    const { diff } = writing(ward({ ana: ["E0"] }), [at("ana", 0, text)]);
    expect(keys(diff)).toEqual({ add: ["L0|ana"], remove: ["E0|ana"] });
  });

  test.each(["", "-", "Off"])("%j clears it", (text) => {
    const { diff } = writing(ward({ ana: ["E0"] }), [at("ana", 0, text)]);
    expect(keys(diff)).toEqual({ add: [], remove: ["E0|ana"] });
  });

  test.each(["X", "La", "E+X"])("%j is reported and changes nothing", (text) => {
    const entries = [at("ana", 0, text)];
    expect(writing(ward({ ana: ["L0"] }), entries)).toEqual({
      diff: { add: [], remove: [] },
      unknown: entries,
    });
  });

  test("a shift that stays is not written again, so it keeps its pin", () => {
    const { diff } = writing(ward({ ana: ["E0"] }), [at("ana", 0, "E+L")]);
    expect(keys(diff)).toEqual({ add: ["L0|ana"], remove: [] });
  });

  test("a part of a shift is copied and pasted as that part", () => {
    const file = smallWard({ ana: ["E0", "L0"] });
    Object.assign(file.assignments[0], { start: "10:26", end: "14:00" });
    const text = cellText(new World(file), "ana", 0);
    expect(text).toBe("E (10:26-14:00) + L");
    expect(writing(ward({}), [at("ana", 0, text)]).diff.add).toEqual(file.assignments);
    expect(writing(new World(file), [at("ana", 0, text)]).diff).toEqual({ add: [], remove: [] });
    expect(writing(ward({}), [at("ana", 0, "E (13:00-15:00)")]).unknown).toHaveLength(1);
  });

  test("a bare code finds a job that the person may do and that has room", () => {
    const day = (id, job) => shift(id, 0, "09:00-17:00", { type: "D", job });
    const world = new World(
      roster({
        jobs: [{ id: "lead", skill: "lead" }, { id: "care" }, { id: "cook" }],
        shiftTypes: [{ id: "D", code: "D", start: "09:00", end: "17:00" }],
        shifts: [day("a", "lead"), day("b", "care"), day("c", "cook")],
      }),
    );
    const { diff } = writing(world, [at("ana", 0, "D"), at("ben", 0, "D")]);
    expect(keys(diff).add).toEqual(["b|ana", "c|ben"]);
  });

  test.each(EXAMPLES)("all of $id, copied and pasted into its blank, is the same", ({ build }) => {
    const file = build(START, "UTC");
    const world = new World(file);
    const days = daysOf(world.calendar.period);
    const table = file.people.map(({ id }) => days.map((day) => cellText(world, id, day)));
    const entries = fromClipboard(toClipboard(table)).flatMap((row, place) =>
      row.map((text, day) => at(file.people[place].id, day, text)),
    );
    const { diff, unknown } = writing(new World({ ...file, assignments: [] }), entries);
    expect(unknown).toEqual([]);
    expect(keys(diff).add).toEqual(file.assignments.map(assignmentKey).sort());
  });

  test("a type that the day lacks can be given all the same, as a new place", () => {
    const file = smallWard({ ana: ["E0"] });
    file.shiftTypes.push({ id: "N", code: "N", start: "22:00", end: "06:00" });
    const [choice] = choicesFor(new World(file), at("ana", 0), "n");
    expect(cellText(new World(parseRoster(choice.edit(file))), "ana", 0)).toBe("N");
  });
});

describe("the clipboard", () => {
  test("reads Excel's line ends and quotes", () => {
    expect(fromClipboard('E\t"a\tb"\r\n\tL\r\n')).toEqual([
      ["E", "a\tb"],
      ["", "L"],
    ]);
  });

  test("gives a spreadsheet no formula", () => {
    expect(toClipboard([["=1+1"]])).toBe(`"'=1+1"`);
  });

  test("gives back what was copied", () => {
    const text = fc.stringMatching(/^[a-z="+@][a-z="+@\t\n]{0,4}[a-z"]$/);
    const table = fc.array(fc.array(text, { minLength: 2, maxLength: 2 }), { minLength: 1 });
    fc.assert(
      fc.property(table, (cells) => void expect(fromClipboard(toClipboard(cells))).toEqual(cells)),
      { seed: 1 },
    );
  });
});

describe("moving", () => {
  test("to a colleague's shift swaps the two", () => {
    const diff = moving(ward({ ana: ["E0"], ben: ["L0"] }), at("ana", 0), at("ben", 0));
    expect(keys(diff)).toEqual({ add: ["E0|ben", "L0|ana"], remove: ["E0|ana", "L0|ben"] });
  });

  test("to another day takes that day's shift of the same kind, if it has one", () => {
    const file = smallWard({ ana: ["E0"] });
    const world = new World({ ...file, shifts: file.shifts.filter(({ id }) => id !== "E4") });
    expect(keys(moving(world, at("ana", 0), at("ana", 3)))).toEqual({
      add: ["E3|ana"],
      remove: ["E0|ana"],
    });
    expect(moving(world, at("ana", 0), at("ana", 4))).toBeUndefined();
  });

  test("on a rotation displaces only the job of the same period", () => {
    const shifts = [
      shift("a", 0, "06:00-08:00"),
      shift("b", 0, "06:00-08:00"),
      shift("c", 0, "08:00-10:00"),
    ];
    const world = new World(roster({ shifts, work: { ana: ["a"], ben: ["b", "c"] } }));
    expect(codesOf(world).density).toBe("stacked");
    expect(keys(moving(world, at("ana", 0), at("ben", 0))).remove).toEqual(["a|ana", "b|ben"]);
    expect(keys(giving(world, "ana", world.slot("c")))).toEqual({ add: ["c|ana"], remove: [] });
    expect(clearing(world, [at("ben", 0)]).remove).toHaveLength(2);
  });
});

test("a fill repeats its pattern in both directions, along one axis", () => {
  const origin = { row: 0, day: 2 };
  const row = [0, 1, 2, 3, 4, 5].map((day) => tiled([["E", "L", ""]], origin, { row: 0, day }));
  expect(row).toEqual(["L", "", "E", "L", "", "E"]);
  const area = { top: 1, bottom: 1, left: 2, right: 3 };
  expect(stretched(area, { row: 2, day: 9 })).toEqual({ ...area, right: 9 });
  expect(stretched(area, { row: 5, day: 4 })).toEqual({ ...area, bottom: 5 });
});

test("an absence shows on each day that it touches, whole or in part", () => {
  const absences = [{ person: "ana", from: `${date(1)}T12:00`, to: date(2), kind: "sick" }];
  const world = ward({}, { absences });
  const { away } = daysOfLine(world.line("ana"), world);
  expect([...away].map(([day, { isWholeDay }]) => [day, isWholeDay])).toEqual([
    [1, false],
    [2, true],
  ]);
});
