import { EPSILON } from "../../roster/collections.ts";
import { TIE } from "../model/score.ts";
import type { Found } from "../run/incumbent.ts";
import type { Run } from "../run/run.ts";
import { anneal } from "./anneal.ts";
import { placesIn } from "./index.ts";
import { fillByKpi } from "./kpi.ts";
import { ANNEALING } from "./parameters.ts";
/**
 * On a starved machine, time can run out before there is any roster, or a legal repair. A moment's work
 * then goes on past the deadline.
 */
export function insistOnAnAnswer(run: Run, start: Found): void {
  const { incumbent, model } = run;
  if (run.thread > 0 || incumbent.proven) return;
  const late = run.byWork(ANNEALING.lastResortSeconds);
  if (model.purpose === "solve" && incumbent.best === start) fillByKpi(late);
  for (let tries = 4; tries > 0 && model.purpose === "repair" && !incumbent.isLegal; tries--)
    anneal(late.share(1 / tries), { heat: 0 });
}

/** Once the cost is proved least, a moment goes to the best among the solutions that tie on it. */
export function polishTies(run: Run): void {
  const { incumbent, model } = run;
  if (
    run.thread > 0 ||
    model.ignoresTies ||
    !incumbent.proven ||
    incumbent.best.score[TIE] < EPSILON
  )
    return;
  const seconds = model.purpose === "repair" ? 0.04 : 0.3 + placesIn(model) / 500;
  anneal(run.pastProof().within(seconds), { heat: model.purpose === "repair" ? 0 : 0.6 });
}
