import { sameJson } from "../collections.ts";
import type { Roster, Rule } from "../schema/index.ts";

export const PRESET_CAVEAT =
  "Presets are starting points, not legal advice. Check them against current law and your own agreements.";

export interface Preset {
  id: string;
  name: string;
  /** What the law leaves open, and what was chosen here. */
  note: string;
  rules: Rule[];
}

const DAILY_REST: Rule = { rule: "daily-rest", min: 11 };
const WEEKLY_REST: Rule = { rule: "weekly-rest", min: 35 };
const TEN_HOUR_DAY: Rule = { rule: "hours", per: "day", max: 10 };
/** Eight hours a night on average, over a six-day week. */
const nightAverage = (weeks: number): Rule => ({ rule: "night-work", per: "week", max: 48, weeks });

export const PRESETS: Preset[] = [
  {
    id: "eu",
    name: "European Union",
    note: "The directive leaves the length of a break to each country; this asks for 15 minutes.",
    rules: [
      DAILY_REST,
      WEEKLY_REST,
      { rule: "average-hours", weeks: 17, max: 48 },
      { rule: "breaks", above: 6, minutes: 15 },
      nightAverage(17),
    ],
  },
  {
    id: "uk",
    name: "United Kingdom",
    note: "Weekly rest may instead be 48 hours a fortnight. Take anyone who has opted out off the 48-hour average.",
    rules: [
      DAILY_REST,
      { rule: "weekly-rest", min: 24 },
      { rule: "average-hours", weeks: 17, max: 48 },
      { rule: "breaks", above: 6, minutes: 20 },
      nightAverage(17),
    ],
  },
  {
    id: "fr",
    name: "France",
    note: "Night is taken as 21:00 to 06:00. Collective agreements often set other limits.",
    rules: [
      DAILY_REST,
      WEEKLY_REST,
      { rule: "working-days", per: "week", max: 6 },
      TEN_HOUR_DAY,
      { rule: "daily-span", max: 13 },
      { rule: "hours", per: "week", max: 48 },
      { rule: "average-hours", weeks: 12, max: 44 },
      { rule: "breaks", above: 6, minutes: 20, inclusive: true },
      { rule: "night-work", per: "week", max: 40, weeks: 12, start: "21:00", end: "06:00" },
    ],
  },
  {
    id: "de",
    name: "Germany",
    note: "Night work is averaged over four weeks. Care and some other trades may shorten daily rest.",
    rules: [
      DAILY_REST,
      WEEKLY_REST,
      TEN_HOUR_DAY,
      { rule: "average-hours", weeks: 24, max: 48 },
      { rule: "breaks", above: 6, minutes: 30 },
      { rule: "breaks", above: 9, minutes: 45 },
      nightAverage(4),
    ],
  },
  {
    id: "us",
    name: "United States",
    note: "Overtime and short rest cost money but are allowed, so both are soft. Local rules ask for 9 to 11 hours of rest, or none.",
    rules: [
      { rule: "hours", per: "week", max: 40, weight: 1 },
      { rule: "rest-between-days", min: 10, weight: 1 },
    ],
  },
];

/** Whether two entries have the same limits, however strict they are and whomever they are for. */
function sameLimits(a: Rule, b: Rule): boolean {
  const plain = { people: undefined, weight: undefined, off: undefined };
  return sameJson({ ...a, ...plain }, { ...b, ...plain });
}

const holds = (rules: readonly Rule[], rule: Rule) => rules.some((own) => sameLimits(own, rule));

/** The fullest preset whose rules the roster has. */
export function presetIn({ rules = [] }: Pick<Roster, "rules">): Preset | undefined {
  return PRESETS.filter((preset) => preset.rules.every((rule) => holds(rules, rule)))
    .sort((a, b) => b.rules.length - a.rules.length)
    .at(0);
}

/** Adds a preset's rules in place of the preset in use. The leader's own rules stay. */
export function applyPreset(roster: Roster, preset: Preset): Roster {
  const replaced = presetIn(roster)?.rules ?? [];
  const kept = (roster.rules ?? []).filter(
    (rule) => holds(preset.rules, rule) || !holds(replaced, rule),
  );
  const forEveryone = presetIn(roster) ? kept : kept.filter((rule) => !rule.people);
  return {
    ...roster,
    rules: [...preset.rules.filter((rule) => !holds(forEveryone, rule)), ...kept],
  };
}
