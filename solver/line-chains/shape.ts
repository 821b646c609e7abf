import { daysOf } from "../../roster/calendar.ts";
import { count, EPSILON, groupBy, sum } from "../../roster/collections.ts";
import { HARD } from "../model/score.ts";
import { minutesTable, stationGroups } from "../model/stations.ts";
import { isFixed, type Member, type Model, mayWorkSeveral, type Task } from "../model/types.ts";
import type { Sum } from "../primitives/sum.ts";

/** How many days of a block someone may work. */
interface Quota {
  min: number;
  max: number;
}

/**
 * A model seen as Moussavi's sequencing generalised assignment (chapter 6): everyone works one job
 * a day on so many days, and each station is as slow as its slowest person.
 */
export interface LineShape {
  model: Model;
  /** By member and job. */
  minutes: Float64Array[];
  /** The tasks of each station on each day, and by task its place among them, or -1. */
  groups: Task[][];
  groupOf: Int32Array;
  /** The model days of each week, or of the whole period where no rule counts by the week. */
  blocks: number[][];
  blockOf: Int32Array;
  /** By member and block. */
  quotas: Quota[][];
}

export const lineTimeWeight = ({ bottlenecks }: Model) =>
  sum(bottlenecks, ({ takes, weight }) => (takes === "total" ? weight : 0));

/** Why a model is not such a line, if it is not. */
export function lineObstacle(model: Model): string | undefined {
  if (!model.tasks.some(({ slot }) => slot.job.station)) return "no shift has a job with a station";
  if (model.works.some(({ options }) => options.length > 1))
    return "it has work with a choice of times";
  return !model.members.some((member) => mayWorkSeveral(member, model))
    ? undefined
    : "it plans one job a person a day, and here people can work several";
}

/** What one working day adds to a sum, if that is the same for every task. */
function perDay({ counts, amounts }: Sum, tasks: readonly Task[]): number | undefined {
  if (counts === "day-pairs") return undefined;
  const amount = amounts[tasks[0]?.id];
  return amount && tasks.every((task) => amounts[task.id] === amount) ? amount : undefined;
}

function quotaOf(member: Member, block: number[], model: Model, tasks: readonly Task[]): Quota {
  const quota = { min: 0, max: block.length };
  const [firstDay, lastDay] = [block[0], block[block.length - 1]];
  for (const limit of member.sums) {
    const amount = limit.price.level === HARD && perDay(limit, tasks);
    if (!amount) continue;
    limit.windows.spans.forEach(({ first, last }, window) => {
      if (first > firstDay || last < lastDay) return;
      const elsewhere = member.held.filter(
        (task) =>
          isFixed(member, task) &&
          task.day >= first &&
          task.day <= last &&
          !block.includes(task.day),
      );
      const used = sum(elsewhere, (task) => limit.amounts[task.id]);
      quota.max = Math.min(quota.max, Math.floor((limit.max[window] - used) / amount + EPSILON));
      if (
        Math.max(first, model.period.first) < firstDay ||
        Math.min(last, model.period.last) > lastDay
      )
        return;
      if (!limit.minIfWorked)
        quota.min = Math.max(quota.min, Math.ceil((limit.min[window] - used) / amount - EPSILON));
    });
  }
  const fixed = count(member.held, (task) => isFixed(member, task) && block.includes(task.day));
  return { min: quota.min, max: Math.max(quota.max, fixed) };
}

export function lineShape(model: Model): LineShape {
  const { members, period, world } = model;
  const groups = stationGroups(model.tasks, world);
  const groupOf = new Int32Array(model.tasks.length).fill(-1);
  groups.forEach((tasks, group) => {
    for (const task of tasks) groupOf[task.id] = group;
  });
  const countsWeeks = members.some(({ sums }) =>
    sums.some(
      ({ windows: { spans } }) =>
        spans.length > 1 && spans.every(({ first, last }) => last > first && last - first < 7),
    ),
  );
  const weekOf = (day: number) => (countsWeeks ? world.calendar.weekOf(day - period.first) : 0);
  const blocks = [...groupBy(daysOf(period), weekOf).values()];
  const tasks = model.tasks.filter((task) => !task.slot.context && !task.isPart);
  return {
    model,
    minutes: minutesTable(world),
    groups,
    groupOf,
    blocks,
    blockOf: Int32Array.from({ length: model.days }, (_, day) => weekOf(day)),
    quotas: members.map((member) => blocks.map((block) => quotaOf(member, block, model, tasks))),
  };
}
