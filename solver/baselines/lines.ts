import type { LineShape } from "../line-chains/shape.ts";
import { lineObstacle, lineShape } from "../line-chains/shape.ts";
import { OPEN } from "../model/score.ts";
import type { Solution } from "../model/types.ts";
import type { Run, Strategy } from "../run/run.ts";
import { anneal } from "../search/anneal.ts";
import { construct } from "../search/index.ts";
import { dayByDay } from "./day-by-day.ts";
import { greedyDay } from "./greedy-exchange.ts";
import { sequentialDay, twoPhase } from "./line-programs.ts";

type Plan = (shape: LineShape, run: Run) => Solution;

const greedy: Plan = (shape, run) => dayByDay(shape, (day) => greedyDay(day, () => run.done));

const sequential: Plan = (shape, run) =>
  dayByDay(shape, (day, daysLeft) => sequentialDay(day, run.share(1 / daysLeft)));

/** The thesis's methods know only working days. Search mends what they leave broken or open. */
function mend(run: Run): void {
  const { incumbent } = run;
  const isSound = () => incumbent.isLegal && incumbent.best.score[OPEN] === 0;
  if (!isSound()) construct(run);
  for (let seconds = 0.05; !isSound() && !run.done; seconds *= 2) {
    const wasOpen = incumbent.isLegal ? incumbent.best.score[OPEN] : Number.POSITIVE_INFINITY;
    anneal(run.within(seconds), { heat: 0.3 });
    if (incumbent.best.score[OPEN] === wasOpen) return;
  }
}

const published = (plan: Plan): Strategy => ({
  parallel: false,
  obstacle: lineObstacle,
  solve(run) {
    run.incumbent.offer(plan(lineShape(run.model), run.share(0.85)));
    mend(run);
  },
});

export const LINE_METHODS = {
  "two-phase": published(twoPhase),
  sequential: published(sequential),
  "greedy-exchange": published(greedy),
};
