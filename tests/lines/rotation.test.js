import { expect, test } from "vitest";
import { check } from "../../roster/check/index.ts";
import { groupBy, most, range } from "../../roster/collections.ts";
import { fitOf, trapezoid, unitMinutes } from "../../roster/fit.ts";
import { loadScore } from "../../roster/load.ts";
import { loadFromDetails, loadFromGroups, STRAIN_GROUPS } from "../../roster/strain.ts";
import { World } from "../../roster/world.ts";
import { Minimax } from "../../solver/enumeration/minimax.ts";
import { allPatterns, isSmallMinimax } from "../../solver/enumeration/patterns.ts";
import { COST, compareScores, HARD, OPEN } from "../../solver/model/score.ts";
import { Random } from "../../solver/run/random.ts";
import { randomRoster } from "../support/random-roster.js";
import { roster } from "../support/rosters.js";
import {
  bruteForce,
  forEachSolution,
  hardFindings,
  modelOf,
  rosterAt,
  runOn,
} from "../support/solver.js";
import { PERIODS, periodShifts, solved, TABLE_4_4, TRUCK_JOBS, truckLine } from "./cases.js";

const round = (value) => Number(value.toFixed(2));

function loadsOf(file) {
  const world = new World(file);
  return [...world.lines.values()].map((line) => ({
    station: line.stints[0]?.job.station,
    load: round(line.load(world.calendar.period)),
  }));
}

const worstByStation = (file) =>
  Object.fromEntries(
    [...groupBy(loadsOf(file), ({ station }) => station)].map(([station, crew]) => [
      station,
      most(crew, ({ load }) => load),
    ]),
  );

const TRUCK_OPTIMA = { ws1: 30.75, ws2: 30.14, ws3: 34.58 };

test("the thesis's table 4.4 scores 34.58 with no breach", () => {
  const file = truckLine(TABLE_4_4);
  expect(check(file)).toMatchObject({ findings: [], objective: expect.closeTo(34.58, 6) });
  expect(worstByStation(file)).toEqual(TRUCK_OPTIMA);
});

test("a day on the red job is a load of 42.32, and three times red after red", () => {
  const file = truckLine({ op10: [10, 10, 10, 10] });
  expect(check(file).objective).toBeCloseTo(42.32, 6);
  expect(hardFindings(file).map(({ rule }) => rule)).toEqual(Array(3).fill("red-after-red"));
});

test("the five groups give each job the colour and score of table 4.3", () => {
  for (const { load } of TRUCK_JOBS) expect(loadFromGroups(load.criteria)).toEqual(load);
  expect(TRUCK_JOBS.map((job) => round(loadScore(job)))).toEqual([
    8.95, 7.85, 7.81, 6.14, 7.81, 5.57, 7.81, 7.28, 8.95, 10.58, 6.71, 7.81, 8.95, 8.91,
  ]);
});

test.each([
  [8, 0, "green"],
  [9, 0, "yellow"],
  [16, 0, "yellow"],
  [17, 0, "red"],
  [0, 6, "green"],
  [0, 7, "yellow"],
  [0, 9, "yellow"],
  [0, 10, "red"],
  [10, 6, "yellow"],
  [11, 6, "red"],
])("by table 4.2, %i yellow and %i red criteria of 20 make a job %s", (yellows, reds, color) => {
  const criteria = STRAIN_GROUPS.flatMap((group) => Object.keys(group.criteria));
  const rated = criteria
    .slice(0, yellows + reds)
    .map((id, at) => [id, at < reds ? "red" : "yellow"]);
  expect(criteria).toHaveLength(20);
  expect(loadFromDetails(Object.fromEntries(rated)).color).toBe(color);
});

const HEIGHT = [168, 172, 183, 190];

test.each([
  [160, 0],
  [168, 0],
  [171, 0.75],
  [172, 1],
  [183, 1],
  [186, 4 / 7],
  [190, 0],
])("by equation 3.1, a height of %i has the utility %f", (height, utility) => {
  expect(trapezoid(height, HEIGHT)).toBeCloseTo(utility, 9);
});

test("fit weighs the utilities, and gives the time where none is measured", () => {
  const traits = { height: { corners: HEIGHT, weight: 3 }, years: { corners: [0, 4, 40, 50] } };
  const job = { id: "press", fit: { traits, bestMinutes: 4, worstMinutes: 8 } };
  const person = { id: "ana", traits: { height: 171, years: 1 } };
  expect(fitOf(person, job)).toBe((3 * 0.75 + 0.25) / 4);
  expect(unitMinutes(person, job)).toBe(8 - 0.625 * 4);
  expect(unitMinutes({ ...person, minutes: { press: 7 } }, job)).toBe(7);
});

test("on the truck line, every station gets its own optimum, not only the worst one", async () => {
  const { option, after } = await solved(truckLine());
  expect([option.proven, check(after).findings]).toEqual([true, []]);
  expect(worstByStation(after)).toEqual(TRUCK_OPTIMA);
});

test("rotation across the stations brings the heaviest day down to 31.85", async () => {
  const jobs = TRUCK_JOBS.map(({ skill: _, ...job }) => job);
  const rules = [{ rule: "red-after-red", by: "job" }];
  const { option, after } = await solved(truckLine({}, { jobs, rules }));
  expect(option.proven).toBe(true);
  expect(check(after)).toMatchObject({ findings: [], objective: expect.closeTo(31.85, 6) });
});

const heaviestFirst = (file) =>
  loadsOf(file)
    .map(({ load }) => load)
    .sort((a, b) => b - a);
const lighter = (a, b) => (b.map((load, at) => load - a[at]).find(Boolean) < 0 ? b : a);

test.each([1, 2, 3])("levelling lightens the next worst in turn (seed %i)", async (seed) => {
  const random = new Random(seed);
  const jobs = ["a", "b", "c", "d", "e"].map((id) => ({
    id,
    load: { color: "green", score: 1 + random.below(9) },
  }));
  const shifts = periodShifts(jobs, PERIODS).filter((_, at) => at % 6 === 0 || at === 1);
  const file = roster({ days: 1, jobs, shifts, goals: [{ goal: "max-daily-load" }] });
  const model = modelOf(file);
  const complete = [];
  forEachSolution(model, (state) => {
    if (compareScores(state.levels, [0, 0, Number.POSITIVE_INFINITY, 0], true) < 0)
      complete.push(heaviestFirst(rosterAt(file, model, state.solution())));
  });
  expect(heaviestFirst((await solved(file)).after)).toEqual(complete.reduce(lighter));
});

test("with no search to lead it, the listing of lines proves brute force's optimum under any rules", async () => {
  const goals = ["max-daily-load", "max-total-load", "max-daily-travel", "cycle-time"];
  let compared = 0;
  for (const seed of range(1, 80)) {
    // The options of a choice mostly differ in their load.
    const shape = { people: 2, days: 2, shifts: 5, choices: seed % 3, safeMinimums: 0 };
    const model = modelOf(randomRoster(seed, { ...shape, goals }));
    const best = bruteForce(model).score;
    if (!isSmallMinimax(model) || best[HARD] > 1e-6) continue;
    const run = runOn(model).pastProof();
    const { incumbent } = run;
    const isProved = new Minimax(
      run,
      allPatterns(model, () => false),
    ).optimise();
    const [, open, cost] = incumbent.best.score;
    expect([seed, isProved, open, cost]).toEqual([
      seed,
      true,
      best[OPEN],
      expect.closeTo(best[COST], 4),
    ]);
    compared++;
  }
  expect(compared).toBeGreaterThan(10);
});
