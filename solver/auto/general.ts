import { solveWhole, variablesIn } from "../mip/index.ts";
import { MIP } from "../mip/parameters.ts";
import type { Run } from "../run/run.ts";
import { construct, search } from "../search/index.ts";

/**
 * What `auto` does with any model: local search, and a MIP if it is small.
 * HiGHS can be slow to notice that time is up, so it runs on any second thread, and the first can always answer.
 */
export function general(run: Run): void {
  construct(run);
  if (run.done) return;
  run.callSecondThread();
  const variables = variablesIn(run.model);
  const most = Math.min(MIP.mostWholeVariables, MIP.wholeVariablesASecond * (run.budget.left + 1));
  if (variables <= most && run.thread === run.threads - 1) {
    const exact = run.share(run.threads === 2 ? 1 : 0.4);
    const isRepair = run.model.purpose === "repair";
    // A short search gives it a start.
    search(exact.share(0.15).within(isRepair ? 0.05 : 0.1 + variables / 5000));
    solveWhole(exact.share(isRepair ? 1 : 0.5));
  }
  search(run);
}
