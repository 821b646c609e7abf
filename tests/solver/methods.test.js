import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ward } from "../../examples/ward.ts";
import { range } from "../../roster/collections.ts";
import { applyDiff } from "../../roster/diff.ts";
import { blankRoster } from "../../roster/edits/blank.ts";
import { applyPreset, PRESETS } from "../../roster/edits/presets.ts";
import { suggestedFor, taking } from "../../roster/edits/suggestions.ts";
import { GOAL_NAMES } from "../../roster/goals/names.ts";
import { RULE_NAMES } from "../../roster/rules/index.ts";
import { timeOf } from "../../roster/time.ts";
import { repair, runJob, solve } from "../../solver/index.ts";
import { Random } from "../../solver/run/random.ts";
import { randomRoster } from "../support/random-roster.js";
import { date, roster, START, shift } from "../support/rosters.js";
import { ALONE, hardFindings } from "../support/solver.js";

/** As the page makes it: eighteen nurses on three shifts, with a preset and the suggested rules. */
function fromBlank(preset, days = 28) {
  const times = { E: "06:00-14:00", L: "14:00-22:00", N: "22:00-06:00" };
  const shifts = range(0, days - 1).flatMap((day) =>
    Object.entries(times).map(([code, span], at) =>
      shift(code + day, day, span, { job: "staff", site: "main", need: 4 - at, breakMinutes: 30 }),
    ),
  );
  const people = range(1, 18).map((number) => ({ id: `n${number}`, fte: number % 3 ? 1 : 0.6 }));
  // A preset for a group comes on top of a country's.
  if (preset.group) for (const person of people.slice(0, 3)) person.groups = [preset.group];
  const blank = { ...blankRoster(START, "Europe/Berlin"), days, people, shifts };
  const file = (preset.group ? [PRESETS[0], preset] : [preset]).reduce(applyPreset, blank);
  return taking(file, suggestedFor(file));
}

function withSickCall(file) {
  const { person } = file.assignments.find(
    ({ shift }) => file.shifts.find(({ id }) => id === shift).date === date(9),
  );
  return {
    ...file,
    absences: [...(file.absences ?? []), { person, from: date(9), to: date(11), kind: "sick" }],
  };
}

test.each([
  ["the example ward", { ...ward(START, "Europe/Berlin"), assignments: [] }],
  ...PRESETS.map((preset) => [`a blank roster under the law of ${preset.id}`, fromBlank(preset)]),
])("%s is filled by column generation, and its repair is proved", async (_, file) => {
  const { options, methods, log } = await solve(file, { work: 1000 });
  const filled = applyDiff(file, options[0].diff);
  expect([methods.includes("columns"), log]).toEqual([true, []]);
  expect([hardFindings(filled), options[0].after.measures["open-places"]]).toEqual([[], 0]);
  const dates = new Map(file.shifts.map(({ id, date }) => [id, date]));
  expect(
    new Set(filled.assignments.map(({ person, shift }) => person + dates.get(shift))).size,
  ).toBe(filled.assignments.length);

  const repaired = await repair(withSickCall(filled), { work: 20_000, options: 1 });
  expect(repaired).toMatchObject({
    options: [{ proven: true, lostPlaces: 0 }],
    bound: repaired.options[0].cost,
    log: [],
  });
});

test("column generation beats local search on it by far, for the same work", async () => {
  const scoreBy = async (method) =>
    (await solve(fromBlank(PRESETS[0]), { method, work: 1000 })).options[0].after.objective;
  // About half of either is the cost of shares that no roster can meet exactly.
  expect(await scoreBy("auto")).toBeLessThan(0.7 * (await scoreBy("search")));
});

test("a repair in half a year is proved on the weeks near the damage, at the cost that it has in a month", async () => {
  const { options } = await solve(fromBlank(PRESETS[0], 182), { work: 1500 });
  const long = applyDiff(fromBlank(PRESETS[0], 182), options[0].diff);
  long.absences = ["n1", "n2"].map((person) => ({
    person,
    from: date(7),
    to: date(13),
    kind: "sick",
  }));
  const shifts = long.shifts.filter((each) => each.date < date(35));
  const assignments = long.assignments.filter((each) => shifts.some(({ id }) => id === each.shift));
  const [inLong, inShort] = await Promise.all(
    [long, { ...long, days: 35, shifts, assignments }].map(
      async (file) => (await repair(file, { work: 2000, options: 1 })).options[0],
    ),
  );
  expect(inShort.cost).toBeGreaterThan(
    inShort.diff.remove.filter(({ person }) => person === "n1" || person === "n2").length,
  );
  expect(inLong).toMatchObject({ proven: true, breaks: [], cost: expect.closeTo(inShort.cost) });
});

test("a fill whose time has gone before it begins still gives a roster", async () => {
  const { options } = await solve(
    fromBlank(PRESETS[0]),
    { seconds: 1 },
    { ...ALONE, secondsSpent: 5 },
  );
  expect(options[0].after.hardBreaches).toBe(0);
  expect(options[0].diff.add.length).toBeGreaterThan(0.9 * 9 * 28);
});

/** More short tasks at two sites than the team can do. */
function service(tasksADay, staff) {
  const random = new Random(1);
  const task = (day, number) => {
    const start = 30 * random.below(38);
    const times = `${timeOf(start)}-${timeOf(start + 60 + 30 * random.below(8))}`;
    return shift(`${day}-${number}`, day, times, { site: random.pick(["ward", "annex"]), need: 6 });
  };
  return roster({
    sites: [{ id: "ward" }, { id: "annex" }],
    people: range(1, staff).map((number) => ({ id: `p${number}` })),
    shifts: range(0, 13).flatMap((day) => range(1, tasksADay).map((number) => task(day, number))),
    assignments: [{ shift: "3-1", person: "p2", pinned: true }],
    rules: [
      { rule: "hours", per: "day", max: 10 },
      { rule: "hours", per: "week", max: 40 },
      { rule: "daily-span", max: 12 },
      { rule: "rest-between-days", min: 11 },
      { rule: "whole-weekends" },
      { rule: "one-site", per: "day" },
    ],
    goals: [{ goal: "open-hours" }],
  });
}

test.each([
  ["columns", service(8, 5), []],
  ["lagrangian", service(24, 50), [expect.stringMatching(/too many combinations/)]],
])(
  "days of several shifts go to %s, which beats the heuristic with a legal roster",
  async (engine, file, log) => {
    const byKpi = (await solve(file, { method: "kpi", work: 60_000 })).options[0].after;
    const result = await solve(file, { work: 1500 });
    const solved = applyDiff(file, result.options[0].diff);
    expect(result).toMatchObject({ methods: expect.arrayContaining([engine]), log });
    expect(result.options[0].after.objective).toBeLessThan(byKpi.objective);
    expect(hardFindings(solved)).toEqual([]);
    expect(solved.assignments).toContainEqual(file.assignments[0]);
  },
);

test("the log says what kept column generation out", async () => {
  const choice = (id, times) => shift(id, 0, times, { choice: "lift", need: 2 });
  const file = roster({
    shifts: [choice("a", "08:00-09:00"), choice("b", "10:00-11:00")],
    goals: [{ goal: "hours-spread" }],
  });
  const { methods, log } = await solve(file, { seconds: 60 }, ALONE);
  expect(methods).not.toContain("columns");
  expect(log).toEqual([
    "Column generation does not suit this roster: it has work for several people with a choice of times",
  ]);
});

describe("a seed with a limit on work", () => {
  const ordinary = fromBlank(PRESETS[0]);
  const mixed = randomRoster(5, {
    people: 8,
    shifts: 60,
    absences: 3,
    goals: ["continuity", "travel", "line-time"],
  });
  test.each([
    ["columns", ordinary, { kind: "solve" }],
    ["local search", ordinary, { kind: "solve", method: "search" }],
    ["the MIP", mixed, { kind: "solve", method: "mip" }],
    ["the Lagrangian heuristic", service(24, 50), { kind: "solve" }],
    ["rounds", mixed, { kind: "staffing" }],
    ["a repair", mixed, { kind: "repair" }],
    ["trade-offs", mixed, { kind: "tradeoffs", between: ["wishes", "hours-spread"] }],
  ])("repeats a run of %s exactly, watched or not", async (_, file, request) => {
    const asked = { ...request, work: 400, seed: 7 };
    // Side by side, and with a watcher that wastes time, so that no two steps take as long.
    const onUpdate = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);
    const [one, other] = await Promise.all([
      runJob(file, asked),
      runJob(file, asked, { onUpdate }),
    ]);
    expect(one.options.length).toBeGreaterThan(0);
    expect(other).toEqual(one);
  });

  test("and another seed does not", async () => {
    const idBy = async (seed) => (await solve(ordinary, { work: 200, seed })).options[0].id;
    expect(await idBy(1)).not.toBe(await idBy(2));
  });
});

test("no engine names a rule or a goal, reads a roster's, or tests a class", () => {
  const root = new URL("../../solver/", import.meta.url);
  // These turn a roster into primitives, or a result into words.
  const mayName = /^(compile|explain)\/|conflicts\.ts$|peak-words\.ts$/;
  const names = [...RULE_NAMES, ...GOAL_NAMES, "overlap", "travel-time"].join("|");
  const telltale = new RegExp(
    `"(${names})"|\\binstanceof (?!Error)|\\.rule\\b|circumstances\\.rules|plan\\.(rules|goals)`,
  );
  const engines = readdirSync(root, { recursive: true }).filter(
    (file) => file.endsWith(".ts") && !mayName.test(file),
  );
  expect(engines.length).toBeGreaterThan(100);
  expect(
    engines.flatMap(
      (file) =>
        telltale.exec(readFileSync(new URL(file, root), "utf8"))?.[0].concat(` in ${file}`) ?? [],
    ),
  ).toEqual([]);
});
