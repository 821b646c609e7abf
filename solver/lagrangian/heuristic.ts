import type { DutySet } from "../columns/graph/duties.ts";
import { isFree, type Solution } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import { tablesOf } from "./days.ts";
import { LAGRANGIAN } from "./parameters.ts";
import { LagrangianPrices } from "./prices.ts";
import { Replanner } from "./replan.ts";
import { MemberSchedule } from "./schedule.ts";

const between = ({ first, last }: { first: number; last: number }, progress: number) =>
  first * (last / first) ** progress;

/** The schedules as a solution, with the people too many taken off each task. Nobody loses a whole day. */
function solutionOf(schedules: readonly MemberSchedule[], prices: LagrangianPrices): Solution {
  const crews = prices.crews.slice();
  return schedules.map(({ days, member }) =>
    days.flatMap((tasks) => {
      let left = tasks.length;
      return tasks.flatMap((task) => {
        if (crews[task.id] <= task.need || left === 1 || !isFree(member, task)) return task.id;
        crews[task.id]--;
        left--;
        return [];
      });
    }),
  );
}

/**
 * Plans a week of a schedule again. A chain of days finds more but does not see sums over the period,
 * so it is tried as often as it has lately kept within them, and pairs of days do the rest.
 */
function weekPlanner({ model, random }: Run, replanner: Replanner) {
  const { first, last } = model.period;
  const inPeriod = (day: number) => Math.max(first, Math.min(last, day));
  const chainOdds = model.members.map(() => 0.5);
  return (schedule: MemberSchedule, weekStart: number) => {
    const { id } = schedule.member;
    if (random.chance(0.03 + 0.8 * chainOdds[id])) {
      const length = random.chance(0.4) ? LAGRANGIAN.longChain : LAGRANGIAN.shortChain;
      const isLegal = replanner.chain(schedule, inPeriod(weekStart - random.below(7)), length);
      chainOdds[id] += 0.1 * (Number(isLegal) - chainOdds[id]);
      if (isLegal) return;
    }
    for (let pairs = 0; pairs < LAGRANGIAN.pairsAWeek; pairs++) {
      const day = inPeriod(weekStart + random.below(7));
      const other = inPeriod(
        random.chance(0.8) ? weekStart + random.below(7) : day + random.below(57) - 28,
      );
      if (Math.abs(day - other) > 1) {
        replanner.pair(schedule, Math.min(day, other), Math.max(day, other));
      }
    }
  };
}

/** Lets each person in turn take the duties that are worth most at the present prices. */
export function answerPrices(run: Run, duties: DutySet): void {
  const { model, incumbent, random, budget } = run;
  const tables = tablesOf(duties);
  const start = incumbent.best.solution;
  const schedules = model.members.map(
    (member) =>
      new MemberSchedule(
        member,
        tables[member.id],
        model,
        start[member.id].map((id) => model.tasks[id]),
      ),
  );
  const movable = schedules.filter(({ member }) => member.movable);
  const prices = new LagrangianPrices(model, start, random);
  const planWeek = weekPlanner(run, new Replanner(model, tables, prices, random));
  const { first, last } = model.period;
  const weekStarts = model.world.calendar
    .spans("week")
    .map((week) => Math.max(0, week.first) + first)
    .filter((day) => day <= last);

  const began = run.now;
  let nextOffer = began;
  while (!run.done && prices.shortfall > 0) {
    const progress = (run.now - began) / (budget.deadline - began) / LAGRANGIAN.openShare;
    if (progress < 1) {
      prices.penalty = between(LAGRANGIAN.penalty, progress);
      prices.noise = between(LAGRANGIAN.noise, progress);
    } else {
      prices.close();
      prices.noise = LAGRANGIAN.noise.closed;
    }
    for (const weekStart of weekStarts) {
      if (budget.over) break;
      run.spend(LAGRANGIAN.secondsAWeek * movable.length);
      for (const schedule of random.shuffled(movable)) planWeek(schedule, weekStart);
    }
    if (progress < 1) prices.reprice(LAGRANGIAN.priceStep * prices.penalty);
    const now = run.now;
    if (now < nextOffer) continue;
    incumbent.offer(solutionOf(schedules, prices));
    nextOffer = now + (run.now - now) / LAGRANGIAN.offeringShare;
  }
  incumbent.offer(solutionOf(schedules, prices));
}
