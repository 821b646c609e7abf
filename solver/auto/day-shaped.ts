import { count } from "../../roster/collections.ts";
import { Decomposition } from "../columns/decomposition.ts";
import { DutySet } from "../columns/graph/duties.ts";
import { blindSpot, obstacle, plan } from "../columns/index.ts";
import { SHARES, SIZES } from "../columns/parameters.ts";
import { lagrangian, suitsLagrangian } from "../lagrangian/index.ts";
import { mayWorkSeveral } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import { anneal, construct } from "../search/index.ts";
import { repairNearDamage } from "./near-damage.ts";

/** A method, and why it is not column generation alone. */
interface Choice {
  method: "columns" | "columns-and-search" | "lagrangian" | "search";
  reason?: string;
}

const unsuited = (cause: string) => `Column generation does not suit this roster: ${cause}`;

function chooseMethod({ model, tasks: duties, isComplete }: DutySet): Choice {
  const search = (cause: string): Choice => ({ method: "search", reason: unsuited(cause) });
  const shared = (weakness: string): Choice => ({
    method: "columns-and-search",
    reason: `Column generation ${weakness}, so local search shared the time`,
  });
  if (!isComplete) return search("one person could combine a day's shifts in too many ways");

  const size = model.members.length * duties.length;
  const changeable = count(model.tasks, (task) => task.changeable);
  const dutiesOnQuietDays = SIZES.busyDay * changeable + model.tasks.length - changeable;
  const isBusy = duties.length > dutiesOnQuietDays && size > SIZES.large;
  if (isBusy && model.purpose === "solve" && suitsLagrangian(model)) {
    return {
      method: "lagrangian",
      reason:
        "Days have too many combinations of shifts to price whole schedules in time, so a Lagrangian heuristic was used",
    };
  }
  if (isBusy && (model.purpose === "repair" || size > SIZES.hopeless))
    return search("it has too many combinations of shifts for so many people and days");
  const unseen = blindSpot(model);
  if (unseen) return shared(`does not fully see ${unseen}`);
  return isBusy
    ? shared("is slow where days have so many combinations of shifts")
    : { method: "columns" };
}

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
