import type { Method } from "../../../roster/protocol/jobs.ts";
import type { Roster } from "../../../roster/schema/index.ts";
import { World } from "../../../roster/world.ts";
import type { Brief } from "../../model/brief.ts";
import type { Budget } from "../../run/budget.ts";
import type { Job } from "../../run/job.ts";
import { Random } from "../../run/random.ts";
import { LotPlanner } from "./exact.ts";
import { evolve } from "./genetic.ts";
import { givenPlan, lotProblem, lotsOf } from "./problem.ts";
import { BestPlan } from "./score.ts";

export interface LotAttempt {
  method?: Method;
  budget: Budget;
  onImproved?(best: BestPlan): void;
}

/** Splits a roster's orders into lots, and leaves its shifts as they are. */
export function planLots(job: Job, roster: Roster, brief: Brief, attempt: LotAttempt) {
  const { method, budget, onImproved } = attempt;
  const problem = lotProblem(new World(roster), brief);
  const best = new BestPlan(problem, givenPlan(problem), onImproved);
  const random = new Random(job.seed);
  if (method === "genetic") evolve(best, random, () => budget.over);
  else new LotPlanner(best, job.highs, budget, random).solve();
  return { best, roster: { ...roster, lots: lotsOf(problem, best.plan) } };
}
