import { isFree, type Solution } from "../model/types.ts";
import { clock } from "../run/budget.ts";
import type { Run } from "../run/run.ts";
import { cataloguesOf } from "./catalogue.ts";
import { Diary } from "./diary.ts";
import { Market } from "./market.ts";
import { LONGEST_CHAIN, Replanner } from "./replan.ts";

/** The share of the time in which tasks may be overbooked. */
const OPEN_SHARE = 0.8;
const STIFFNESS = { first: 0.03, last: 0.5 };
const NOISE = { first: 0.1, last: 0.05, closed: 0.1 };
/** In parts of the stiffness. A whole step would make the prices swing. */
const PRICE_STEP = 0.3;
const SHORT_CHAIN = 8;
const PAIRS_A_WEEK = 4;
/** Scoring the diaries on the way takes about this share of the time. */
const OFFERING_SHARE = 0.03;

const between = ({ first, last }: { first: number; last: number }, progress: number) =>
  first * (last / first) ** progress;

/** The diaries as a solution, with the people too many taken off each task. Nobody loses a whole day. */
function solutionOf(diaries: readonly Diary[], market: Market): Solution {
  const crews = market.crews.slice();
  return diaries.map(({ days, member }) =>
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
 * Plans a week of a diary again. A chain of days finds more but does not see sums over the period,
 * so it is tried as often as it has lately kept within them, and pairs of days do the rest.
 */
function weekPlanner({ model, random }: Run, replanner: Replanner) {
  const { first, last } = model.period;
  const inPeriod = (day: number) => Math.max(first, Math.min(last, day));
  const chainOdds = model.members.map(() => 0.5);
  return (diary: Diary, weekStart: number) => {
    const { id } = diary.member;
    if (random.chance(0.03 + 0.8 * chainOdds[id])) {
      const length = random.chance(0.4) ? LONGEST_CHAIN : SHORT_CHAIN;
      const isLegal = replanner.chain(diary, inPeriod(weekStart - random.below(7)), length);
      chainOdds[id] += 0.1 * (Number(isLegal) - chainOdds[id]);
      if (isLegal) return;
    }
    for (let pairs = 0; pairs < PAIRS_A_WEEK; pairs++) {
      const day = inPeriod(weekStart + random.below(7));
      const other = inPeriod(
        random.chance(0.8) ? weekStart + random.below(7) : day + random.below(57) - 28,
      );
      if (Math.abs(day - other) > 1) {
        replanner.pair(diary, Math.min(day, other), Math.max(day, other));
      }
    }
  };
}

/** Lets each person in turn take the duties that are worth most at the market's prices. */
export function trade(run: Run): void {
  const { model, incumbent, random, budget } = run;
  const catalogues = cataloguesOf(model);
  if (!catalogues) return;
  const start = incumbent.best.solution;
  const diaries = model.members.map(
    (member) => new Diary(member, catalogues[member.id], model, start[member.id]),
  );
  const movable = diaries.filter(({ member }) => member.movable);
  const market = new Market(model, start, random);
  const planWeek = weekPlanner(run, new Replanner(model, catalogues, market, random));
  const { first, last } = model.period;
  const weekStarts = model.world.calendar
    .spans("week")
    .map((week) => Math.max(0, week.first) + first)
    .filter((day) => day <= last);

  const began = clock();
  let nextOffer = began;
  while (!run.done && market.shortfall > 0) {
    const progress = (clock() - began) / (budget.deadline - began) / OPEN_SHARE;
    if (progress < 1) {
      market.stiffness = between(STIFFNESS, progress);
      market.noise = between(NOISE, progress);
    } else {
      market.close();
      market.noise = NOISE.closed;
    }
    for (const weekStart of weekStarts) {
      if (budget.over) break;
      for (const diary of random.shuffled(movable)) planWeek(diary, weekStart);
    }
    if (progress < 1) market.reprice(PRICE_STEP * market.stiffness);
    const now = clock();
    if (now < nextOffer) continue;
    incumbent.offer(solutionOf(diaries, market));
    nextOffer = now + (clock() - now) / OFFERING_SHARE;
  }
  incumbent.offer(solutionOf(diaries, market));
}
