import { count, groupBy, most, sum, unique } from "../../../roster/collections.ts";
import { Linear, Program } from "../../mip/program.ts";
import { fixedSolution } from "../../model/solution.ts";
import { isFixed, isFree, type Member, type Solution, type Task } from "../../model/types.ts";
import type { Run } from "../../run/run.ts";
import { bigScore, type DayProblem, fixedSeats, placesLeft, type Seat, withSeats } from "./days.ts";
import { greedyDay } from "./greedy-exchange.ts";
import type { LineShape } from "./shape.ts";

/** The thesis's model of line time (section 6.4), over some of the ways to seat people. */
class SeatProgram extends Program {
  private readonly columns: Map<Seat, number>;

  /** Each seat that is filled earns `reward`, so that no place stays open for the sake of speed. */
  constructor(
    shape: LineShape,
    seats: readonly Seat[],
    fixed: readonly Seat[],
    reward: (seat: Seat) => number,
  ) {
    super();
    this.columns = new Map(seats.map((seat) => [seat, this.binary()]));
    const minutesOf = ({ member, task }: Seat) => shape.minutes[member.id][task.job];
    const groupOf = ({ task }: Seat) => shape.groupOf[task.id];
    this.objective = this.sumOf(seats, (seat) => -reward(seat));
    for (const own of groupBy(seats, ({ member, task }) => `${member.id} ${task.day}`).values())
      this.atMost(this.sumOf(own), 1);
    for (const [task, crew] of groupBy(seats, (seat) => seat.task))
      this.atMost(this.sumOf(crew), placesLeft(task, fixed));
    for (const [group, inGroup] of groupBy(seats, groupOf)) {
      if (group < 0) continue;
      const time = this.continuous(
        most(
          fixed.filter((seat) => groupOf(seat) === group),
          minutesOf,
        ),
      );
      this.objective.add(time);
      for (const [task, crew] of groupBy(inGroup, (seat) => seat.task)) {
        for (const rivals of placesLeft(task, fixed) > 1 ? crew.map((seat) => [seat]) : [crew])
          this.atMost(this.sumOf(rivals, minutesOf).add(time, -1), 0);
      }
    }
  }

  sumOf(seats: readonly Seat[], factor: (seat: Seat) => number = () => 1): Linear {
    return seats.reduce(
      (all, seat) => all.add(this.columns.get(seat) ?? 0, factor(seat)),
      new Linear(),
    );
  }

  /** The best seats found in the time, if any. */
  seat(run: Run, from?: readonly Seat[]): Seat[] | undefined {
    const seats = [...this.columns.keys()];
    const isTaken = (seat: Seat) =>
      from?.some(({ member, task }) => member === seat.member && task === seat.task);
    const start = from && {
      indices: [...this.columns.values()],
      values: seats.map((seat) => Number(isTaken(seat))),
    };
    const { values } = this.solve(run, { start });
    return values && seats.filter((seat) => this.sumOf([seat]).valueAt(values) > 0.5);
  }
}

/** Section 7.2: each day as a program of its own. A large one starts from the greedy answer. */
export function sequentialDay(day: DayProblem, run: Run): Seat[] {
  const { shape, members, places, fixed, handicaps } = day;
  const greedy = greedyDay(day, () => run.done);
  const seats = unique(places).flatMap((task) =>
    members.flatMap((member) => (day.mayTake(member, task) ? { member, task } : [])),
  );
  const reward = bigScore(shape) + most(members, ({ id }) => handicaps[id]);
  const program = new SeatProgram(
    shape,
    seats,
    fixed,
    ({ member }) => reward - handicaps[member.id],
  );
  return program.seat(run, greedy) ?? greedy;
}

/** Someone on a job for a number of days. */
interface Share {
  member: Member;
  tasks: Task[];
  days: number;
}

/** Section 7.1.1: a transportation problem, from people's days to jobs, at the least sum of minutes. */
function shareOutDays(shape: LineShape, block: number, fixed: Seat[], run: Run): Share[] {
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
    const fixed = days.flatMap((day) => fixedSeats(shape, day));
    const shares = shareOutDays(shape, block, fixed, turn);
    const seats = shares.map(({ member, tasks }) => tasks.map((task) => ({ member, task })));
    const program = new SeatProgram(shape, seats.flat(), fixed, () => big);
    shares.forEach((share, index) => {
      program.atMost(program.sumOf(seats[index]), share.days);
    });
    return program.seat(turn) ?? [];
  });
  return withSeats(fixedSolution(shape.model), chosen);
}
