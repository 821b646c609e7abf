import { EPSILON, most, sum } from "../../roster/collections.ts";
import { COST, HARD, OPEN, type Score, TIE } from "../model/score.ts";
import { ANNEALING } from "./parameters.ts";
import type { Move, Walk } from "./walk.ts";

/** How a search weighs the levels of a score, and the temperatures between which it cools. */
export interface Scale {
  weights: Score;
  hot: number;
  cold: number;
}

/** How much legal moves change the COST and the TIE level, where they fill as many places. */
function sampleSteps(
  walk: Walk,
  moves: readonly Move[],
  samples: number,
): [cost: number, tie: number][] {
  const { state } = walk;
  const before = state.score();
  const steps: [number, number][] = [];
  for (let sample = 0; sample < samples; sample++) {
    if (sample % 16 === 0) walk.focus.shift();
    walk.ejected.length = 0;
    if (moves[sample % moves.length](walk) && state.settle()) {
      const change = (level: number) => state.levels[level] - before[level];
      const keepsPlaces = Math.abs(change(OPEN)) < EPSILON;
      if (change(HARD) < EPSILON && keepsPlaces) steps.push([change(COST), change(TIE)]);
    }
    state.rollback();
  }
  return steps;
}

/** Takes the scale from the model's own costs, so that no setting depends on a roster's units. */
export function measureScale(walk: Walk, moves: readonly Move[], samples: number): Scale {
  const { model } = walk;
  const steps = sampleSteps(walk, moves, samples);
  const isRepair = model.purpose === "repair";
  const tieWeight = isRepair
    ? ANNEALING.repairTieShare / (most(steps, ([, tie]) => Math.abs(tie)) || 1)
    : 1;
  const sizes = steps
    .map(([cost, tie]) => Math.abs(cost + tieWeight * tie))
    .filter((size) => size > EPSILON)
    .sort((a, b) => a - b);
  const mean = sizes.length > 0 ? sum(sizes, (size) => size) / sizes.length : 1;
  const small = sizes[Math.floor(sizes.length / 10)] ?? 1;
  const large = sizes.at(-1) ?? 1;

  const isRanked = model.works.some((work) => work.openWeight > 0);
  const openWeight = isRanked ? 3 * Math.max(large, isRepair ? 10 : 0) : 0;
  const placeWorth = most(model.works, (work) => {
    const goalCost = isRepair ? 0 : work.options[0].underCost;
    return (
      goalCost + (isRepair && !work.vacated ? 0 : work.lossCost) + openWeight * work.openWeight
    );
  });
  const hot = isRepair ? 1.2 : mean / 4;
  const usual = Math.min(hot / 5, Math.max(hot / 200, small / 7));
  // Needless changes are undone only where the walk is cold enough to feel what one costs.
  const cold = isRepair
    ? 0.15
    : Math.max(usual / 30, Math.min(usual, model.changeCost / 3 || usual));
  const hardWeight = isRepair && !isRanked ? 6 : 2 * Math.max(placeWorth, large);
  return { weights: [hardWeight, openWeight, 1, tieWeight], hot, cold };
}
