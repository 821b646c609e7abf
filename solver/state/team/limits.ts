import { EPSILON } from "../../../roster/collections.ts";
import type { Finding } from "../../../roster/findings.ts";
import { fitOf, skillLevel } from "../../../roster/fit.ts";
import { openTimes } from "../../../roster/rules/level-present.ts";
import { charge, priceOf } from "../../model/score.ts";
import type { Member, Model, Task, TeamLimit } from "../../model/types.ts";
import type { State } from "../state.ts";
import type { Tracker } from "./gauge.ts";
import { groupsByTask, stationGroups } from "./task-gauges.ts";

/** A team rule that holds for each of some groups of tasks: the crew's `worth` must not sum below zero. */
export interface CrewRule {
  groups: Task[][];
  /** By group: the amount by which it is missed, if it is. */
  amounts: number[];
  worth(member: Member, task: Task): number;
}

const isNamed = ({ rule }: TeamLimit, member: Member) =>
  rule.people?.includes(member.line.person.id) ?? true;

/** Nothing for `load-spread`, which is about members and not crews. */
export function crewRuleOf(limit: TeamLimit, model: Model): CrewRule | undefined {
  const { rule } = limit;
  if (rule.rule === "station-fit") {
    const groups = stationGroups(model).filter(
      ([{ slot }]) => rule.stations?.includes(slot.job.station ?? "") ?? true,
    );
    const jobs = [...model.world.jobs.values()];
    const margins = model.members.map((member) =>
      jobs.map((job) =>
        isNamed(limit, member) ? (fitOf(member.line.person, job) ?? rule.min) - rule.min : 0,
      ),
    );
    return {
      groups,
      amounts: groups.map(() => 1),
      worth: (member, task) => margins[member.id][task.job],
    };
  }
  if (rule.rule === "level-present") {
    const taskOf = new Map(model.tasks.map((task) => [task.slot, task]));
    const slots = [...taskOf.keys()].filter(
      (slot) => rule.sites?.includes(slot.shift.site) ?? true,
    );
    const times = openTimes(slots).filter((time) => time.slots.some((slot) => !slot.context));
    const isSenior = model.members.map(
      (member) =>
        isNamed(limit, member) && skillLevel(member.line.person, rule.skill) >= rule.level,
    );
    // One senior outweighs all the others together.
    const worth = (member: Member, task: Task) =>
      isSenior[member.id] ? 1 : task.slot.context ? 0 : -1 / (2 * isSenior.length);
    const groups = times.map((time) => time.slots.flatMap((slot) => taskOf.get(slot) ?? []));
    return { groups, amounts: times.map(({ from, to }) => (to - from) / 60), worth };
  }
  return undefined;
}

export class CrewTracker implements Tracker {
  private readonly groupsOf: number[][];
  private readonly sums: number;

  constructor(
    private readonly state: State,
    private readonly limit: TeamLimit,
    private readonly rule: CrewRule,
  ) {
    this.groupsOf = groupsByTask(rule.groups, state.model);
    this.sums = state.cells.allocate(rule.groups.length);
  }

  note(member: Member, task: Task, sign: number): void {
    const { cells } = this.state;
    const { price, allowed } = this.limit;
    for (const group of this.groupsOf[task.id]) {
      const wasMissed = cells.values[this.sums + group] < -EPSILON;
      cells.add(this.sums + group, sign * this.rule.worth(member, task));
      const change = Number(cells.values[this.sums + group] < -EPSILON) - Number(wasMissed);
      if (!allowed?.[group])
        cells.add(price.level, change * charge(price, this.rule.amounts[group]));
    }
  }

  finish(): void {}
}

export const loadOf = (tasks: readonly Task[]) =>
  tasks.reduce((total, task) => total + (task.slot.context ? 0 : task.load), 0);

/** A member's total load, if `load-spread` looks at it. */
export const spreadStanding = (limit: TeamLimit) => (member: Member, load: number) =>
  load > EPSILON && isNamed(limit, member) ? load : undefined;

/** In a repair, team rules may stay as broken as they were `given`, unless they are to be mended. */
export function tolerateTeam(
  model: Model,
  given: readonly (readonly Task[])[],
  mend: readonly Finding[],
): void {
  for (const limit of model.teamLimits) {
    const crewRule = crewRuleOf(limit, model);
    const toMend = mend.filter((finding) => finding.rule === limit.rule.rule);
    if (toMend.length > 0) limit.price = priceOf({});
    if (crewRule) {
      const sums = new Float64Array(crewRule.groups.length);
      const groupsOf = groupsByTask(crewRule.groups, model);
      for (const member of model.members) {
        for (const task of given[member.id]) {
          for (const group of groupsOf[task.id]) sums[group] += crewRule.worth(member, task);
        }
      }
      const shifts = new Set(toMend.flatMap((finding) => finding.shifts));
      const isToMend = (group: number) =>
        crewRule.groups[group].some((task) => shifts.has(task.slot.shift.id));
      limit.allowed = sums.map((total, group) => Number(total < -EPSILON && !isToMend(group)));
    } else if (limit.rule.rule === "load-spread" && toMend.length === 0) {
      const loads = model.members.flatMap(
        (member) => spreadStanding(limit)(member, loadOf(given[member.id])) ?? [],
      );
      limit.allowed = Float64Array.of(
        Math.max(0, Math.max(...loads) - Math.min(...loads) - limit.rule.max),
      );
    }
  }
}
