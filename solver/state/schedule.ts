import type { Span } from "../../roster/calendar.ts";
import { cached, EPSILON } from "../../roster/collections.ts";
import { charge, HARD } from "../model/score.ts";
import { daysFrom } from "../model/task.ts";
import { alongDay } from "../model/trips.ts";
import { clash, excessOf, type Member, type Model, type Task } from "../model/types.ts";
import { hasTrips, missOf, type Sum, tripAmount } from "../primitives/sum.ts";
import type { Cells } from "./cells.ts";

interface Totals {
  sum: Sum;
  /** Where its windows' totals are in the cells. */
  base: number;
}

/** For each job, whether any of its tasks adds to a sum. */
const jobsCounted = new WeakMap<Float64Array, Set<number>>();

function countsJob(amounts: Float64Array, job: number, model: Model): boolean {
  const jobs = cached(jobsCounted, amounts, () => {
    return new Set(model.tasks.filter((task) => amounts[task.id] !== 0).map((task) => task.job));
  });
  return jobs.has(job);
}

/** One member's tasks, and the score of their own rules. */
export class Schedule {
  readonly days: Task[][];
  readonly totals: Totals[];
  /** By job: the totals that its tasks add to. */
  private readonly byJob: Totals[][];
  private readonly byDay: Totals[];
  private readonly byTrip: Totals[];
  private readonly termBases: number[];
  /** Two cells, which count the windows in which a hard term and a soft term is missed. */
  private readonly misses: number;
  private held?: Task[][];

  constructor(
    readonly member: Member,
    protected readonly model: Model,
    protected readonly cells: Cells,
  ) {
    this.days = Array.from({ length: model.days }, () => []);
    this.totals = member.sums.map((sum) => ({
      sum,
      base: cells.allocate(sum.windows.spans.length),
    }));
    this.byJob = Array.from(member.jobCosts, (_, job) =>
      this.totals.filter(
        ({ sum }) => sum.counts === "amounts" && countsJob(sum.amounts, job, model),
      ),
    );
    this.byDay = this.totals.filter(({ sum }) => sum.counts !== "amounts");
    this.byTrip = this.totals.filter(({ sum }) => hasTrips(sum));
    this.termBases = member.terms.map(({ term }) => cells.allocate(term.windows.spans.length));
    this.misses = cells.allocate(2);
    for (const { sum } of this.totals) {
      for (let window = 0; window < sum.min.length; window++) {
        cells.values[sum.price.level] += charge(sum.price, missOf(sum, window, 0));
      }
    }
    // Only a term that can ask for more tasks is missed with none.
    if (member.terms.some(({ term }) => term.traits.isMonotone === false))
      this.scoreTerms(0, model.days - 1);
  }

  get missesTerm(): boolean {
    return this.hardMisses + this.cells.values[this.misses + 1] > 0;
  }

  get hardMisses(): number {
    return this.cells.values[this.misses];
  }

  /** The tasks that the member started with, by day. */
  get heldDays(): readonly (readonly Task[])[] {
    this.held ??= daysFrom(this.member.held, this.days.length);
    return this.held;
  }

  changedDays(): number[] {
    const changed: number[] = [];
    this.heldDays.forEach((held, day) => {
      const tasks = this.days[day];
      if (tasks.length !== held.length || held.some((task, index) => task !== tasks[index]))
        changed.push(day);
    });
    return changed;
  }

  /** The windows in which a hard rule is missed. */
  breachedSpans(): Span[] {
    const { values } = this.cells;
    const ofSums = this.totals.flatMap(({ sum, base }) =>
      sum.price.level === HARD
        ? sum.windows.spans.filter(
            (_, window) => missOf(sum, window, values[base + window]) > EPSILON,
          )
        : [],
    );
    if (this.hardMisses === 0) return ofSums;
    const ofTerms = this.member.terms.flatMap(({ term }, index) =>
      term.price.level === HARD
        ? term.windows.spans.filter((_, window) => values[this.termBases[index] + window] > 0)
        : [],
    );
    return [...ofSums, ...ofTerms];
  }

  /** One of the member's tasks that a hard rule keeps them from having together with another. */
  clashWith(task: Task): Task | undefined {
    const { days, member } = this;
    for (const other of days[task.day]) if (clash(member, task, other)) return other;
    const last = Math.min(days.length - 1, task.day + this.model.reach);
    for (let day = Math.max(0, task.day - this.model.reach); day <= last; day++) {
      if (day === task.day) continue;
      for (const other of days[day]) if (clash(member, task, other)) return other;
    }
    return undefined;
  }

  has(task: Task): boolean {
    return this.days[task.day].includes(task);
  }

  /** Puts a task in its place, or takes it out, with no scoring. */
  place(task: Task, sign: number): void {
    const today = this.days[task.day];
    if (sign < 0) {
      for (let index = today.indexOf(task); index < today.length - 1; index++)
        today[index] = today[index + 1];
      today.pop();
      return;
    }
    let index = today.length;
    today.push(task);
    for (; index > 0 && today[index - 1].id > task.id; index--) today[index] = today[index - 1];
    today[index] = task;
  }

  /** Adds or removes a task and scores the sums. Terms wait for `scoreTerms`. */
  change(task: Task, sign: number): void {
    const { day } = task;
    const today = this.days[day];
    for (const totals of this.byTrip) this.count(totals, day, -this.tripsIn(totals.sum, today));
    this.place(task, sign);
    for (const totals of this.byTrip) this.count(totals, day, this.tripsIn(totals.sum, today));
    for (const totals of this.byJob[task.job])
      this.count(totals, day, sign * totals.sum.amounts[task.id]);
    for (const totals of this.byDay)
      if (this.countsAlone(totals.sum, task)) this.count(totals, day, sign);
    if (this.member.dayCosts && today.length === (sign > 0 ? 1 : 0))
      this.cells.add(this.model.goalLevel, sign * this.member.dayCosts[day]);
  }

  /** Whether one more task would take a hard sum over its maximum, as far as its own amount goes. */
  wouldOverflow(task: Task): boolean {
    for (const { sum, base } of this.byJob[task.job]) {
      if (sum.price.level !== HARD) continue;
      const amount = sum.amounts[task.id];
      for (
        let window = sum.windows.firstAt[task.day];
        window <= sum.windows.lastAt[task.day];
        window++
      ) {
        if (amount > 0 && this.cells.values[base + window] + amount > sum.max[window] + EPSILON)
          return true;
      }
    }
    return false;
  }

  /** Scores again every window of every term that the days from `first` to `last` bear on. */
  scoreTerms(first: number, last: number): void {
    const { cells, days } = this;
    const { terms } = this.member;
    for (let index = 0; index < terms.length; index++) {
      const bound = terms[index];
      const { term } = bound;
      const base = this.termBases[index];
      const lastWindow = term.windows.lastAt[last];
      let window = term.firstWindow ? term.firstWindow(days, first) : term.windows.firstAt[first];
      for (; window <= lastWindow; window++) {
        const penalty = charge(term.price, excessOf(this.member, bound, days, window));
        const was = cells.values[base + window];
        if (penalty === was) continue;
        cells.add(
          this.misses + (term.price.level === HARD ? 0 : 1),
          Math.sign(penalty) - Math.sign(was),
        );
        cells.setPart(base + window, penalty, term.price.level);
      }
    }
  }

  private tripsIn(sum: Sum, tasks: readonly Task[]): number {
    return alongDay(tasks, (a, b) => tripAmount(sum, a, b, this.model));
  }

  /** Whether a task is what makes its day, or its weekend, count in a sum. */
  private countsAlone({ counts, amounts }: Sum, task: Task): boolean {
    const partner = counts === "days" ? task.day : this.model.weekendPartner[task.day];
    if (partner < 0 || amounts[task.id] === 0) return false;
    for (const other of this.days[task.day])
      if (other !== task && amounts[other.id] !== 0) return false;
    for (const other of this.days[partner])
      if (other !== task && amounts[other.id] !== 0) return false;
    return true;
  }

  private count({ sum, base }: Totals, day: number, amount: number): void {
    if (amount === 0) return;
    const { cells } = this;
    const { windows, price } = sum;
    for (let window = windows.firstAt[day]; window <= windows.lastAt[day]; window++) {
      const before = cells.values[base + window];
      cells.set(base + window, before + amount);
      cells.add(
        price.level,
        charge(price, missOf(sum, window, before + amount)) -
          charge(price, missOf(sum, window, before)),
      );
    }
  }
}
