import { daysOf } from "../../../roster/calendar.ts";
import { EPSILON, groupBy, sum } from "../../../roster/collections.ts";
import { GOAL_NAMES } from "../../../roster/goals/names.ts";
import type { GoalName } from "../../../roster/schema/index.ts";
import { COST, HARD, priceOf } from "../../model/score.ts";
import { goalCost, type Member, type Model, type Task, type TeamLimit } from "../../model/types.ts";
import { crewRuleOf, spreadStanding } from "../../state/team/limits.ts";
import { minutesTable, stationGroups } from "../../state/team/task-gauges.ts";
import type { LineVariables } from "../line.ts";
import { Linear } from "../program.ts";
import { type Sheet, total } from "../sheet.ts";
import type { Cover } from "./cover.ts";
import { tripHours } from "./sums.ts";

/** The goals and rules that look at several members at once. */
export class TeamRows {
  /** By task: who has it or may get it. */
  private readonly takers: { member: Member; x: Linear }[][];

  constructor(
    private readonly sheet: Sheet,
    private readonly model: Model,
    private readonly lines: readonly LineVariables[],
    private readonly elastic: boolean,
  ) {
    this.takers = model.tasks.map(() => []);
    for (const { member, days } of lines) {
      for (const { task, x } of days.flat()) this.takers[task.id].push({ member, x });
    }
  }

  get crews(): Linear[] {
    return this.takers.map((takers) => total(takers.map(({ x }) => x)));
  }

  add(covers: readonly Cover[]): void {
    const { sheet, model } = this;
    for (const goal of GOAL_NAMES) {
      const weight = model.goalLevel === COST ? (model.teamGoals[goal] ?? 0) : 0;
      const cap = model.teamCaps[goal];
      const pricing = model.pricings[goal];
      const value = pricing
        ? this.pricedBy(pricing, covers)
        : (weight > 0 || cap !== undefined) && this.valueOf(goal);
      if (!value) continue;
      sheet.charge(COST, value, weight);
      if (cap !== undefined) sheet.miss(priceOf({}), this.elastic, total([value], -cap));
    }
    for (const limit of model.teamLimits) this.addLimit(limit);
  }

  private valueOf(goal: GoalName): Linear | undefined {
    const { sheet, lines, model } = this;
    const days = daysOf(model.period);
    const km = () => lines.map((line) => days.map((day) => line.trips(day, model.tripKm)));
    const loads = () =>
      lines.map((line) =>
        days.map((day) => line.amount({ first: day, last: day }, (task) => task.load)),
      );
    switch (goal) {
      case "hours-spread":
        return this.hoursSpread();
      case "max-daily-load":
        return sheet.largestOf(loads().flat());
      case "max-total-load":
        return sheet.largestOf(loads().map((daily) => total(daily)));
      case "travel":
        return total(km().flat());
      case "max-daily-travel":
        return sheet.largestOf(km().flat());
      case "max-total-travel":
        return sheet.largestOf(km().map((daily) => total(daily)));
      case "line-time":
        return total(this.stationTimes());
      case "cycle-time":
        return sheet.largestOf(this.stationTimes());
      case "headcount":
        return total(lines.map((line) => this.isUsed(line)));
      case "continuity":
        return this.continuity();
      default:
        return undefined;
    }
  }

  /** A goal that lies in the costs of tasks and members. */
  private pricedBy(pricing: Model, covers: readonly Cover[]): Linear {
    const value = new Linear(pricing.goalOffset);
    for (const line of this.lines) {
      const member = pricing.members[line.member.id];
      line.days.forEach((picks, day) => {
        for (const { task, x } of picks) value.plus(x, goalCost(member, task));
        if (member.dayCosts?.[day]) value.plus(line.worked(day), member.dayCosts[day]);
      });
    }
    for (const { task, open, surplus } of covers) {
      const { underCost, overCost } = pricing.tasks[task.id];
      if (underCost) value.plus(open, underCost);
      if (overCost) value.plus(surplus, overCost);
    }
    return value;
  }

  private isUsed(line: LineVariables): Linear {
    return this.sheet.largestOf(
      daysOf(this.model.period).map((day) => line.worked(day)),
      1,
    );
  }

  private hoursSpread(): Linear {
    const { sheet, model } = this;
    const hours = this.lines.map((line) => {
      const { line: person } = line.member;
      const worked = line.amount(model.period, (task) => task.hours);
      if (model.world.plan.travelIsWork) worked.plus(tripHours(line, model.period));
      return new Linear().plus(
        total([worked], person.creditHours(person.calendar.period)),
        1 / person.fte,
      );
    });
    if (hours.length === 0) return new Linear();
    const least = Linear.of(sheet.continuous());
    for (const each of hours) sheet.notAbove(least, each);
    return sheet.largestOf(hours).plus(least, -1);
  }

  private stationTimes(): Linear[] {
    const minutes = minutesTable(this.model);
    const timesOn = (task: Task) => {
      const takers = this.takers[task.id];
      const each = takers.map(({ member, x }) =>
        new Linear().plus(x, minutes[member.id][task.job]),
      );
      return task.capacity <= 1 && takers.every(({ x }) => !x.isConstant) ? [total(each)] : each;
    };
    return stationGroups(this.model).map((tasks) => this.sheet.largestOf(tasks.flatMap(timesOn)));
  }

  private continuity(): Linear {
    const { sheet, model } = this;
    const bySite = groupBy(
      model.tasks.filter((task) => !task.slot.context),
      (task) => task.site,
    );
    const extras = [...bySite.values()].map((tasks) => {
      const byMember = groupBy(
        tasks.flatMap((task) => this.takers[task.id]),
        ({ member }) => member,
      );
      const visitors = [...byMember.values()].map((visits) =>
        sheet.largestOf(
          visits.map(({ x }) => x),
          1,
        ),
      );
      return sheet.largestOf([total(visitors, -1)]);
    });
    return total(extras);
  }

  private addLimit(limit: TeamLimit): void {
    const { sheet } = this;
    const { rule, price, allowed } = limit;
    const crewRule = crewRuleOf(limit, this.model);
    if (!crewRule) {
      if (rule.rule === "load-spread")
        sheet.miss(
          price,
          this.elastic,
          total([this.loadSpread(limit)], -rule.max - (allowed?.[0] ?? 0)),
        );
      return;
    }
    for (const [group, tasks] of crewRule.groups.entries()) {
      const deficit = new Linear();
      for (const task of tasks) {
        for (const { member, x } of this.takers[task.id])
          deficit.plus(x, -crewRule.worth(member, task));
      }
      const worst = deficit.constant + sum(deficit.factors, (factor) => Math.max(0, factor));
      if (allowed?.[group] || worst <= EPSILON) continue;
      if (price.level === HARD && !this.elastic) sheet.miss(price, false, deficit);
      else {
        const missed = Linear.of(sheet.binary());
        sheet.notAbove(deficit, new Linear().plus(missed, worst));
        sheet.miss(price, true, new Linear().plus(missed, crewRule.amounts[group]));
      }
    }
  }

  /** Among those who carry any load. */
  private loadSpread(limit: TeamLimit): Linear {
    const { sheet, model } = this;
    const named = this.lines.filter(({ member }) => spreadStanding(limit)(member, 1) !== undefined);
    const loads = named.map((line) => line.amount(model.period, (task) => task.load));
    const most = Math.max(
      0,
      ...loads.map((load) => load.constant + sum(load.factors, (factor) => factor)),
    );
    const least = Linear.of(sheet.continuous(0, most));
    named.forEach((line, index) => {
      const loaded = line.within(model.period).filter(({ task }) => task.load > 0);
      const carries = sheet.largestOf(
        loaded.map(({ x }) => x),
        1,
      );
      sheet.notAbove(least, total([loads[index]], most).plus(carries, -most));
    });
    return sheet.largestOf(loads).plus(least, -1);
  }
}
