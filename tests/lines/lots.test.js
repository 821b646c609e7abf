import { expect, test } from "vitest";
import { learningCell } from "../../bench/lines/generators.ts";
import { writeFeed } from "../../formats/publishing/feed.ts";
import { revise } from "../../formats/publishing/revise.ts";
import { draftOf } from "../../formats/publishing/told.ts";
import { toldWords } from "../../formats/staff/wording.ts";
import { check } from "../../roster/check/index.ts";
import { range } from "../../roster/collections.ts";
import { applyDiff } from "../../roster/diff.ts";
import { nextPeriod, withContext } from "../../roster/edits/periods.ts";
import { learningCurve } from "../../roster/learning.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";
import { evolve } from "../../solver/baselines/genetic.ts";
import { LOT_GOALS } from "../../solver/compile/goals.ts";
import { lotProblem } from "../../solver/compile/lots.ts";
import { repair, runJob } from "../../solver/index.ts";
import { greedyPlan } from "../../solver/lots/greedy.ts";
import { givenPlan, lotsOf } from "../../solver/lots/problem.ts";
import { BestPlan, scorePlan } from "../../solver/lots/score.ts";
import { COST, HARD, OPEN } from "../../solver/model/score.ts";
import { Random } from "../../solver/run/random.ts";
import { date, shift } from "../support/rosters.js";
import { ALONE } from "../support/solver.js";
import { cell, solved, truckLine } from "./cases.js";

const lotsIn = (order, units) =>
  Object.entries(units).map(([person, quantity]) => ({ order, person, quantity }));

const unitsOf = (file, order) =>
  Object.fromEntries(
    file.lots.filter((lot) => lot.order === order).map((lot) => [lot.person, lot.quantity]),
  );

/** So few units that every split can be tried: three weeks of five, between two learners. */
function tinyCell(goal) {
  const { jobs, people } = cell();
  return cell({
    days: 21,
    jobs: [
      {
        ...jobs[0],
        production: { ...jobs[0].production, unitsPerHour: 0.2, minLot: 2, target: 0.1 },
      },
    ],
    people: people.slice(1),
    orders: [1, 2, 3].map((week) => ({ id: `w${week}`, job: "frame", week, quantity: 4 + week })),
    goals: [{ goal }],
  });
}

test.each(Object.keys(LOT_GOALS))(
  "`auto` proves the least %s that any split of the orders has",
  async (goal) => {
    const file = tinyCell(goal);
    const plans = file.orders.reduce(
      (earlier, { id, quantity }) =>
        range(0, quantity).flatMap((ben) =>
          earlier.map((lots) => [...lots, ...lotsIn(id, { ben, cy: quantity - ben })]),
        ),
      [[]],
    );
    const legal = plans
      .map((lots) => check({ ...file, lots: lots.filter(({ quantity }) => quantity > 0) }))
      .filter(({ findings }) => findings.length === 0);
    const { option, after } = await solved(file);
    expect(legal.length).toBeGreaterThan(5);
    expect([option.proven, check(after).findings]).toEqual([true, []]);
    expect(option.after.objective).toBeCloseTo(
      Math.min(...legal.map(({ objective }) => objective)),
      6,
    );
  },
);

test("the genetic algorithm finds legal lots, scores them as the checker does, and does not beat `auto`", async () => {
  const file = parseRoster(learningCell(new Random(1), { people: 2, products: 3, weeks: 2 }));
  const problem = lotProblem(new World(file), { purpose: "solve" });
  const best = new BestPlan(problem, givenPlan(problem));
  let children = 0;
  evolve(best, new Random(1), () => ++children > 3000);
  expect([best.score[HARD], best.score[OPEN]]).toEqual([0, 0]);
  expect(check({ ...file, lots: lotsOf(problem, best.plan) })).toMatchObject({
    findings: [],
    objective: expect.closeTo(best.score[COST], 4),
  });
  expect((await solved(file)).option.after.objective).toBeLessThan(best.score[COST] + 1e-6);
});

test("`genetic` says that it needs orders", async () => {
  await expect(solved(truckLine(), { method: "genetic" })).rejects.toThrow(/it has no orders/);
});

test("lots and shifts share a person's hours", async () => {
  const file = cell({
    shifts: [shift("stock-take", 0, "08:00-18:00", { job: "frame", only: ["ana"] })],
  });
  const { after } = await solved(file);
  expect(check(after).findings).toEqual([]);
  expect(unitsOf(after, "frames-1")).toEqual({ ana: 300, ben: 200 });
});

const planned = (fields) =>
  cell({
    lots: ["frames-1", "frames-2"].flatMap((order) => lotsIn(order, { ana: 400, ben: 100 })),
    ...fields,
  });

test("two days of sickness cut a week's lots to three fifths, and one change repairs it", async () => {
  const file = planned({ absences: [{ person: "ana", from: date(7), to: date(8), kind: "sick" }] });
  expect(check(file).findings).toMatchObject([{ rule: "hours", people: ["ana"], amount: 16 }]);
  const { options } = await repair(file, { seconds: 100 }, ALONE);
  const [best, other] = options.map(({ diff }) => applyDiff(file, diff));
  expect(options[0]).toMatchObject({ cost: 1, proven: true });
  expect([best, other].flatMap((after) => check(after).findings)).toEqual([]);
  expect(unitsOf(best, "frames-1")).toEqual({ ana: 400, ben: 100 });
  expect(unitsOf(best, "frames-2")).toEqual({ ana: 240, ben: 260 });
  expect(unitsOf(other, "frames-2")).toEqual({ ana: 240, ben: 100, cy: 160 });
});

test("before any program is solved, there is a plan within the rules", () => {
  const absences = [{ person: "ana", from: date(7), to: date(9), kind: "sick" }];
  for (const [file, purpose] of [
    [cell(), "solve"],
    [planned({ absences }), "repair"],
  ]) {
    const problem = lotProblem(new World(file), { purpose });
    const plan = greedyPlan(problem, givenPlan(problem));
    expect(scorePlan(problem, plan).slice(HARD, COST)).toEqual([0, 0]);
    expect(check({ ...file, lots: lotsOf(problem, plan) }).findings).toEqual([]);
  }
});

test("a re-solve leaves the lots of a week that is over", async () => {
  const lots = ["frames-1", "frames-2"].flatMap((order) => lotsIn(order, { ben: 300, cy: 200 }));
  const { after } = await solved(cell({ lots }), { now: `${date(7)}T06:00` });
  expect(unitsOf(after, "frames-1")).toEqual({ ben: 300, cy: 200 });
  expect(unitsOf(after, "frames-2")).toEqual({ ana: 400, ben: 100 });
});

test.each([
  [{ quantity: 1000 }, /rush.*hours for at most 920/],
  [{ quantity: 20 }, /rush.*the smallest lot is 50/],
  [{ quantity: 100.5 }, /rush.*lots are whole units/],
])("an order that cannot be met is named, with the cause (%#)", async (fields, words) => {
  const file = cell({ orders: [{ id: "rush", job: "frame", week: 1, ...fields }] });
  expect(check(file).findings).toMatchObject([
    { hard: true, message: expect.stringMatching(words) },
  ]);
  const { conflicts, after } = await solved(file);
  expect(conflicts).toMatchObject([{ message: expect.stringMatching(words) }]);
  expect(check(after).findings.map(({ rule }) => rule)).toEqual(["order-quantity"]);
});

test("orders that are too many together get the hours that would do", async () => {
  const orders = ["a", "b"].map((id) => ({ id, job: "frame", week: 1, quantity: 500 }));
  const { conflicts } = await solved(cell({ orders }));
  expect(conflicts[0].message).toMatch(/too few hours for all of that week's orders/);
  expect(conflicts[0].remedies[0]).toMatch(/^\d+ h.* more for \w+ in week 1$/);
});

test("a rate outside 0 to 1 and a range out of order are named", () => {
  const [ana] = cell().people;
  expect(() => cell({ people: [{ ...ana, learningRate: 1.2 }] })).toThrow(
    /people\[0\]\.learningRate.*1/,
  );
  const fit = { traits: { reach: { corners: [5, 2, 6, 9] } }, bestMinutes: 1, worstMinutes: 2 };
  expect(() => cell({ jobs: [{ ...cell().jobs[0], fit }] })).toThrow(
    /reach.*5,2,6,9 is out of order/,
  );
});

test("an order that cannot be met takes no hours from one that can", async () => {
  const file = cell();
  file.orders.push({ id: "huge", job: "pin", week: 1, quantity: 100_000 });
  const [frame] = file.jobs;
  file.jobs.push({ id: "pin", production: { ...frame.production, unitsPerHour: 50 } });
  for (const { performance } of file.people) performance.pin = performance.frame;
  const { after, bound } = await solved(file, { seconds: 5 });
  expect(check(after).findings.map(({ key }) => key)).toEqual(["order-quantity|huge"]);
  expect(bound).toBeUndefined();
});

test("it takes two people to make 500 frames in a week", async () => {
  const answer = await runJob(cell(), { kind: "staffing", seconds: 100 }, ALONE);
  expect(answer).toMatchObject({ people: [{ skills: ["Frame"], count: 2 }], lowerBound: 2 });
  expect(answer.peak.message).toContain("take 50 h");
  expect(check(applyDiff(cell(), answer.options[0].diff)).findings).toEqual([]);
});

const hoursOf = (file, person, week = 0) =>
  new World(file).line(person).lotHours({ first: 7 * week, last: 7 * week + 6 });

test.each([
  ["a contract", { fullTimeHours: 36, rules: [] }, 36],
  ["no rule or contract", { rules: [] }, 48],
  ["a soft maximum", { rules: [{ rule: "hours", per: "week", max: 30, weight: 0.1 }] }, 30],
  ["a contract below the hard maximum", { fullTimeHours: 35 }, 35],
  ["a daily maximum", { rules: [{ rule: "hours", per: "day", max: 6 }] }, 30],
  ["an average over weeks to come", { rules: [{ rule: "average-hours", weeks: 17, max: 25 }] }, 25],
])("under %s, the cheapest maker gets no more than that allows", async (_, fields, hours) => {
  const { after, conflicts } = await solved(cell(fields));
  expect([check(after).findings, conflicts]).toEqual([[], []]);
  expect(hoursOf(after, "ana") + hoursOf(after, "ana", 1)).toBeLessThanOrEqual(2 * hours + 1e-6);
  expect(hoursOf(after, "ana") + hoursOf(after, "ana", 1)).toBeGreaterThan(2 * hours - 12);
});

test("overtime is planned only where an order needs it, and is said", async () => {
  const orders = [{ id: "rush", job: "frame", week: 1, quantity: 710 }];
  const { after, conflicts } = await solved(cell({ fullTimeHours: 30, orders }));
  expect(unitsOf(after, "rush")).toEqual({ ana: 320, ben: 240, cy: 150 });
  expect(conflicts).toMatchObject([
    { message: expect.stringMatching(/week 1.*2 h more from Ana$/) },
  ]);
});

test("with no rule at all, lots beyond a contract are a breach, and a sick week moves them", async () => {
  const lots = lotsIn("frames-1", { ana: 300 });
  const orders = [{ id: "frames-1", job: "frame", week: 1, quantity: 300 }];
  expect(check(cell({ rules: [], fullTimeHours: 25, orders, lots })).findings).toMatchObject([
    {
      rule: "lot-hours",
      hard: true,
      amount: 5,
      message: expect.stringMatching(/Ana.*contract is 25 h/),
    },
  ]);
  const absences = [{ person: "ana", from: date(0), to: date(6), kind: "sick" }];
  const file = cell({ rules: [], orders, lots, absences });
  const [{ diff }] = (await repair(file, { seconds: 100, options: 1 }, ALONE)).options;
  expect(unitsOf(applyDiff(file, diff), "frames-1")).toEqual({ ben: 300 });
});

test("cover for a shift goes to someone whose lots leave the hours", async () => {
  const file = planned({
    ...{ rules: [], fullTimeHours: 40, goals: [] },
    shifts: [shift("stock-take", 0, "08:00-16:00", { job: "frame", only: ["ana", "cy"] })],
    work: { cy: ["stock-take"] },
    absences: [{ person: "cy", from: date(0), to: date(0), kind: "sick" }],
  });
  const [option] = (await repair(file, { work: 300, options: 1 })).options;
  expect(option).toMatchObject({ breaks: [], lostPlaces: 1 });
});

test("no remedy asks hours of someone who is away that week", async () => {
  const absences = [{ person: "ana", from: date(1), to: date(4), kind: "sick" }];
  const orders = [{ id: "rush", job: "frame", week: 1, quantity: 700 }];
  const { conflicts } = await solved(cell({ absences, orders }));
  expect(conflicts[0].remedies.join()).toMatch(/Ben.*Cy/);
  expect(conflicts[0].remedies.join()).not.toMatch(/Ana/);
});

/** Cy alone, at 200 frames a week until practice makes her quicker. */
function learner(practiceSpeedsUp, quantities) {
  const { jobs, people } = cell();
  return cell({
    days: 7 * quantities.length,
    jobs: [{ ...jobs[0], production: { ...jobs[0].production, practiceSpeedsUp } }],
    people: people.slice(2),
    orders: quantities.map((quantity, at) => ({
      id: `w${at + 1}`,
      job: "frame",
      week: at + 1,
      quantity,
    })),
  });
}

test.each([4, 13])(
  "practice raises output over %i weeks, where the product says so",
  async (weeks) => {
    const last = Math.floor(400 / (1 + weeks ** Math.log2(0.8)));
    const quantities = [...Array(weeks - 1).fill(200), last];
    const open = async (file) => check((await solved(file, { work: 300 })).after).findings;
    expect(await open(learner(true, quantities))).toEqual([]);
    expect(await open(learner(true, quantities.with(-1, last + 1)))).toMatchObject([{ amount: 1 }]);
    expect(await open(learner(false, quantities))).toMatchObject([{ amount: last - 200 }]);
  },
);

test("`auto` gives a learner practice early, if only that meets a later order", async () => {
  const file = learner(true, [100, 620]);
  file.people.unshift(cell().people[0]);
  const { after, option } = await solved(file);
  expect([check(after).findings, option.proven]).toEqual([[], true]);
  expect(unitsOf(after, "w1")).toEqual({ ana: 50, cy: 50 });
});

test("a rate for one product stands in for the person's own", () => {
  const { jobs, people } = cell();
  const frame = { ...people[2].performance.frame, learningRate: 0.5 };
  expect(learningCurve(people[2], jobs[0], [true])).toEqual([0.5, 0.4]);
  expect(learningCurve({ ...people[2], performance: { frame } }, jobs[0], [true])).toEqual([
    0.5, 0.25,
  ]);
});

test("the next period carries a curve on as if it were one, until the figures are measured afresh", () => {
  const first = cell({ lots: lotsIn("frames-2", { cy: 100 }) });
  const next = parseRoster(nextPeriod(first));
  const [cy, [frame]] = [first.people[2], first.jobs];
  expect(learningCurve(next.people[2], frame, [true])).toEqual(
    learningCurve(cy, frame, [false, true, true]).slice(2),
  );
  expect(withContext(next, first)).toBe(next);
  const measured = { ...cy, performance: { frame: { speed: 0.7, quality: 1, material: 1 } } };
  expect(withContext({ ...next, people: [measured] }, first).people).toEqual([measured]);
});

test("staffing counts orders beside shifts, and hires for them", async () => {
  const staffing = (file) => runJob(file, { kind: "staffing", work: 1000 });
  const shifts = [shift("stock-take", 0, "08:00-18:00", { job: "frame" })];
  const both = await staffing(cell({ shifts }));
  expect(both).toMatchObject({ people: [{ skills: ["Frame"], count: 2 }], lowerBound: 2 });
  expect(check(applyDiff(cell({ shifts }), both.options[0].diff)).findings).toEqual([]);
  const orders = [{ id: "rush", job: "frame", week: 1, quantity: 1200 }];
  expect((await staffing(cell({ orders }))).people).toEqual([
    { skills: ["Frame"], count: 5, hires: 2 },
  ]);
});

test("someone gets no lots before they join", async () => {
  const file = cell();
  file.people[0].from = date(7);
  const { after } = await solved(file);
  expect([unitsOf(after, "frames-1").ana, unitsOf(after, "frames-2").ana]).toEqual([
    undefined,
    400,
  ]);
});

test("lots are published by the week, and are whole days in a calendar", () => {
  const told = (file) => {
    const world = new World(file);
    return draftOf(world.line("ben"), world);
  };
  const { shifts } = revise(undefined, told(planned()), "2027-02-20T09:00:00.000Z");
  expect(shifts.map(({ told }) => toldWords(told))).toEqual([
    "100 of Frame in the week from Monday 1 March",
    "100 of Frame in the week from Monday 8 March",
  ]);
  expect(writeFeed({ roster: "Cell", shifts })).toContain(
    "DTSTART;VALUE=DATE:20270301\r\nDTEND;VALUE=DATE:20270308",
  );
  const lots = [...lotsIn("frames-1", { ben: 100 }), ...lotsIn("frames-2", { ben: 260 })];
  expect(revise(shifts, told(cell({ lots })), "2027-02-21T09:00:00.000Z").changes).toMatchObject([
    { change: "changed", told: { title: "260 of Frame" }, was: { title: "100 of Frame" } },
  ]);
});
