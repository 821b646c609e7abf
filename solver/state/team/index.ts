import { GOAL_NAMES } from "../../../roster/goals/names.ts";
import type { GoalName } from "../../../roster/schema/index.ts";
import { charge, priceOf, TIE } from "../../model/score.ts";
import { alongDay } from "../../model/trips.ts";
import type { Member, Model, Task } from "../../model/types.ts";
import type { State } from "../state.ts";
import { CostGauge } from "./cost-gauge.ts";
import type { Gauge, Tracker } from "./gauge.ts";
import { CrewTracker, crewRuleOf, loadOf, spreadStanding } from "./limits.ts";
import { HeadcountGauge, SpreadGauge, TotalGauge, WorstGauge } from "./person-gauges.ts";
import { ContinuityGauge, StationGauge } from "./task-gauges.ts";

export type { Tracker };

function hoursOf(tasks: readonly Task[], model: Model): number {
  let hours = model.world.plan.travelIsWork ? alongDay(tasks, model.tripMinutes) / 60 : 0;
  for (const task of tasks) hours += task.hours;
  return hours;
}

/** Nothing for an uncapped goal that is in the costs of tasks and members, or that assignments do not bear on. */
function gaugeFor(goal: GoalName, state: State): Gauge | undefined {
  const { model } = state;
  const km = (tasks: readonly Task[]) => alongDay(tasks, model.tripKm);
  switch (goal) {
    case "hours-spread": {
      const credits = model.members.map(({ line }) => line.creditHours(line.calendar.period));
      const perFte = (member: Member, hours: number) =>
        (hours + credits[member.id]) / member.line.fte;
      return new SpreadGauge(state, (tasks) => hoursOf(tasks, model), perFte);
    }
    case "max-daily-load":
      return new WorstGauge(state, loadOf, "day");
    case "max-total-load":
      return new WorstGauge(state, loadOf, "member");
    case "travel":
      return new TotalGauge(state, km);
    case "max-daily-travel":
      return new WorstGauge(state, km, "day");
    case "max-total-travel":
      return new WorstGauge(state, km, "member");
    case "line-time":
      return new StationGauge(state, "sum");
    case "cycle-time":
      return new StationGauge(state, "largest");
    case "headcount":
      return new HeadcountGauge(state);
    case "continuity":
      return new ContinuityGauge(state);
    default:
      return model.pricings[goal] && new CostGauge(state, model.pricings[goal]);
  }
}

/** Charges a gauge's value to the score: as a goal with a weight, or over a limit at a price. */
class GaugeTracker implements Tracker {
  /** Three cells: what it now adds for the goal, for the guide and for the limit. */
  private readonly parts: number;

  constructor(
    private readonly state: State,
    private readonly gauge: Gauge,
    private readonly weight: number,
    private readonly limit = Number.POSITIVE_INFINITY,
    private readonly price = priceOf({}),
  ) {
    this.parts = state.cells.allocate(3);
  }

  note(member: Member, task: Task, sign: number): void {
    this.gauge.note(member, task, sign);
  }

  finish(): void {
    const { cells, model } = this.state;
    const value = this.gauge.value();
    cells.setPart(this.parts, this.weight * value, model.goalLevel);
    if (model.goalLevel !== TIE)
      cells.setPart(this.parts + 1, this.weight * this.gauge.guide(), TIE);
    cells.setPart(this.parts + 2, charge(this.price, value - this.limit), this.price.level);
  }
}

export function trackersFor(state: State): Tracker[] {
  const { teamGoals, teamCaps, teamLimits } = state.model;
  const goals = GOAL_NAMES.flatMap((goal) => {
    const gauge = (teamGoals[goal] || teamCaps[goal] !== undefined) && gaugeFor(goal, state);
    return gauge ? new GaugeTracker(state, gauge, teamGoals[goal] ?? 0, teamCaps[goal]) : [];
  });
  const limits = teamLimits.flatMap((limit): Tracker | [] => {
    const { rule, price, allowed } = limit;
    const crewRule = crewRuleOf(limit, state.model);
    if (crewRule) return new CrewTracker(state, limit, crewRule);
    if (rule.rule !== "load-spread") return [];
    const gauge = new SpreadGauge(state, loadOf, spreadStanding(limit));
    return new GaugeTracker(state, gauge, 0, rule.max + (allowed?.[0] ?? 0), price);
  });
  return [...goals, ...limits];
}
