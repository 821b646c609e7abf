import { z } from "zod";
import type { Expectation } from "../check/what-if.ts";
import type { RosterDiff } from "../diff.ts";
import type { Measures } from "../goals/measure.ts";
import { GOAL_NAMES } from "../goals/names.ts";
import { type Assignment, absenceSchema } from "../schema/index.ts";
import * as v from "../schema/values.ts";

/** What can be asked of the solver, and what it answers. */

export const METHODS = [
  "auto",
  "kpi",
  "search",
  "mip",
  "columns",
  "two-phase",
  "sequential",
  "greedy-exchange",
  "genetic",
  "three-step",
  "grasp",
] as const;
export type Method = (typeof METHODS)[number];

/** What a result can say has run: the methods that can be asked for, and those that only `auto` chooses. */
export type Engine =
  | Exclude<Method, "auto">
  | "greedy"
  | "lagrangian"
  | "rounds"
  | "line-chains"
  | "enumeration"
  | "lots";

export const DEFAULT_SECONDS = { repair: 2, solve: 10, tradeoffs: 30, staffing: 10 };
const MOST_SECONDS = 3600;

/** A unit of work is about a millisecond of one core. */
export const WORK_A_SECOND = 1000;

const goalName = z.enum(GOAL_NAMES);

const common = {
  /** Local date and time; what starts before it stays as it is. Without it, nothing is in the past. */
  now: v.dateTime.optional(),
  seconds: z.number().positive().max(MOST_SECONDS).optional(),
  /** A limit that stands in for `seconds`. With the same seed, the run then repeats exactly. */
  work: z
    .int()
    .positive()
    .max(MOST_SECONDS * WORK_A_SECOND)
    .optional(),
  seed: z.int().optional(),
};

export const repairRequestSchema = z.strictObject({
  ...common,
  method: z.enum(["auto", "kpi", "search", "mip", "columns"]).optional(),
  /** Keys of findings to mend, besides the absences that collide with shifts. */
  findings: z.array(z.string()).max(10_000).optional(),
  /** How many different options to look for. With 1, all the time goes to the best. */
  options: z.int().min(1).max(3).optional(),
  /** An absence to repair as if it were recorded, such as leave that has been asked for. */
  supposing: absenceSchema.optional(),
});

export const solveRequestSchema = z.strictObject({
  ...common,
  method: z.enum(METHODS).optional(),
  /** Stands in for the roster's goals. */
  goal: goalName.optional(),
  /** Only assignments within all of these may change. */
  scope: z
    .strictObject({
      from: v.date.optional(),
      to: v.date.optional(),
      sites: z.array(v.id).optional(),
      people: z.array(v.id).optional(),
    })
    .optional(),
  /** What each change from the present roster costs, in points of the objective. */
  changeCost: v.amount.optional(),
});

export const tradeoffsRequestSchema = z.strictObject({
  ...common,
  between: z.tuple([goalName, goalName]),
});

export const staffingRequestSchema = z.strictObject(common);

export const jobRequestSchema = z.discriminatedUnion("kind", [
  repairRequestSchema.extend({ kind: z.literal("repair") }),
  solveRequestSchema.extend({ kind: z.literal("solve") }),
  tradeoffsRequestSchema.extend({ kind: z.literal("tradeoffs") }),
  staffingRequestSchema.extend({ kind: z.literal("staffing") }),
]);

export type RepairRequest = z.infer<typeof repairRequestSchema>;
export type SolveRequest = z.infer<typeof solveRequestSchema>;
export type TradeoffsRequest = z.infer<typeof tradeoffsRequestSchema>;
export type StaffingRequest = z.infer<typeof staffingRequestSchema>;
export type JobRequest = z.infer<typeof jobRequestSchema>;

/** The time that a request asks for, or that its work usually takes. */
export const secondsOf = ({ kind, seconds, work }: JobRequest) =>
  work === undefined ? (seconds ?? DEFAULT_SECONDS[kind]) : work / WORK_A_SECOND;

/** How a result was reached. */
export interface Account {
  /** In the order in which they began. */
  methods: Engine[];
  /** Why a weaker method had to be used, or no bound could be given, in plain sentences. */
  log: string[];
}

export interface Standing {
  hardBreaches: number;
  objective: number;
  measures: Measures;
}

/** A place that a proposal leaves open, and what keeps each person from it. */
export interface Unfilled {
  shift: string;
  message: string;
  reasons: { person: string; reason: string }[];
}

/** A change to the roster that a person may preview and apply. */
export interface Proposal {
  /** The same for the same diff. */
  id: string;
  diff: RosterDiff;
  /** For `whyStale`, which decides whether it may still be applied. */
  expects: Expectation;
  /** In plain words, such as "Ben takes Ana's Early on Tuesday 5 January". Long lists are cut short. */
  steps: string[];
  /** Everyone whose shifts or lots change; `absent` marks those who only lose what they must miss. */
  affected: { person: string; absent: boolean; gains: string[]; loses: string[] }[];
  /** Clients whose visit changes carer or time, or is left open. */
  clients: { site: string; changes: string[] }[];
  liftedPins: Assignment[];
  unfilled: Unfilled[];
  /** The hard findings that it could not avoid adding or worsening, in words. */
  breaks: string[];
  changes: number;
  /** How many people must be asked or told, besides the absent. */
  people: number;
  /** Hours that it adds beyond soft limits on hours. */
  overtime: number;
  /** The soft rules that it adds to, in words. */
  bends: string[];
  lostPlaces: number;
  /** Changes, plus lost places by their `lossCost`, plus what it adds to soft rules. */
  cost: number;
  after: Standing;
  /** Proved the best: none leaves fewer places open, or as few at less cost or objective. */
  proven: boolean;
}

export interface RepairOption extends Proposal {
  /** What it was chosen for. An `other` has someone else to ring. */
  kind: "best" | "fullest" | "fewest-people" | "no-overtime" | "leave-open" | "other";
  /** What it trades, in one line, such as "Covers the shift by asking 1 person, with 8 h of overtime". */
  trade: string;
}

/** One point of the live plot. */
export interface Progress {
  seconds: number;
  hardBreaches: number;
  openPlaces: number;
  objective: number;
  /** No roster that ranks as well on breaches and open places has a lower objective. */
  bound?: number;
}

/** Why the rules cannot all be met. Each remedy has been tried, and does help. */
export interface Conflict {
  message: string;
  rules: string[];
  people: string[];
  shifts: string[];
  remedies: string[];
}

export interface RepairResult extends Account {
  kind: "repair";
  before: Standing;
  /** Up to three, the best first; none if there is nothing to repair. */
  options: RepairOption[];
  /** No repair that fills as many places as the first costs less. */
  bound?: number;
}

export interface SolveResult extends Account {
  kind: "solve";
  before: Standing;
  options: [Proposal];
  method: Method;
  bound?: number;
  conflicts: Conflict[];
}

export interface TradeoffsResult extends Account {
  kind: "tradeoffs";
  before: Standing;
  between: TradeoffsRequest["between"];
  /** The rosters that no other beats on both goals, by rising first goal. */
  options: Proposal[];
  /** For each option, its utility on the two goals, from 0 to 1. */
  utilities: [number, number][];
  /** For each goal, the values at which its utility is 1 and 0: the best and the worst found. */
  ranges: [best: number, worst: number][];
  /** Index of the most balanced option. */
  balanced: number;
}

export interface StaffingResult extends Account {
  kind: "staffing";
  before: Standing;
  options: [Proposal];
  /** The fewest people found to cover the roster, by their skills. `hires` of them are not on the team yet. */
  people: { skills: string[]; count: number; hires?: number }[];
  /** The places that stay open even with those people. */
  openPlaces: number;
  lowerBound: number;
  /** What forces the lower bound, in words, and the shifts concerned. */
  peak: { message: string; shifts: string[] };
}

export type JobResult = RepairResult | SolveResult | TradeoffsResult | StaffingResult;

/** What a running job sends: a point for the plot, or a result that replaces the one before. */
export type JobUpdate = { progress: Progress } | { result: JobResult };
