import type { Specialist } from "../../methods.ts";
import { COST, OPEN } from "../../model/score.ts";
import { anneal, construct } from "../../search/index.ts";
import { allPatterns, isSmallMinimax } from "./lines.ts";
import { Minimax } from "./minimax.ts";

const WARM_UP_SECONDS = 0.2;

/** One lane proves the optimum and levels it exactly, while the other searches and feeds it. */
export const minimaxSpecialist: Specialist = {
  suits: isSmallMinimax,
  solve(run) {
    if (run.lane > 0) return;
    const { incumbent } = run;
    construct(run);
    anneal(run.share(0.2).within(WARM_UP_SECONDS));
    const exact = run.share(run.lanes > 1 ? 0.9 : 0.6).pastProof();
    const patterns = allPatterns(run.model, () => exact.done);
    const minimax = patterns && new Minimax(exact, patterns);
    if (!minimax?.optimise()) return;
    if (!run.model.ignoresTies) minimax.level();
    incumbent.raiseBound(incumbent.best.score[COST], incumbent.best.score[OPEN]);
  },
};
