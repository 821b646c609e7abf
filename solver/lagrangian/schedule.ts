import { EPSILON } from "../../roster/collections.ts";
import { HARD } from "../model/score.ts";
import { isFree, type Member, type Model, type Task } from "../model/types.ts";
import { isDaily } from "../primitives/sum.ts";
import type { Term } from "../primitives/term.ts";
import { LoneSchedule } from "../state/lone-schedule.ts";
import type { DutyTable } from "./days.ts";

/** A day that holds a fixed task, or tasks that are no listed duty. It stays as it is. */
export const FROZEN = -1;

/** Listing the duties and keeping rest between them sees to these. */
const isBuiltIn = ({ traits, windows, firstOpen }: Term) =>
  !firstOpen && (windows.areSingleDays || (traits.rest ?? traits.wait) !== undefined);

/** One member's duty on each day. It takes no change that breaks the rules more than before. */
export class MemberSchedule extends LoneSchedule {
  readonly duties: Int32Array;
  /** Whether they work both days of a weekend or neither. */
  readonly keepsWeekendsWhole: boolean;

  constructor(
    member: Member,
    readonly table: DutyTable,
    model: Model,
    tasks: readonly Task[],
  ) {
    const sums = member.sums.filter((sum) => !isDaily(sum) || sum.min.some(Boolean));
    const terms = member.terms.filter(({ term }) => !isBuiltIn(term));
    super({ ...member, sums, terms }, model, tasks);
    this.duties = Int32Array.from(this.days, (tasks, day) => {
      const isSame = (duty: readonly Task[]) =>
        duty.length === tasks.length && duty.every((task, index) => task === tasks[index]);
      return tasks.every((task) => isFree(member, task))
        ? table.days[day].tasks.findIndex(isSame)
        : FROZEN;
    });
    this.keepsWeekendsWhole = terms.some(
      ({ term: { traits, windows } }) =>
        traits.isMonotone === false &&
        windows.spans.every(({ first, last }) => model.weekendPartner[first] === last),
    );
  }

  hoursOn(day: number): number {
    return this.table.days[day].hours[this.duties[day]];
  }

  /** The earliest that a day's duty may start, after the day before. */
  earliest(day: number): number {
    const before = this.days[day - 1];
    return before.length > 0
      ? before[before.length - 1].to + this.table.restMinutes
      : Number.NEGATIVE_INFINITY;
  }

  latest(day: number): number {
    const after = this.days[day + 1];
    return after.length > 0 ? after[0].from - this.table.restMinutes : Number.POSITIVE_INFINITY;
  }

  /** The hours left in the tightest window that holds `day` and, as `shared` says, `other` or not. */
  room(day: number, other: number, shared: boolean): number {
    let room = Number.POSITIVE_INFINITY;
    for (const { sum, base } of this.totals) {
      if (!sum.isHours) continue;
      const { firstAt, lastAt } = sum.windows;
      for (let window = firstAt[day]; window <= lastAt[day]; window++) {
        const holdsOther = window >= firstAt[other] && window <= lastAt[other];
        if (holdsOther === shared)
          room = Math.min(room, sum.max[window] - this.cells.values[base + window]);
      }
    }
    return Math.max(0, room);
  }

  /** Gives some days, in rising order, these duties, unless that misses a rule. */
  tryDuties(days: readonly number[], duties: readonly number[]): boolean {
    const missed = this.levels[HARD];
    const earlier = days.map((day, index) => this.put(day, duties[index]));
    if (this.levels[HARD] <= missed + EPSILON) return true;
    for (const [index, day] of days.entries()) this.put(day, earlier[index]);
    return false;
  }

  /** Returns the duty that the day had. */
  private put(day: number, duty: number): number {
    const earlier = this.duties[day];
    const { tasks } = this.table.days[day];
    if (duty !== earlier) this.exchange(day, tasks[earlier], tasks[duty]);
    this.duties[day] = duty;
    return earlier;
  }
}
