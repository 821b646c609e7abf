import { EPSILON, groupBy, sum } from "../../roster/collections.ts";
import { applyDiff, diffRosters } from "../../roster/diff.ts";
import type {
  JobUpdate,
  Proposal,
  RepairRequest,
  RepairResult,
} from "../../roster/protocol/jobs.ts";
import type { Roster } from "../../roster/schema/index.ts";
import { lotProblem } from "../compile/lots.ts";
import { proposalOf } from "../explain/proposal.ts";
import { asOption } from "../explain/trade.ts";
import { HARD, OPEN } from "../model/score.ts";
import type { Specification } from "../model/specification.ts";
import { runRepair } from "../repair/index.ts";
import type { SolverJob } from "../run/job.ts";
import { planLots } from "./index.ts";
import { givenPlan } from "./problem.ts";
import { type BestPlan, scorePlan } from "./score.ts";

/** Whoever a plan gives most extra hours. */
function mainHelper({ problem, plan }: BestPlan): string | undefined {
  const gains = [...groupBy(problem.cells, ({ line }) => line.person.id)].map(
    ([person, cells]) => ({
      person,
      hours: sum(cells, ({ id, given, hoursPerUnit }) => (plan[id] - given) * hoursPerUnit),
    }),
  );
  return gains
    .filter(({ hours }) => hours > EPSILON)
    .sort((a, b) => b.hours - a.hours)
    .at(0)?.person;
}

/** Other ways to meet as much of the orders, each without the main helper of the one before. */
function otherPlans(
  job: SolverJob,
  spec: Specification,
  first: BestPlan,
  wanted: number,
): Roster[] {
  const rosters: Roster[] = [];
  for (let last = first; rosters.length < wanted; ) {
    const spared = mainHelper(last);
    if (!spared) break;
    const people = [...job.world.people.keys()].filter((id) => id !== spared);
    const budget = job.budget.less(job.secondsToWord).share(1 / (wanted - rosters.length));
    const { best, roster } = planLots(job, job.roster, { ...spec, scope: { people } }, { budget });
    if (best.score[HARD] + best.score[OPEN] > first.score[HARD] + first.score[OPEN] + EPSILON)
      break;
    rosters.push(roster);
    last = best;
  }
  return rosters;
}

/** A repair of a roster with orders: first the lots that no longer fit, and then the shifts. */
export async function repairWithLots(
  job: SolverJob,
  request: RepairRequest,
): Promise<RepairResult> {
  const { now, findings = [], options: wanted = 3 } = request;
  const spec: Specification = {
    purpose: "repair",
    now,
    mend: job.findings(findings),
  };
  const problem = lotProblem(job.world, spec);
  const [overworked, missing] = scorePlan(problem, givenPlan(problem));
  const isCut = problem.cells.some((cell) => cell.shrinksFreely && !cell.mustKeep);
  if (overworked + missing < EPSILON && !isCut) return runRepair(job, request);

  const { best, roster } = planLots(job, job.roster, spec, { budget: job.budget.share(0.4) });
  const worded = (after: Roster, proven = false) =>
    proposalOf(job, diffRosters(job.roster, after), { proven });
  const resultOf = (options: Proposal[]): RepairResult => ({
    kind: "repair",
    before: job.before,
    options: [...new Map(options.toReversed().map((option) => [option.id, option])).values()]
      .filter(({ steps }) => steps.length > 0)
      .sort(
        (a, b) =>
          a.lostPlaces - b.lostPlaces || a.cost - b.cost || a.after.objective - b.after.objective,
      )
      .map((option, place) => asOption(option, place === 0 ? "best" : "other")),
    ...job.log.account,
  });
  const withLots = ({ options }: RepairResult) =>
    resultOf(options.map(({ diff }) => worded(applyDiff(roster, diff))));
  const onUpdate = (update: JobUpdate) =>
    "result" in update &&
    update.result.kind === "repair" &&
    job.emit({ result: withLots(update.result) });
  const shifts = job.on(roster, job.budget.less(job.secondsToWord), { onUpdate });
  const left = shifts.findings(findings).filter(({ shifts }) => shifts.length > 0);
  const covers = await runRepair(shifts, { ...request, findings: left.map(({ key }) => key) });
  if (covers.options.length > 0) return withLots(covers);

  const first = worded(roster, best.proven && best.score[OPEN] === 0);
  job.emit({ result: resultOf([first]) });
  return resultOf([
    first,
    ...otherPlans(job, spec, best, wanted - 1).map((other) => worded(other)),
  ]);
}
