import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../examples/index.ts";
import { check } from "../../roster/check/index.ts";
import { whatIf } from "../../roster/check/what-if.ts";
import { blankRoster } from "../../roster/edits/blank.ts";
import { fillPeriod } from "../../roster/edits/demand.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";

// The examples begin on a Monday, so a clock change in each of their weeks is all that can differ.
const WHEN = [
  ["2027-01-06", "UTC"],
  ["2028-02-27", "Asia/Kolkata"],
  ...["03-01", "03-08", "03-15", "03-22"].map((day) => [`2027-${day}`, "Europe/Berlin"]),
  ...["10-04", "10-11", "10-18", "10-25"].map((day) => [`2027-${day}`, "Europe/London"]),
  ["2027-03-10", "America/New_York"],
  ["2027-03-25", "America/Santiago"],
  ["2027-09-28", "Australia/Lord_Howe"],
];

describe.each(EXAMPLES)("$title", ({ build }) => {
  test.each(WHEN)("is fully staffed and breaks no rule from %s in %s", (today, zone) => {
    const roster = parseRoster(build(today, zone));
    expect(new World(roster).calendar.dayOf(today)).toBeLessThan(7);
    expect(roster.assignments.length).toBeGreaterThan(100);
    expect(check(roster).findings.map(({ message }) => message)).toEqual([]);
  });

  test("has the very shifts that its demand and visits make", () => {
    const roster = build(...WHEN[0]);
    expect(fillPeriod(roster)).toBe(roster);
  });

  test("has someone who can step in for nearly every shift", () => {
    const roster = build(...WHEN[0]);
    const world = new World(roster);
    const covered = roster.assignments.filter((old) =>
      roster.people.some(({ id: person }) => {
        const fresh = { shift: old.shift, person };
        if (world.find(fresh)) return false;
        return !whatIf(world, { remove: [old], add: [fresh] }).broken.some(({ hard }) => hard);
      }),
    );
    expect(covered.length / roster.assignments.length).toBeGreaterThan(0.9);
  });
});

test("a blank roster is four valid weeks from this week's Monday", () => {
  const roster = parseRoster(blankRoster("2027-03-04", "Europe/Berlin"));
  expect(roster).toMatchObject({ start: "2027-03-01", days: 28, people: [], shifts: [] });
});
