import { count, EPSILON, sum } from "../../roster/collections.ts";
import { COST, HARD, OPEN } from "../model/score.ts";
import { FREE, type Model } from "../model/types.ts";
import type { Run, Strategy } from "../run/run.ts";
import { Formulation } from "./formulation.ts";
import { solveWithCuts } from "./solve.ts";

/** Past this many possible assignments, the program would not fit in WebAssembly's memory. */
const MOST_VARIABLES = 150_000;

export const variablesIn = (model: Model) =>
  sum(model.members, ({ flags }) => count(flags, (flag) => flag & FREE));

/** Minimises level after level, each with the ones above it held. Says whether the rules could be met. */
function solveLevels(run: Run, elastic: boolean): boolean {
  const { incumbent, model } = run;
  const formulation = new Formulation(incumbent.workspace(), { isElastic: () => elastic });
  const { sheet } = formulation;
  const minimise = (level: number, onBound?: (bound: number) => void) =>
    solveWithCuts(run, formulation, {
      onBound: elastic ? undefined : onBound,
      setObjective() {
        sheet.objective = sheet.levels[level];
      },
    });

  if (elastic) {
    const { values } = minimise(HARD);
    if (!values) return false;
    sheet.atMost(sheet.levels[HARD], sheet.levels[HARD].valueAt(values) + EPSILON);
  }
  let mostOpen = Number.POSITIVE_INFINITY;
  if (model.ranksOpen && !sheet.levels[OPEN].isConstant) {
    mostOpen = incumbent.best.score[OPEN];
    if (!incumbent.isLegal || !incumbent.hasFewestOpen) {
      const { status, values } = minimise(OPEN, (bound) => incumbent.raiseOpenBound(bound));
      if (!values) return status !== "infeasible";
      mostOpen = Math.round(sheet.levels[OPEN].valueAt(values));
    }
    sheet.atMost(sheet.levels[OPEN], mostOpen);
  } else if (model.ranksOpen) incumbent.raiseOpenBound(sheet.levels[OPEN].constant);
  return minimise(COST, (bound) => incumbent.raiseBound(bound, mostOpen)).status !== "infeasible";
}

/** The whole model in HiGHS. It returns when it has the optimum or time is up. */
export function solveWhole(run: Run): void {
  if (!run.done && !solveLevels(run, false) && !run.done) solveLevels(run, true);
}

export const mip: Strategy = {
  parallel: false,
  obstacle(model) {
    const variables = variablesIn(model);
    return variables > MOST_VARIABLES
      ? `it has ${variables} possible assignments, and the limit is ${MOST_VARIABLES}`
      : undefined;
  },
  solve: solveWhole,
};
