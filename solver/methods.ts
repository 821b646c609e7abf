import type { Method } from "../roster/protocol/jobs.ts";
import { columns, wardSpecialist } from "./columns/index.ts";
import { dutiesSpecialist } from "./duties/index.ts";
import { general, insistOnLegalRepair, polishTies } from "./general.ts";
import { mip } from "./mip/whole.ts";
import { fixedSolution } from "./model/solution.ts";
import type { Model } from "./model/types.ts";
import { LINE_METHODS, lineSpecialist } from "./production/line/index.ts";
import { solveIfSmall } from "./production/small/index.ts";
import type { Run, Strategy } from "./run/run.ts";
import { construct, fillByKpi, search } from "./search/index.ts";
import { roundsSpecialist } from "./visits/auto.ts";
import { grasp } from "./visits/grasp.ts";
import { threeStep } from "./visits/three-step.ts";
import { tidyRepair } from "./visits/tidy-repair.ts";

/** What `auto` does, on both lanes, with the models of one structure. */
export interface Specialist {
  /** Must give the same answer on both lanes. */
  suits(model: Model): boolean;
  /** Time that it leaves goes to the general solver. */
  solve(run: Run): void;
}

/** The first that suits a model gets it. */
const SPECIALISTS: Specialist[] = [
  roundsSpecialist,
  lineSpecialist,
  dutiesSpecialist,
  wardSpecialist,
];

function auto(run: Run): void {
  // Most repairs are plain cover, which this finds and proves at once.
  if (run.model.purpose === "repair") construct(run);
  solveIfSmall(run);
  if (!run.done) SPECIALISTS.find((specialist) => specialist.suits(run.model))?.solve(run);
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
