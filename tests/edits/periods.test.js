import { describe, expect, test } from "vitest";
import * as Y from "yjs";
import { EXAMPLES } from "../../examples/index.ts";
import { readRoster } from "../../roster/doc/read.ts";
import { writeRoster } from "../../roster/doc/write.ts";
import { nextPeriod, withContext } from "../../roster/edits/periods.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { addDays } from "../../roster/time.ts";
import { everyDay, withDemand } from "../support/demand.js";
import { anaWorks, breaches, daily, date } from "../support/rosters.js";

const month = (fields) =>
  withDemand({ start: "2027-02-01", days: 28, demand: [everyDay("early")], ...fields });

function anaFrom(roster, first, days) {
  const shifts = Array.from({ length: days }, (_, day) => `early@${addDays(first, day)}`);
  const added = shifts.map((shift) => ({ shift, person: "ana" }));
  return parseRoster({ ...roster, assignments: [...roster.assignments, ...added] });
}

describe("the next period", () => {
  test.each(EXAMPLES)("of the $title keeps people and rules, with open shifts", ({ build }) => {
    const before = build(date(0), "Europe/Berlin");
    const next = parseRoster(nextPeriod(before));
    expect(next).toMatchObject({
      start: date(before.days),
      people: before.people,
      rules: before.rules,
    });
    expect(next.shifts.filter((shift) => shift.date >= next.start)).toHaveLength(
      before.shifts.length,
    );
    expect(next.assignments).toHaveLength(before.assignments.length);
    expect(breaches(next)).toEqual([]);
  });

  test.each([
    ["2027-01-01", 31, 28],
    ["2027-04-01", 30, 31],
    ["2027-02-01", 28, 28],
    ["2027-03-02", 30, 30],
  ])("after %s and %i days has %i", (start, days, length) => {
    expect(nextPeriod(month({ start, days })).days).toBe(length);
  });

  test("of a roster with no demand has its shifts again on the same weekdays", () => {
    const next = parseRoster(nextPeriod(anaWorks(daily([0, 2]), { days: 10 })));
    const dates = next.shifts.map((shift) => shift.date).filter((day) => day >= next.start);
    expect(dates).toEqual([date(14), date(16)]);
  });

  test("keeps leave and wishes that lie ahead", () => {
    const absences = [{ person: "ana", from: "2027-02-27", to: "2027-03-02", kind: "leave" }];
    const wishes = ["2027-02-03", "2027-03-03"].map((day) => ({
      person: "ana",
      date: day,
      want: false,
    }));
    expect(nextPeriod(month({ absences, wishes }))).toMatchObject({
      absences,
      wishes: [wishes[1]],
    });
  });
});

describe("context", () => {
  const february = anaFrom(month({ rules: [{ rule: "days-in-a-row", max: 6 }] }), "2027-02-25", 4);
  const march = anaFrom(nextPeriod(february), "2027-03-01", 3);

  test("shows a run of seven from either side", () => {
    const run = [{ rule: "days-in-a-row", amount: 1 }];
    expect(breaches(march)).toMatchObject(run);
    expect(breaches(parseRoster(withContext(february, undefined, march)))).toMatchObject(run);
  });

  test("follows an edit to the neighbour", () => {
    const rested = { ...february, assignments: february.assignments.slice(0, -1) };
    expect(breaches(parseRoster(withContext(march, rested)))).toEqual([]);
  });

  test("settles, also as read back from a document", () => {
    const stored = (roster) => {
      const doc = new Y.Doc();
      writeRoster(doc, roster);
      return readRoster(doc);
    };
    const linked = stored(withContext(february, undefined, march));
    const later = stored(march);
    expect(withContext(later, linked)).toBe(later);
    expect(withContext(linked, undefined, later)).toBe(linked);
    expect(withContext(later)).toBe(later);
  });

  test("reaches through several periods as far as an average looks, and no further", () => {
    const earliest = (rules) => {
      const first = anaFrom(month({ rules }), "2027-02-01", 28);
      return parseRoster(nextPeriod(nextPeriod(first))).shifts[0].date;
    };
    expect(earliest([{ rule: "average-hours", weeks: 17, max: 48 }])).toBe("2027-02-01");
    expect(earliest([])).toBe("2027-03-29");
  });

  test("leaves out people who have gone, and brings the jobs that it needs", () => {
    const bare = { ...nextPeriod(month()), shifts: [], demand: [], jobs: [] };
    expect(parseRoster(withContext(bare, february)).jobs).toEqual([{ id: "care" }]);
    expect(withContext({ ...bare, people: [] }, february).shifts).toEqual([]);
  });
});
