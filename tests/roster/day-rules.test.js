import { describe, expect, test } from "vitest";
import { range } from "../../roster/collections.ts";
import { daily, date, shift } from "../support/rosters.js";
import { ana, away, TWO_SITES, under } from "./facts.js";

const double = [shift("am", 0, "08:00-12:00"), shift("pm", 0, "13:00-17:00")];
const jobs = [
  { id: "care", name: "Day", station: "A" },
  { id: "night", name: "Night", station: "B" },
  { id: "desk", name: "Desk" },
];
const as = (job, days) => daily(days, "08:00-16:00", { job });

describe("working days", () => {
  const weekly = (limits) => ({ rule: "working-days", per: "week", ...limits });

  test("count a day with two shifts once", () => {
    expect(under(weekly({ max: 2 }), [...double, ...daily([1])])).toEqual([]);
    expect(under(weekly({ max: 2 }), daily([0, 2, 4]))).toEqual([
      "Ana works 3 days in the week of 1 March; the maximum is 2 (1 over)",
    ]);
  });

  test("have a minimum in complete weeks, toward which sick days count", () => {
    const fields = { days: 10, ...ana() };
    expect(under(weekly({ min: 2 }), daily([0]), fields)).toEqual([
      "Ana works 1 day in the week of 1 March; the minimum is 2 (1 short)",
    ]);
    expect(under(weekly({ min: 2 }), daily([0]), { ...fields, ...away("sick", date(1)) })).toEqual(
      [],
    );
  });

  test("say what sick days were counted", () => {
    const fields = { days: 7, ...ana(), ...away("sick", date(1)) };
    expect(under(weekly({ min: 3 }), daily([0]), fields)).toEqual([
      "Ana works 1 day in the week of 1 March, plus 1 day of sickness or leave; the minimum is 3 (1 short)",
    ]);
  });
});

describe("days in a row", () => {
  const atLeastTwo = { rule: "days-in-a-row", min: 2 };

  test("finds the run of 7 from 25 February in March's roster", () => {
    const rule = { rule: "days-in-a-row", max: 6 };
    expect(under(rule, daily(range(-4, 2)))).toEqual([
      "Ana works 7 days in a row from Thursday 25 February; the maximum is 6 (1 over)",
    ]);
    expect(under(rule, daily(range(-4, 1)))).toEqual([]);
    expect(under(rule, daily(range(-8, -1)))).toEqual([]);
  });

  test("has no minimum for a run at the first or last day", () => {
    expect(under(atLeastTwo, daily([0, 5, 13]))).toEqual([
      "Ana works 1 day in a row from Saturday 6 March; the minimum is 2 (1 short)",
    ]);
  });

  test("excuses a short run beside leave, but not beside being unavailable", () => {
    expect(under(atLeastTwo, daily([5]), away("leave", date(6)))).toEqual([]);
    expect(under(atLeastTwo, daily([5]), away("unavailable", date(6)))).toHaveLength(1);
  });
});

describe("days off in a row", () => {
  const rule = { rule: "days-off-in-a-row", min: 2 };

  test("finds a single day off", () => {
    expect(under(rule, daily([2, 4]))).toEqual([
      "Ana has 1 day off from Thursday 4 March; the minimum is 2 in a row (1 short)",
    ]);
    expect(under(rule, daily([2, 5]))).toEqual([]);
  });

  test("excuses the edges of the period and a sick day", () => {
    expect(under(rule, daily([1, 12]))).toEqual([]);
    expect(under(rule, daily([2, 4]), away("sick", date(3)))).toEqual([]);
  });
});

describe("weekends", () => {
  const rule = { rule: "weekends", max: 1 };

  test("count once whether one day is worked or both", () => {
    expect(under(rule, daily([5, 6]))).toEqual([]);
    expect(under(rule, daily([5, 13]))).toEqual([
      "Ana works 2 weekends; the maximum is 1 (1 over)",
    ]);
  });

  test("do not include a night that starts on Friday", () => {
    expect(under(rule, daily([4, 12], "22:00-06:00"))).toEqual([]);
  });
});

describe("whole weekends", () => {
  const rule = { rule: "whole-weekends" };

  test("name the day that is missing", () => {
    expect(under(rule, daily([5, 6]))).toEqual([]);
    expect(under(rule, daily([5, 13]))).toEqual([
      "Ana works Saturday 6 March but not the Sunday; weekends are worked whole or not at all",
      "Ana works Sunday 14 March but not the Saturday; weekends are worked whole or not at all",
    ]);
  });

  test("excuse sickness, and a Sunday that is not known", () => {
    expect(under(rule, daily([5]), away("sick", date(6)))).toEqual([]);
    expect(under(rule, daily([5]), { days: 6 })).toEqual([]);
  });
});

describe("shift count", () => {
  test("limits all shifts", () => {
    const rule = { rule: "shift-count", per: "day", max: 1 };
    expect(under(rule, daily([0, 1]))).toEqual([]);
    expect(under(rule, double)).toEqual([
      "Ana has 2 shifts on Monday 1 March; the maximum is 1 (1 over)",
    ]);
  });

  test("or those of some jobs", () => {
    const rule = { rule: "shift-count", per: "roster", jobs: ["night", "desk"], max: 1 };
    expect(under(rule, [...daily([0, 1]), ...as("night", [2])], { jobs })).toEqual([]);
    expect(under(rule, as("night", [2, 9]), { jobs })).toEqual([
      "Ana has 2 shifts as Night or Desk in this roster; the maximum is 1 (1 over)",
    ]);
  });
});

describe("succession", () => {
  const rule = { rule: "succession", after: "night", never: ["care"] };

  test("bans a job on the next day, in that order only", () => {
    expect(under(rule, [...as("night", [0]), ...daily([1])], { jobs })).toEqual([
      "Ana works Day on Tuesday 2 March, which may not follow Night on the day before",
    ]);
    expect(under(rule, [...daily([0, 3]), ...as("night", [1])], { jobs })).toEqual([]);
  });

  test("holds across both ends of the period", () => {
    expect(under(rule, [...as("night", [-1, 13]), ...daily([0, 14])], { jobs })).toHaveLength(2);
  });
});

describe("one place", () => {
  const twoSites = [...daily([0]), shift("away", 1, "08:00-16:00", { site: "south" })];

  test("one site holds for a day or a week", () => {
    expect(under({ rule: "one-site", per: "day" }, twoSites, TWO_SITES)).toEqual([]);
    expect(under({ rule: "one-site", per: "week" }, twoSites, TWO_SITES)).toEqual([
      "Ana works at North and South in the week of 1 March; the limit is one site",
    ]);
  });

  test("one station passes over jobs that have none", () => {
    const rule = { rule: "one-station", per: "roster" };
    expect(under(rule, [...daily([0]), ...as("desk", [9])], { jobs })).toEqual([]);
    expect(under(rule, [...daily([0]), ...as("night", [9])], { jobs })).toEqual([
      "Ana works at A and B in this roster; the limit is one station",
    ]);
  });
});
