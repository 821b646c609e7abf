import { z } from "zod";
import { selectorSchema, whom } from "./selector.ts";
import * as v from "./values.ts";

/** The schema of an entry in `rules`: a rule's own settings, and those that every rule has. */
function ruleEntry<Name extends string, Shape extends z.ZodRawShape>(name: Name, shape: Shape) {
  return z.strictObject({
    rule: z.literal(name),
    ...whom,
    weight: v.amount.optional(),
    /** Kept with its settings, but not checked. */
    off: z.boolean().optional(),
    ...shape,
  });
}

const per = z.enum(["day", "week", "roster"]);
const weekCount = z.int().min(1).max(104);
const hoursOfDay = z.number().min(0).max(24);

const minNotAboveMax = z.refine<{ min?: number; max?: number }>(
  ({ min, max }) => min === undefined || max === undefined || min <= max,
  { path: ["min"], error: "the minimum is above the maximum" },
);

/** The longest rolling windows, and the longest pattern in days. */
const RULE_LIMITS = { days: 366, hours: 336, weeks: 26, pattern: 14, run: 28 } as const;

const of = selectorSchema.optional();
const patternDay = z.union([z.literal("off"), selectorSchema], {
  error: 'a day of a pattern is "off", or which shifts it has, such as {} or {"types": ["N"]}',
});
const perOrMonth = z.enum(["day", "week", "month", "roster"]);
const rollingDays = z.int().min(1).max(RULE_LIMITS.days);
const withinDays = z.strictObject({ days: rollingDays }).optional();

const demand = <Rule>(field: string, error: string, holds: (rule: Rule) => unknown) =>
  z.refine<Rule>(holds, { path: [field], error });

const hasOneWindow = demand<{ per?: string; within?: object }>(
  "per",
  'give either "per" or "within", and not both',
  ({ per, within }) => !per !== !within,
);

const hasLimit = demand<{ min?: number; max?: number }>(
  "max",
  'give "min", "max" or both',
  ({ min, max }) => min !== undefined || max !== undefined,
);

/** A rolling window cannot hold more days than it has. */
const minFitsWindow = demand<{ min?: number; within?: { days: number } }>(
  "min",
  "the minimum is more than the days in the window",
  ({ min = 0, within }) => !within || min <= within.days,
);

/** Every rule that can be an entry in `rules`, in the order that a settings form lists them. */
export const RULE_SCHEMAS = {
  hours: ruleEntry("hours", {
    per: perOrMonth.optional(),
    within: z
      .strictObject({
        days: rollingDays.optional(),
        hours: z.number().min(1).max(RULE_LIMITS.hours).optional(),
      })
      .refine(({ days, hours }) => !days !== !hours, 'give either "days" or "hours"')
      .optional(),
    min: v.amount.optional(),
    max: v.amount.optional(),
    perFte: z.boolean().optional(),
    of,
    /** With `per: day`, shifts in a row are one day's work even where they belong to two. */
    overMidnight: z.boolean().optional(),
  }).check(
    minNotAboveMax,
    hasOneWindow,
    demand<{ overMidnight?: boolean; per?: string; of?: object }>(
      "overMidnight",
      "this is only for a day's hours on all shifts",
      ({ overMidnight, per, of = {} }) =>
        !overMidnight || (per === "day" && Object.keys(of).length === 0),
    ),
    demand<{ min?: number; within?: { hours?: number } }>(
      "min",
      "a window of hours takes only a maximum; for a minimum, count in days",
      ({ min, within }) => !(min && within?.hours),
    ),
  ),
  "average-hours": ruleEntry("average-hours", {
    weeks: weekCount,
    max: v.amount,
    perFte: z.boolean().optional(),
  }),
  "daily-span": ruleEntry("daily-span", { max: v.amount }),
  "daily-rest": ruleEntry("daily-rest", { min: hoursOfDay }),
  "rest-between-days": ruleEntry("rest-between-days", { min: v.amount }),
  "weekly-rest": ruleEntry("weekly-rest", {
    min: z.number().min(0).max(168),
    weeks: z.int().min(1).max(8).optional(),
  }),
  breaks: ruleEntry("breaks", {
    above: hoursOfDay,
    minutes: z.number().positive().max(480),
    /** The break is also due at exactly `above` hours. */
    inclusive: z.boolean().optional(),
    /** Minutes. A shorter pause is no break, and work may not go on past `above` without one. */
    shortest: z.number().positive().max(480).optional(),
  }).check(
    demand<{ minutes: number; shortest?: number }>(
      "shortest",
      "the shortest piece is longer than the whole break",
      ({ minutes, shortest = 0 }) => shortest <= minutes,
    ),
  ),
  "night-work": ruleEntry("night-work", {
    per: z.enum(["day", "week"]),
    max: v.amount,
    /** With `per: week`, the weeks over which the hours are averaged. */
    weeks: weekCount.optional(),
    start: v.time.optional(),
    end: v.time.optional(),
    /** A shift is a night if more than this many of its hours fall there. */
    above: hoursOfDay.optional(),
    /** Counts all the hours of anyone who can be given nights. */
    allHours: z.boolean().optional(),
  }),
  gap: ruleEntry("gap", { minutes: v.amount }),
  "working-days": ruleEntry("working-days", {
    per: z.enum(["week", "month", "roster"]).optional(),
    within: withinDays,
    min: v.amount.optional(),
    max: v.amount.optional(),
    of,
  }).check(minNotAboveMax, hasOneWindow, minFitsWindow),
  "days-in-a-row": ruleEntry("days-in-a-row", {
    min: v.whole.optional(),
    max: v.whole.optional(),
    of,
  }).check(minNotAboveMax),
  "days-off-in-a-row": ruleEntry("days-off-in-a-row", {
    min: v.whole.optional(),
    max: v.whole.optional(),
    of,
  }).check(minNotAboveMax, hasLimit),
  weekends: ruleEntry("weekends", {
    max: v.whole,
    within: z.strictObject({ weeks: z.int().min(1).max(RULE_LIMITS.weeks) }).optional(),
    of,
  }),
  "whole-weekends": ruleEntry("whole-weekends", {}),
  "shift-count": ruleEntry("shift-count", {
    per: perOrMonth.optional(),
    within: withinDays,
    jobs: z.array(v.id).optional(),
    min: v.whole.optional(),
    max: v.whole.optional(),
    perFte: z.boolean().optional(),
    of,
  }).check(minNotAboveMax, hasOneWindow, hasLimit),
  pattern: ruleEntry("pattern", {
    days: z.array(patternDay).min(2).max(RULE_LIMITS.pattern),
    startsOn: v.weekday.optional(),
  }),
  "rest-after": ruleEntry("rest-after", {
    of,
    hours: z.number().positive().max(RULE_LIMITS.hours),
    run: z.int().min(1).max(RULE_LIMITS.run).optional(),
  }),
  "one-piece": ruleEntry("one-piece", { minutes: v.amount.optional() }),
  "job-change": ruleEntry("job-change", { jobs: z.array(v.id).optional() }),
  present: ruleEntry("present", {
    min: v.whole.optional(),
    max: v.whole.optional(),
    of,
    skill: v.id.optional(),
    level: v.positive.optional(),
    start: v.time.optional(),
    end: v.time.optional(),
    weekdays: z.array(v.weekday).optional(),
  }).check(
    minNotAboveMax,
    hasLimit,
    demand<{ start?: string; end?: string }>(
      "end",
      'give both "start" and "end", or neither',
      ({ start, end }) => !start === !end,
    ),
    demand<{ skill?: string; level?: number }>(
      "skill",
      "a level needs a skill",
      ({ skill, level }) => skill || !level,
    ),
  ),
  apart: ruleEntry("apart", { max: v.whole.optional() }),
  together: ruleEntry("together", { with: z.array(v.id) }),
  succession: ruleEntry("succession", { after: v.id, never: z.array(v.id) }),
  "rest-after-double": ruleEntry("rest-after-double", {}),
  "one-site": ruleEntry("one-site", { per }),
  "one-station": ruleEntry("one-station", { per }),
  "level-present": ruleEntry("level-present", {
    skill: v.id,
    level: v.positive,
    sites: z.array(v.id).optional(),
  }),
  budget: ruleEntry("budget", { per: z.enum(["day", "week", "month", "roster"]), max: v.amount }),
  "one-visit-at-a-time": ruleEntry("one-visit-at-a-time", {
    /** The least gap between two visits. */
    minutes: v.amount.optional(),
    sites: z.array(v.id).optional(),
  }),
  "red-after-red": ruleEntry("red-after-red", { by: z.enum(["job", "criterion"]) }),
  "light-after-heavy": ruleEntry("light-after-heavy", {}),
  "daily-load": ruleEntry("daily-load", { max: v.amount }),
  "load-spread": ruleEntry("load-spread", { max: v.amount }),
  "least-fit": ruleEntry("least-fit", { min: v.share, jobs: z.array(v.id).optional() }),
  "station-fit": ruleEntry("station-fit", { min: v.share, stations: z.array(v.id).optional() }),
};

export type RuleName = keyof typeof RULE_SCHEMAS;
export type RuleSchema = (typeof RULE_SCHEMAS)[RuleName];

export const RULE_NAMES = Object.keys(RULE_SCHEMAS) as RuleName[];

export const ruleSchema = z.discriminatedUnion(
  "rule",
  RULE_NAMES.map((name) => RULE_SCHEMAS[name]) as [RuleSchema, ...RuleSchema[]],
  {
    error({ code, input }) {
      if (code !== "invalid_union") return undefined;
      const name = JSON.stringify((input as { rule?: unknown }).rule);
      const fault = name ? `${name.slice(0, 60)} is not a rule` : "this is missing";
      return `${fault}; the rules are ${RULE_NAMES.join(", ")}`;
    },
  },
);

export type Rule = z.infer<RuleSchema>;
export type RuleOf<Name extends RuleName> = Extract<Rule, { rule: Name }>;
