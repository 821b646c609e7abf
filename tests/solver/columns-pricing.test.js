import { describe, expect, test } from "vitest";
import { check } from "../../roster/check/index.ts";
import { range, sum } from "../../roster/collections.ts";
import { Problem } from "../../solver/columns/problem.ts";
import { THOROUGH } from "../../solver/columns/tree.ts";
import { COST, HARD, OPEN } from "../../solver/model/score.ts";
import { Random } from "../../solver/run/random.ts";
import { BY_COVER, randomModel } from "../support/columns.js";
import { randomRoster } from "../support/random-roster.js";
import { daily, roster } from "../support/rosters.js";
import { forEachSolution, modelOf, rosterAt } from "../support/solver.js";

const SEEDS = Number(process.env.SEEDS ?? 120);
const ALONE = { ...BY_COVER, people: 1, days: 9, shifts: 10, staffed: 0.4, pinned: 0.05 };
const WIDE = { rounds: 3, width: 8, proofWidth: 2 ** 14 };
const NARROW = { rounds: 1, width: 1, proofWidth: 1 };

/** Every legal line of a model's only member, with what `State` charges for it besides cover. */
function legalLines({ model, cover, offset }) {
  const lines = new Map();
  forEachSolution(model, (state) => {
    if (state.levels[HARD] > 1e-6) return;
    const forCover = sum(model.tasks, ({ id }) => cover.costOf(id, state.crews[id].length));
    const cost = state.levels[COST] + cover.openWeight * state.levels[OPEN] - forCover - offset;
    const [tasks] = state.solution();
    lines.set(tasks.join(), { tasks, cost });
  });
  return lines;
}

const randomPrices = (model, random) =>
  Float64Array.from(model.tasks, () => 4 - 12 * random.next());
const priced = ({ tasks, cost }, prices) => cost + sum(tasks, (task) => prices[task]);

describe.each(["solve", "repair"])("pricing a line in a %s", (purpose) => {
  test("never bounds above brute force, and a wide search meets it", () => {
    let exact = 0;
    for (const seed of range(1, SEEDS)) {
      const problem = new Problem(randomModel(seed, { purpose }, ALONE));
      const random = new Random(seed);
      const lines = legalLines(problem);
      const [{ pricer }] = problem.whole(random).seats;
      for (const effort of [NARROW, WIDE, NARROW, WIDE]) {
        const prices = randomPrices(problem.model, random);
        const least = Math.min(...[...lines.values()].map((line) => priced(line, prices)));
        const { column, bound } = pricer.price(prices, Number.POSITIVE_INFINITY, effort);
        expect(bound, `seed ${seed}`).toBeLessThanOrEqual(least + 1e-6);
        if (column)
          expect(lines.get(column.tasks.join())?.cost, `seed ${seed}`).toBeCloseTo(column.cost);
        if (effort === NARROW || lines.size === 0) continue;
        exact++;
        expect(column && priced(column, prices), `seed ${seed}`).toBeCloseTo(least);
        expect(bound, `seed ${seed}`).toBeCloseTo(least);
      }
    }
    expect(exact).toBeGreaterThan(SEEDS);
  });

  test("over some days alone, ranks lines as over all days", () => {
    let compared = 0;
    for (const seed of range(1, SEEDS)) {
      const problem = new Problem(randomModel(seed, { purpose }, ALONE));
      const { menu, model } = problem;
      const random = new Random(seed);
      const lines = legalLines(problem);
      if (lines.size === 0) continue;
      const start = random.pick([...lines.values()]);
      const first = model.period.first + random.below(5);
      const days = { first, last: first + random.below(5) };
      const [{ pricer, leg }] = problem.part([menu.dutiesOf(start.tasks)], [0], days, random).seats;
      const kept = leg.columnOf(leg.around.subarray(leg.first, leg.last + 1));
      const { column } = pricer.price(randomPrices(model, random), Number.POSITIVE_INFINITY, WIDE);
      if (!column) continue;
      compared++;
      const whole = lines.get(menu.taskIdsOf(leg.lineWith(column.duties)).join());
      expect(whole?.cost - start.cost, `seed ${seed}`).toBeCloseTo(column.cost - kept.cost);
    }
    expect(compared).toBeGreaterThan(SEEDS / 2);
  });
});

test("a priced line over weeks has no hard breach by the plain checker, and costs what it says", () => {
  let checked = 0;
  for (const seed of range(1, SEEDS)) {
    const file = randomRoster(seed, {
      ...ALONE,
      days: 21,
      shifts: 45,
      ruleCount: 7,
      choices: 0,
      staffed: 0,
    });
    const problem = new Problem(modelOf(file));
    const { model, cover, offset } = problem;
    const random = new Random(seed);
    const master = problem.whole(random);
    const { column } = master.seats[0].pricer.price(
      randomPrices(model, random),
      Number.POSITIVE_INFINITY,
      THOROUGH,
    );
    if (!column) continue;
    checked++;
    const report = check(rosterAt(file, model, [[...column.tasks]]));
    expect(
      report.findings.filter(({ hard }) => hard),
      `seed ${seed}`,
    ).toEqual([]);
    const open = sum(
      model.works,
      ({ options: [task], openWeight }) =>
        openWeight * Math.max(0, task.need - Number(column.tasks.includes(task.id))),
    );
    const cost = master.costOf([column]) + offset - cover.openWeight * open;
    expect(cost, `seed ${seed}`).toBeCloseTo(report.objective, 4);
  }
  expect(checked).toBeGreaterThan(SEEDS / 2);
});

describe("hours that take every weekday and three whole weekends of eight", () => {
  function priceNarrowly(hours, seed) {
    const file = roster({
      days: 56,
      people: [{ id: "ana" }],
      shifts: daily(range(0, 55)),
      rules: [
        { rule: "hours", per: "roster", min: hours },
        { rule: "weekends", max: 3 },
      ],
    });
    const problem = new Problem(modelOf(file));
    const random = new Random(seed);
    const [{ pricer }] = problem.whole(random).seats;
    return pricer.price(randomPrices(problem.model, random), Number.POSITIVE_INFINITY, NARROW);
  }

  test("are met by the narrowest search, whatever the prices", () => {
    for (const seed of range(1, 20))
      expect(priceNarrowly(46 * 8, seed).column?.tasks, `seed ${seed}`).toHaveLength(46);
  });

  test("are proved the most that can be met", () => {
    expect(priceNarrowly(46 * 8 + 1, 1)).toEqual({ bound: Number.POSITIVE_INFINITY });
  });
});
