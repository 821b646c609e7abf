import type { Span } from "../../roster/calendar.ts";
import type { Line } from "../../roster/line.ts";
import type { Assignment } from "../../roster/schema/index.ts";
import type { World } from "../../roster/world.ts";
import { measureOf, type Sum, type Terrain } from "../primitives/sum.ts";
import type { Aggregate, Bottleneck, Charged, CrewSum, Headcount } from "../primitives/team.ts";
import type { Bound, Term } from "../primitives/term.ts";
import type { Level } from "./score.ts";
import type { Days, Task, Work } from "./task.ts";

export type { Task, Work };

/** Bits of `Member.flags`. A task that is neither FREE nor HELD is banned; HELD alone is fixed. */
export const FREE = 1;
export const HELD = 2;
export const WISHED = 4;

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
  /** Whether a hard sum leaves room for just one task on each day. */
  oneTaskADay: boolean;
  sums: Sum[];
  terms: Bound[];
  /** The hard terms that can rule out a pair of tasks. */
  exclusive: Term[];
  /** At the goal level: for a task of each job and at each site, for each WISHED task, and for working on each day. */
  jobCosts: Float64Array;
  siteCosts?: Float64Array;
  wishCosts: Map<number, number>;
  dayCosts?: Float64Array;
  /** At the COST level, for a task of each job: soft rules that look at one assignment. */
  jobPenalties?: Float64Array;
  /** By site: kilometres from where their rounds begin, and back there. */
  commute?: { out: Float64Array; back: Float64Array };
}

/** A limit on the goal level of another model with the same tasks and members, and no team primitives. */
interface CostCap extends Charged {
  costs: Model;
}

/** The primitives over several members. */
export interface Team {
  aggregates: Aggregate[];
  headcounts: Headcount[];
  bottlenecks: Bottleneck[];
  costCaps: CostCap[];
  crewSums: CrewSum[];
}

/** A roster compiled to primitives, which is all that engines see. It never changes. */
export interface Model extends Terrain, Team {
  world: World;
  purpose: "solve" | "repair";
  days: number;
  period: Span;
  tasks: Task[];
  tasksOn: Task[][];
  works: Work[];
  members: Member[];
  /** The most days apart that two tasks which exclude each other can be, short of whole weeks. */
  reach: number;
  ignoresTies?: boolean;
  /** Where goals count: COST in a re-solve, TIE in a repair. */
  goalLevel: Level;
  /** At the COST level, for each task added to or removed from those that a member held. */
  changeCost: number;
  /** The goal level with nobody on any task, cover and team primitives aside. */
  goalOffset: number;
  /** Assignments that stay as they are and that no task stands for. */
  untouched: Assignment[];
}

/** Someone on a task. */
export interface Placement {
  member: Member;
  task: Task;
}

/** The ids of each member's tasks, rising. */
export type Solution = readonly (readonly number[])[];

export const isFree = (member: Member, task: Task) => (member.flags[task.id] & FREE) !== 0;
export const isHeld = (member: Member, task: Task) => (member.flags[task.id] & HELD) !== 0;
export const isFixed = (member: Member, task: Task) =>
  (member.flags[task.id] & (FREE | HELD)) === HELD;

export const fixedTasks = (member: Member) => member.held.filter((task) => isFixed(member, task));

/** The values of the whole roster that are goals or have limits. */
export const chargedIn = (team: Team): Charged[] => [
  ...team.aggregates,
  ...team.headcounts,
  ...team.bottlenecks,
  ...team.costCaps,
];

/** The kilometres from a member's base to a day's first task, and back from its last. */
export const commuteKm = ({ commute }: Member, first?: Task, last?: Task) =>
  commute ? (first ? commute.out[first.site] : 0) + (last ? commute.back[last.site] : 0) : 0;

/** What one member's day adds to an aggregate. */
export const dayMeasure = (
  aggregate: Aggregate,
  member: Member,
  tasks: readonly Task[],
  on: Terrain,
) =>
  measureOf(aggregate, tasks, on) + aggregate.perKm * commuteKm(member, tasks.at(0), tasks.at(-1));

/** What having a task adds to the goal level. */
export function goalCost(member: Member, task: Task): number {
  if (task.slot.context) return 0;
  const wish = member.flags[task.id] & WISHED ? (member.wishCosts.get(task.id) ?? 0) : 0;
  return member.jobCosts[task.job] + (member.siteCosts?.[task.site] ?? 0) + wish;
}

/** What having a task adds to the COST level besides goals. Dropping a held task costs a change too. */
export function changeCost(model: Model, member: Member, task: Task): number {
  if (task.isElapsed) return 0;
  if (!isHeld(member, task))
    return model.changeCost + task.moveCost + (member.jobPenalties?.[task.job] ?? 0);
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

/** Whether a pair that a term excludes may be a miss that is let stand, if a task of it is on this day. */
export function isLenient({ term, allowed }: Bound, day: number): boolean {
  if (!allowed) return false;
  // A chain of tasks is charged where it begins, however long ago that was.
  const first = term.firstWindow ? 0 : term.windows.firstAt[day];
  return allowed.subarray(first, term.windows.lastAt[day] + 1).some((amount) => amount > 0);
}

/** The part of a window's miss that is charged. */
export function excessOf(member: Member, bound: Bound, days: Days, window: number) {
  const { term, allowed } = bound;
  const value = term.value(days, window);
  if (value === 0 || bound.isLeftOut?.(days, window)) return 0;
  if (!allowed || allowed[window] === 0) return value;
  const isTied = term.traits.followsTasks && Number.isFinite(allowed[window]);
  const isOwn = (task: Task) => task.isElapsed || isHeld(member, task);
  if (!isTied || days[window].every(isOwn)) return value - allowed[window];
  return value - Math.min(allowed[window], term.valueAmong?.(days, window, isOwn) ?? 0);
}

/** Whether any day has two tasks that no hard rule keeps a member from having together. */
export const mayWorkSeveral = (member: Member, { tasksOn }: Model) =>
  !member.oneTaskADay &&
  tasksOn.some((tasks) =>
    tasks.some((a) => tasks.some((b) => a.id < b.id && !clash(member, a, b))),
  );
