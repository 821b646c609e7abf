import {
  DEFAULT_SECONDS,
  type JobRequest,
  type JobResult,
  type RepairRequest,
  type RepairResult,
  type SolveRequest,
  type SolveResult,
  type TradeoffsRequest,
  type TradeoffsResult,
} from "../roster/protocol/jobs.ts";
import type { Roster } from "../roster/schema/index.ts";
import { loadHighs } from "./mip/highs.ts";
import { repairWithLots } from "./production/lots/repair.ts";
import { solveWithLots } from "./production/lots/solve.ts";
import { runTradeoffs } from "./production/tradeoffs/index.ts";
import { runRepair } from "./repair/index.ts";
import { clock } from "./run/budget.ts";
import { Job, type JobOptions } from "./run/job.ts";
import { Partner } from "./run/partner.ts";
import { runSolve } from "./solve.ts";
import { runStaffing } from "./visits/staffing.ts";

export type { JobOptions };

/** Runs a valid request on a valid roster. It blocks its thread for most of the request's seconds. */
export async function runJob(
  roster: Roster,
  request: JobRequest,
  options: JobOptions = {},
): Promise<JobResult> {
  const began = clock() - (options.secondsSpent ?? 0);
  const { seconds = DEFAULT_SECONDS[request.kind], seed = 1 } = request;
  const goal = request.kind === "solve" && request.goal;
  const aimed = goal ? { ...roster, goals: [{ goal }] } : roster;
  const job = new Job(aimed, await loadHighs(), began, seconds, seed, options);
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

/** Loads HiGHS and starts the second thread, so that the first job need not. */
export async function warmUp(): Promise<void> {
  Partner.take().release();
  await loadHighs();
}
