import { EPSILON } from "../roster/collections.ts";
import { TIE } from "./model/score.ts";
import type { Run } from "./run/run.ts";
import { anneal, construct, placesIn, search } from "./search/index.ts";

/** What `auto` does with any model. */
export function general(run: Run): void {
  construct(run);
  search(run);
}

/** Once the cost is proved least, a moment goes to the best among the solutions that tie on it. */
export function polishTies(run: Run): void {
  const { incumbent, model } = run;
  if (run.lane > 0 || !incumbent.proven || incumbent.best.score[TIE] < EPSILON) return;
  const seconds = model.purpose === "repair" ? 0.04 : 0.3 + placesIn(model) / 500;
  anneal(run.pastProof().within(seconds), { heat: model.purpose === "repair" ? 0 : 0.6 });
}
