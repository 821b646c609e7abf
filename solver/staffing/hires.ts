import { count, most, range, sum } from "../../roster/collections.ts";
import { applyDiff } from "../../roster/diff.ts";
import { ROSTER_LIMITS } from "../../roster/limits.ts";
import type { Person } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";
import { compile } from "../compile/index.ts";
import { hireId, isHireId } from "../compile/staffing.ts";
import { HARD, OPEN } from "../model/score.ts";
import { diffOf } from "../model/solution.ts";
import type { Specification } from "../model/specification.ts";
import type { Member, Model, Task } from "../model/types.ts";
import { Network } from "../rounds/network.ts";
import { peaksOf, peopleFor, sharePeakBound } from "../rounds/peak.ts";
import { squeeze } from "../rounds/squeezing/index.ts";
import type { Budget } from "../run/budget.ts";
import type { Incumbent } from "../run/incumbent.ts";
import type { SolverJob } from "../run/job.ts";
import { construct, search } from "../search/index.ts";

export const isHire = (member: Member) => isHireId(member.line.person.id);

/** The open places that a newcomer would be allowed to take, as one task each. */
export function placesForHires(found: Incumbent): Task[] {
  const { cover } = found.workspace(found.best.solution);
  return found.model.works.flatMap(({ options }, work) => {
    const task = options.find(({ slot }) => !slot.shift.only);
    return task ? Array<Task>(Math.min(cover.lacking(work), ROSTER_LIMITS.people)).fill(task) : [];
  });
}

function hiresFor(places: readonly Task[], size: number): Person[] {
  const skills = new Map<string, number>();
  for (const { skill, level = 1 } of new Set(places.map(({ slot }) => slot.job))) {
    if (skill) skills.set(skill, Math.max(level, skills.get(skill) ?? 0));
  }
  return range(1, size).map((number) => ({
    id: hireId(number),
    skills: Object.fromEntries(skills),
  }));
}

/** Squeezing adds one day at a time, which a hard term that asks for more work may never allow. */
const needsSeveralDays = ({ terms }: Member) =>
  terms.some(({ term }) => term.price.level === HARD && term.traits.isMonotone === false);

const openIn = ({ best }: Incumbent) => best.score[OPEN];
const atWork = ({ best, model }: Incumbent) =>
  count(best.solution, (ids) => ids.some((id) => !model.tasks[id].slot.context));

/** Searches by halves for the fewest hires with whom the general search covers as much as with `ample`. */
function bisectHires(
  job: SolverJob,
  modelWith: (size: number) => Model,
  [least, ample]: [number, number],
  budget: Budget,
) {
  const attempt = (size: number, attemptsLeft: number) => {
    const run = job.runOn(modelWith(size), budget);
    construct(run);
    search(run.share(1 / attemptsLeft));
    return run.incumbent;
  };
  let best = attempt(ample, Math.log2(2 * ample));
  for (let [low, high] = [least, ample]; low < high && !budget.over; ) {
    const middle = (low + high) >> 1;
    const found = attempt(middle, Math.log2(high - low + 1));
    if (found.isLegal && openIn(found) <= openIn(best)) [best, high] = [found, middle];
    else low = middle + 1;
  }
  return best;
}

/** The hires may have time for so much of the team's work that some of the team are not needed. */
function withoutSpares(
  job: SolverJob,
  spec: Specification,
  { model, best }: Incumbent,
  budget: Budget,
) {
  const staffed = applyDiff(model.world.toRoster(), diffOf(model, best.solution));
  const people = model.members
    .filter((member) => !isHire(member) || best.solution[member.id].length > 0)
    .map(({ line }) => line.person);
  const run = job.runOn(compile(new World({ ...staffed, people }), spec), budget);
  const network = new Network(run.model);
  sharePeakBound(run, network);
  if (!run.done) squeeze(run, network);
  return run.incumbent;
}

/** Covers what the team leaves open with as few full-time newcomers as it can find. */
export function solveWithHires(
  job: SolverJob,
  spec: Specification,
  own: Incumbent,
  places: Task[],
  budget: Budget,
): Incumbent {
  const staffed = applyDiff(job.roster, diffOf(own.model, own.best.solution));
  const modelWith = (size: number, goals = staffed.goals) => {
    const people = [...staffed.people, ...hiresFor(places, size)];
    return compile(new World({ ...staffed, people, goals }), spec);
  };
  // Several times the lower bound is ample, and keeps the model small where thousands of places are open.
  const atOnce = sum(new Set(places), (task) => task.need);
  const bound = peopleFor(peaksOf(new Network(modelWith(most(places, (task) => task.need)))));
  const size = Math.min(atOnce, 3 * bound + 5, ROSTER_LIMITS.people);

  const run = job.runOn(modelWith(size), budget);
  const { incumbent } = run;
  const network = new Network(run.model);
  sharePeakBound(run, network);
  if (!run.model.members.some(needsSeveralDays)) squeeze(run.share(0.3), network, isHire);
  if (!incumbent.hasFewestOpen) {
    const least = Math.max(1, bound - staffed.people.length);
    // With no goal, each attempt ends as soon as all is covered.
    const found = bisectHires(job, (hires) => modelWith(hires, []), [least, size], budget);
    const order = openIn(found) - openIn(incumbent) || atWork(found) - atWork(incumbent);
    if (found.isLegal && order < 0) return found;
  }
  if (!run.done) squeeze(run.share(0.6), network, isHire);
  const maySpare = incumbent.hasFewestOpen && !incumbent.proven;
  return maySpare ? withoutSpares(job, spec, incumbent, budget) : incumbent;
}
