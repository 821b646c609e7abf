import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../roster/check/index.ts";
import { applyDiff } from "../../roster/diff.ts";
import { worsened } from "../../roster/findings.ts";
import { repair, solve } from "../../solver/index.ts";
import { COST, HARD } from "../../solver/model/score.ts";
import { randomRoster } from "../support/random-roster.js";
import { ALONE, bruteForce, hardFindings, modelOf, rosterAt } from "../support/solver.js";

const runs = (numRuns) => ({
  seed: 1,
  numRuns: Number(process.env.RUNS ?? numRuns),
  endOnFailure: true,
});
const tiny = (seed, options) =>
  randomRoster(seed, { people: 2, days: seed % 2 ? 7 : 2, shifts: 6, ruleCount: 3, ...options });

test("the MIP finds and proves what brute force finds, under every rule and goal", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const file = tiny(seed);
      const model = modelOf(file);
      const best = bruteForce(model);
      fc.pre(hardFindings(rosterAt(file, model, best.solution)).length === 0);
      fc.pre(!model.tasks.some((task) => task.isPart));
      const { options, bound = 0 } = await solve(file, { method: "mip", seconds: 60 }, ALONE);
      const { objective } = check(rosterAt(file, model, best.solution));
      expect(options[0].after.hardBreaches).toBe(0);
      expect(options[0].after.objective).toBeCloseTo(objective, 4);
      expect(bound).toBeCloseTo(objective, 3);
      expect(options[0].proven).toBe(true);
    }),
    runs(100),
  ));

test("the MIP's repair costs what brute force's does", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const file = tiny(seed, { people: 3, shifts: 4, absences: 2, staffed: 0.9 });
      fc.pre(!hardFindings(file).some(({ rule }) => rule === "over-cover"));
      const best = bruteForce(modelOf(file, { purpose: "repair" }));
      const [option] = (await repair(file, { method: "mip", seconds: 60, options: 1 }, ALONE))
        .options;
      fc.pre(option !== undefined && best.score[HARD] < 1e-6);
      expect(option.breaks).toEqual([]);
      expect(option.cost).toBeCloseTo(best.score[COST], 4);
    }),
    runs(100),
  ));

test("a repair never adds a hard breach or worsens one, unless it says that it had to", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const file = randomRoster(seed, { absences: 3 });
      const { options } = await repair(file, { seconds: 0.1, method: "search" }, ALONE);
      for (const option of options) {
        const after = hardFindings(applyDiff(file, option.diff));
        expect(after.filter(({ rule }) => rule === "absence")).toEqual([]);
        expect(
          worsened(hardFindings(file), after)
            .map(({ message }) => message)
            .sort(),
        ).toEqual(option.breaks.toSorted());
      }
    }),
    runs(40),
  ));

test("whatever `auto` chooses, its bounds and proofs hold against brute force", () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const file = tiny(seed);
      const model = modelOf(file);
      const best = rosterAt(file, model, bruteForce(model).solution);
      fc.pre(hardFindings(best).length === 0 && !model.tasks.some((task) => task.isPart));
      const { options, bound = 0 } = await solve(file, { seconds: 0.2 }, ALONE);
      const [{ after, proven }] = options;
      const { objective } = check(best);
      expect(bound).toBeLessThanOrEqual(objective + 1e-3);
      if (proven) expect(after.objective).toBeCloseTo(objective, 3);
    }),
    runs(30),
  ));
