import { enumerateIfSmall } from "../enumeration/index.ts";
import { lineChains } from "../line-chains/index.ts";
import { rounds } from "../rounds/index.ts";
import type { Strategy } from "../run/run.ts";
import { insistOnAnAnswer, polishTies } from "../search/finishing.ts";
import { coverPlainly, roughOutIfHuge } from "../search/index.ts";
import { tidyRepair } from "../search/tidy-repair.ts";
import { solveByDays } from "./day-shaped.ts";
import { general } from "./general.ts";

/** The first that suits a model gets it. All the rest are planned by days, nearly always by columns. */
const SPECIALISTS = [rounds, lineChains];

/** Each step ends as soon as the best roster is proved, and leaves the time that it does not use to the next. */
export const auto: Strategy = {
  parallel: true,
  solve(run) {
    const start = run.incumbent.best;
    if (run.model.purpose === "repair") coverPlainly(run);
    else {
      // A second thread slows the first as it starts. Most repairs are over sooner without one.
      roughOutIfHuge(run);
      if (!run.done) run.callSecondThread();
    }
    enumerateIfSmall(run);
    const specialist = SPECIALISTS.find(({ suits }) => suits(run.model));
    if (!run.done) (specialist?.solve ?? solveByDays)(run);
    if (!run.done) general(run);
    insistOnAnAnswer(run, start);
    polishTies(run);
    tidyRepair(run);
  },
};
