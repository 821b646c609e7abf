import type { Method } from "../../roster/protocol/jobs.ts";
import type { Roster } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";
import { evolve } from "../baselines/genetic.ts";
import { lotProblem } from "../compile/lots.ts";
import type { Specification } from "../model/specification.ts";
import type { Budget } from "../run/budget.ts";
import type { SolverJob } from "../run/job.ts";
import { Random } from "../run/random.ts";
import { LotPlanner } from "./exact.ts";
import { givenPlan, lotsOf } from "./problem.ts";
import { BestPlan } from "./score.ts";

interface LotAttempt {
  method?: Method;
  budget: Budget;
  onImproved?(best: BestPlan): void;
}

/** Splits a roster's orders into lots, and leaves its shifts as they are. */
export function planLots(job: SolverJob, roster: Roster, spec: Specification, attempt: LotAttempt) {
  const { method, budget, onImproved } = attempt;
  const problem = lotProblem(new World(roster), spec);
  const best = new BestPlan(problem, givenPlan(problem), onImproved);
  const random = new Random(job.seed);
  job.log.ran(method === "genetic" ? method : "lots");
  if (method === "genetic") evolve(best, random, () => budget.over);
  else new LotPlanner(best, job.highs, budget, random).solve();
  return { best, roster: { ...roster, lots: lotsOf(problem, best.plan) } };
}
