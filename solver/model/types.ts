import type { Span } from "../../roster/calendar.ts";
import type { Line } from "../../roster/line.ts";
import type { Assignment, GoalName, Rule } from "../../roster/schema/index.ts";
import type { Slot } from "../../roster/slot.ts";
import type { World } from "../../roster/world.ts";
import type { Term } from "../terms/term.ts";
import type { Level, Price } from "./score.ts";
import type { Windows } from "./windows.ts";

/** A shift, or a part of one, that people can be put on. */
export interface Task {
  /** Its place in `Model.tasks`, which is by day and then by start. */
  id: number;
  slot: Slot;
  isPart: boolean;
  /** Whether anyone may be put on it or taken off it. */
  changeable: boolean;
  from: number;
  to: number;
  /** A model day: context counts, so the period starts at `Model.period.first`. */
  day: number;
  hours: number;
  load: number;
  job: number;
  site: number;
  /** Its place in `Model.works`. */
  work: number;
  need: number;
  /** More people than this is a hard breach. */
  capacity: number;
  /** At the goal level, for each open place and each person over `need`. */
  underCost: number;
  overCost: number;
}

/** A task, or the options of a choice, of which at most `mostStaffed` may have people. */
export interface Work {
  options: Task[];
  mostStaffed: number;
  /** In a repair, the places that must stay filled; in a re-solve, unset: all that are needed. */
  target?: number;
  /** How many of those are empty at the start. */
  vacated: number;
  /** What each place that it lacks adds to the OPEN level and to the COST level. */
  openWeight: number;
  lossCost: number;
}

/** Bits of `Member.flags`. A task that is neither FREE nor HELD is banned; HELD alone is fixed. */
export const FREE = 1;
export const HELD = 2;
export const WISHED = 4;

/** A total over each of some windows, kept within bounds. */
export interface Sum {
  rule: Rule["rule"];
  /** Adds up `amounts` by task, or counts the days or the weekends with any task. */
  of: "tasks" | "days" | "weekends";
  amounts?: Float64Array;
  /** Also adds the hours of the trips between a day's tasks. */
  withTravel: boolean;
  windows: Windows;
  min: Float64Array;
  max: Float64Array;
  /** A total of zero is not held to the minimum. */
  minIfWorked: boolean;
  price: Price;
}

/** A term as it applies to one member. `allowed` is, by window, the part of a breach that is not charged. */
export interface Bound {
  term: Term;
  allowed?: Float64Array;
}

/** A person. */
export interface Member {
  id: number;
  line: Line;
  /** By task. */
  flags: Uint8Array;
  /** The tasks that they start with. */
  held: Task[];
  /** Whether any task is FREE. */
  movable: boolean;
  /** Whether a hard rule keeps them to one task on each day. */
  oneTaskADay: boolean;
  sums: Sum[];
  terms: Bound[];
  /** The hard terms that can rule out a pair of tasks. */
  exclusive: Term[];
  /** At the goal level: for a task of each job, for each WISHED task, and for working on each day. */
  jobCosts: Float64Array;
  wishCosts: Map<number, number>;
  dayCosts?: Float64Array;
  /** At the COST level, for a task of each job: soft rules that look at one assignment. */
  jobPenalties?: Float64Array;
}

/** A rule over several members. */
export interface TeamLimit {
  rule: Extract<Rule, { rule: "load-spread" | "station-fit" | "level-present" }>;
  price: Price;
  /** The part of its breaches that is not charged, by the index that its tracker gives them. */
  allowed?: Float64Array;
}

/** A roster lowered to what solvers work on. It never changes once compiled. */
export interface Model {
  world: World;
  purpose: "solve" | "repair";
  days: number;
  period: Span;
  /** For each day, the other day of its weekend, or -1. */
  weekendPartner: Int32Array;
  tasks: Task[];
  tasksOn: Task[][];
  works: Work[];
  members: Member[];
  /** The most days apart that two tasks which exclude each other can be, short of whole-week rules. */
  reach: number;
  tripKm(a: Task, b: Task): number;
  tripMinutes(a: Task, b: Task): number;
  ranksOpen: boolean;
  ignoresTies?: boolean;
  /** Where goals count: COST in a re-solve, TIE in a repair. */
  goalLevel: Level;
  /** Weights of the goals that are not already in the costs of tasks and members. */
  teamGoals: Partial<Record<GoalName, number>>;
  /** Goals that may not exceed a value; going over is a hard breach. */
  teamCaps: Partial<Record<GoalName, number>>;
  /** For each capped goal that lies in the costs of tasks and members: this model with it as the only goal. */
  pricings: Partial<Record<GoalName, Model>>;
  teamLimits: TeamLimit[];
  /** At the COST level, for each task added to or removed from those that a member held. */
  changeCost: number;
  /** The goal level with nobody on any task, cover and team goals aside. */
  goalOffset: number;
  /** Assignments that stay as they are and that no task stands for. */
  untouched: Assignment[];
}

/** The ids of each member's tasks, rising. */
export type Solution = readonly (readonly number[])[];

export const isFree = (member: Member, task: Task) => (member.flags[task.id] & FREE) !== 0;
export const isHeld = (member: Member, task: Task) => (member.flags[task.id] & HELD) !== 0;
export const isFixed = (member: Member, task: Task) =>
  (member.flags[task.id] & (FREE | HELD)) === HELD;

/** What having a task adds to the goal level. */
export function goalCost(member: Member, task: Task): number {
  if (task.slot.context) return 0;
  const wish = member.flags[task.id] & WISHED ? (member.wishCosts.get(task.id) ?? 0) : 0;
  return member.jobCosts[task.job] + wish;
}

/** What having a task adds to the COST level besides goals. Dropping a held task costs a change too. */
export function changeCost(model: Model, member: Member, task: Task): number {
  if (!isHeld(member, task)) return model.changeCost + (member.jobPenalties?.[task.job] ?? 0);
  const counts = model.purpose === "solve" && !task.slot.context;
  return (counts ? (member.jobPenalties?.[task.job] ?? 0) : 0) - model.changeCost;
}

/** Whether a hard rule keeps a member from having both tasks. */
export function clash(member: Member, a: Task, b: Task): boolean {
  if (member.oneTaskADay && a.day === b.day) return true;
  const inOrder = a.id < b.id;
  for (const term of member.exclusive) {
    if (inOrder ? term.excludes?.(a, b) : term.excludes?.(b, a)) return true;
  }
  return false;
}
