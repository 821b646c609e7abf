import { most, range, sum } from "../../roster/collections.ts";
import { applyDiff } from "../../roster/diff.ts";
import { ROSTER_LIMITS } from "../../roster/limits.ts";
import type { Person } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";
import type { Brief } from "../model/brief.ts";
import { compile } from "../model/compile.ts";
import { diffOf, heldSolution } from "../model/solution.ts";
import type { Member, Task } from "../model/types.ts";
import type { Budget } from "../run/budget.ts";
import { Incumbent } from "../run/incumbent.ts";
import type { Job } from "../run/job.ts";
import { Random } from "../run/random.ts";
import { Run } from "../run/run.ts";
import { Network } from "./network.ts";
import { peaksOf, peopleFor, sharePeakBound } from "./peak.ts";
import { squeeze } from "./squeeze.ts";

/** No roster can hold this id, so a hire is never taken for one of the team. */
const HIRE = "|hire ";

export const isHire = (member: Member) => member.line.person.id.startsWith(HIRE);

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
    id: HIRE + number,
    skills: Object.fromEntries(skills),
  }));
}

/** Covers what the team leaves open with as few full-time newcomers as it can find. */
export function solveWithHires(
  job: Job,
  brief: Brief,
  own: Incumbent,
  places: Task[],
  budget: Budget,
): Incumbent {
  const staffed = applyDiff(job.roster, diffOf(own.model, own.best.solution));
  const modelWith = (size: number) =>
    compile(
      new World({ ...staffed, people: [...staffed.people, ...hiresFor(places, size)] }),
      brief,
    );
  // Several times the lower bound is ample, and keeps the model small where thousands of places are open.
  const atOnce = sum(new Set(places), (task) => task.need);
  const ample =
    3 * peopleFor(peaksOf(new Network(modelWith(most(places, (task) => task.need))))) + 5;
  const model = modelWith(Math.min(atOnce, ample, ROSTER_LIMITS.people));
  const incumbent = new Incumbent(model, heldSolution(model));
  const lane = { incumbent, random: new Random(job.seed), highs: job.highs, sync() {} };
  const run = new Run({ ...lane, lane: 0, lanes: 1 }, budget);
  const network = new Network(model);
  sharePeakBound(run, network);
  squeeze(run, network, isHire);
  return incumbent;
}
