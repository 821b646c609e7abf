import type { Method } from "../roster/protocol/jobs.ts";
import { solveByDays } from "./auto/day-shaped.ts";
import { general, insistOnLegalRepair, polishTies } from "./auto/general.ts";
import { grasp } from "./baselines/grasp.ts";
import { columns } from "./columns/index.ts";
import { solveIfSmall } from "./enumeration/index.ts";
import { LINE_METHODS, lineSpecialist } from "./line-chains/index.ts";
import { mip } from "./mip/whole.ts";
import { fixedSolution } from "./model/solution.ts";
import { roundsSpecialist } from "./rounds/index.ts";
import { threeStep } from "./rounds/partitioning/index.ts";
import type { Run, Specialist, Strategy } from "./run/run.ts";
import { construct, coverPlainly, fillByKpi, search } from "./search/index.ts";
import { tidyRepair } from "./search/tidy-repair.ts";

/** The first that suits a model gets it. Column generation gets all the rest. */
const SPECIALISTS: Specialist[] = [roundsSpecialist, lineSpecialist];

function auto(run: Run): void {
  // Most repairs are plain cover, which this finds and proves at once.
  if (run.model.purpose === "repair") coverPlainly(run);
  solveIfSmall(run);
  const specialist = SPECIALISTS.find(({ suits }) => suits(run.model));
  if (!run.done) (specialist?.solve ?? solveByDays)(run);
  if (!run.done) general(run);
  insistOnLegalRepair(run);
  polishTies(run);
  tidyRepair(run);
}

export const STRATEGIES: Partial<Record<Method, Strategy>> = {
  ...LINE_METHODS,
  auto: { parallel: true, solve: auto },
  "three-step": threeStep,
  grasp,
  columns,
  kpi: {
    parallel: false,
    solve: (run) =>
      void fillByKpi(run, run.model.purpose === "repair" ? undefined : fixedSolution(run.model)),
  },
  mip,
  search: {
    parallel: true,
    solve(run) {
      construct(run);
      search(run);
      polishTies(run);
    },
  },
};

export function strategyOf(method: Method): Strategy {
  const strategy = STRATEGIES[method];
  if (!strategy) throw new Error(`No strategy is registered for the method "${method}"`);
  return strategy;
}
