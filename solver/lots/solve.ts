import { count, EPSILON, sum } from "../../roster/collections.ts";
import { applyDiff, diffRosters } from "../../roster/diff.ts";
import { InputError } from "../../roster/input-error.ts";
import type { Conflict, SolveRequest, SolveResult } from "../../roster/protocol/jobs.ts";
import type { Roster } from "../../roster/schema/index.ts";
import { evenly } from "../compile/lots.ts";
import { proposalOf } from "../explain/proposal.ts";
import { COST, OPEN } from "../model/score.ts";
import { Scope, type Specification } from "../model/specification.ts";
import type { SolverJob } from "../run/job.ts";
import { checkScope, runSolve } from "../solve.ts";
import { overtimeIn, shortOrders } from "./conflicts.ts";
import { planLots } from "./index.ts";
import { LOTS } from "./parameters.ts";
import { type BestPlan, missOf, unitsIn } from "./score.ts";

function reportProgress(job: SolverJob, { problem, plan, score, bound }: BestPlan): void {
  const hardBreaches = count(
    problem.demands,
    ({ cells, wanted }) => unitsIn(cells, plan) !== wanted,
  );
  const premiums = sum(problem.limits, (limit) =>
    limit.weight === undefined ? 0 : problem.premium * missOf(limit, plan),
  );
  job.emit({
    progress: {
      ...{ seconds: job.elapsed, hardBreaches, openPlaces: 0, objective: score[COST] - premiums },
      bound: premiums > 0 ? undefined : bound,
    },
  });
}

/**
 * Shifts and lots share only people's hours. So the orders are first spread evenly, to hold the
 * hours that they need, and the shifts are solved around them.
 */
async function solveShifts(
  job: SolverJob,
  request: SolveRequest,
  spec: Specification,
): Promise<{ roster: Roster; conflicts: Conflict[] }> {
  const pinned = job.roster.assignments?.filter((assignment) => assignment.pinned);
  const { lots } = planLots(job, { ...job.roster, assignments: pinned }, evenly(spec), {
    budget: job.budget.share(0.1),
  }).roster;
  const around = job.on({ ...job.roster, lots }, job.budget.share(LOTS.shiftShare));
  const method = request.method === "genetic" ? "auto" : request.method;
  const { options, conflicts } = await runSolve(around, { ...request, method });
  return { roster: applyDiff(around.roster, options[0].diff), conflicts };
}

/** A re-solve of a roster with orders. */
export async function solveWithLots(job: SolverJob, request: SolveRequest): Promise<SolveResult> {
  const { now, scope, changeCost } = request;
  if (job.world.orders.size === 0)
    throw new InputError('The method "genetic" does not suit this roster: it has no orders');
  checkScope(job.world, scope);
  const spec: Specification = { purpose: "solve", now, scope, changeCost };
  const hasShifts = job.world.work.size > 0;
  const method = hasShifts || request.method === "genetic" ? (request.method ?? "auto") : "auto";
  const shifts = hasShifts
    ? await solveShifts(job, request, spec)
    : { roster: job.roster, conflicts: [] };
  const budget = job.budget.less(job.secondsToWord);
  const onImproved = hasShifts ? undefined : (best: BestPlan) => reportProgress(job, best);
  const { best, roster } = planLots(job, shifts.roster, spec, { method, budget, onImproved });
  onImproved?.(best);

  const proposal = proposalOf(job, diffRosters(job.roster, roster), {
    explain: "open",
    scope: new Scope(job.world, spec),
  });
  // Goals and soft rules that no lot bears on add the same to every plan.
  const bound =
    hasShifts || changeCost || !best.bound || proposal.after.hardBreaches > 0
      ? undefined
      : Math.max(0, proposal.after.objective - Math.max(0, best.score[COST] - best.bound));
  proposal.proven = !hasShifts && best.proven && proposal.after.hardBreaches === 0;
  const conflicts = [
    ...shifts.conflicts,
    ...(best.score[OPEN] > 0 ? shortOrders(roster, spec, best.leastMissing > EPSILON) : []),
    ...overtimeIn(best.problem, best.plan),
  ];
  return {
    kind: "solve",
    before: job.before,
    options: [proposal],
    method,
    bound,
    conflicts,
    ...job.log.account,
  };
}
