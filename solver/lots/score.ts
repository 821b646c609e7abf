import { count, EPSILON, sum } from "../../roster/collections.ts";
import { hoursPerUnit, learningCurve } from "../../roster/learning.ts";
import { COST, compareScores, HARD, OPEN, type Score } from "../model/score.ts";
import {
  type Cell,
  type HourLimit,
  LOT_MEASURES,
  type LotMeasure,
  type LotProblem,
  type Plan,
} from "./problem.ts";

const over = (value: number, limit: number) => (value > limit + EPSILON ? value - limit : 0);

export const unitsIn = (cells: readonly Cell[], plan: Plan) => sum(cells, (cell) => plan[cell.id]);

/** The hours that a unit of a cell takes, after the practice that a plan gives. */
export function paceOf({ pacedBy, week, hoursPerUnit: atStart }: Cell, plan: Plan): number {
  if (!pacedBy) return atStart;
  const busyWeeks = pacedBy.cellsByWeek.slice(0, week).map((cells) => unitsIn(cells, plan) > 0);
  return hoursPerUnit(pacedBy.line.person, pacedBy.job, busyWeeks);
}

export const hoursIn = (cells: readonly Cell[], plan: Plan) =>
  sum(cells, (cell) => plan[cell.id] && plan[cell.id] * paceOf(cell, plan));

/** Hours by which a plan misses a limit. */
export function missOf({ cells, min, max }: HourLimit, plan: Plan): number {
  const hours = hoursIn(cells, plan);
  return over(hours, max) + over(min, hours);
}

function measurePlan(problem: LotProblem, plan: Plan): Record<LotMeasure, number> {
  let [cost, gap, deviation] = [0, 0, 0];
  for (const { line, job, production, cellsByWeek } of problem.curves) {
    const units = cellsByWeek.map((cells) => unitsIn(cells, plan));
    const curve = learningCurve(
      line.person,
      job,
      units.map((made) => made > 0),
    );
    for (let week = 0; week < units.length; week++)
      cost += production.unitCost * curve[week] * units[week];
    gap += Math.max(0, curve[units.length] - production.target);
  }
  for (const people of problem.workloads) {
    const hours = people.map((cells) => hoursIn(cells, plan));
    const mean = sum(hours, (own) => own) / hours.length;
    deviation += sum(hours, (own) => Math.abs(own - mean));
  }
  return { extraCost: cost, deviation, shortfall: gap };
}

export const isUnsound = (cell: Cell, units: number) =>
  units > 0 &&
  !(units === cell.given && cell.mayKeep) &&
  (units < cell.least || !Number.isInteger(units));

const isChange = (cell: Cell, units: number) =>
  units > cell.given || (units < cell.given && !cell.shrinksFreely);

/**
 * The levels are those of a roster's score. What is missing from orders and from hard minimums of
 * hours is on the OPEN level, so an order is left short sooner than anyone is overworked.
 */
export function scorePlan(problem: LotProblem, plan: Plan): Score {
  let hard = count(problem.cells, (cell) => isUnsound(cell, plan[cell.id]));
  let missing = 0;
  let cost = problem.changeCost * count(problem.cells, (cell) => isChange(cell, plan[cell.id]));
  for (const { cells, wanted, allowed, weight } of problem.demands) {
    const made = unitsIn(cells, plan);
    hard += over(made, allowed);
    missing += weight * over(wanted, made);
  }
  for (const { cells, min, max, weight } of problem.limits) {
    const hours = hoursIn(cells, plan);
    if (weight === undefined) {
      hard += over(hours, max);
      missing += over(min, hours);
    } else cost += (weight + problem.premium) * (over(hours, max) + over(min, hours));
  }
  const measures = measurePlan(problem, plan);
  hard += sum(LOT_MEASURES, (goal) =>
    over(measures[goal], problem.caps[goal] ?? Number.POSITIVE_INFINITY),
  );
  const goals = sum(LOT_MEASURES, (goal) => problem.weights[goal] * measures[goal]);
  return problem.isRepair ? [hard, missing, cost, goals] : [hard, missing, cost + goals, 0];
}

/** The best plan so far. */
export class BestPlan {
  score: Score;
  /** No plan that misses as little costs less. */
  bound?: number;
  /** No plan misses less. */
  leastMissing = 0;

  constructor(
    readonly problem: LotProblem,
    public plan: Plan,
    private readonly onImproved?: (best: BestPlan) => void,
  ) {
    this.score = scorePlan(problem, plan);
  }

  get missesLeast(): boolean {
    return this.score[OPEN] <= this.leastMissing + 1e-4;
  }

  get proven(): boolean {
    const { score, bound } = this;
    return score[HARD] === 0 && bound !== undefined && score[COST] <= bound + 1e-4;
  }

  offer(plan: Plan, score = scorePlan(this.problem, plan)): boolean {
    if (compareScores(score, this.score) >= 0) return false;
    [this.plan, this.score] = [plan, score];
    this.onImproved?.(this);
    return true;
  }
}
