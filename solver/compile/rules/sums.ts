import type { Calendar, Per, Span } from "../../../roster/calendar.ts";
import type { Line } from "../../../roster/line.ts";
import { allowedHours } from "../../../roster/rules/average-hours.ts";
import { type Counting, countLimits } from "../../../roster/rules/counts.ts";
import { countsLots, creditedHours } from "../../../roster/rules/hours.ts";
import type { RuleOf } from "../../../roster/rules/index.ts";
import {
  isNightWorker,
  nightLimit,
  nightUnder,
  nightWindows,
} from "../../../roster/rules/night-work.ts";
import { withJobsSelected } from "../../../roster/rules/shift-count.ts";
import { extentOf, weekendWindows } from "../../../roster/rules/weekends.ts";
import { shareOfMinimum, type Windowed, windowsOf } from "../../../roster/rules/windows.ts";
import type { Rule } from "../../../roster/schema/index.ts";
import { isNight, narrowing } from "../../../roster/select.ts";
import { priceOf } from "../../model/score.ts";
import type { Windows } from "../../model/windows.ts";
import type { Sum } from "../../primitives/sum.ts";
import { sumWith } from "../../primitives/sum.ts";
import type { Frame } from "../frame.ts";
import { clockWindows } from "./clock-windows.ts";

/** The rules that bound a total over windows of days. */

const UNBOUNDED = Number.POSITIVE_INFINITY;
const HOURS_A_SHIFT = 8;
const LOAD_A_SHIFT = 20;

interface Shape extends Partial<Omit<Sum, "min" | "max" | "price">> {
  amounts: Float64Array;
  /** In roster days, one for each window. */
  spans: readonly Span[];
  windows: Windows;
  min?(span: Span): number;
  max(span: Span): number;
  /** See `priceOf`. */
  units?: number;
}

export function sumOf(rule: Pick<Rule, "weight">, shape: Shape): Sum[] {
  const { spans, min, max, units } = shape;
  const bounds = { min: min && Float64Array.from(spans, min), max: Float64Array.from(spans, max) };
  return [sumWith({ ...shape, ...bounds, price: priceOf(rule, units) })];
}

const inHours = (frame: Frame) => ({ ...frame.hours, units: HOURS_A_SHIFT, isHours: true });

const each = (per: Per, frame: Frame) => ({ spans: frame.spans(per), windows: frame.per(per) });

const over = (spans: readonly Span[], frame: Frame) => ({
  spans,
  windows: frame.once(JSON.stringify(spans), () => frame.windows(spans)),
});

const windowed = (rule: Windowed, frame: Frame) =>
  rule.per
    ? each(rule.per, frame)
    : frame.once(`within ${rule.within?.days}`, () =>
        over(windowsOf(rule, frame.world.calendar), frame),
      );

export function hours(rule: RuleOf<"hours">, line: Line, frame: Frame) {
  const scale = rule.perFte ? line.fte : 1;
  const [min, max] = [(rule.min ?? 0) * scale, (rule.max ?? UNBOUNDED) * scale];
  const shape = { units: HOURS_A_SHIFT, isHours: !narrowing(rule.of) };
  if (rule.within?.hours) {
    return clockWindows(rule, frame).flatMap((family) =>
      sumOf(rule, { ...shape, ...family, max: () => max }),
    );
  }
  const onLots = (span: Span) => (countsLots(rule) ? line.lotHours(span) : 0);
  const owed = (span: Span) =>
    min * shareOfMinimum(rule, span, line) - creditedHours(rule, span, line) - onLots(span);
  return sumOf(rule, {
    ...shape,
    ...frame.hoursOf(rule.of),
    ...windowed(rule, frame),
    minIfWorked: rule.per === "day",
    min: (span) => (min > 0 ? Math.max(0, owed(span)) : 0),
    max: (span) => max - onLots(span),
  });
}

export function averageHours(rule: RuleOf<"average-hours">, line: Line, frame: Frame) {
  const weekly = rule.max * (rule.perFte ? line.fte : 1);
  return sumOf(rule, {
    ...inHours(frame),
    ...over(line.calendar.rollingWeeks(rule.weeks), frame),
    max: (span) => allowedHours(line, span, rule.weeks, weekly) - line.lotHours(span),
  });
}

export function nightWork(rule: RuleOf<"night-work">, line: Line, frame: Frame) {
  const { calendar } = line;
  const limits = {
    ...over(nightWindows(calendar, rule), frame),
    max: (span: Span) => nightLimit(line, span, rule),
  };
  if (rule.allHours)
    return isNightWorker(line, rule, frame.world)
      ? sumOf(rule, { ...inHours(frame), ...limits })
      : [];
  const night = nightUnder(rule, calendar);
  const amounts = frame.amounts(`night ${JSON.stringify(night)}`, (task) =>
    isNight(task.slot, calendar, night) ? task.hours : 0,
  );
  return sumOf(rule, { amounts, units: HOURS_A_SHIFT, ...limits });
}

function counting(
  counts: Sum["counts"],
  rule: Counting & Pick<Rule, "weight">,
  line: Line,
  frame: Frame,
) {
  return sumOf(rule, {
    counts,
    amounts: frame.selecting(rule.of),
    ...windowed(rule, frame),
    minIfWorked: rule.per === "day",
    min(span) {
      const { min, credit } = countLimits(rule, span, line);
      return Math.max(0, min - credit);
    },
    max: (span) => countLimits(rule, span, line).max,
  });
}

export const workingDays = (rule: RuleOf<"working-days">, line: Line, frame: Frame) =>
  counting("days", rule, line, frame);

export const shiftCount = (rule: RuleOf<"shift-count">, line: Line, frame: Frame) =>
  counting("amounts", withJobsSelected(rule), line, frame);

export const weekends = (rule: RuleOf<"weekends">, { calendar }: Line, frame: Frame) =>
  sumOf(rule, {
    counts: "day-pairs",
    amounts: frame.selecting(rule.of),
    ...frame.once(`weekends ${rule.within?.weeks}`, () =>
      over(
        rule.within ? weekendWindows(rule, calendar).map(extentOf) : [wholePeriod(calendar)],
        frame,
      ),
    ),
    max: () => rule.max,
  });

/** With the whole of each weekend that reaches into it. */
function wholePeriod(calendar: Calendar): Span {
  const { first, last } = calendar.period;
  const weekends = calendar.weekends();
  return {
    first: Math.min(first, weekends.at(0)?.first ?? first),
    last: Math.max(last, weekends.at(-1)?.last ?? last),
  };
}

export const dailyLoad = (rule: RuleOf<"daily-load">, _: Line, frame: Frame) =>
  sumOf(rule, { ...frame.load, units: LOAD_A_SHIFT, ...each("day", frame), max: () => rule.max });
