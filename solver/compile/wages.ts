import type { Span } from "../../roster/calendar.ts";
import { overlapOf } from "../../roster/calendar.ts";
import { count, range, sum } from "../../roster/collections.ts";
import { isFor, type Whom } from "../../roster/groups.ts";
import { Line } from "../../roster/line.ts";
import { paidHours, paidHoursOf, workedHours } from "../../roster/pay/wages.ts";
import type { RuleOf } from "../../roster/rules/index.ts";
import { type Level, type Price, priceOf } from "../model/score.ts";
import type { Member, Team } from "../model/types.ts";
import { hasTrips, type Measure, sumWith } from "../primitives/sum.ts";
import type { Charged, CrewSum, Excess } from "../primitives/team.ts";
import type { Frame } from "./frame.ts";

/** The rule `budget` and the goal `cost`. Plain pay and premiums go by the task, overtime by the week. */

/** A neighbouring roster pays for its own shifts. */
const hoursHere = (frame: Frame): Measure => ({
  ...frame.hours,
  amounts: frame.here(frame.hours.amounts),
});

const paidMeasure = (frame: Frame): Measure => ({
  ...frame.hours,
  amounts: frame.here(frame.amounts("paid", ({ slot }) => paidHoursOf(slot, frame.world))),
});

const ratesFor = (whom: Whom, { world }: Frame) =>
  Float64Array.from(world.plan.people, (person) => (isFor(whom, person) ? (person.rate ?? 0) : 0));

/** By member: their line with only what no solver changes, which is context and lots. */
const settledLines = (frame: Frame) =>
  frame.once("settled lines", () =>
    [...frame.world.lines.values()].map(
      ({ circumstances, stints }) =>
        new Line(
          circumstances,
          stints.filter(({ context }) => context),
        ),
    ),
  );

/** For each week that a span reaches: its days in the period, and the hours on them that are plain. */
function overtimeWeeks(settled: Line, span: Span, above: number) {
  const { calendar } = settled;
  const planned = overlapOf(span, calendar.period);
  return range(calendar.weekOf(planned.first), calendar.weekOf(planned.last)).map((number) => {
    const week = calendar.weeks(number);
    const upTo = (last: number) => ({
      days: overlapOf({ first: week.first, last }, calendar.period),
      above: Math.max(0, above - workedHours(settled, { first: week.first, last })),
    });
    const beginsLate = span.first > Math.max(0, week.first);
    return {
      ...upTo(Math.min(week.last, span.last)),
      earlier: beginsLate ? upTo(span.first - 1) : undefined,
    };
  });
}

/** What a member's pay in some spans holds besides the pay for each task. */
function excessesOf(settled: Line, spans: Span[], perHour: number, frame: Frame): Excess[] {
  const { overtime } = frame.world.plan;
  const trips = { ...frame.km, perKm: 0, perTripMinute: frame.hours.perTripMinute };
  const shifted = ({ days, above }: { days: Span; above: number }) => ({
    days: frame.shifted(days),
    above,
  });
  return spans.flatMap((span, group): Excess[] => {
    const days = overlapOf(span, frame.world.calendar.period);
    const weeks = overtime?.percent ? overtimeWeeks(settled, span, overtime.above) : [];
    return [
      ...(hasTrips(trips)
        ? [{ group, measure: trips, factor: perHour, ...shifted({ days, above: 0 }) }]
        : []),
      ...weeks.map((week) => ({
        group,
        measure: hoursHere(frame),
        factor: (perHour * (overtime?.percent ?? 0)) / 100,
        ...shifted(week),
        earlier: week.earlier && shifted(week.earlier),
      })),
    ];
  });
}

/** Holds the wages in each span to a limit. Totals count typical shifts, as other crew sums count people. */
function wageLimit(
  { spans, max, rates }: { spans: Span[]; max: number; rates: Float64Array },
  price: (unit: number) => Price,
  frame: Frame,
): CrewSum[] {
  const { world } = frame;
  const { amounts } = paidMeasure(frame);
  const settled = settledLines(frame);
  const mean = (values: Float64Array) => sum(values, Number) / (count(values, Boolean) || 1);
  if (mean(rates) === 0) return [];
  const unit = mean(rates) * (mean(amounts) || 1);
  const least = spans.map((span) => {
    const spent = sum(settled.entries(), ([id, line]) => rates[id] * paidHours(line, span, world));
    const hasLots = settled.some((line, id) => rates[id] > 0 && line.lotHours(span) > 0);
    // Context raises no finding by itself.
    return (hasLots ? spent - max : Math.min(0, spent - max)) / unit;
  });
  const groups = spans.map((span) => {
    const { first, last } = frame.shifted(overlapOf(span, world.calendar.period));
    return frame.tasksOn.slice(first, last + 1).flat();
  });
  return [
    {
      groups,
      least,
      amounts: spans.map(() => unit),
      step: Number.NaN,
      worth: (member, task) => (-rates[member] * amounts[task.id]) / unit,
      excesses: settled.map((line, id) =>
        rates[id] > 0 ? excessesOf(line, spans, rates[id] / unit, frame) : [],
      ),
      price: price(unit),
    },
  ];
}

export function budget(rule: RuleOf<"budget">, frame: Frame): Partial<Team> {
  const limit = { spans: frame.spans(rule.per), max: rule.max, rates: ratesFor(rule, frame) };
  return { crewSums: wageLimit(limit, (unit) => priceOf(rule, unit), frame) };
}

/** The goal `cost`, but for the overtime that `addOvertimeCosts` charges. */
export function cost({ weight, limit }: Charged, frame: Frame): Partial<Team> {
  const { world } = frame;
  const { period } = world.calendar;
  const rates = ratesFor({}, frame);
  if (!rates.some(Boolean)) return {};
  const offsets = Float64Array.from(settledLines(frame), (line) => paidHours(line, period, world));
  const total = { ...frame.aggregate("total", paidMeasure(frame)), offsets, scales: rates, weight };
  const price = (unit: number) => priceOf({}, unit);
  return {
    aggregates: weight > 0 ? [total] : [],
    crewSums: limit ? wageLimit({ spans: [period], max: limit.max, rates }, price, frame) : [],
  };
}

/** Overtime couples nobody, so as a goal it is a priced sum for each member. */
export function addOvertimeCosts(weight: number, members: Member[], level: Level, frame: Frame) {
  const { plan, calendar } = frame.world;
  if (!plan.overtime?.percent || weight === 0) return;
  const { above, percent } = plan.overtime;
  for (const { id, line, sums } of members) {
    if (!line.person.rate) continue;
    const weeks = overtimeWeeks(settledLines(frame)[id], calendar.period, above);
    sums.push(
      sumWith({
        ...hoursHere(frame),
        windows: frame.once("overtime weeks", () => frame.windows(weeks.map(({ days }) => days))),
        max: Float64Array.from(weeks, (week) => week.above),
        price: { level, step: 0, weight: (weight * line.person.rate * percent) / 100 },
      }),
    );
  }
}
