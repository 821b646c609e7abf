import { dayByDay } from "../baselines/day-by-day.ts";
import { greedyDay } from "../baselines/greedy-exchange.ts";
import { sequentialDay, twoPhase } from "../baselines/line-programs.ts";
import { LINE } from "../lots/parameters.ts";
import { variablesIn } from "../mip/whole.ts";
import { OPEN } from "../model/score.ts";
import { chargedIn, type Model, type Solution } from "../model/types.ts";
import type { Run, Specialist, Strategy } from "../run/run.ts";
import { anneal, construct } from "../search/index.ts";
import { LineAnnealer } from "./move.ts";
import { type LineShape, lineObstacle, lineShape, lineTimeWeight } from "./shape.ts";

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

/** Whether chains see all that counts: line time, and rules that only bound totals. */
const isPlainLine = (model: Model) =>
  chargedIn(model).length === 1 &&
  model.crewSums.length + model.goalOffset + model.changeCost === 0 &&
  model.members.every(
    ({ terms, sums }) => terms.length === 1 && sums.every(({ price }) => price.step > 0),
  );

export const lineSpecialist: Specialist = {
  suits: (model) =>
    model.purpose === "solve" &&
    lineTimeWeight(model) > 0 &&
    chargedIn(model).every(({ limit }) => !limit) &&
    !lineObstacle(model),
  solve(run) {
    const { incumbent, model } = run;
    const shape = lineShape(model);
    run.log.ran("line-chains");
    incumbent.offer(greedy(shape, run));
    mend(run.share(0.2));
    const cool = (during: Run, heat = 1) =>
      new LineAnnealer(shape, during, incumbent.best.solution).anneal(heat);
    if (variablesIn(model) <= LINE.mostProvableVariables) cool(run.share(0.2).within(0.2));
    else if (isPlainLine(model)) {
      cool(run.share(0.75));
      cool(run, 0.5);
    } else if (run.thread === 0) {
      cool(run.share(0.5));
      anneal(run.share(0.5), { heat: 0.3 });
      cool(run, 0.5);
    }
  },
};
