import { Neighbourhoods } from "../mip/neighbourhoods.ts";
import { MIP } from "../mip/parameters.ts";
import { solveWhole, variablesIn } from "../mip/whole.ts";
import type { Run } from "../run/run.ts";
import { construct, search } from "../search/index.ts";

/** A short search for a start, then the whole model for a proof, then parts of it. */
function exactly(run: Run, variables: number): void {
  const isRepair = run.model.purpose === "repair";
  search(run.within(Math.min(run.budget.left * 0.15, isRepair ? 0.05 : 0.1 + variables / 5000)));
  if (
    variables <= Math.min(MIP.mostWholeVariables, MIP.wholeVariablesASecond * (run.budget.left + 1))
  ) {
    solveWhole(run.share(isRepair ? 1 : 0.5));
  }
  if (run.threads === 2) new Neighbourhoods(run).improve(run);
}

/**
 * What `auto` does with any model. HiGHS can be slow to notice that time is up, so where there are
 * two threads it runs on the second, and the first can always answer.
 */
export function general(run: Run): void {
  construct(run);
  if (run.done) return;
  run.callSecondThread();
  const variables = variablesIn(run.model);
  if (variables <= MIP.mostPartVariables && run.thread === run.threads - 1) {
    exactly(run.share(run.threads === 2 ? 1 : 0.4), variables);
  }
  search(run);
}
