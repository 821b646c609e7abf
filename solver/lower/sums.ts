import { daysOf, type Span } from "../../roster/calendar.ts";
import { count } from "../../roster/collections.ts";
import type { Line } from "../../roster/line.ts";
import { allowedHours } from "../../roster/rules/average-hours.ts";
import type { RuleOf } from "../../roster/rules/index.ts";
import { isNightShift, nightWindows } from "../../roster/rules/night-work.ts";
import type { Rule } from "../../roster/schema/index.ts";
import type { Frame } from "../model/frame.ts";
import { priceOf } from "../model/score.ts";
import type { Sum } from "../model/types.ts";
import type { Windows } from "../model/windows.ts";

/** The rules that bound a total over windows of days. */

const UNBOUNDED = Number.POSITIVE_INFINITY;
const HOURS_A_SHIFT = 8;
const LOAD_A_SHIFT = 20;

interface Shape extends Partial<Pick<Sum, "of" | "amounts" | "withTravel" | "minIfWorked">> {
  /** In roster days, one for each window. */
  spans: readonly Span[];
  windows: Windows;
  min?(span: Span): number;
  max(span: Span): number;
  units?: number;
}

function sumOf(rule: Rule, { spans, windows, min, max, units, ...shape }: Shape): Sum {
  return {
    rule: rule.rule,
    of: shape.of ?? "tasks",
    amounts: shape.amounts,
    withTravel: shape.withTravel ?? false,
    windows,
    min: min ? Float64Array.from(spans, min) : new Float64Array(spans.length),
    max: Float64Array.from(spans, max),
    minIfWorked: shape.minIfWorked ?? false,
    price: priceOf(rule, units),
  };
}

const inHours = (line: Line, frame: Frame) => ({
  amounts: frame.amounts("hours", (task) => task.hours),
  withTravel: line.circumstances.travelIsWork && frame.world.travel.exists,
  units: HOURS_A_SHIFT,
});

const each = (per: "day" | "week" | "roster", frame: Frame) => ({
  spans: frame.spans(per),
  windows: frame.per(per),
});

export function hours(rule: RuleOf<"hours">, line: Line, frame: Frame): Sum {
  const scale = rule.perFte ? line.fte : 1;
  const { min } = rule;
  const onLots = (span: Span) => (rule.per === "day" ? 0 : line.lotHours(span));
  return sumOf(rule, {
    ...inHours(line, frame),
    ...each(rule.per, frame),
    minIfWorked: rule.per === "day",
    min: (span) =>
      min && line.calendar.isComplete(span)
        ? Math.max(0, min * scale - line.creditHours(span) - onLots(span))
        : 0,
    max: (span) => (rule.max ?? UNBOUNDED) * scale - onLots(span),
  });
}

export function averageHours(rule: RuleOf<"average-hours">, line: Line, frame: Frame): Sum {
  const spans = line.calendar.rollingWeeks(rule.weeks);
  const weekly = rule.max * (rule.perFte ? line.fte : 1);
  return sumOf(rule, {
    ...inHours(line, frame),
    spans,
    windows: frame.once(rule, () => frame.windows(spans)),
    max: (span) => allowedHours(line, span, rule.weeks, weekly) - line.lotHours(span),
  });
}

export function nightWork(rule: RuleOf<"night-work">, line: Line, frame: Frame): Sum {
  const { spans, limit } = nightWindows(line.calendar, rule);
  return sumOf(rule, {
    amounts: frame.amounts(`night ${rule.start} ${rule.end}`, (task) =>
      isNightShift(task.slot, line.calendar, rule) ? task.hours : 0,
    ),
    units: HOURS_A_SHIFT,
    spans,
    windows: frame.once(rule, () => frame.windows(spans)),
    max: () => limit,
  });
}

export function workingDays(rule: RuleOf<"working-days">, line: Line, frame: Frame): Sum {
  const credited = (span: Span) => count(daysOf(span), (day) => line.timeOff.credit.get(day));
  return sumOf(rule, {
    of: "days",
    ...each(rule.per, frame),
    min: (span) =>
      line.calendar.isComplete(span) ? Math.max(0, (rule.min ?? 0) - credited(span)) : 0,
    max: () => rule.max ?? UNBOUNDED,
  });
}

export function weekends(rule: RuleOf<"weekends">, { calendar }: Line, frame: Frame): Sum {
  const spans = [{ first: -1, last: calendar.days }];
  const windows = frame.once("weekends", () => frame.windows(spans));
  return sumOf(rule, { of: "weekends", spans, windows, max: () => rule.max });
}

export function shiftCount(rule: RuleOf<"shift-count">, _line: Line, frame: Frame): Sum {
  return sumOf(rule, {
    amounts: frame.amounts(`count ${rule.jobs?.join("|")} ${rule.jobs?.length}`, (task) =>
      Number(rule.jobs?.includes(task.slot.job.id) ?? true),
    ),
    ...each(rule.per, frame),
    max: () => rule.max,
  });
}

export function dailyLoad(rule: RuleOf<"daily-load">, _line: Line, frame: Frame): Sum {
  return sumOf(rule, {
    amounts: frame.amounts("load", (task) => task.load),
    units: LOAD_A_SHIFT,
    ...each("day", frame),
    max: () => rule.max,
  });
}
