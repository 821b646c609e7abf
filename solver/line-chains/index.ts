import { LINE_METHODS } from "../baselines/lines.ts";
import { variablesIn } from "../mip/index.ts";
import { chargedIn, type Model } from "../model/types.ts";
import type { Run, Specialist } from "../run/run.ts";
import { anneal } from "../search/index.ts";
import { byChains } from "./move.ts";
import { LINE } from "./parameters.ts";
import { lineObstacle, lineShape, lineTimeWeight } from "./shape.ts";

/** Whether chains see all that counts: line time, and rules that only bound totals. */
const isPlainLine = (model: Model) =>
  chargedIn(model).length === 1 &&
  model.crewSums.length + model.goalOffset + model.changeCost === 0 &&
  model.members.every(
    ({ terms, sums }) => terms.length === 1 && sums.every(({ price }) => price.step > 0),
  );

export const lineChains: Specialist = {
  suits: (model) =>
    model.purpose === "solve" &&
    lineTimeWeight(model) > 0 &&
    chargedIn(model).every(({ limit }) => !limit) &&
    !lineObstacle(model),
  solve(run) {
    const { model } = run;
    const shape = lineShape(model);
    run.log.ran("line-chains");
    LINE_METHODS["greedy-exchange"].solve(run.share(0.2));
    const chains = byChains(shape, run);
    const cool = (during: Run, heat = 1) => anneal(during, { ...chains, heat });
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
