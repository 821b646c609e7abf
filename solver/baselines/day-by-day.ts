import { count } from "../../roster/collections.ts";
import type { LineShape } from "../line-chains/shape.ts";
import { fixedSolution } from "../model/solution.ts";
import type { Placement } from "../model/types.ts";
import { clash, isFixed, isFree, type Member, type Solution, type Task } from "../model/types.ts";

/** One day's assignment, once the days before it are settled. */
export interface DayProblem {
  shape: LineShape;
  /** A task for each place to fill. */
  places: Task[];
  fixed: Placement[];
  /** Those who may still work that day. */
  members: Member[];
  mayTake(member: Member, task: Task): boolean;
  /** By member: the thesis's "big score", by which those with the most days left go first. */
  handicaps: number[];
}

export const fixedPlacements = ({ model }: LineShape, day: number): Placement[] =>
  model.members.flatMap((member) =>
    member.held.flatMap((task) =>
      task.day === day && isFixed(member, task) ? { member, task } : [],
    ),
  );

export const placesLeft = (task: Task, fixed: readonly Placement[]) =>
  Math.max(0, task.need - count(fixed, (placement) => placement.task === task));

/** More than any day's line time. */
export const bigScore = ({ minutes, model }: LineShape) =>
  (1 + Math.max(0, ...minutes.map((own) => Math.max(0, ...own)))) *
  Math.max(1, ...model.tasksOn.map((tasks) => tasks.length));

export function withPlacements(solution: Solution, placements: readonly Placement[]): Solution {
  const lines = solution.map((ids) => [...ids]);
  for (const { member, task } of placements) lines[member.id].push(task.id);
  return lines.map((ids) => ids.sort((a, b) => a - b));
}

/** Plans the days in order, and keeps everyone's days left level as it goes (sections 7.2 and 7.3.4). */
export function dayByDay(
  shape: LineShape,
  solveDay: (day: DayProblem, daysLeft: number) => Placement[],
): Solution {
  const { model, blocks, quotas } = shape;
  const big = bigScore(shape);
  let solution = fixedSolution(model);
  const tasksOf = (member: Member) => solution[member.id].map((id) => model.tasks[id]);
  blocks.forEach((block, index) => {
    for (const day of block) {
      const worked = model.members.map(
        (member) => new Set(tasksOf(member).map((task) => task.day)),
      );
      const left = model.members.map(
        ({ id }) => quotas[id][index].max - count(block, (other) => worked[id].has(other)),
      );
      const canWork = (member: Member, on: number) =>
        !worked[member.id].has(on) && model.tasksOn[on].some((task) => isFree(member, task));
      const members = model.members.filter((member) => left[member.id] > 0 && canWork(member, day));
      const spareDays = model.members.map(
        (member) =>
          count(block, (later) => later >= day && canWork(member, later)) - left[member.id],
      );
      const fewest = Math.min(...members.map(({ id }) => spareDays[id]));
      const nearby = model.members.map((member) =>
        tasksOf(member).filter((task) => Math.abs(task.day - day) <= model.reach),
      );
      const fixed = fixedPlacements(shape, day);
      const problem: DayProblem = {
        ...{ shape, fixed, members },
        places: model.tasksOn[day].flatMap((task) =>
          Array<Task>(placesLeft(task, fixed)).fill(task),
        ),
        mayTake: (member, task) =>
          isFree(member, task) && !nearby[member.id].some((other) => clash(member, other, task)),
        handicaps: spareDays.map((days) => big * (days - fewest)),
      };
      solution = withPlacements(solution, solveDay(problem, model.period.last - day + 1));
    }
  });
  return solution;
}
