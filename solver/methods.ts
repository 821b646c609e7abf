import type { Method } from "../roster/protocol/jobs.ts";
import { auto } from "./auto/index.ts";
import { grasp } from "./baselines/grasp.ts";
import { LINE_METHODS } from "./baselines/lines.ts";
import { threeStep } from "./baselines/three-step.ts";
import { columns } from "./columns/index.ts";
import { mip } from "./mip/index.ts";
import { fixedSolution } from "./model/solution.ts";
import type { Strategy } from "./run/run.ts";
import { polishTies } from "./search/finishing.ts";
import { construct, fillByKpi, roughOutIfHuge, search } from "./search/index.ts";

const STRATEGIES: Partial<Record<Method, Strategy>> = {
  ...LINE_METHODS,
  auto,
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
      roughOutIfHuge(run);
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
