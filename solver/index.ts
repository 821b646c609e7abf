import {
  type JobRequest,
  type JobResult,
  type RepairRequest,
  type RepairResult,
  type SolveRequest,
  type SolveResult,
  secondsOf,
  type TradeoffsRequest,
  type TradeoffsResult,
} from "../roster/protocol/jobs.ts";
import type { Roster } from "../roster/schema/index.ts";
import { repairWithLots } from "./lots/repair.ts";
import { solveWithLots } from "./lots/solve.ts";
import { loadHighs } from "./mip/highs.ts";
import { runRepair } from "./repair/index.ts";
import { Budget, WALL_CLOCK, WorkClock } from "./run/budget.ts";
import { SolverJob } from "./run/job.ts";
import { JobLog } from "./run/log.ts";
import type { JobOptions } from "./run/options.ts";
import { SolverWorker } from "./run/worker.ts";
import { runSolve } from "./solve.ts";
import { runStaffing } from "./staffing/index.ts";
import { runTradeoffs } from "./tradeoffs/index.ts";

export type { JobOptions };

/** Runs a valid request on a valid roster. It blocks its thread for most of the request's seconds. */
export async function runJob(
  roster: Roster,
  request: JobRequest,
  options: JobOptions = {},
): Promise<JobResult> {
  const { work, seed = 1 } = request;
  const seconds = secondsOf(request);
  const clock = work === undefined ? WALL_CLOCK : new WorkClock();
  const began = clock.now - (work === undefined ? (options.secondsSpent ?? 0) : 0);
  const budget = new Budget(began + seconds, options.stop ? [options.stop] : [], clock);
  const goal = request.kind === "solve" && request.goal;
  const aimed = goal ? { ...roster, goals: [{ goal }] } : roster;
  const job = new SolverJob(aimed, {
    highs: await loadHighs(),
    log: new JobLog(),
    began,
    budget,
    seed,
    options,
  });
  const hasOrders = job.world.orders.size > 0;
  switch (request.kind) {
    case "repair":
      return (hasOrders ? repairWithLots : runRepair)(job, request);
    case "solve":
      return (hasOrders || request.method === "genetic" ? solveWithLots : runSolve)(job, request);
    case "tradeoffs":
      return runTradeoffs(job, request);
    case "staffing":
      return runStaffing(job, request);
  }
}

export const repair = (roster: Roster, request: RepairRequest = {}, options?: JobOptions) =>
  runJob(roster, { ...request, kind: "repair" }, options) as Promise<RepairResult>;

export const solve = (roster: Roster, request: SolveRequest = {}, options?: JobOptions) =>
  runJob(roster, { ...request, kind: "solve" }, options) as Promise<SolveResult>;

export const tradeoffs = (roster: Roster, request: TradeoffsRequest, options?: JobOptions) =>
  runJob(roster, { ...request, kind: "tradeoffs" }, options) as Promise<TradeoffsResult>;

/** Loads HiGHS and starts any second thread, so that the first job need not. */
export async function warmUp(threads: 1 | 2 = 2): Promise<void> {
  if (threads > 1) SolverWorker.take().release();
  await loadHighs();
}
