import { range, sum } from "../../roster/collections.ts";
import { greedyPlan } from "../lots/greedy.ts";
import type { Cell, Demand, LotProblem, Plan } from "../lots/problem.ts";
import { type BestPlan, scorePlan, unitsIn } from "../lots/score.ts";
import { compareScores, type Score } from "../model/score.ts";
import type { Random } from "../run/random.ts";
import { GENETIC } from "./parameters.ts";

/**
 * Zaki's genetic algorithm (section 6). The paper gives no sizes or rates, so these are ours. Its
 * penalty for hours over the maximum is here so high that it ranks before the goals.
 */

interface Individual {
  plan: Plan;
  score: Score;
}

const byFitness = (a: Individual, b: Individual) => compareScores(a.score, b.score);

const isOpen = (cell: Cell) => !cell.mustKeep && cell.least <= cell.most;

/** Splits an order among some people at random, into lots of at least the smallest size. */
function splitAtRandom({ cells, wanted }: Demand, plan: number[], random: Random): void {
  for (const cell of cells) plan[cell.id] = cell.mustKeep ? cell.given : 0;
  const open = random.shuffled(cells.filter(isOpen));
  const units = Math.floor(wanted - unitsIn(cells, plan));
  if (open.length === 0 || units < open[0].least) return;
  const { least } = open[0];
  const lots = 1 + random.below(Math.min(open.length, Math.floor(units / least)));
  const spare = units - lots * least;
  const cuts = [0, ...range(2, lots).map(() => random.below(spare + 1)), spare].sort(
    (a, b) => a - b,
  );
  for (let lot = 0; lot < lots; lot++) plan[open[lot].id] = least + cuts[lot + 1] - cuts[lot];
}

/** One-point crossover between the orders of each week, which keeps every order's total. */
function cross(weeks: Demand[][], first: Plan, second: Plan, random: Random): number[] {
  const child = [...first];
  for (const demands of weeks) {
    for (const { cells } of demands.slice(random.below(demands.length + 1))) {
      for (const { id } of cells) child[id] = second[id];
    }
  }
  return child;
}

/** Reciprocal exchange: two people swap their lots of one order. */
function mutate({ cells }: Demand, plan: number[], random: Random): void {
  const open = cells.filter(isOpen);
  if (open.length < 2) return;
  const [a, b] = random.shuffled(open);
  [plan[a.id], plan[b.id]] = [plan[b.id], plan[a.id]];
}

function evolveOnce(
  problem: LotProblem,
  best: BestPlan,
  random: Random,
  isOver: () => boolean,
): void {
  const { demands } = problem;
  const born = (plan: Plan): Individual => {
    const score = scorePlan(problem, plan);
    best.offer(plan, score);
    return { plan, score };
  };
  const weeks = [...new Set(demands.map(({ order }) => order.week))].map((week) =>
    demands.filter(({ order }) => order.week === week),
  );
  const population: Individual[] = [];
  while (population.length < GENETIC.population && !isOver()) {
    const plan: number[] = [];
    for (const demand of demands) splitAtRandom(demand, plan, random);
    population.push(born(plan));
  }
  population.sort(byFitness);

  for (let idle = 0; idle < GENETIC.patience && !isOver(); idle++) {
    const [mother, father] = range(1, GENETIC.tournament)
      .map(() => random.pick(population))
      .sort(byFitness);
    const plan = cross(weeks, mother.plan, father.plan, random);
    for (let step = 0; step < 2; step++) {
      if (random.chance(GENETIC.mutationRate)) mutate(random.pick(demands), plan, random);
    }
    // Steady state: a child that is new takes the place of the worst.
    const child = born(plan);
    const place = population.findIndex((other) => byFitness(child, other) <= 0);
    if (place < 0 || byFitness(child, population[place]) === 0) continue;
    population.splice(place, 0, child);
    population.pop();
    if (place === 0) idle = 0;
  }
  // Where hours are tight, even the fittest may overwork someone.
  if (population.length > 0) best.offer(greedyPlan(problem, population[0].plan));
}

export function evolve(best: BestPlan, random: Random, isOver: () => boolean): void {
  const { problem } = best;
  if (sum(problem.cells, (cell) => Number(isOpen(cell))) === 0) return;
  while (!isOver()) evolveOnce(problem, best, random, isOver);
}
