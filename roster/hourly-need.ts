import { most, neighbours, range, sum, unique } from "./collections.ts";
import { isForEveryone } from "./groups.ts";
import { piecesOf } from "./rules/open-times.ts";
import type { Demand, Roster, Rule } from "./schema/index.ts";
import { LONGEST_DUTY_DAYS } from "./schema/records.ts";
import type { RuleOf } from "./schema/rules.ts";
import type { Interval } from "./slot.ts";
import { lengthOfShift, MINUTES_PER_DAY, minutesOf, WEEKDAYS, type Weekday } from "./time.ts";
import type { World } from "./world.ts";

/** Demand by the hour: the plain `present` rules of one job at one site, read as a curve. */

type Workplace = Pick<Demand, "site" | "job">;
type Plan = Pick<Roster, "sites" | "jobs" | "rules" | "shiftTypes">;

type HourlyRule = RuleOf<"present"> & { min: number; start: string; end: string };

/** In minutes past midnight. */
const timeSpanOf = ({ start, end }: { start: string; end: string }): Interval => ({
  from: minutesOf(start),
  to: minutesOf(end) || MINUTES_PER_DAY,
});

/** Whose need a rule is a part of, if it says nothing that a curve cannot. */
export function workplaceOf(rule: Rule, plan: Plan): Workplace | undefined {
  if (rule.rule !== "present" || rule.off || rule.skill || !isForEveryone(rule)) return undefined;
  const { min, max, start, end, of = {} } = rule;
  if (!min || max !== undefined || !start || !end) return undefined;
  const idsOf = (list: { id: string }[]) => list.map(({ id }) => id);
  const { sites = idsOf(plan.sites), jobs = idsOf(plan.jobs), ...rest } = of;
  const { from, to } = timeSpanOf({ start, end });
  const isPlain = from < to && Object.keys(rest).length === 0;
  return isPlain && sites.length === 1 && jobs.length === 1
    ? { site: sites[0], job: jobs[0] }
    : undefined;
}

export const hourlyRules = (plan: Plan, { site, job }: Workplace) =>
  (plan.rules ?? []).filter((rule): rule is HourlyRule => {
    const own = workplaceOf(rule, plan);
    return own?.site === site && own.job === job;
  });

export function hourlyWorkplaces(plan: Plan): Workplace[] {
  const all = (plan.rules ?? []).flatMap((rule) => workplaceOf(rule, plan) ?? []);
  return [...new Map(all.map((one) => [`${one.site}|${one.job}`, one])).values()];
}

/** The need in each step of the day, on each weekday. */
export interface Curve {
  /** In minutes past midnight. Times at which no shift runs and nobody is needed are left out. */
  steps: Interval[];
  need: Record<Weekday, number[]>;
}

/** Its steps are hours, cut further wherever a shift type or a need starts or ends. */
export function curveOf(plan: Plan, workplace: Workplace): Curve {
  const rules = hourlyRules(plan, workplace);
  const spans = [
    ...rules.map(timeSpanOf),
    ...(plan.shiftTypes ?? []).flatMap((type) =>
      [0, MINUTES_PER_DAY].map((earlier) => {
        const from = minutesOf(type.start) - earlier;
        return { from, to: from + lengthOfShift(type) };
      }),
    ),
  ];
  const edges = unique([
    ...range(0, 24).map((hour) => hour * 60),
    ...spans.flatMap(({ from, to }) => [from, to]),
  ]).filter((edge) => edge >= 0 && edge <= MINUTES_PER_DAY);
  const holds = (span: Interval, step: Interval) => span.from <= step.from && span.to >= step.to;
  const steps = neighbours(edges.sort((a, b) => a - b))
    .map(([from, to]) => ({ from, to }))
    .filter((step) => spans.some((span) => holds(span, step)));
  const needOn = (weekday: Weekday) => {
    const own = rules.filter(({ weekdays }) => weekdays?.includes(weekday) ?? true);
    return steps.map((step) => most(own, (rule) => (holds(timeSpanOf(rule), step) ? rule.min : 0)));
  };
  const need = Object.fromEntries(WEEKDAYS.map((weekday) => [weekday, needOn(weekday)]));
  return { steps, need: need as Curve["need"] };
}

const hoursIn = ({ from, to }: Interval) => (to - from) / 60;

export const weeklyHours = ({ steps, need }: Curve) =>
  sum(WEEKDAYS, (day) => sum(steps.entries(), ([at, step]) => need[day][at] * hoursIn(step)));

export interface StepCover extends Interval {
  need: number;
  /** The fewest at work at any moment of it. */
  present: number;
}

export function coverByHour(world: World, { site, job }: Workplace, curve: Curve, day: number) {
  const { calendar } = world;
  const stints = range(day - LONGEST_DUTY_DAYS, day + 1)
    .flatMap((one) => world.slotsOn(one))
    .filter(({ shift }) => shift.site === site && shift.job === job)
    .flatMap(({ shift }) => world.crewOf(shift.id));
  const at = (minutes: number) => calendar.zone.instant(calendar.dateOf(day), minutes);
  const need = curve.need[WEEKDAYS[calendar.weekdayIndex(day)]];
  return curve.steps.map((step, index): StepCover => {
    const pieces = piecesOf({ from: at(step.from), to: at(step.to) }, stints);
    // The hour that the clocks skip has no pieces, and lacks nobody.
    const counts = pieces.length > 0 ? pieces.map(({ slots }) => slots.length) : [need[index]];
    return { ...step, need: need[index], present: Math.min(...counts) };
  });
}

/** Person-hours below the need, and above it. */
export const missedHours = (steps: readonly StepCover[]) => ({
  short: sum(steps, (step) => Math.max(0, step.need - step.present) * hoursIn(step)),
  spare: sum(steps, (step) => Math.max(0, step.present - step.need) * hoursIn(step)),
});

/** Person-hours by which the whole period is short of its need by the hour. */
export const hoursShort = (world: World) =>
  sum(hourlyWorkplaces(world.plan), (workplace) => {
    const curve = curveOf(world.plan, workplace);
    const days = range(0, world.calendar.period.last);
    return missedHours(days.flatMap((day) => coverByHour(world, workplace, curve, day))).short;
  });
