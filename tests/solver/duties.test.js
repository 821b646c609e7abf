import { expect, test } from "vitest";
import { check } from "../../roster/check/index.ts";
import { range } from "../../roster/collections.ts";
import { applyDiff } from "../../roster/diff.ts";
import { timeOf } from "../../roster/time.ts";
import { cataloguesOf } from "../../solver/duties/catalogue.ts";
import { Diary } from "../../solver/duties/diary.ts";
import { dutiesSpecialist } from "../../solver/duties/index.ts";
import { Market } from "../../solver/duties/market.ts";
import { Replanner } from "../../solver/duties/replan.ts";
import { solve } from "../../solver/index.ts";
import { fixedSolution } from "../../solver/model/solution.ts";
import { sharedFlag } from "../../solver/run/budget.ts";
import { Random } from "../../solver/run/random.ts";
import { roster, shift } from "../support/rosters.js";
import { ALONE, hardFindings, modelOf, rosterAt } from "../support/solver.js";

/** More short tasks at two sites than three people can do. */
function service(seed) {
  const random = new Random(seed);
  const task = (day, number) => {
    const start = 30 * random.below(38);
    const times = `${timeOf(start)}-${timeOf(start + 60 + 30 * random.below(8))}`;
    return shift(`${day}-${number}`, day, times, { site: random.pick(["ward", "annex"]) });
  };
  return roster({
    sites: [{ id: "ward" }, { id: "annex" }],
    shifts: range(0, 13).flatMap((day) => range(1, 12).map((number) => task(day, number))),
    assignments: [{ shift: "3-1", person: "ben", pinned: true }],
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

test.each(range(1, 5))(
  "duties taken at a closed market are legal, and fill most hours (%i)",
  (seed) => {
    const file = service(seed);
    const model = modelOf(file);
    expect(dutiesSpecialist.suits(model)).toBe(true);
    const [random, start, catalogues] = [
      new Random(seed),
      fixedSolution(model),
      cataloguesOf(model),
    ];
    const market = new Market(model, start, random);
    market.close();
    const replanner = new Replanner(model, catalogues, market, random);
    const diaries = model.members.map((m) => new Diary(m, catalogues[m.id], model, start[m.id]));
    const someDay = () => model.period.first + random.below(14);
    for (const _ of range(1, 600)) {
      const [diary, early, late] = [random.pick(diaries), someDay(), someDay()];
      if (late > early + 1) replanner.pair(diary, early, late);
      else replanner.chain(diary, early, 1 + random.below(7));
    }
    const solution = diaries.map(({ days }) => days.flat().map(({ id }) => id));
    const after = rosterAt(file, model, solution);
    expect(hardFindings(after)).toEqual([]);
    expect(after.assignments).toContainEqual(file.assignments[0]);
    const hoursFilled = check(file).objective - check(after).objective;
    expect(hoursFilled).toBeGreaterThan(0.8 * 3 * 80);
  },
);

test("`auto` beats the heuristic with a legal roster, though it overbooks tasks on the way", async () => {
  const file = service(6);
  const byKpi = (await solve(file, { method: "kpi", seconds: 60 }, ALONE)).options[0].after;
  const stop = sharedFlag();
  const onUpdate = ({ progress }) => progress.objective < byKpi.objective && stop.fill(1);
  const { options } = await solve(file, { seconds: 60 }, { ...ALONE, stop, onUpdate });
  expect(options[0].after.objective).toBeLessThan(byKpi.objective);
  expect(hardFindings(applyDiff(file, options[0].diff))).toEqual([]);
});
