import type { Rule, RuleName, RuleOf } from "../../../../roster/rules/index.ts";
import type { World } from "../../../../roster/world.ts";

/** What the page asks for each rule. A new rule or setting does not compile until it is here. */

type Source = "jobs" | "sites" | "stations" | "skills";

export type FieldForm = { label: string; hint?: string } & (
  | { kind: "number" | "percent" | "time" | "flag" }
  | { kind: "choice"; options: Record<string, string> }
  | { kind: "one"; of: Source }
  /** With nothing ticked an `optional` one means all, and is left out. */
  | { kind: "some"; of: Source; optional?: true }
);

type SettingsOf<Name extends RuleName> = Omit<RuleOf<Name>, "rule" | "people" | "weight" | "off">;

export const RULE_GROUPS = [
  "Hours",
  "Rest",
  "Days and weekends",
  "Shifts and places",
  "Strain and fit",
] as const;

interface RuleForm<Settings> {
  group: (typeof RULE_GROUPS)[number];
  /** What it is for, in a line. */
  about: string;
  usual: Partial<Settings>;
  fields: { [Key in keyof Settings]-?: FieldForm };
}

const number = (label: string, hint?: string): FieldForm => ({ kind: "number", label, hint });
const per = (options: Record<string, string>): FieldForm => ({
  kind: "choice",
  label: "Counted over",
  options,
});
const [DAY, WEEK, ROSTER] = [
  { day: "Each day" },
  { week: "Each week" },
  { roster: "The whole roster" },
];
const ANY_SPAN = per({ ...DAY, ...WEEK, ...ROSTER });
const BY_CONTRACT: FieldForm = {
  kind: "flag",
  label: "This is for full time; scale it to each person's contract",
};
const NO_LIMIT = "Blank for no limit.";
const only = (of: Source): FieldForm => ({
  kind: "some",
  of,
  optional: true,
  label: `Only these ${of}`,
  hint: "With none ticked, it holds for all.",
});

const FORMS: { [Name in RuleName]: RuleForm<SettingsOf<Name>> } = {
  hours: {
    group: "Hours",
    about: "Keep people to their contracts, or cap a day or a week.",
    usual: { per: "week", max: 40, perFte: true },
    fields: {
      min: number("Fewest hours", NO_LIMIT),
      max: number("Most hours", NO_LIMIT),
      per: ANY_SPAN,
      perFte: BY_CONTRACT,
    },
  },
  "average-hours": {
    group: "Hours",
    about: "Allow a long week if others make up for it.",
    usual: { max: 48, weeks: 17 },
    fields: {
      max: number("Most hours a week"),
      weeks: number("Weeks to average over"),
      perFte: BY_CONTRACT,
    },
  },
  "daily-span": {
    group: "Hours",
    about: "Limit how far split shifts stretch a day.",
    usual: { max: 13 },
    fields: { max: number("Most hours from first start to last end") },
  },
  "night-work": {
    group: "Hours",
    about: "Cap the hours on night shifts.",
    usual: { per: "week", max: 40, weeks: 4, start: "23:00", end: "06:00" },
    fields: {
      max: number("Most hours on night shifts"),
      per: per({ ...DAY, ...WEEK }),
      start: { kind: "time", label: "Night begins", hint: "Blank for 23:00." },
      end: { kind: "time", label: "Night ends", hint: "Blank for 06:00." },
      weeks: number("Weeks to average over", "For a weekly limit only."),
    },
  },
  "daily-rest": {
    group: "Rest",
    about: "Unbroken rest in every 24 hours.",
    usual: { min: 11 },
    fields: { min: number("Fewest hours of rest") },
  },
  "rest-between-days": {
    group: "Rest",
    about: "Time from one day's last shift to the next day's first.",
    usual: { min: 11 },
    fields: { min: number("Fewest hours of rest") },
  },
  "weekly-rest": {
    group: "Rest",
    about: "One long rest every week, or every few.",
    usual: { min: 35, weeks: 1 },
    fields: {
      min: number("Fewest hours of unbroken rest"),
      weeks: number("Once in so many weeks"),
    },
  },
  breaks: {
    group: "Rest",
    about: "Long shifts must hold a break.",
    usual: { above: 6, minutes: 30 },
    fields: {
      minutes: number("Minutes of break"),
      above: number("After hours of work"),
      inclusive: { kind: "flag", label: "Also due at exactly these hours" },
    },
  },
  gap: {
    group: "Rest",
    about: "A pause between any two shifts or visits.",
    usual: { minutes: 15 },
    fields: { minutes: number("Fewest minutes between shifts") },
  },
  "rest-after-double": {
    group: "Rest",
    about: "A free day after two shifts in one.",
    usual: {},
    fields: {},
  },
  "working-days": {
    group: "Days and weekends",
    about: "How many days someone works.",
    usual: { per: "week", max: 5 },
    fields: {
      min: number("Fewest days", NO_LIMIT),
      max: number("Most days", NO_LIMIT),
      per: per({ ...WEEK, ...ROSTER }),
    },
  },
  "days-in-a-row": {
    group: "Days and weekends",
    about: "No long runs of work, or no lone days.",
    usual: { max: 6 },
    fields: {
      min: number("Fewest days in a row", NO_LIMIT),
      max: number("Most days in a row", NO_LIMIT),
    },
  },
  "days-off-in-a-row": {
    group: "Days and weekends",
    about: "Days off come together.",
    usual: { min: 2 },
    fields: { min: number("Fewest days off in a row") },
  },
  weekends: {
    group: "Days and weekends",
    about: "Keep some weekends free.",
    usual: { max: 2 },
    fields: { max: number("Most weekends worked") },
  },
  "whole-weekends": {
    group: "Days and weekends",
    about: "Both days of a weekend, or neither.",
    usual: {},
    fields: {},
  },
  "shift-count": {
    group: "Shifts and places",
    about: "Such as one shift a day.",
    usual: { per: "day", max: 1 },
    fields: { max: number("Most shifts"), per: ANY_SPAN, jobs: only("jobs") },
  },
  succession: {
    group: "Shifts and places",
    about: "Jobs that may not follow another on the next day.",
    usual: {},
    fields: {
      after: { kind: "one", of: "jobs", label: "On the day after" },
      never: { kind: "some", of: "jobs", label: "Nobody works as" },
    },
  },
  "one-site": {
    group: "Shifts and places",
    about: "Stay at one site.",
    usual: { per: "day" },
    fields: { per: ANY_SPAN },
  },
  "one-station": {
    group: "Shifts and places",
    about: "Stay at one station of a line.",
    usual: { per: "day" },
    fields: { per: ANY_SPAN },
  },
  "level-present": {
    group: "Shifts and places",
    about: "Someone with a skill is always on site.",
    usual: { level: 2 },
    fields: {
      skill: { kind: "one", of: "skills", label: "Skill" },
      level: number("Lowest level"),
      sites: only("sites"),
    },
  },
  "red-after-red": {
    group: "Strain and fit",
    about: "No two heavy jobs in a row.",
    usual: { by: "job" },
    fields: {
      by: {
        kind: "choice",
        label: "Both are red",
        options: { job: "As whole jobs", criterion: "For the same kind of strain" },
      },
    },
  },
  "light-after-heavy": {
    group: "Strain and fit",
    about: "A green job after two that are not.",
    usual: {},
    fields: {},
  },
  "daily-load": {
    group: "Strain and fit",
    about: "Cap the strain of a day's jobs.",
    usual: { max: 36 },
    fields: {
      max: number(
        "Highest load in a day",
        "Two hours count 5 on a green job and about 13 on a red.",
      ),
    },
  },
  "load-spread": {
    group: "Strain and fit",
    about: "Share the strain between people.",
    usual: { max: 10 },
    fields: { max: number("Largest difference in total load") },
  },
  "least-fit": {
    group: "Strain and fit",
    about: "Keep people off jobs that do not suit them.",
    usual: { min: 0.5 },
    fields: { min: { kind: "percent", label: "Lowest fit, in %" }, jobs: only("jobs") },
  },
  "station-fit": {
    group: "Strain and fit",
    about: "Each station's crew suits its jobs on average.",
    usual: { min: 0.7 },
    fields: {
      min: { kind: "percent", label: "Lowest average fit, in %" },
      stations: only("stations"),
    },
  },
};

export const formOf = (name: RuleName) => FORMS[name] as RuleForm<Record<string, unknown>>;

/** What a new entry starts from. It may still lack a choice that only the user can make. */
export function usualRule(name: RuleName, { plan }: World): Rule {
  const contract = name === "hours" && plan.fullTimeHours && { max: plan.fullTimeHours };
  return { rule: name, ...formOf(name).usual, ...contract } as Rule;
}
