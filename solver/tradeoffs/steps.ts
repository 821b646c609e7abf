import { check } from "../../roster/check/index.ts";
import { count } from "../../roster/collections.ts";
import { applyDiff } from "../../roster/diff.ts";
import type { TradeoffsRequest } from "../../roster/protocol/jobs.ts";
import type { Roster } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";
import { isLotGoal, pricesOpenPlaces } from "../compile/goals.ts";
import { compile } from "../compile/index.ts";
import { planLots } from "../lots/index.ts";
import { costGrain } from "../model/costs.ts";
import { diffOf } from "../model/solution.ts";
import type { Specification } from "../model/specification.ts";
import type { Budget } from "../run/budget.ts";
import type { SolverJob } from "../run/job.ts";
import { optimise } from "../run/optimise.ts";
import { GRAIN, type Point } from "./front.ts";
import { FRONT } from "./parameters.ts";
import { worstRoster } from "./worst.ts";

/** The single solves from which a front is made. Each starts from a roster and ends with a point. */
export class Steps {
  private readonly weight: number;

  constructor(
    private readonly job: SolverJob,
    private readonly request: TradeoffsRequest,
  ) {
    this.weight = job.roster.rules?.some((rule) => rule.weight && !rule.off)
      ? FRONT.overSoftRules
      : 1;
  }

  pointOf(roster: Roster): Point {
    const { between } = this.request;
    const { findings, measures } = check(roster);
    const pricesOpen = between.some(pricesOpenPlaces);
    return {
      roster,
      values: [measures[between[0]], measures[between[1]]],
      faults: [count(findings, ({ hard }) => hard), pricesOpen ? 0 : measures["open-places"]],
    };
  }

  /** Whether a goal takes only whole values. */
  isWhole(side: 0 | 1): boolean {
    const grain = costGrain(compile(this.job.world, this.specFor(side, 1)));
    return !isLotGoal(this.request.between[side]) && grain >= 1 && Number.isInteger(grain);
  }

  /** The least of one goal, with the other at most `cap`. */
  async least(side: 0 | 1, cap: number | undefined, start: Roster, budget: Budget, levels = false) {
    const { between } = this.request;
    const [goal, other] = [between[side], between[1 - side]];
    const spec = { ...this.specFor(side, this.weight), ignoresTies: !levels };
    if (cap !== undefined) spec.caps = { [other]: cap + GRAIN / 100 };
    let [roster, proven] = [start, true];
    if (!between.every(isLotGoal)) {
      const shifts = this.job.on(roster, budget.share(between.some(isLotGoal) ? 0.5 : 1));
      const incumbent = await optimise(shifts, spec);
      roster = applyDiff(roster, diffOf(incumbent.model, incumbent.best.solution));
      proven = incumbent.proven;
    }
    if (isLotGoal(goal) || isLotGoal(other)) {
      const lots = planLots(this.job, roster, spec, { budget });
      [roster, proven] = [lots.roster, proven && lots.best.proven];
    }
    return { point: this.pointOf(roster), proven };
  }

  /** The most of one goal that a quick search finds within the rules. */
  worst(side: 0 | 1, start: Roster, budget: Budget): Point {
    const spec = this.specFor(side, -this.weight);
    if (!isLotGoal(this.request.between[side]))
      return this.pointOf(worstRoster(this.job, new World(start), spec, budget));
    return this.pointOf(planLots(this.job, start, spec, { method: "genetic", budget }).roster);
  }

  /** The other goal is listed with no weight, since `cover` among the goals changes what ranks first. */
  private specFor(side: 0 | 1, weight: number): Specification {
    const { between, now } = this.request;
    const goals = between.flatMap((goal, at) => {
      if (at === side) return { goal, weight };
      return pricesOpenPlaces(goal) ? { goal, weight: 0 } : [];
    });
    return { purpose: "solve", now, goals };
  }
}
