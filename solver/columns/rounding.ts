import { EPSILON } from "../../roster/collections.ts";
import type { Random } from "../run/random.ts";
import type { Run } from "../run/run.ts";
import type { Assistant } from "./assistant.ts";
import type { Column } from "./lines/leg.ts";
import type { Master } from "./master/master.ts";
import { pricedCost } from "./master/pool.ts";
import type { Effort } from "./pricing/pricer.ts";

export const QUICK: Effort = { rounds: 5, width: 8, proofWidth: 0 };
/** Sweeps over the columns at hand for each round of pricing. They cost about as much as it does. */
const SWEEPS = 12;
/** Rounding raises the pull from the first of these parts of the stiffness to the second, … */
const FIRST_PULL = 0.08;
const FIRM_PULL = 0.7;
/** … in this part of its time. In the rest it stiffens so many times over, to settle what is left. */
const PULLING = 0.7;
const STIFFENING = 10;

/** From a half to double, so that no two tries are alike. */
export const spread = (random: Random) => 2 ** (2 * random.next() - 1);

const between = (from: number, to: number, progress: number) =>
  from * (to / from) ** Math.min(1, progress);

/** Yields how far along a phase is, up to 1: by rounds, or by the clock if that runs out sooner. */
function* pace(run: Run, rounds: number): Generator<number> {
  const seconds = run.budget.left;
  for (let round = 1; round <= rounds && !run.done; round++)
    yield Math.max(round / rounds, 1 - run.budget.left / seconds);
}

/** How the rounds of a phase are made. */
export interface Gait {
  effort: Effort;
  /** The share of the way to the prices that the duals go after each sweep. With more, they swing. */
  dualStep: number;
  assistant?: Assistant;
  afterRound?(): void;
}

export const USUAL_GAIT: Gait = { effort: QUICK, dualStep: 0.2 };
/** Where rounds are dear, many rough ones do better than a few good ones. */
export const LIGHT_GAIT: Gait = { effort: { rounds: 4, width: 3, proofWidth: 0 }, dualStep: 0.12 };
/** A repair starts from lines that are nearly right, so few columns have to keep up with the duals. */
export const REPAIR_GAIT: Gait = { effort: { ...QUICK, rounds: 2 }, dualStep: 0.5 };

function step(master: Master, run: Run, { effort, dualStep, assistant, afterRound }: Gait): void {
  master.reprice();
  if (assistant) assistant.generate(run, effort);
  else for (const seat of master.seats) if (!run.done) master.generate(seat, effort);
  if (!run.done) master.sweep(SWEEPS, dualStep);
  afterRound?.();
}

/** Brings the master near its linear optimum. A stiff start lets the duals travel far. Returns the rounds made. */
export function relax(
  master: Master,
  run: Run,
  rounds: number,
  from: number,
  to: number,
  gait = USUAL_GAIT,
): number {
  let made = 0;
  master.pull = 0;
  for (const progress of pace(run, rounds)) {
    master.stiffness = between(from, to, progress / 0.8);
    step(master, run, gait);
    made++;
  }
  return made;
}

/**
 * Makes it dearer and dearer to work a mix of lines, until everyone works one. Unlike a dive this
 * fixes nothing, so an early choice that turns out badly can still be undone.
 */
export function round(master: Master, run: Run, rounds: number, gait = USUAL_GAIT): Column[] {
  const { stiffness } = master;
  let best = master.rounded();
  let least = master.costOf(best);
  for (const progress of pace(run, rounds)) {
    const late = Math.max(0, (progress - PULLING) / (1 - PULLING));
    const pull =
      late > 0 ? between(FIRM_PULL, 1, late) : between(FIRST_PULL, FIRM_PULL, progress / PULLING);
    master.stiffness = stiffness * between(1, STIFFENING, late);
    master.pull = master.stiffness * pull;
    step(master, run, gait);
    const columns = master.rounded();
    const cost = master.costOf(columns);
    if (cost < least) [best, least] = [columns, cost];
    if (master.isWhole && master.residual() < 0.01) break;
  }
  master.stiffness = stiffness;
  master.pull = 0;
  return best;
}

/** Gives one member after another their best line against the rest, until none gains. */
export function descend(master: Master, start: readonly Column[], run: Run): Column[] {
  const { cover, seats } = master;
  const columns = [...start];
  const crews = master.crewsWith(columns);
  const costOfOneMore = (task: number) =>
    cover.costOf(task, crews[task] + 1) - cover.costOf(task, crews[task]);
  const prices = crews.map((_, task) => costOfOneMore(task));
  const staff = ({ tasks }: Column, amount: number) => {
    for (const task of tasks) {
      crews[task] += amount;
      prices[task] = costOfOneMore(task);
    }
  };
  for (let turn = 0, unchanged = 0; unchanged < seats.length && !run.done; turn++) {
    const index = turn % seats.length;
    staff(columns[index], -1);
    const ceiling = pricedCost(columns[index], prices) - EPSILON;
    const { column } = seats[index].pricer.price(prices, ceiling, QUICK);
    columns[index] = column ?? columns[index];
    unchanged = column ? 1 : unchanged + 1;
    staff(columns[index], 1);
  }
  return columns;
}
