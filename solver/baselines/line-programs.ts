import { count, groupBy, most, sum, unique } from "../../roster/collections.ts";
import type { LineShape } from "../line-chains/shape.ts";
import { Linear, Program } from "../mip/program.ts";
import { fixedSolution } from "../model/solution.ts";
import type { Placement } from "../model/types.ts";
import { isFixed, isFree, type Member, type Solution, type Task } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import {
  bigScore,
  type DayProblem,
  fixedPlacements,
  placesLeft,
  withPlacements,
} from "./day-by-day.ts";
import { greedyDay } from "./greedy-exchange.ts";

/** The thesis's model of line time (section 6.4), over some of the ways to place people. */
class AssignmentProgram extends Program {
  private readonly columns: Map<Placement, number>;

  /** Each placement that is filled earns `reward`, so that no place stays open for the sake of speed. */
  constructor(
    shape: LineShape,
    placements: readonly Placement[],
    fixed: readonly Placement[],
    reward: (placement: Placement) => number,
  ) {
    super();
    this.columns = new Map(placements.map((placement) => [placement, this.binary()]));
    const minutesOf = ({ member, task }: Placement) => shape.minutes[member.id][task.job];
    const groupOf = ({ task }: Placement) => shape.groupOf[task.id];
    this.objective = this.sumOf(placements, (placement) => -reward(placement));
    for (const own of groupBy(
      placements,
      ({ member, task }) => `${member.id} ${task.day}`,
    ).values())
      this.atMost(this.sumOf(own), 1);
    for (const [task, crew] of groupBy(placements, (placement) => placement.task))
      this.atMost(this.sumOf(crew), placesLeft(task, fixed));
    for (const [group, inGroup] of groupBy(placements, groupOf)) {
      if (group < 0) continue;
      const time = this.continuous(
        most(
          fixed.filter((placement) => groupOf(placement) === group),
          minutesOf,
        ),
      );
      this.objective.add(time);
      for (const [task, crew] of groupBy(inGroup, (placement) => placement.task)) {
        for (const rivals of placesLeft(task, fixed) > 1
          ? crew.map((placement) => [placement])
          : [crew])
          this.atMost(this.sumOf(rivals, minutesOf).add(time, -1), 0);
      }
    }
  }

  sumOf(
    placements: readonly Placement[],
    factor: (placement: Placement) => number = () => 1,
  ): Linear {
    return placements.reduce(
      (all, placement) => all.add(this.columns.get(placement) ?? 0, factor(placement)),
      new Linear(),
    );
  }

  /** The best placements found in the time, if any. */
  assign(run: Run, from?: readonly Placement[]): Placement[] | undefined {
    const placements = [...this.columns.keys()];
    const isTaken = (placement: Placement) =>
      from?.some(({ member, task }) => member === placement.member && task === placement.task);
    const start = from && {
      indices: [...this.columns.values()],
      values: placements.map((placement) => Number(isTaken(placement))),
    };
    const { values } = this.solve(run, { start });
    return (
      values && placements.filter((placement) => this.sumOf([placement]).valueAt(values) > 0.5)
    );
  }
}

/** Section 7.2: each day as a program of its own. A large one starts from the greedy answer. */
export function sequentialDay(day: DayProblem, run: Run): Placement[] {
  const { shape, members, places, fixed, handicaps } = day;
  const greedy = greedyDay(day, () => run.done);
  const placements = unique(places).flatMap((task) =>
    members.flatMap((member) => (day.mayTake(member, task) ? { member, task } : [])),
  );
  const reward = bigScore(shape) + most(members, ({ id }) => handicaps[id]);
  const program = new AssignmentProgram(
    shape,
    placements,
    fixed,
    ({ member }) => reward - handicaps[member.id],
  );
  return program.assign(run, greedy) ?? greedy;
}

/** Someone on a job for a number of days. */
interface Share {
  member: Member;
  tasks: Task[];
  days: number;
}

/** Section 7.1.1: a transportation problem, from people's days to jobs, at the least sum of minutes. */
function shareOutDays(shape: LineShape, block: number, fixed: Placement[], run: Run): Share[] {
  const { model, blocks, quotas, minutes } = shape;
  const program = new Program();
  const big = bigScore(shape);
  const tasks = blocks[block]
    .flatMap((day) => model.tasksOn[day])
    .filter((task) => placesLeft(task, fixed) > 0);
  const jobs = [...groupBy(tasks, (task) => task.job)].map(([job, own]) => ({
    job,
    own,
    filled: new Linear(),
  }));
  const routes = model.members.flatMap((member) => {
    const taken = new Set(
      member.held.filter((task) => isFixed(member, task)).map((task) => task.day),
    );
    const isOpen = (task: Task) => isFree(member, task) && !taken.has(task.day);
    const daysAmong = (some: Task[]) => new Set(some.filter(isOpen).map((task) => task.day)).size;
    const worked = new Linear(count(blocks[block], (day) => taken.has(day)));
    const own = jobs.map(({ job, own, filled }) => {
      const column = program.continuous(0, daysAmong(own));
      program.objective.add(column, minutes[member.id][job] - big);
      filled.add(column);
      worked.add(column);
      return { member, tasks: own.filter(isOpen), column };
    });
    const { min, max } = quotas[member.id][block];
    const short = program.continuous();
    program.objective.add(short, big);
    program.atMost(worked, Math.min(max, worked.constant + daysAmong(tasks)));
    program.atLeast(worked.add(short), min);
    return own;
  });
  for (const { own, filled } of jobs)
    program.atMost(
      filled,
      sum(own, (task) => placesLeft(task, fixed)),
    );
  const { values } = program.solve(run);
  const shares = routes.map(({ column, ...route }) => ({
    ...route,
    days: Math.round(values?.[column] ?? 0),
  }));
  return shares.filter(({ days }) => days > 0);
}

/** Section 7.1: first how many days each person spends on each job, then which days. */
export function twoPhase(shape: LineShape, run: Run): Solution {
  const big = bigScore(shape);
  const chosen = shape.blocks.flatMap((days, block) => {
    const turn = run.share(1 / (shape.blocks.length - block));
    const fixed = days.flatMap((day) => fixedPlacements(shape, day));
    const shares = shareOutDays(shape, block, fixed, turn);
    const placements = shares.map(({ member, tasks }) => tasks.map((task) => ({ member, task })));
    const program = new AssignmentProgram(shape, placements.flat(), fixed, () => big);
    shares.forEach((share, index) => {
      program.atMost(program.sumOf(placements[index]), share.days);
    });
    return program.assign(turn) ?? [];
  });
  return withPlacements(fixedSolution(shape.model), chosen);
}
