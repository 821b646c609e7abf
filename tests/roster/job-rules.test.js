import { describe, expect, test } from "vitest";
import { timeOf } from "../../roster/time.ts";
import { roster, shift } from "../support/rosters.js";
import { ana, messages, TWO_SITES, under } from "./facts.js";

const jobs = [
  { id: "lift", name: "Lift", load: { color: "red", criteria: { back: "red", wrist: "green" } } },
  { id: "bolt", name: "Bolt", load: { color: "red", criteria: { back: "green", wrist: "red" } } },
  { id: "pack", name: "Pack", load: { color: "yellow", score: 8 } },
  { id: "scan", name: "Scan", load: { color: "green" } },
];

/** Two hours on each job from Monday 06:00; a null is two hours off. */
const rotation = (...order) =>
  order.flatMap((job, n) =>
    job ? shift(`p${n}`, 0, `${timeOf(360 + n * 120)}-${timeOf(480 + n * 120)}`, { job }) : [],
  );
const rotating = (rule, ...order) => under(rule, rotation(...order), { jobs });

describe("red after red", () => {
  const byJob = { rule: "red-after-red", by: "job" };
  const byCriterion = { rule: "red-after-red", by: "criterion" };

  test("by job", () => {
    expect(rotating(byJob, "lift", "bolt")).toEqual([
      "Ana goes from Lift to Bolt on Monday 08:00; both are red",
    ]);
    expect(rotating(byJob, "lift", "scan", "bolt")).toEqual([]);
  });

  test("by criterion", () => {
    expect(rotating(byCriterion, "lift", "bolt")).toEqual([]);
    expect(rotating(byCriterion, "lift", "lift")).toEqual([
      "Ana goes from Lift to Lift on Monday 08:00; both are red for back",
    ]);
  });

  test("ends after four hours off", () => {
    expect(rotating(byJob, "lift", null, "bolt")).toHaveLength(1);
    expect(rotating(byJob, "lift", null, null, "bolt")).toEqual([]);
  });
});

test("a light job follows two heavier ones, unless a long pause does", () => {
  const rule = { rule: "light-after-heavy" };
  expect(rotating(rule, "lift", "pack", "bolt")).toEqual([
    "Ana goes on to Bolt on Monday 10:00 after Lift and Pack; after two heavier jobs the next should be green",
  ]);
  expect(rotating(rule, "lift", "pack", "scan", "bolt")).toEqual([]);
  expect(rotating(rule, "lift", "pack", null, null, "bolt")).toEqual([]);
});

test("a day's load adds scores, criteria and colours", () => {
  // 8 by score, 2.67 + 1 by criteria, and 5 × 1 by colour.
  expect(rotating({ rule: "daily-load", max: 16.67 }, "pack", "lift", "scan")).toEqual([]);
  expect(rotating({ rule: "daily-load", max: 15 }, "pack", "lift", "scan")).toEqual([
    "Ana has a load of 16.67 on Monday 1 March; the maximum is 15 (1.67 over)",
  ]);
});

test("the load spread compares those who work, among those it names", () => {
  const spread = (fields) =>
    messages(
      roster({
        jobs,
        shifts: rotation("pack", "scan"),
        work: { ana: ["p0"], ben: ["p1"] },
        rules: [{ rule: "load-spread", ...fields }],
      }),
    );
  expect(spread({ max: 3 })).toEqual([]);
  expect(spread({ max: 2 })).toEqual([
    "Ana has a total load of 8 and Ben of 5; they may differ by 2 (1 over)",
  ]);
  expect(spread({ max: 2, people: ["ana", "cy"] })).toEqual([]);
});

describe("fit", () => {
  const fit = {
    traits: { height: { corners: [150, 170, 180, 200] } },
    bestMinutes: 1,
    worstMinutes: 2,
  };
  const fitted = [{ id: "care", name: "Roof", station: "Cab", fit }];
  const shifts = [shift("s", 0, "06:00-08:00", { need: 2 })];

  test("of a person must reach the least", () => {
    const withTraits = (traits, fields) =>
      under({ rule: "least-fit", min: 0.5, ...fields }, shifts, {
        jobs: fitted,
        ...ana({ traits }),
      });
    expect(withTraits({ height: 160 })).toEqual([]);
    expect(withTraits({ height: 195 })).toEqual([
      "Ana fits Roof 25% on Monday 06:00; the minimum is 50%",
    ]);
    expect(withTraits({})).toEqual([expect.stringContaining("fits Roof 0%")]);
    expect(withTraits({}, { jobs: [] })).toEqual([]);
  });

  test("of a station is its crew's average", () => {
    const people = [
      { id: "ana", traits: { height: 175 } },
      { id: "ben", traits: { height: 155 } },
    ];
    const crew = (fields) =>
      messages(
        roster({
          jobs: fitted,
          people,
          shifts,
          work: { ana: ["s"], ben: ["s"] },
          rules: [{ rule: "station-fit", ...fields }],
        }),
      );
    expect(crew({ min: 0.6 })).toEqual([]);
    expect(crew({ min: 0.7 })).toEqual([
      "The crew of Cab fits its jobs 62.5% on average on Monday 06:00; the minimum is 70%",
    ]);
    expect(crew({ min: 0.7, stations: ["Axle"] })).toEqual([]);
  });
});

describe("someone senior present", () => {
  const withSenior = (times, site = "ward", rule = {}) =>
    messages(
      roster({
        ...TWO_SITES,
        people: [{ id: "ana", skills: { nursing: 3 } }, { id: "ben" }],
        shifts: [shift("senior", 0, times, { site }), shift("junior", 0, "08:00-16:00")],
        work: { ana: ["senior"], ben: ["junior"] },
        rules: [{ rule: "level-present", skill: "nursing", level: 3, ...rule }],
      }),
    );

  test("must last as long as anyone is at work", () => {
    expect(withSenior("07:00-16:00")).toEqual([]);
    expect(withSenior("06:00-14:00")).toEqual([
      "Nobody with nursing level 3 is present at North for 2 h from Monday 14:00",
    ]);
  });

  test("must be at the same site, among those it names", () => {
    expect(withSenior("08:00-16:00", "south")).toEqual([expect.stringContaining("for 8 h")]);
    expect(withSenior("08:00-16:00", "south", { sites: ["south"] })).toEqual([]);
  });
});
