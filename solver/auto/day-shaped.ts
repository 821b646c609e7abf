import { Decomposition } from "../columns/decomposition.ts";
import { DutySet } from "../columns/graph/duties.ts";
import { obstacle, plan } from "../columns/index.ts";
import { SHARES } from "../columns/parameters.ts";
import { lagrangian } from "../lagrangian/index.ts";
import { mayWorkSeveral } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import { anneal, construct } from "../search/index.ts";
import { chooseMethod, unsuited } from "./choice.ts";
import { repairNearDamage } from "./near-damage.ts";

function planByColumns(run: Run, duties: DutySet, share: (whole: Run) => Run): Run | undefined {
  const decomposition = new Decomposition(duties, run.budget);
  if (run.done) return undefined;
  if (!decomposition.isComplete)
    run.log.note(
      "Shifts can run on from day to day in too many ways, so column generation left out the worst of them, and gives no bound",
    );
  const planning = share(run);
  plan(planning, decomposition);
  return planning;
}

/** What `auto` does with a roster whose days' duties can be listed. Time that it leaves goes to search. */
export function solveByDays(run: Run): void {
  const { model, thread, threads, log } = run;
  const cause = obstacle(model);
  if (cause) return void log.note(unsuited(cause));
  // Listing the duties of busy days takes a while, so a rough roster comes first.
  if (model.purpose === "solve" && model.members.some((member) => mayWorkSeveral(member, model)))
    construct(run);
  repairNearDamage(run);
  if (run.done) return;

  const duties = new DutySet(model);
  const { method, reason } = chooseMethod(duties);
  if (reason) log.note(reason);
  if (method === "lagrangian") lagrangian(run, duties);
  if (method === "columns") {
    const planning = planByColumns(run, duties, (whole) => whole.share(1 - SHARES.levelling));
    if (planning?.budget.over) anneal(run, { heat: 0 });
  }
  // Local search has the second thread, which therefore cannot price for this one.
  if (method === "columns-and-search" && thread === 0) {
    run.callSecondThread();
    const share = SHARES.partial / (3 - threads);
    planByColumns(run, duties, (whole) => whole.share(share).aside(run.incumbent));
  }
}
