import { count, EPSILON, sum } from "../../roster/collections.ts";
import type { Level } from "../model/score.ts";
import { COST, HARD, OPEN } from "../model/score.ts";
import type { Solution } from "../model/types.ts";
import { FREE, type Model } from "../model/types.ts";
import type { Run, Strategy } from "../run/run.ts";
import { Formulation } from "./formulation.ts";
import { MIP } from "./parameters.ts";
import type { Answer } from "./program.ts";

export const variablesIn = (model: Model) =>
  sum(model.members, ({ flags }) => count(flags, (flag) => flag & FREE));

/** Solves, cuts and solves again until nothing is missing. Every solution on the way is offered. */
function solveWithCuts(
  run: Run,
  formulation: Formulation,
  level: Level,
  onBound?: (bound: number) => void,
): Answer {
  const [{ incumbent }, { builder }] = [run, formulation];
  for (;;) {
    const found: Solution[] = [];
    const take = (values: Float64Array) => {
      const solution = formulation.solutionAt(values);
      found.push(solution);
      incumbent.offer(solution);
    };
    builder.objective = builder.levels[level];
    const start = formulation.valuesOf(incumbent.best.solution);
    const answer = builder.solve(run, { onBound, start, onSolution: take });
    if (answer.values) take(answer.values);
    if (answer.status !== "infeasible") onBound?.(answer.bound);
    if (answer.status !== "optimal") return answer;
    const cuts = found
      .toReversed()
      .map((solution) => formulation.cut(incumbent.workspace(solution)));
    if (!cuts[0]) return answer;
  }
}

/** Minimises level after level, each with the ones above it held. Says whether the rules could be met. */
function solveLevels(run: Run, elastic: boolean): boolean {
  const { incumbent } = run;
  const formulation = new Formulation(run.model, elastic);
  const { builder } = formulation;
  const minimise = (level: Level, onBound?: (bound: number) => void) =>
    solveWithCuts(run, formulation, level, elastic ? undefined : onBound);

  if (elastic) {
    const { values } = minimise(HARD);
    if (!values) return false;
    builder.atMost(builder.levels[HARD], builder.levels[HARD].valueAt(values) + EPSILON);
  }
  let mostOpen = Number.POSITIVE_INFINITY;
  if (!builder.levels[OPEN].isConstant) {
    mostOpen = incumbent.best.score[OPEN];
    if (!incumbent.isLegal || !incumbent.hasFewestOpen) {
      const { status, values } = minimise(OPEN, (bound) => incumbent.raiseOpenBound(bound));
      if (!values) return status !== "infeasible";
      mostOpen = Math.round(builder.levels[OPEN].valueAt(values));
    }
    builder.atMost(builder.levels[OPEN], mostOpen);
  } else incumbent.raiseOpenBound(builder.levels[OPEN].constant);
  return minimise(COST, (bound) => incumbent.raiseBound(bound, mostOpen)).status !== "infeasible";
}

/** The whole model in HiGHS. It returns when it has the optimum or time is up. */
export function solveWhole(run: Run): void {
  if (!run.done) run.log.ran("mip");
  if (!run.done && !solveLevels(run, false) && !run.done) solveLevels(run, true);
}

export const mip: Strategy = {
  parallel: false,
  obstacle(model) {
    const variables = variablesIn(model);
    return variables > MIP.mostVariables
      ? `it has ${variables} possible assignments, and the limit is ${MIP.mostVariables}`
      : undefined;
  },
  solve: solveWhole,
};
