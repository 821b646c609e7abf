import { describe, expect, test } from "vitest";
import { fillPeriod } from "../../roster/edits/demand.ts";
import { addRecords, newId, patchRecord, removeRecord } from "../../roster/edits/records.ts";
import { setQualified } from "../../roster/edits/skills.ts";
import { alteredShifts, demandRows, setDemand } from "../../roster/edits/weekly-demand.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { EARLY, weekdays, withDemand } from "../support/demand.js";
import { date, roster, shift } from "../support/rosters.js";

const ids = (records) => records.map(({ id }) => id);

test.each(['Zoë "Z" | <b>', "李明", "", "x".repeat(500)])(
  "the name %j gives a valid id",
  (name) => {
    const added = addRecords(roster(), "people", { id: newId(name), name }, { id: newId(name) });
    expect(parseRoster(added).people).toHaveLength(5);
  },
);

describe("patching", () => {
  test("keeps what a colleague changed in the same record, and clears what is undefined", () => {
    const now = roster({ people: [{ id: "ana", phone: "1", fte: 0.5 }] });
    const patched = patchRecord(now, "people", { id: "ana" }, { name: "Ann", fte: undefined });
    expect(patched.people).toStrictEqual([{ id: "ana", name: "Ann", phone: "1" }]);
  });

  test("names the field of a bad value", () => {
    const patch = () => patchRecord(withDemand(), "shiftTypes", EARLY, { breakMinutes: 480 });
    expect(patch).toThrow("breakMinutes: the break is as long as the shift");
  });

  test("refuses a record that is gone, and so does not bring it back", () => {
    const rule = { rule: "daily-rest", min: 11 };
    const now = roster({ rules: [{ ...rule, min: 12 }] });
    expect(() => patchRecord(now, "rules", rule, { weight: 1 })).toThrow("colleague");
    expect(() => patchRecord(now, "people", { id: "dee" }, { fte: 1 })).toThrow("colleague");
  });
});

describe("removing", () => {
  const full = () => ({
    ...withDemand({
      demand: [weekdays("early"), weekdays("late")],
      shifts: [shift("before", -1, "06:00-14:00", { type: "early", only: ["ana", "ben"] })],
      absences: [{ person: "ana", from: date(3), to: date(3), kind: "sick" }],
      rules: [{ rule: "weekends", max: 1, people: ["ana", "ben"] }],
    }),
    wishes: [{ person: "ben", shift: `early@${date(1)}`, want: true }],
    assignments: [
      { shift: "before", person: "ana" },
      { shift: `early@${date(0)}`, person: "ana" },
      { shift: `late@${date(0)}`, person: "ben" },
    ],
  });

  test("a person takes their shifts, absences and mentions along", () => {
    const left = parseRoster(removeRecord(full(), "people", { id: "ana" }));
    expect(left.assignments).toEqual([{ shift: `late@${date(0)}`, person: "ben" }]);
    expect(left.absences).toEqual([]);
    expect(left.rules[0].people).toEqual(["ben"]);
    expect(left.shifts[0].only).toEqual(["ben"]);
  });

  test("a shift type takes its demand and shifts along, but not what was worked before", () => {
    const left = parseRoster(removeRecord(full(), "shiftTypes", EARLY));
    expect(ids(left.demand)).toEqual(["late"]);
    expect(left.shifts).toHaveLength(11);
    expect(left.assignments.map((one) => one.shift)).toEqual(["before", `late@${date(0)}`]);
    expect(left.wishes).toEqual([]);
  });

  test.each(["sites", "jobs", "people", "shiftTypes", "demand", "shifts", "rules", "absences"])(
    "any one of the %s leaves a valid roster",
    (list) => {
      const before = full();
      for (const record of before[list]) {
        expect(parseRoster(removeRecord(before, list, record))[list]).not.toContain(record);
      }
    },
  );
});

describe("the table of demand", () => {
  const workplace = { site: "ward", job: "care" };

  test("has an empty row, alike for everyone, for a shift type with no demand", () => {
    const before = withDemand();
    const [early, late] = demandRows(before, workplace);
    expect(early).toBe(before.demand[0]);
    expect(late).toEqual(demandRows(withDemand(), workplace)[1]);

    const after = fillPeriod(setDemand(before, late, { need: { sunday: 2 } }), before);
    const lates = parseRoster(after).shifts.filter(({ type }) => type === "late");
    expect(lates.map((one) => [one.date, one.need])).toEqual([
      [date(6), 2],
      [date(13), 2],
    ]);
  });

  test("takes over imported shifts with their crews, and makes no second one beside them", () => {
    const imported = (id, day) => shift(id, day, "14:00-22:00", { type: "late" });
    const before = withDemand({
      demand: [],
      shifts: [imported("monday", 0), imported("tuesday", 1)],
      work: { ana: ["monday", "tuesday"] },
    });
    const [, late] = demandRows(before, workplace);
    const after = parseRoster(fillPeriod(setDemand(before, late, { need: { monday: 3 } }), before));
    const crew = ({ id }) => after.assignments.filter((one) => one.shift === id).length;
    expect(after.shifts.map((one) => [one.date, one.need, crew(one)])).toEqual([
      [date(0), 3, 1],
      [date(1), undefined, 1],
      [date(7), 3, 0],
    ]);
  });

  test("counts the shifts that were changed or deleted on single days", () => {
    const filled = withDemand();
    const [first, second] = filled.shifts;
    const edited = removeRecord(
      patchRecord(filled, "shifts", first, { need: 3 }),
      "shifts",
      second,
    );
    expect([filled, edited, fillPeriod(edited)].map(alteredShifts)).toEqual([0, 2, 0]);
  });
});

test("a shift type's new times reach its imported shifts, but not the past or those with their own", () => {
  const early = (id, day, times = "06:00-14:00") => shift(id, day, times, { type: "early" });
  const before = roster({
    shiftTypes: [EARLY],
    shifts: [
      early("past", -1),
      early("usual", 0),
      early("own", 1, "06:00-12:00"),
      early("part", 2),
    ],
    assignments: [{ shift: "part", person: "ana", start: "06:00", end: "06:30" }],
  });
  const changed = patchRecord(before, "shiftTypes", EARLY, { start: "07:00", breakMinutes: 30 });
  const { shifts } = parseRoster(fillPeriod(changed, before));
  expect(shifts.map(({ start, breakMinutes }) => [start, breakMinutes])).toEqual([
    ["06:00", undefined],
    ["07:00", 30],
    ["06:00", undefined],
    ["06:00", undefined],
  ]);
});

describe("choosing who can do a job", () => {
  const skills = (file) => parseRoster(file).people.map((person) => person.skills);

  test("gives a job with no skill one of its own name", () => {
    const after = setQualified(roster(), { id: "care" }, ["ben"]);
    expect(after.jobs).toEqual([{ id: "care", skill: "care" }]);
    expect(skills(after)).toEqual([undefined, { care: 1 }, undefined]);
  });

  test("moves a level no further than it must", () => {
    const job = { id: "care", skill: "aid", level: 2 };
    const people = [3, 3, 1].map((aid, index) => ({ id: `p${index}`, skills: { aid } }));
    const after = setQualified(roster({ jobs: [job], people }), job, ["p0", "p2"]);
    expect(skills(after)).toEqual([{ aid: 3 }, { aid: 1 }, { aid: 2 }]);
  });
});
