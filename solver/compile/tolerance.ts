import { EPSILON, sum } from "../../roster/collections.ts";
import type { Finding } from "../../roster/findings.ts";
import { Line } from "../../roster/line.ts";
import { overlapMinutes } from "../../roster/slot.ts";
import { TimeOff } from "../../roster/time-off.ts";
import { HARD, priceOf } from "../model/score.ts";
import { type Days, daysFrom, groupsByTask, type Task } from "../model/task.ts";
import { fixedTasks, type Member, type Team } from "../model/types.ts";
import type { Windows } from "../model/windows.ts";
import { measureOf, type Sum, totalsOf } from "../primitives/sum.ts";
import { amountOfExcess, crewMiss, standingIn } from "../primitives/team.ts";
import type { Bound, Term } from "../primitives/term.ts";
import type { Frame } from "./frame.ts";
import { compilePersonRules } from "./rules/index.ts";

/** Breaches that a solver did not cause, and is not charged for. */

/** Widens a sum's bounds, to take in the totals of these days. */
function widen(sum: Sum, days: Days, frame: Frame, lowerMin: (window: number) => boolean): void {
  totalsOf(sum, days, frame).forEach((total, window) => {
    sum.max[window] = Math.max(sum.max[window], total);
    if (lowerMin(window) && !(sum.minIfWorked && total === 0))
      sum.min[window] = Math.min(sum.min[window], total);
  });
}

function allow(bound: Bound, days: Days, applies: (window: number) => boolean): void {
  const { term } = bound;
  term.windows.spans.forEach((_, window) => {
    const value = applies(window) ? term.value(days, window) : 0;
    if (value <= EPSILON) return;
    bound.allowed ??= new Float64Array(term.windows.spans.length);
    bound.allowed[window] = Math.max(bound.allowed[window], value);
  });
}

const always = () => true;
const never = () => false;

/** Context raises no finding by itself, even where it alone goes over a maximum. */
export function tolerateContext(member: Member, frame: Frame): void {
  const context = member.held.filter((task) => task.slot.context);
  if (context.length === 0) return;
  const days = daysFrom(context, frame.days);
  for (const sum of member.sums) widen(sum, days, frame, never);
  // Work on a neighbouring roster lies among the period's days, so it can miss a term by itself too.
  const isNeighbours = ({ slot }: Task) => slot.elsewhere !== undefined;
  if (!context.some(isNeighbours)) return;
  member.oneTaskADay &&= days.every((tasks) => tasks.length < 2);
  for (const bound of member.terms) {
    const { spans } = bound.term.windows;
    allow(bound, days, (window) =>
      days
        .slice(spans[window].first, spans[window].last + 1)
        .some((tasks) => tasks.some(isNeighbours)),
    );
  }
}

/** A member's sums as they were before the absences that run into their shifts. */
function sumsBeforeAbsence(member: Member, frame: Frame): Sum[] {
  const line = member.line.whole;
  const earlier = line.timeOff.away.flatMap((away) =>
    away.absence && !line.stints.some((stint) => overlapMinutes(stint, away) > 0)
      ? away.absence
      : [],
  );
  const timeOff = new TimeOff(line.person, earlier, line.calendar, line.timeOff.week);
  const before = new Line({ ...line.circumstances, timeOff }, line.stints);
  return compilePersonRules(line.circumstances.rules, before, frame).sums;
}

/**
 * A day of sickness lowers what an average allows, perhaps by more than the shift missed. That part
 * of a breach is the absence's doing, so the repair mends it, as far as it may change anything.
 */
function tolerateAbsentee(member: Member, days: Days, frame: Frame): void {
  const earlier = sumsBeforeAbsence(member, frame);
  const fixed = fixedTasks(member);
  member.sums.forEach((sum, index) => {
    const limits = sum.max.slice();
    widen(sum, days, frame, always);
    if (sum.price.level !== HARD) return;
    limits.forEach((limit, window) => {
      const lowering = earlier[index].max[window] - limit;
      if (lowering > 0) sum.max[window] = Math.max(limit, sum.max[window] - lowering);
    });
    widen(sum, daysFrom(fixed, frame.days), frame, never);
  });
}

/** In a repair, a member's rules may stay as broken as they were `given`, but no more. */
export function tolerateGiven(member: Member, given: readonly Task[], frame: Frame): void {
  const days = daysFrom(given, frame.days);
  member.oneTaskADay &&= days.every((tasks) => tasks.length < 2);
  for (const bound of member.terms) allow(bound, days, always);
  if (given === member.held) {
    for (const sum of member.sums) widen(sum, days, frame, always);
    return;
  }
  tolerateAbsentee(member, days, frame);
  // Taking the first shift off a duty that is too long moves the breach to another window.
  const atStart = daysFrom(member.held, frame.days);
  for (const bound of member.terms) {
    const { allowed, term } = bound;
    if (allowed && term.firstWindow) allow(bound, atStart, (day) => allowed[day - 1] > 0);
  }
}

/** Adds a hard copy of a finding's rule that holds only around the finding. */
export function demandMending(
  member: Member,
  finding: Finding,
  builtIn: Record<string, Term[]>,
  frame: Frame,
): void {
  const { line } = member;
  const { calendar, slots } = frame.world;
  const days = [
    calendar.dayOf(finding.date),
    ...finding.shifts.flatMap((id) => slots.get(id)?.day ?? []),
  ];
  const [first, last] = [Math.min(...days) + frame.offset, Math.max(...days) + frame.offset];
  const isElsewhere = ({ spans }: Windows, window: number) =>
    spans[window].last < first || spans[window].first > last;

  const entries = line.circumstances.rules.filter(({ rule }) => rule === finding.rule);
  const { sums, terms } = compilePersonRules(
    entries.map((rule) => ({ ...rule, weight: undefined })),
    line,
    frame,
  );
  for (const sum of sums) {
    sum.windows.spans.forEach((_, window) => {
      if (isElsewhere(sum.windows, window))
        [sum.min[window], sum.max[window]] = [0, Number.POSITIVE_INFINITY];
    });
    member.sums.push(sum);
  }
  for (const term of [...terms, ...(builtIn[finding.rule] ?? [])]) {
    const allowed = Float64Array.from(term.windows.spans, (_, window) =>
      isElsewhere(term.windows, window) ? Number.POSITIVE_INFINITY : 0,
    );
    member.terms.push({ term, allowed });
  }
}

/** In a repair, a team rule may stay as broken as it was `given`, but for the findings to mend. */
export function tolerateTeam(
  team: Partial<Team>,
  given: Days,
  toMend: readonly Finding[],
  frame: Frame,
): void {
  const { calendar } = frame.world;
  // A finding that names no shift, as a budget's, stands for the first that there is from its date on.
  const firstFrom = (date: string) =>
    frame.tasks.find(({ slot }) => slot.day >= calendar.dayOf(date))?.slot.shift.id ?? [];
  const shifts = new Set(
    toMend.flatMap((finding) =>
      finding.shifts.length > 0 ? finding.shifts : firstFrom(finding.date),
    ),
  );
  for (const crewSum of team.crewSums ?? []) {
    const { groups, least, amounts, worth, isFlat, allowance } = crewSum;
    const groupsOf = groupsByTask(groups, frame.tasks.length);
    const totals = new Float64Array(groups.length);
    for (const [member, tasks] of given.entries()) {
      for (const task of tasks)
        for (const group of groupsOf[task.id]) totals[group] += worth(member, task, group);
      const excesses = crewSum.excesses?.[member] ?? [];
      const days = excesses.length > 0 ? daysFrom(tasks, frame.days) : [];
      for (const excess of excesses) totals[excess.group] -= amountOfExcess(excess, days, frame);
    }
    const isToMend = (tasks: readonly Task[]) =>
      tasks.some(({ slot }) => shifts.has(slot.shift.id));
    if (allowance && !groups.some(isToMend)) {
      const missed = sum(totals.entries(), ([group, total]) => crewMiss(crewSum, group, total));
      crewSum.allowance = Math.max(allowance, missed);
    }
    groups.forEach((tasks, group) => {
      if (allowance || totals[group] >= least[group] - EPSILON || isToMend(tasks)) return;
      if (isFlat) amounts[group] = 0;
      else least[group] = totals[group];
    });
    if (toMend.length > 0) crewSum.price = priceOf({});
  }
  for (const aggregate of team.aggregates ?? []) {
    const { limit } = aggregate;
    const { first, last } = frame.period;
    const standings = given.flatMap((tasks, member) => {
      const days = daysFrom(tasks, frame.days).slice(first, last + 1);
      return (
        standingIn(
          aggregate,
          member,
          sum(days, (day) => measureOf(aggregate, day, frame)),
        ) ?? []
      );
    });
    if (limit && toMend.length > 0) limit.price = priceOf({});
    else if (limit)
      limit.max = Math.max(limit.max, Math.max(...standings) - Math.min(...standings));
  }
}
