import { EPSILON } from "../../roster/collections.ts";
import type { Finding } from "../../roster/findings.ts";
import { Line } from "../../roster/line.ts";
import { overlapMinutes } from "../../roster/slot.ts";
import { TimeOff } from "../../roster/time-off.ts";
import { lowerRules } from "../lower/index.ts";
import type { Days } from "../terms/term.ts";
import type { Frame } from "./frame.ts";
import { HARD } from "./score.ts";
import { alongDay } from "./trips.ts";
import { type Bound, isFixed, type Member, type Model, type Sum, type Task } from "./types.ts";
import type { Windows } from "./windows.ts";

/** Breaches that a solver did not cause, and is not charged for. */

export function daysFrom(tasks: readonly Task[], dayCount: number): Task[][] {
  const days = Array.from({ length: dayCount }, (): Task[] => []);
  for (const task of tasks) days[task.day].push(task);
  return days;
}

/** What one day adds to a sum. A weekend counts on the first of its days that is worked. */
function dayAmount(sum: Sum, days: Days, day: number, model: Model): number {
  const tasks = days[day];
  if (tasks.length === 0) return 0;
  if (sum.of === "days") return 1;
  if (sum.of === "weekends") {
    const partner = model.weekendPartner[day];
    return partner > day || (partner >= 0 && days[partner].length === 0) ? 1 : 0;
  }
  let total = sum.withTravel ? alongDay(tasks, model.tripMinutes) / 60 : 0;
  for (const task of tasks) total += sum.amounts?.[task.id] ?? 0;
  return total;
}

/** A sum's total in each of its windows. */
export function totalsOf(sum: Sum, days: Days, model: Model): Float64Array {
  const before = new Float64Array(days.length + 1);
  for (let day = 0; day < days.length; day++)
    before[day + 1] = before[day] + dayAmount(sum, days, day, model);
  const totals = new Float64Array(sum.windows.spans.length);
  sum.windows.spans.forEach(({ first, last }, window) => {
    totals[window] = before[last + 1] - before[first];
  });
  return totals;
}

/** Widens a sum's bounds, in the windows that `applies` picks, to take in the totals of these days. */
function widen(sum: Sum, days: Days, model: Model, lowerMin: (window: number) => boolean): void {
  totalsOf(sum, days, model).forEach((total, window) => {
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
export function tolerateContext(member: Member, model: Model): void {
  const context = member.held.filter((task) => task.slot.context);
  if (context.length === 0) return;
  const days = daysFrom(context, model.days);
  for (const sum of member.sums) widen(sum, days, model, never);
}

/** A member's sums as they were before the absences that run into their shifts. */
function sumsBeforeAbsence({ line }: Member, frame: Frame): Sum[] {
  const earlier = line.timeOff.away.flatMap((away) =>
    away.absence && !line.stints.some((stint) => overlapMinutes(stint, away) > 0)
      ? away.absence
      : [],
  );
  const timeOff = new TimeOff(line.person, earlier, line.calendar);
  const before = new Line({ ...line.circumstances, timeOff }, line.stints);
  return lowerRules(line.circumstances.rules, before, frame).sums;
}

/**
 * A day of sickness lowers what an average allows, perhaps by more than the shift missed. That part
 * of a breach is the absence's doing, so the repair mends it, as far as it may change anything.
 */
function tolerateAbsentee(member: Member, days: Days, model: Model, frame: Frame): void {
  const earlier = sumsBeforeAbsence(member, frame);
  const fixed = member.held.filter((task) => isFixed(member, task));
  member.sums.forEach((sum, index) => {
    const limits = sum.max.slice();
    widen(sum, days, model, always);
    if (sum.price.level !== HARD) return;
    limits.forEach((limit, window) => {
      const lowering = earlier[index].max[window] - limit;
      if (lowering > 0) sum.max[window] = Math.max(limit, sum.max[window] - lowering);
    });
    widen(sum, daysFrom(fixed, model.days), model, never);
  });
}

/** In a repair, a member's rules may stay as broken as they were `given`, but no more. */
export function tolerateGiven(
  member: Member,
  given: readonly Task[],
  model: Model,
  frame: Frame,
): void {
  const days = daysFrom(given, model.days);
  member.oneTaskADay &&= days.every((tasks) => tasks.length < 2);
  for (const bound of member.terms) allow(bound, days, always);
  if (given === member.held) {
    for (const sum of member.sums) widen(sum, days, model, always);
    return;
  }
  tolerateAbsentee(member, days, model, frame);
  // Taking the first shift off a duty that is too long moves the breach to another window.
  const atStart = daysFrom(member.held, model.days);
  for (const bound of member.terms) {
    const { allowed, term } = bound;
    if (allowed && term.firstWindow) allow(bound, atStart, (day) => allowed[day - 1] > 0);
  }
}

/** Adds a hard copy of a finding's rule that holds only around the finding. */
export function demandMending(member: Member, finding: Finding, frame: Frame): void {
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
  const { sums, terms } = lowerRules(
    entries.map((rule) => ({ ...rule, weight: undefined })),
    line,
    frame,
  );
  const builtIn =
    entries.length > 0 ? [] : member.terms.filter(({ term }) => term.rule === finding.rule);
  for (const sum of sums) {
    sum.windows.spans.forEach((_, window) => {
      if (isElsewhere(sum.windows, window))
        [sum.min[window], sum.max[window]] = [0, Number.POSITIVE_INFINITY];
    });
    member.sums.push(sum);
  }
  for (const term of new Set([...terms, ...builtIn.map((bound) => bound.term)])) {
    const allowed = Float64Array.from(term.windows.spans, (_, window) =>
      isElsewhere(term.windows, window) ? Number.POSITIVE_INFINITY : 0,
    );
    member.terms.push({ term, allowed });
  }
}
