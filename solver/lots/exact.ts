import type { Highs } from "highs";
import { count, EPSILON, sum } from "../../roster/collections.ts";
import type { Line } from "../../roster/line.ts";
import { Linear, type Runner } from "../mip/program.ts";
import { COST, HARD, OPEN } from "../model/score.ts";
import type { Budget } from "../run/budget.ts";
import type { Random } from "../run/random.ts";
import { greedyPlan } from "./greedy.ts";
import { LOTS } from "./parameters.ts";
import type { LearningCurve, LotProblem, Plan } from "./problem.ts";
import { type Framing, LotProgram } from "./program.ts";
import { type BestPlan, scorePlan, unitsIn } from "./score.ts";

const isBusy = (plan: Plan) => (curve: LearningCurve, week: number) =>
  unitsIn(curve.cellsByWeek[week], plan) > 0;

const patternCount = ({ curves }: LotProblem) =>
  sum(
    curves,
    ({ cellsByWeek }) => 2 ** count(cellsByWeek, (cells) => cells.some((cell) => !cell.mustKeep)),
  );

/** Plans lots by mixed-integer programs: the whole problem where it is small, and parts of it in turn. */
export class LotPlanner {
  private readonly problem: LotProblem;
  /** Whether fractional lots have been found that left no hours for making them whole. */
  private isTight = false;
  /** The smallest program for questions on hours, and whether it has every pace right. */
  private readonly forHours: Framing;
  private readonly knowsHours: boolean;

  constructor(
    private readonly best: BestPlan,
    private readonly highs: Highs,
    private readonly budget: Budget,
    private readonly random: Random,
  ) {
    this.problem = best.problem;
    const isPaced = this.problem.cells.some((cell) => cell.pacedBy);
    this.knowsHours = !isPaced || patternCount(this.problem) <= LOTS.mostPatterns;
    this.forHours = { withoutLearning: !(isPaced && this.knowsHours) };
  }

  /** Meets as much of the orders as can be met; in a repair, with the fewest changes. */
  private meetOrders(): void {
    const { best, problem } = this;
    best.offer(greedyPlan(problem, best.plan));
    if (best.score[HARD] + best.score[OPEN] < EPSILON) return;
    const program = new LotProgram(problem, this.forHours);
    program.objective = program.missing;
    const { values, bound } = program.solve(this.during(this.budget.share(0.4)));
    if (values) best.offer(program.planAt(values));
    if (this.knowsHours) best.leastMissing = Math.max(0, bound);
  }

  solve(): void {
    const { best, problem } = this;
    this.meetOrders();
    if (problem.isRepair) this.changeLeast();
    else this.improve({ withoutLearning: true, fractional: true }, this.budget.share(0.1), 0.01);
    if (patternCount(problem) <= LOTS.mostPatterns) {
      this.searchParts(this.budget.share(0.1));
      const { bound, isClosed } = this.improve(
        { fractional: true },
        this.budget.share(this.isTight ? 0.1 : 0.6),
      );
      if (!problem.isRepair) this.raiseBound(bound);
      if (best.proven || (isClosed && problem.isRepair)) return;
      if (this.isTight)
        this.improve({ fractional: true, roundable: () => true }, this.budget.share(0.3), 1e-3);
      if (isClosed) {
        const whole = this.improve({}, this.budget.share(0.9));
        this.raiseBound(whole.bound);
        if (whole.isClosed) return;
      }
    }
    this.searchParts(this.budget);
  }

  /** A plan that meets as much as any, at the least price for the people in it, and a bound on that price. */
  fewestPeople(priceOf: (line: Line) => number): { plan: Plan; bound: number } {
    const { best } = this;
    this.meetOrders();
    const program = new LotProgram(this.problem, this.forHours);
    program.atMost(program.missing, best.score[OPEN] + EPSILON);
    program.objective = program.headcount(priceOf);
    const { values, bound } = program.solve(this.during(this.budget), {
      start: program.startAt(best.plan),
    });
    const plan = values && program.planAt(values);
    return plan && scorePlan(this.problem, plan)[HARD] <= best.score[HARD] + EPSILON
      ? { plan, bound: this.knowsHours ? bound : 0 }
      : { plan: best.plan, bound: 0 };
  }

  private during(budget: Budget): Runner {
    return {
      highs: this.highs,
      budget,
      get done() {
        return budget.over;
      },
    };
  }

  private raiseBound(bound: number): void {
    const { best } = this;
    if (!best.missesLeast || !Number.isFinite(bound)) return;
    best.bound = Math.max(best.bound ?? 0, bound);
  }

  private changeLeast(): void {
    const program = new LotProgram(this.problem, this.forHours);
    program.atMost(program.missing, this.best.score[OPEN] + EPSILON);
    program.objective = program.costs;
    const { values, bound } = program.solve(this.during(this.budget.share(0.6)), {
      start: program.startAt(this.best.plan),
    });
    if (values) this.best.offer(program.planAt(values));
    if (this.knowsHours) this.raiseBound(bound);
  }

  /** The program of plans that rank as well as the best on all but the goals. */
  private programFor(framing: Framing): LotProgram {
    const { problem, best } = this;
    const program = new LotProgram(problem, framing);
    program.atMost(program.missing, best.score[OPEN] > 0 ? best.score[OPEN] + EPSILON : 0);
    if (problem.isRepair) program.atMost(program.costs, best.score[COST] + EPSILON);
    program.objective = new Linear()
      .plus(program.goals)
      .plus(program.costs, Number(!problem.isRepair));
    // Only what is gained on the best plan is priced, so that a bound stays one on the goals.
    if (!best.missesLeast)
      program.objective.plus(
        new Linear(-best.score[OPEN]).plus(program.missing),
        LOTS.priceOfAMissingUnit,
      );
    return program;
  }

  /** Solves one framing; fractional lots are then made whole within the same busy weeks. */
  private improve(framing: Framing, budget: Budget, gap = 0) {
    const program = this.programFor(framing);
    const start = program.startAt(this.best.plan);
    const { values, bound, status } = program.solve(this.during(budget), {
      start,
      settings: { mip_rel_gap: gap },
    });
    const plan = values && program.planAt(values);
    if (plan && framing.fractional && !plan.every(Number.isInteger)) {
      const whole = this.improve({ busy: isBusy(plan) }, this.budget.share(0.1), 1e-5);
      this.isTight ||= whole.bound === Number.POSITIVE_INFINITY;
    } else if (plan) this.best.offer(plan);
    return { bound, isClosed: status !== "stopped" };
  }

  /** Frees some people, products and weeks at a time; how many follows how long each try takes. */
  private searchParts(budget: Budget): void {
    const { problem, random, best } = this;
    let size = LOTS.firstNeighbourhood;
    while (!budget.over) {
      const isFree = this.neighbourhood(size);
      const stays = isBusy(best.plan);
      const busy = (curve: LearningCurve, week: number) =>
        isFree(curve, week) ? undefined : stays(curve, week);
      const turn = budget.within(0.5 + problem.cells.length / 1000);
      const fractional = random.chance(0.8);
      const isOpenWeek = (week: number) => problem.curves.some((curve) => isFree(curve, week));
      const roundable = fractional && this.isTight && random.chance(0.8) ? isOpenWeek : undefined;
      const { isClosed } = this.improve({ busy, fractional, roundable }, turn, 1e-4);
      size = isClosed ? size * 1.15 : Math.max(4, size * 0.7);
      if (size > 2 * problem.curves.length * problem.weeks && budget !== this.budget) return;
    }
  }

  private neighbourhood(size: number): (curve: LearningCurve, week: number) => boolean {
    const { random } = this;
    const { curves, weeks } = this.problem;
    const length = 1 + random.below(Math.min(weeks, LOTS.mostOpenWeeks));
    const first = random.below(weeks - length + 1);
    const keyOf: (curve: LearningCurve) => unknown = random.chance(0.6)
      ? (curve: LearningCurve) => curve.job
      : (curve: LearningCurve) => curve.line;
    const order: unknown[] = random.shuffled([...new Set(curves.map(keyOf))]);
    const byKey = random
      .shuffled(curves)
      .sort((a, b) => order.indexOf(keyOf(a)) - order.indexOf(keyOf(b)));
    const free = new Set(byKey.slice(0, Math.ceil(size / length)));
    return (curve, week) => free.has(curve) && week >= first && week < first + length;
  }
}
