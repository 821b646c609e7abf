import { describe, expect, test } from "vitest";
import { check } from "../../roster/check/index.ts";
import { applyPattern } from "../../roster/edits/pattern.ts";
import { repeatWeek } from "../../roster/edits/repeat-week.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";
import { everyDay, withDemand } from "../support/demand.js";
import { anaWorks, date, shift } from "../support/rosters.js";

/** A person's days as codes, such as "EE..LL". */
function row(roster, person) {
  const line = new World(parseRoster(roster)).line(person);
  const code = (day) =>
    line
      .on(day)
      .map((stint) => stint.shift.type[0].toUpperCase())
      .join("+");
  return Array.from({ length: roster.days }, (_, day) => code(day) || ".").join("");
}

const WORKWEEK = [...Array(5).fill("early"), null, null];
const whole = { from: date(0), to: date(13) };
const twoTypes = (fields) =>
  withDemand({ demand: [everyDay("early"), everyDay("late")], ...fields });

describe("a pattern", () => {
  test("for Monday to Friday, applied from a Wednesday, keeps its weekdays", () => {
    const pattern = { cycle: WORKWEEK, people: ["ana"], from: "2027-03-03", to: "2027-03-14" };
    expect(row(applyPattern(twoTypes(), pattern).roster, "ana")).toBe("..EEE..EEEEE..");
  });

  test("of another length begins on its first date, and is staggered between people", () => {
    const cycle = ["early", "early", "late", "late", null, null];
    const pattern = { ...whole, from: date(1), cycle, people: ["ana", "ben", "cy"], stagger: 2 };
    const { roster, skipped } = applyPattern(twoTypes(), pattern);
    expect(["ana", "ben", "cy"].map((person) => row(roster, person))).toEqual([
      ".EELL..EELL..E",
      "...EELL..EELL.",
      ".LL..EELL..EEL",
    ]);
    expect(skipped).toEqual([]);
    expect(applyPattern(roster, pattern)).toMatchObject({ added: 0, skipped: [] });
  });

  test("says why it leaves out a day", () => {
    const before = withDemand({
      days: 7,
      absences: [{ person: "ana", from: date(1), to: date(1), kind: "leave" }],
    });
    before.assignments = [{ shift: `early@${date(2)}`, person: "ben" }];
    const { skipped } = applyPattern(before, { ...whole, cycle: ["early"], people: ["ana"] });
    expect(skipped.map(({ reason }) => reason)).toEqual(["away", "full", "no-shift", "no-shift"]);
  });

  test("replaces other shifts only when asked, and never a pin", () => {
    const before = twoTypes({ days: 3 });
    before.assignments = [0, 1].map((day) => ({
      shift: `late@${date(day)}`,
      person: "ana",
      pinned: day === 0,
    }));
    const pattern = { ...whole, cycle: ["early"], people: ["ana"] };
    expect(row(applyPattern(before, pattern).roster, "ana")).toBe("LLE");
    expect(row(applyPattern(before, { ...pattern, replace: true }).roster, "ana")).toBe("LEE");
  });
});

describe("a repeated week", () => {
  test("leaves a day of leave open, and adds nothing a second time", () => {
    const absences = [{ person: "ana", from: date(15), to: date(15), kind: "leave" }];
    const pattern = { cycle: WORKWEEK, people: ["ana"], from: date(0), to: date(6) };
    const first = applyPattern(withDemand({ days: 28, absences }), pattern).roster;
    const { roster, skipped } = repeatWeek(first, { week: date(3), times: 3 });
    expect(row(roster, "ana")).toBe("EEEEE..EEEEE..E.EEE..EEEEE..");
    expect(skipped).toEqual([{ person: "ana", date: date(15), reason: "away" }]);
    expect(check(roster).findings).toMatchObject([{ rule: "open-place", date: date(15) }]);
    expect(repeatWeek(roster, { week: date(0), times: 3 }).roster).toBe(roster);
  });

  test("keeps local times across a clock change, and copies shifts that were added by hand", () => {
    const monday = { ...shift("mon", 0, "08:30-16:30"), date: "2027-10-25" };
    const before = anaWorks([monday], { timeZone: "Europe/London", start: "2027-10-25" });
    const { roster } = repeatWeek(before, { week: "2027-10-25", times: 5 });
    const world = new World(parseRoster(roster));
    const starts = world.line("ana").stints.map(({ from }) => world.calendar.zone.dateTime(from));
    expect(starts).toEqual(["2027-10-25T08:30", "2027-11-01T08:30"]);
    expect(repeatWeek(roster, { week: "2027-10-25", times: 1 }).roster).toBe(roster);
  });

  test("does not fill a place twice, unless it replaces who is there", () => {
    const before = withDemand();
    before.assignments = [
      { shift: `early@${date(0)}`, person: "ana" },
      { shift: `early@${date(7)}`, person: "ben" },
    ];
    const repeat = { week: date(0), times: 1 };
    expect(repeatWeek(before, repeat).skipped).toMatchObject([{ reason: "full" }]);
    const { roster } = repeatWeek(before, { ...repeat, replace: true });
    expect(roster.assignments.map(({ person }) => person)).toEqual(["ana", "ana"]);
  });
});
