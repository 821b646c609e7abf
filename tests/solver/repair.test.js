import { expect, test } from "vitest";
import { EXAMPLES } from "../../examples/index.ts";
import { check } from "../../roster/check/index.ts";
import { range } from "../../roster/collections.ts";
import { applyDiff } from "../../roster/diff.ts";
import { repair } from "../../solver/index.ts";
import { anaWorks, daily, date, roster, shift } from "../support/rosters.js";
import { ALONE, hardFindings } from "../support/solver.js";

const sick = (from, to = from, person = "ana") => ({ person, from, to, kind: "sick" });
const leave = (person, day) => ({ person, from: date(day), to: date(day), kind: "leave" });
const REST = { rule: "daily-rest", min: 11 };

/** Each of these is proved long before its time is up. */
const optionsFor = async (file, request) =>
  (await repair(file, { seconds: 60, ...request }, ALONE)).options;
const bestFor = async (file, request) => (await optionsFor(file, { options: 1, ...request }))[0];

test("plain cover costs 1, is proved least, and names who is affected", async () => {
  const file = anaWorks(daily([1]), { absences: [sick(date(1)), leave("cy", 1)] });
  expect(await optionsFor(file)).toMatchObject([
    {
      steps: ["Ben takes Ana's 08:00–16:00 on Tuesday 2 March"],
      affected: [
        { person: "ana", absent: true },
        { person: "ben", absent: false },
      ],
      cost: 1,
      proven: true,
    },
  ]);
});

test("there is nothing to repair where no absence runs into a shift", async () => {
  expect(await optionsFor(anaWorks(daily([1]), { absences: [sick(date(2))] }))).toEqual([]);
});

test("the pin of someone who falls sick is lifted, and the repair says so", async () => {
  const pin = { shift: "d1", person: "ana", pinned: true };
  const file = roster({ shifts: daily([1]), assignments: [pin], absences: [sick(date(1))] });
  expect(await bestFor(file)).toMatchObject({ liftedPins: [pin], lostPlaces: 0 });
});

test("sick from 02:00 in a night shift leaves four hours worked and four to cover", async () => {
  const now = `${date(1)}T02:00`;
  const absences = [sick(now, date(1)), leave("cy", 1)];
  const file = anaWorks([shift("night", 0, "22:00-06:00")], { absences });
  const repaired = applyDiff(file, (await bestFor(file, { now })).diff);
  expect(repaired.assignments).toEqual([
    { shift: "night", person: "ana", start: "22:00", end: "02:00" },
    { shift: "night", person: "ben", start: "02:00", end: "06:00" },
  ]);
  expect(check(repaired).findings).toEqual([]);
});

const benWorksNextMorning = (pinned, absences = []) =>
  roster({
    shifts: [shift("night", 1, "22:00-06:00"), shift("morning", 2, "08:00-16:00")],
    assignments: [
      { shift: "night", person: "ana" },
      { shift: "morning", person: "ben", pinned },
    ],
    absences: [sick(date(1), date(2)), leave("cy", 1), ...absences],
    rules: [REST],
  });

test("where nobody is free, a chain of changes fills the place", async () => {
  expect(await bestFor(benWorksNextMorning(false))).toMatchObject({
    steps: [
      "Ben takes Ana's 22:00–06:00 on Tuesday 2 March",
      "Cy takes Ben's 08:00–16:00 on Wednesday 3 March",
    ],
    cost: 3,
    proven: true,
  });
});

test("another's pin stays, and the open place says why, person by person", async () => {
  const option = await bestFor(benWorksNextMorning(true));
  expect(option).toMatchObject({ diff: { add: [] }, lostPlaces: 1, cost: 10, proven: true });
  const reasons = Object.fromEntries(option.unfilled[0].reasons.map((r) => [r.person, r.reason]));
  expect(reasons).toEqual({
    ana: expect.stringMatching(/sick/),
    ben: expect.stringMatching(/rest.*pinned/),
    cy: expect.stringMatching(/leave/),
  });
});

test("the past stays as it was", async () => {
  const file = anaWorks(daily([0, 1]), { absences: [sick(date(0), date(1))] });
  const { diff } = await bestFor(file, { now: `${date(1)}T00:00` });
  expect([...diff.add, ...diff.remove].map(({ shift }) => shift)).toEqual(["d1", "d1"]);
});

test("the option that loses fewest places is offered, even when it costs more", async () => {
  const file = benWorksNextMorning(false);
  file.shifts[0].lossCost = 2;
  const options = await optionsFor(file);
  expect(options.map(({ cost, lostPlaces }) => [cost, lostPlaces])).toEqual([
    [2, 1],
    [3, 0],
  ]);
});

test("a finding is mended when asked, however short the time, and left alone otherwise", async () => {
  const shifts = [shift("late", 0, "14:00-22:00"), shift("early", 1, "06:00-14:00"), ...daily([5])];
  const file = anaWorks(shifts, { rules: [REST], absences: [sick(date(5))] });
  const { key } = hardFindings(file).find(({ rule }) => rule === "daily-rest");
  const keysAfter = ({ diff }) => hardFindings(applyDiff(file, diff)).map((found) => found.key);
  expect(keysAfter(await bestFor(file))).toEqual([key]);
  const mending = await bestFor(file, { findings: [key] });
  expect([keysAfter(mending), mending.cost]).toEqual([[], 3]);
  expect(keysAfter(await bestFor(file, { findings: [key], seconds: 1e-6 }))).toEqual([]);
  await expect(bestFor(file, { findings: ["gone"] })).rejects.toThrow(/no longer in the roster/);
});

test("an average that the sick day itself pushes over its limit is mended too", async () => {
  // A day off takes 4 h from the 56 allowed, and the shift missed gives back only 2.
  const shifts = [shift("short", 0, "08:00-10:00"), ...daily(range(1, 6), "08:00-17:00")];
  const rules = [{ rule: "average-hours", weeks: 2, max: 28 }];
  const file = anaWorks(shifts, { rules, absences: [sick(date(0))] });
  const option = await bestFor(file);
  expect([hardFindings(applyDiff(file, option.diff)), option.cost]).toEqual([[], 3]);
});

test("a ward gets three legal options, each with someone else covering", async () => {
  const ward = EXAMPLES[0].build("2027-03-01", "Europe/Berlin");
  const { person, shift } = ward.assignments[40];
  const day = ward.shifts.find(({ id }) => id === shift).date;
  const file = { ...ward, absences: [...(ward.absences ?? []), sick(day, day, person)] };
  const updates = [];
  const { options } = await repair(file, { seconds: 60 }, { onUpdate: (u) => updates.push(u) });
  const covers = options.map(({ diff }) => diff.add.find((a) => a.shift === shift).person);
  expect(new Set(covers).size).toBe(3);
  for (const { diff } of options) expect(hardFindings(applyDiff(file, diff))).toEqual([]);
  expect(options.map(({ proven }) => proven)).toEqual([true, false, false]);
  expect(updates[0].result.options).toHaveLength(1);
});

test("a shift that had someone to spare is not worded as a hole", async () => {
  const shifts = daily([1], "08:00-16:00", { overWeight: 1 });
  const file = roster({ shifts, work: { ana: ["d1"], ben: ["d1"] }, absences: [sick(date(1))] });
  expect(await bestFor(file)).toMatchObject({
    steps: ["Ana misses 08:00–16:00 on Tuesday 2 March, which has enough people without them"],
    cost: 0,
  });
});
