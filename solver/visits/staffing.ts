import { EPSILON, sum } from "../../roster/collections.ts";
import type { StaffingRequest, StaffingResult } from "../../roster/protocol/jobs.ts";
import type { Roster, Rule } from "../../roster/schema/index.ts";
import { proposalOf } from "../explain/proposal.ts";
import { groupsOf } from "../explain/team.ts";
import { type Brief, Remit } from "../model/brief.ts";
import { diffOf } from "../model/solution.ts";
import type { Member, Task } from "../model/types.ts";
import { staffOrders } from "../production/lots/staffing.ts";
import type { Incumbent } from "../run/incumbent.ts";
import { Job } from "../run/job.ts";
import { optimise } from "../run/optimise.ts";
import { isHire, placesForHires, solveWithHires } from "./hires.ts";
import { Network } from "./network.ts";
import { peaksOf, peopleFor } from "./peak.ts";
import { explainBound } from "./peak-words.ts";

/** Only hard rules limit how few can do the work, and someone who is not needed is owed no hours. */
function limitsOf(rule: Rule): Rule[] {
  if (rule.weight !== undefined) return [];
  const isOwed = rule.rule === "working-days" || (rule.rule === "hours" && rule.per !== "day");
  if (!isOwed) return [rule];
  return rule.max === undefined ? [] : [{ ...rule, min: undefined }];
}

const asQuestion = (roster: Roster): Roster => ({
  ...roster,
  rules: roster.rules?.flatMap(limitsOf),
  goals: [{ goal: "headcount" }],
});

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

function teamOf({ model, best }: Incumbent): StaffingResult["people"] {
  const working = model.members.flatMap((member) => {
    const tasks = best.solution[member.id]
      .map((id) => model.tasks[id])
      .filter((task) => !task.slot.context);
    return tasks.length > 0 ? { skills: skillsOf(member, tasks), isHire: isHire(member) } : [];
  });
  return groupsOf(working);
}

/** The fewest people who cover a roster. Where the team is too small, it also finds whom to add. */
export async function runStaffing(job: Job, { now }: StaffingRequest): Promise<StaffingResult> {
  const question = new Job(
    asQuestion(job.roster),
    job.highs,
    job.began,
    job.seconds,
    job.seed,
    job.options,
  );
  if (job.world.work.size === 0 && job.world.orders.size > 0)
    return staffOrders(job, question, now);
  const brief: Brief = { purpose: "solve", now };
  const budget = job.budget.less(job.secondsToWord);
  const remit = new Remit(job.world, brief);
  const toHireFor = (found: Incumbent) =>
    placesForHires(found).filter(({ slot }) => remit.mayChange(slot));

  let own = await optimise(question, brief, { budget: budget.share(0.5) });
  const places = toHireFor(own);
  if (places.length === 0 && !own.proven && !budget.over) {
    const { model, best, proofs } = own;
    own = await optimise(question, brief, { budget, model, start: best.solution });
    own.adopt(proofs);
  }
  const answer = places.length > 0 ? solveWithHires(question, brief, own, places, budget) : own;

  const people = teamOf(answer);
  const peaks = peaksOf(new Network(answer.model));
  const lowerBound = Math.max(peopleFor(peaks), Math.ceil(answer.bound - EPSILON));
  const { cover } = answer.workspace(answer.best.solution);
  return {
    kind: "staffing",
    before: job.before,
    options: [proposalOf(job, diffOf(own.model, own.best.solution), { explain: "open" })],
    people,
    openPlaces: sum(answer.model.works.keys(), (work) => cover.lacking(work)),
    lowerBound,
    peak: explainBound(lowerBound, peaks, answer.model, answer.best.solution),
  };
}
