import { EPSILON, sum } from "../../roster/collections.ts";
import { applyDiff, diffRosters } from "../../roster/diff.ts";
import type { StaffingRequest, StaffingResult } from "../../roster/protocol/jobs.ts";
import { asStaffingQuestion, isHireId } from "../compile/staffing.ts";
import { proposalOf } from "../explain/proposal.ts";
import { groupsOf } from "../explain/team.ts";
import { LOTS } from "../lots/parameters.ts";
import { diffOf } from "../model/solution.ts";
import { Scope, type Specification } from "../model/specification.ts";
import type { Member, Task } from "../model/types.ts";
import { Network } from "../rounds/network.ts";
import { peaksOf, peopleFor } from "../rounds/peak.ts";
import type { Budget } from "../run/budget.ts";
import type { Incumbent } from "../run/incumbent.ts";
import type { SolverJob } from "../run/job.ts";
import { optimise } from "../run/optimise.ts";
import { isHire, placesForHires, solveWithHires } from "./hires.ts";
import { staffOrders } from "./orders.ts";
import { explainBound } from "./peak-words.ts";

/** A member's own skills; for a hire, those that their work asks for. */
function skillsOf(member: Member, tasks: readonly Task[]): string[] {
  const levels = isHire(member)
    ? tasks.flatMap(({ slot: { job } }): [string, number][] =>
        job.skill ? [[job.skill, job.level ?? 1]] : [],
      )
    : Object.entries(member.line.person.skills ?? {}).filter(([, level]) => level > 0);
  const highest = new Map(levels.sort(([, a], [, b]) => a - b));
  return [...highest]
    .map(([skill, level]) => (level === 1 ? skill : `${skill} level ${level}`))
    .sort();
}

/** The skills of everyone with a shift, by their id. */
const teamOf = ({ model, best }: Incumbent) =>
  new Map(
    model.members.flatMap((member) => {
      const tasks = best.solution[member.id]
        .map((id) => model.tasks[id])
        .filter((task) => !task.slot.context);
      return tasks.length > 0 ? [[member.line.person.id, skillsOf(member, tasks)] as const] : [];
    }),
  );

/** What the present team can cover of the shifts, and the answer, which has hires where that is not all. */
async function staffShifts(question: SolverJob, spec: Specification, budget: Budget) {
  const scope = new Scope(question.world, spec);
  const toHireFor = (found: Incumbent) =>
    placesForHires(found).filter(({ slot }) => scope.mayChange(slot));

  let own = await optimise(question, spec, { budget: budget.share(0.5) });
  const places = toHireFor(own);
  if (places.length === 0 && !own.proven && !budget.over) {
    const { model, best, proofs } = own;
    own = await optimise(question, spec, { budget, model, start: best.solution });
    own.adopt(proofs);
  }
  const answer = places.length > 0 ? solveWithHires(question, spec, own, places, budget) : own;
  return { own, answer };
}

/** The fewest people who cover a roster's shifts and orders. Where the team is too small, it also finds whom to add. */
export async function runStaffing(
  job: SolverJob,
  { now }: StaffingRequest,
): Promise<StaffingResult> {
  const question = job.on(asStaffingQuestion(job.roster));
  const hasOrders = job.world.orders.size > 0;
  const budget = job.budget.less(job.secondsToWord).share(hasOrders ? LOTS.shiftShare : 1);
  const { own, answer } = await staffShifts(question, { purpose: "solve", now }, budget);
  const { model, best } = answer;
  const peaks = peaksOf(new Network(model));
  const forShifts = Math.max(peopleFor(peaks), Math.ceil(answer.bound - EPSILON));
  const { cover } = answer.workspace(best.solution);
  const openPlaces = sum(model.works.keys(), (work) => cover.lacking(work));

  const staffed = () => applyDiff(model.world.toRoster(), diffOf(model, best.solution));
  const orders = hasOrders
    ? staffOrders(job, { ...staffed(), lots: job.roster.lots }, now)
    : undefined;
  const skills = teamOf(answer);
  for (const [id, products] of orders?.products ?? [])
    skills.set(id, [...(skills.get(id) ?? []), ...products]);
  const lots = orders && diffRosters(job.roster, { ...job.roster, lots: orders.lots }).lots;
  const diff = { ...diffOf(own.model, own.best.solution), ...(lots && { lots }) };

  const peak = explainBound(forShifts, peaks, model, best.solution);
  const reasons = [job.world.work.size > 0 || !orders ? peak.message : [], orders?.reason ?? []];
  return {
    kind: "staffing",
    before: job.before,
    options: [proposalOf(job, diff, { explain: "open" })],
    people: groupsOf([...skills].map(([id, own]) => ({ skills: own, isHire: isHireId(id) }))),
    openPlaces,
    lowerBound: Math.max(forShifts, orders?.lowerBound ?? 0),
    peak: { ...peak, message: reasons.flat().join(" ") },
    ...job.log.account,
  };
}
