import { clock } from "../run/budget.ts";
import type { Run } from "../run/run.ts";
import type { Planner } from "./planner.ts";

/** Passes grow longer, from one that answers at once to those that round with great care. */
const FIRST_ROUNDS = 16;
const FIRST_REPAIR_ROUNDS = 8;
const MOST_ROUNDS = 150;
const GROWTH = 1.6;
/** A pass that has time for fewer rounds than this in each phase comes to nothing. */
const FEWEST_ROUNDS = 8;
/** The part of the time that is left that a pass may take. */
const PASS_SHARE = 0.75;
const REVISIT_WEIGHT = 0.7;
const BRANCH_WEIGHT = 0.5;
const BRANCH_SECONDS = 0.05;

/** Something that a planner can do again and again. */
interface Step {
  /** Steps share the time in proportion to this. */
  weight: number;
  isOfUse(): boolean;
  take(): void;
}

function passes(planner: Planner, run: Run): Step {
  let rounds = run.model.purpose === "repair" ? FIRST_REPAIR_ROUNDS : FIRST_ROUNDS;
  if (planner.isLarge) rounds = MOST_ROUNDS;
  const affordable = () => (PASS_SHARE * run.budget.left) / (2 * planner.secondsARound);
  return {
    // On a large roster the second lane prices for the passes of the first.
    weight: planner.isLarge && run.lane > 0 ? 0 : 1,
    isOfUse: () => affordable() >= FEWEST_ROUNDS,
    take() {
      // With no time for a short pass and a longer one, a single long one does best.
      planner.pass(run.share(PASS_SHARE), affordable() < 5 * rounds ? MOST_ROUNDS : rounds);
      rounds = Math.min(MOST_ROUNDS, Math.round(rounds * GROWTH));
    },
  };
}

/** Takes turns at whole passes, revisiting parts and branching, until time is up or nothing is better. */
export function work(planner: Planner, run: Run): void {
  const steps: Step[] = [
    passes(planner, run),
    {
      weight: run.lane === 0 ? BRANCH_WEIGHT * (run.model.purpose === "repair" ? 4 : 1) : 0,
      isOfUse: () => planner.canBranch,
      take: () => planner.branch(run.within(BRANCH_SECONDS)),
    },
    { weight: REVISIT_WEIGHT, isOfUse: () => true, take: () => planner.revisit() },
  ];
  const agenda = steps.filter(({ weight }) => weight > 0).map((step) => ({ step, due: 0 }));
  while (!run.done && !planner.isFinished) {
    if (run.lane > 0) planner.assist();
    const next = agenda
      .filter(({ step }) => step.isOfUse())
      .reduce((a, b) => (b.due < a.due ? b : a));
    const began = clock();
    planner.catchUp();
    next.step.take();
    next.due += (clock() - began) / next.step.weight;
  }
}
