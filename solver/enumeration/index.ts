import { COST, OPEN } from "../model/score.ts";
import type { Run } from "../run/run.ts";
import { anneal, construct } from "../search/index.ts";
import { Minimax } from "./minimax.ts";
import { ENUMERATION } from "./parameters.ts";
import { allPatterns, isSmallMinimax } from "./patterns.ts";

/**
 * Where a small model has goals that take the worst, one thread proves the optimum and levels it
 * exactly, while the other searches and feeds it. Other models are left untouched.
 */
export function enumerateIfSmall(run: Run): void {
  const { incumbent, model } = run;
  if (!isSmallMinimax(model)) return;
  construct(run);
  anneal(run.share(0.2).within(ENUMERATION.warmUpSeconds));
  if (run.thread > 0) {
    const support = run.within(ENUMERATION.supportSeconds);
    while (!support.done && model.members.some(({ movable }) => movable))
      anneal(support.within(ENUMERATION.roundSeconds));
    return;
  }
  const exact = run.share(run.threads > 1 ? 0.9 : 0.6).pastProof();
  const patterns = allPatterns(model, () => exact.done);
  if (patterns) run.log.ran("enumeration");
  const minimax = patterns && new Minimax(exact, patterns);
  if (!minimax?.optimise()) return;
  if (!model.ignoresTies) minimax.level(run.pastProof());
  incumbent.raiseBound(incumbent.best.score[COST], incumbent.best.score[OPEN]);
}
