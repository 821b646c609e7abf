import { expect, test } from "vitest";
import { timeOf } from "../../roster/time.ts";
import { World } from "../../roster/world.ts";
import { searchByGrasp } from "../../solver/baselines/grasp.ts";
import { compile } from "../../solver/compile/index.ts";
import { COST, HARD, OPEN } from "../../solver/model/score.ts";
import { fixedSolution } from "../../solver/model/solution.ts";
import { isFree } from "../../solver/model/types.ts";
import { Network } from "../../solver/rounds/network.ts";
import { packAndShare } from "../../solver/rounds/partitioning/index.ts";
import { sharePeakBound } from "../../solver/rounds/peak.ts";
import { Random } from "../../solver/run/random.ts";
import { State } from "../../solver/state/state.ts";
import { date } from "../support/rosters.js";
import { runOn } from "../support/solver.js";
import { rounds, visit } from "./rounds.js";

const SEEDS = Number(process.env.SEEDS ?? 80);
const SITES = ["A", "B", "C"];
const RULES = [
  { rule: "hours", per: "day", max: 3 },
  { rule: "hours", per: "week", max: 4 },
  { rule: "hours", per: "day", max: 2, weight: 3 },
  { rule: "gap", minutes: 30, people: ["ana"] },
  { rule: "daily-span", max: 4 },
  { rule: "daily-rest", min: 19 },
  { rule: "working-days", per: "week", max: 1, people: ["ben", "cy"] },
  { rule: "days-in-a-row", max: 1, people: ["ana"] },
  { rule: "shift-count", per: "day", max: 2 },
];
const GOALS = [
  [{ goal: "travel" }],
  [{ goal: "headcount" }],
  [{ goal: "max-daily-travel" }],
  [
    { goal: "travel", weight: 0.5 },
    { goal: "headcount", weight: 7 },
  ],
  [{ goal: "travel" }, { goal: "continuity" }, { goal: "wishes", weight: 4 }],
  [{ goal: "travel" }, { goal: "cover", weight: 20 }],
];

/** Six visits for three people, with choices, pairs, pins, absences and shortcuts in the table. */
function smallRoster(random) {
  const shifts = [0, 1, 2, 3, 4, 5].flatMap((work) => {
    const [site, minutes, options] = [
      random.pick(SITES),
      random.pick([30, 60, 90]),
      random.pick([1, 1, 2]),
    ];
    const fields = {
      ...(options > 1 && { choice: `work ${work}` }),
      ...(random.chance(0.1) && { need: 2 }),
      ...(random.chance(0.2) && { only: ["ana", "cy"] }),
    };
    return Array.from({ length: options }, (_, option) => {
      const from = 480 + 30 * random.below(10);
      const times = `${timeOf(from)}-${timeOf(from + minutes)}`;
      return visit(`${work}-${option}`, site, times, {
        day: Number(random.chance(0.25)),
        ...fields,
      });
    });
  });
  const km = () => random.pick([2, 5.5, 14, 50]);
  return rounds(
    shifts,
    { "A B": km(), "B C": km(), "A C": km(), "C A": km() },
    {
      days: 2,
      travelIsWork: random.chance(0.3),
      rules: RULES.filter(() => random.chance(0.2)),
      goals: random.pick(GOALS),
      assignments: random.chance(0.4)
        ? [{ shift: "0-0", person: "ana", pinned: random.chance(0.7) }]
        : [],
      absences: random.chance(0.3)
        ? [{ person: "ben", from: date(0), to: date(0), kind: "sick" }]
        : [],
      wishes: [
        { person: "cy", date: date(0), want: random.chance(0.5) },
        { person: "ben", shift: "1-0", want: random.chance(0.5) },
      ],
    },
  );
}

/** The least cost of the legal rosters, by how much they leave open. */
function leastCosts(model) {
  const state = new State(model, fixedSolution(model));
  const least = new Map();
  const crews = [[], [0], [1], [2], [0, 1], [0, 2], [1, 2]].map((ids) =>
    ids.map((id) => model.members[id]),
  );
  const tryFrom = (work) => {
    if (work === model.works.length) {
      state.settle();
      state.commit();
      const [open, cost] = [Math.round(state.levels[OPEN]), state.levels[COST]];
      if (state.levels[HARD] < 1e-6 && !(least.get(open) <= cost)) least.set(open, cost);
      return;
    }
    tryFrom(work + 1);
    for (const task of model.works[work].options) {
      for (const crew of crews.slice(1)) {
        if (crew.length > task.need || !crew.every((member) => isFree(member, task))) continue;
        for (const member of crew) state.add(member, task);
        tryFrom(work + 1);
        for (const member of crew) state.remove(member, task);
      }
    }
  };
  tryFrom(0);
  return least;
}

test("no bound rules out a legal roster, and most are tight", async () => {
  let proofs = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const random = new Random(seed);
    const spec = { purpose: "solve", changeCost: random.pick([0, 0, 0, 2]) };
    const model = compile(new World(smallRoster(random)), spec);
    const run = runOn(model, seed);
    const { incumbent } = run;
    const network = new Network(model);
    sharePeakBound(run, network);
    searchByGrasp(run, network, 1);
    packAndShare(run, network);

    const { leastOpen, leastCosts: bounds } = incumbent.proofs;
    const truths = leastCosts(model);
    for (const [open, cost] of truths) {
      expect(leastOpen, `seed ${seed}`).toBeLessThanOrEqual(open);
      for (const [mostOpen, bound] of bounds) {
        if (open <= mostOpen) expect(bound, `seed ${seed}`).toBeLessThanOrEqual(cost + 1e-4);
      }
    }
    expect(incumbent.isLegal, `seed ${seed}`).toBe(truths.size > 0);
    proofs += Number(incumbent.proven);
  }
  expect(proofs).toBeGreaterThan(SEEDS / 2);
});
