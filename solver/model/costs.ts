import { sum } from "../../roster/collections.ts";
import { COST, type Price } from "./score.ts";
import type { Member, Model } from "./types.ts";

/** Facts about the COST level that hold for every solution of a model. */

const isWhole = (value: number) => Math.abs(value - Math.round(value)) < 1e-9;

/** Goals and rules that count things, as against those that measure hours, load or distance. */
const COUNTING = new Set([
  "headcount",
  "continuity",
  "working-days",
  "weekends",
  "shift-count",
  "days-in-a-row",
  "days-off-in-a-row",
  "whole-weekends",
  "succession",
  "rest-after-double",
  "one-site",
  "one-station",
  "red-after-red",
  "light-after-heavy",
  "station-fit",
]);

const chargesWhole = (rule: string, { level, weight }: Price) =>
  level !== COST || (COUNTING.has(rule) && isWhole(weight));

const rulesChargeWhole = ({ sums, terms, jobPenalties }: Member) =>
  sums.every(({ rule, price }) => chargesWhole(rule, price)) &&
  terms.every(({ term }) => chargesWhole(term.rule, term.price)) &&
  (jobPenalties?.every(isWhole) ?? true);

const goalsChargeWhole = (model: Model) =>
  isWhole(model.goalOffset) &&
  model.tasks.every((task) => isWhole(task.underCost) && isWhole(task.overCost)) &&
  Object.entries(model.teamGoals).every(
    ([goal, weight]) => COUNTING.has(goal) && isWhole(weight),
  ) &&
  model.members.every(({ jobCosts, wishCosts, dayCosts = [] }) =>
    [...jobCosts, ...wishCosts.values(), ...dayCosts].every(isWhole),
  );

/** Whether every cost is a whole number, so that a bound may be rounded up. */
export const hasWholeCosts = (model: Model) =>
  isWhole(model.changeCost) &&
  model.works.every((work) => isWhole(work.lossCost)) &&
  model.members.every(rulesChargeWhole) &&
  model.teamLimits.every(({ rule, price }) => chargesWhole(rule.rule, price)) &&
  (model.goalLevel !== COST || goalsChargeWhole(model));

/** A bound on the cost: a place that an absence has emptied is either lost or takes a change to fill. */
export const costOfPlainCover = ({ works, changeCost }: Model) =>
  sum(works, (work) => work.vacated * Math.min(work.lossCost, changeCost));
