import type { Span } from "./calendar.ts";
import { EPSILON, own, required, sum } from "./collections.ts";
import type { Line } from "./line.ts";
import { weeklyLotHours } from "./rules/hours.ts";
import type { Job, Order, Person, Rule } from "./schema/index.ts";
import type { Interval } from "./slot.ts";
import { counted, figure, nameOf } from "./words.ts";
import { productionHours, type World } from "./world.ts";

export const canMake = (person: Person, job: Job) => own(person.performance, job.id) !== undefined;

export const weekOfOrder = (order: Pick<Order, "week">, world: World) =>
  world.calendar.weeks(order.week - 1);

/** The hours that hard weekly maximums let someone's lots fill, before any shift is counted. */
export function lotCapacity(line: Line, week: Span): number {
  const limits = line.circumstances.rules.flatMap((rule) =>
    rule.rule === "hours" &&
    rule.per === "week" &&
    rule.weight === undefined &&
    rule.max !== undefined
      ? weeklyLotHours(line, week, rule.max * (rule.perFte ? line.fte : 1))
      : [],
  );
  return Math.min(...limits);
}

/** Whether the week's lots no longer fit because absence has lowered the maximum of this rule. */
export function cutsLots(rule: Rule, line: Line, week: Span): boolean {
  if (rule.rule !== "hours" || rule.per !== "week" || rule.max === undefined) return false;
  const max = rule.max * (rule.perFte ? line.fte : 1);
  const left = weeklyLotHours(line, week, max);
  return left < max && line.lotHours(week) > left + EPSILON;
}

export const isCutByAbsence = (line: Line, week: Span) =>
  line.circumstances.rules.some((rule) => cutsLots(rule, line, week));

export const hasLotsDuring = ({ circumstances, calendar }: Line, time: Interval) =>
  circumstances.lots.some(({ of: order }) => {
    const { first, last } = calendar.weeks(order.week - 1);
    return time.to > calendar.startOf(first) && time.from < calendar.startOf(last + 1);
  });

/** Why no lots could meet an order even if it were the only one, if that is so. */
export function whyUnmeetable(order: Order, world: World): string | undefined {
  if (order.quantity === 0) return undefined;
  const job = required(world.jobs, order.job);
  const minLot = job.production?.minLot ?? 0;
  const week = weekOfOrder(order, world);
  const makers = [...world.lines.values()].filter((line) => canMake(line.person, job));
  if (week.first > world.calendar.period.last)
    return `the roster has only ${counted(world.calendar.spans("week").length, "week")}`;
  if (makers.length === 0) return `nobody can make ${nameOf(job)}`;
  if (!Number.isInteger(order.quantity)) return "lots are whole units";
  if (order.quantity < minLot) return `the smallest lot is ${figure(minLot)}`;
  const most = sum(makers, (line) => {
    const units = lotCapacity(line, week) / productionHours(line.person, job, 1) + EPSILON;
    return units < minLot ? 0 : Math.floor(units);
  });
  return most < order.quantity
    ? `those who can make it have hours for at most ${figure(most)} that week`
    : undefined;
}
