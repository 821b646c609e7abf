import { EPSILON } from "../../roster/collections.ts";
import { daysFrom, totalsOf } from "../model/tolerance.ts";
import { isFree, type Member, type Model, type Sum, type Task } from "../model/types.ts";
import { missOf } from "../state/schedule.ts";
import type { Term } from "../terms/term.ts";
import { type Catalogue, isDaily, OFF } from "./catalogue.ts";

/** A day that holds a fixed task, or tasks that are no listed duty. It stays as it is. */
export const FROZEN = -1;

/** Listing the duties and keeping rest between them sees to these. */
const isBuiltIn = ({ rule, windows }: Term) =>
  ["overlap", "gap", "rest-between-days", "daily-span"].includes(rule) ||
  (rule === "one-site" && windows.spans.every(({ first, last }) => first === last));

interface Tally {
  sum: Sum;
  totals: Float64Array;
}

/** One member's duty on each day. It takes no change that misses a rule by more than before. */
export class Diary {
  readonly duties: Int32Array;
  readonly days: (readonly Task[])[];
  /** Whether they work both days of a weekend or neither. */
  readonly keepsWeekendsWhole: boolean;
  private readonly tallies: Tally[];
  private readonly hourTallies: Tally[];
  private readonly terms: Term[];

  constructor(
    readonly member: Member,
    readonly catalogue: Catalogue,
    private readonly model: Model,
    ids: readonly number[],
  ) {
    this.days = daysFrom(
      ids.map((id) => model.tasks[id]),
      model.days,
    );
    this.duties = Int32Array.from(this.days, (tasks, day) => {
      const isSame = (duty: Task[]) =>
        duty.length === tasks.length && duty.every((task, index) => task === tasks[index]);
      return tasks.every((task) => isFree(member, task))
        ? catalogue.days[day].tasks.findIndex(isSame)
        : FROZEN;
    });
    this.tallies = member.sums
      .filter((sum) => !isDaily(sum) || sum.min.some(Boolean))
      .map((sum) => ({ sum, totals: totalsOf(sum, this.days, model) }));
    this.hourTallies = this.tallies.filter(
      ({ sum }) => sum.rule === "hours" || sum.rule === "average-hours",
    );
    this.terms = member.terms.map(({ term }) => term).filter((term) => !isBuiltIn(term));
    this.keepsWeekendsWhole = this.terms.some(({ rule }) => rule === "whole-weekends");
  }

  hoursOn(day: number): number {
    return this.catalogue.days[day].hours[this.duties[day]];
  }

  /** The earliest that a day's duty may start, after the day before. */
  earliest(day: number): number {
    const before = this.days[day - 1];
    return before.length > 0
      ? before[before.length - 1].to + this.catalogue.restMinutes
      : Number.NEGATIVE_INFINITY;
  }

  latest(day: number): number {
    const after = this.days[day + 1];
    return after.length > 0 ? after[0].from - this.catalogue.restMinutes : Number.POSITIVE_INFINITY;
  }

  /** The hours left in the tightest window that holds `day` and, as `shared` says, `other` or not. */
  room(day: number, other: number, shared: boolean): number {
    let room = Number.POSITIVE_INFINITY;
    for (const { sum, totals } of this.hourTallies) {
      const { firstAt, lastAt } = sum.windows;
      for (let window = firstAt[day]; window <= lastAt[day]; window++) {
        const holdsOther = window >= firstAt[other] && window <= lastAt[other];
        if (holdsOther === shared) room = Math.min(room, sum.max[window] - totals[window]);
      }
    }
    return Math.max(0, room);
  }

  /** Gives some days, in rising order, these duties, unless that misses a rule. */
  tryDuties(days: readonly number[], duties: readonly number[]): boolean {
    const missed = this.missesAround(days[0], days[days.length - 1]);
    const earlier = days.map((day, index) => this.put(day, duties[index]));
    if (this.missesAround(days[0], days[days.length - 1]) <= missed + EPSILON) return true;
    for (const [index, day] of days.entries()) this.put(day, earlier[index]);
    return false;
  }

  private missesAround(first: number, last: number): number {
    let missed = 0;
    for (const { sum, totals } of this.tallies) {
      for (let window = sum.windows.firstAt[first]; window <= sum.windows.lastAt[last]; window++) {
        missed += missOf(sum, window, totals[window]);
      }
    }
    for (const term of this.terms) {
      const earliest = term.windows.firstAt[Math.max(0, term.firstWindow ? first - 2 : first)];
      for (let window = earliest; window <= term.windows.lastAt[last]; window++)
        missed += term.value(this.days, window);
    }
    return missed;
  }

  /** Returns the duty that the day had. */
  private put(day: number, duty: number): number {
    const earlier = this.duties[day];
    if (duty === earlier) return earlier;
    const tasks = this.catalogue.days[day].tasks[duty];
    const flip = Number(duty !== OFF) - Number(earlier !== OFF);
    const partner = this.model.weekendPartner[day];
    for (const { sum, totals } of this.tallies) {
      const { amounts, windows } = sum;
      let change =
        sum.of === "days" || (sum.of === "weekends" && this.days[partner]?.length === 0) ? flip : 0;
      if (amounts) {
        for (const { id } of tasks) change += amounts[id];
        for (const { id } of this.days[day]) change -= amounts[id];
      }
      for (let window = windows.firstAt[day]; window <= windows.lastAt[day]; window++)
        totals[window] += change;
    }
    this.duties[day] = duty;
    this.days[day] = tasks;
    return earlier;
  }
}
