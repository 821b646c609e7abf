import { World } from "../../roster/world.ts";
import { compile } from "../../solver/model/compile.ts";
import { fixedSolution, heldSolution } from "../../solver/model/solution.ts";
import { isFree } from "../../solver/model/types.ts";
import { Budget, clock } from "../../solver/run/budget.ts";
import { Incumbent } from "../../solver/run/incumbent.ts";
import { Random } from "../../solver/run/random.ts";
import { Run } from "../../solver/run/run.ts";
import { State } from "../../solver/state/state.ts";
import { RULE_MAKERS, randomRoster } from "../support/random-roster.js";

const TEAM_RULES = ["level-present", "load-spread", "station-fit"];

/** Options for `randomRoster` by which people bear on each other through cover alone. */
export const BY_COVER = {
  rules: Object.keys(RULE_MAKERS).filter((rule) => !TEAM_RULES.includes(rule)),
  goals: ["cover", "open-hours", "wishes", "downgrade"],
};

export const randomModel = (seed, brief, options) =>
  compile(new World(randomRoster(seed, { choices: 0, ...options })), brief);

/** A run on one thread, with time enough never to be cut short. */
export function runOn(model, seed = 1) {
  const incumbent = new Incumbent(model, heldSolution(model));
  const lane = { incumbent, random: new Random(seed), lane: 0, lanes: 1, sync() {} };
  return new Run(lane, new Budget(clock() + 1e4));
}

/** Calls `visit` with a settled state for every solution of a model, changing one thing at a time. */
export function forEachSolution(model, visit) {
  const state = new State(model, fixedSolution(model));
  const choices = model.members.flatMap((member) =>
    model.tasks.filter((task) => isFree(member, task)).map((task) => [member, task]),
  );
  visit(state);
  for (let step = 1; step < 2 ** choices.length; step++) {
    const [member, task] = choices[31 - Math.clz32(step & -step)];
    if (state.has(member, task)) state.remove(member, task);
    else state.add(member, task);
    state.settle();
    state.commit();
    visit(state);
  }
}
