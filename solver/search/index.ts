import { sum } from "../../roster/collections.ts";
import { fixedSolution, heldSolution } from "../model/solution.ts";
import type { Model } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import { anneal } from "./anneal.ts";
import { fillByKpi, fillPersonByPerson } from "./kpi.ts";
import { ANNEALING, CONSTRUCTION } from "./parameters.ts";
import { fillOpen } from "./placing.ts";

export { anneal, fillByKpi };

export const placesIn = (model: Model) => sum(model.works, ({ options }) => options[0].need);

const isHuge = (model: Model) => placesIn(model) > CONSTRUCTION.mostPlacesToWaitFor;

/** For a roster so large that the usual first one would be long in coming. */
export function roughOutIfHuge(run: Run): void {
  const { model, incumbent } = run;
  const isEmpty = sum(incumbent.best.solution, (line) => line.length) < placesIn(model) / 2;
  if (run.thread === 0 && isEmpty && isHuge(model)) fillPersonByPerson(run);
}

/** A first roster: the present one filled up, or one made from nothing if that is better. */
export function construct(run: Run): void {
  const { model } = run;
  // A rough roster is a poor start: its first people have all the work, and its last have none.
  fillByKpi(run, isHuge(model) ? heldSolution(model) : undefined);
  if (model.changeCost === 0 && !run.incumbent.isLegal) fillByKpi(run, fixedSolution(model));
}

/** Gives each emptied place to whoever it costs least, or else as the indicator would. Most repairs need no more. */
export function coverPlainly(run: Run): void {
  const { incumbent, model } = run;
  const state = incumbent.workspace(heldSolution(model));
  run.log.ran("greedy");
  fillOpen(state, run);
  incumbent.offer(state.solution(), state.score());
  // Only the indicator's filling adds several days at once, which a rule on runs may need.
  if (!incumbent.proven) fillByKpi(run, heldSolution(model));
}

/** A repair lies near the roster given, so many short walks from there beat one long one. */
function searchNearby(run: Run): void {
  const held = heldSolution(run.model);
  for (let round = 0; !run.done; round++) {
    const seconds = Math.min(0.5, 0.02 * 1.5 ** round) + placesIn(run.model) / 1e6;
    anneal(run.within(seconds), { start: round % 2 === 1 ? held : undefined });
  }
}

/** Local search for all of a run's time, in ever longer rounds where there is time for several. */
export function search(run: Run): void {
  if (!run.model.members.some((member) => member.movable)) return;
  if (run.model.purpose === "repair") return void searchNearby(run);
  const held = heldSolution(run.model);
  // A roster that is nearly right is first mended where it stands, which a hot walk would forget.
  if (sum(held, (line) => line.length) > placesIn(run.model) / 2) {
    anneal(run.share(run.model.changeCost > 0 ? 0.3 : 0.05), { start: held, heat: 0.5 });
  }
  const ample = ANNEALING.secondsAPlace * placesIn(run.model);
  for (const share of [0.03, 0.2]) {
    if (run.budget.left * share > ample) anneal(run.share(share));
  }
  anneal(run.share(0.97), { heat: Math.min(1, 0.4 + run.budget.left / ample) });
  anneal(run, { heat: 0 });
}
