import type { Span } from "../../../roster/calendar.ts";
import { EPSILON } from "../../../roster/collections.ts";
import type { Sum } from "../../model/types.ts";
import type { Course } from "./course.ts";
import { Limit } from "./limit.ts";
import { Reach } from "./reach.ts";

/** A legal way through a leg. */
export interface Column {
  /** By day, from the leg's first. */
  duties: Int32Array;
  tasks: Int32Array;
  cost: number;
}

/** A member's course over some days, which must not split a weekend. The other days stay as they are. */
export class Leg {
  readonly first: number;
  readonly last: number;
  /** The run and the kind of duty with which the first day is reached. */
  readonly entryRun: number;
  readonly entryKind: number;
  /** By `run * kinds + kind` after the last day: what the days that follow then cost. */
  readonly exitCosts: Float64Array;
  /** The most kinds of duty on any day. */
  readonly kinds: number;
  /** Those that can be missed. */
  readonly limits: Limit[] = [];
  /** By duty: how many decisions of a search rule it out. */
  readonly bans: Uint16Array;
  private madeReaches?: Reach[];

  /** `around` has a duty for every day of the model. */
  constructor(
    readonly course: Course,
    days: Span,
    readonly around: Int32Array,
  ) {
    const { pattern, menu, follows } = course;
    const { first, last } = days;
    this.first = first;
    this.last = last;
    let run = pattern.firstWorked - 1;
    for (let day = 0; day < first; day++) run = this.runAfter(day, run, around[day]);
    this.entryRun = run;
    this.entryKind = first > 0 ? this.kindAfter(first - 1, around[first - 1]) : 0;
    this.kinds = Math.max(...follows.slice(first, last + 2).map(({ options }) => options.length));
    this.exitCosts = this.reckonExits();
    this.bans = new Uint16Array(menu.tasks.length);
    for (const sum of course.sums) this.addLimits(sum);
  }

  /** Made when first asked for, since many a leg is never searched. */
  get reaches(): Reach[] {
    this.madeReaches ??= Reach.allOf(this.course, this.limits);
    return this.madeReaches;
  }

  runAfter(day: number, run: number, duty: number): number {
    const { pattern, menu } = this.course;
    return duty === menu.firstOn[day] ? pattern.afterRest[run] : pattern.afterWork[run];
  }

  kindAfter(day: number, duty: number): number {
    const { follows, menu } = this.course;
    return follows[day + 1].kindAfter[duty - menu.firstOn[day]];
  }

  /** What the pattern charges for a duty after a run. */
  stepCost(day: number, run: number, duty: number): number {
    const { pattern, menu } = this.course;
    const costs = duty === menu.firstOn[day] ? pattern.restCosts : pattern.workCosts;
    return costs[day * pattern.runs + run];
  }

  /** Fills in each limit's total for a path of the graph, and returns its cost with limits aside. */
  walk(duties: Int32Array, totals: Float64Array): number {
    const { first, last, limits } = this;
    const { costs, pattern } = this.course;
    let cost = 0;
    let run = this.entryRun;
    totals.fill(0);
    for (let day = first; day <= last; day++) {
      const duty = duties[day - first];
      const joins = pattern.joinsWeekend(day, run);
      cost += costs[duty] + this.stepCost(day, run, duty);
      run = this.runAfter(day, run, duty);
      if (run < pattern.firstWorked) continue;
      for (let index = 0; index < limits.length; index++) {
        const limit = limits[index];
        if (day >= limit.first && day <= limit.last) totals[index] += limit.amountOf(duty, joins);
      }
    }
    return cost + this.exitCosts[run * this.kinds + this.kindAfter(last, duties[last - first])];
  }

  /** What the audit charges for some duties. */
  audited(duties: Int32Array): number {
    const { audit } = this.course;
    if (!audit) return 0;
    this.lineWith(duties).forEach((duty, day) => {
      audit.put(day, duty);
    });
    return audit.costOver(this);
  }

  /** Any duties as a column, if they are legal. */
  columnOf(duties: Int32Array): Column | undefined {
    let kind = this.entryKind;
    for (let day = this.first; day <= this.last; day++) {
      if (!this.mayFollow(day, kind, duties[day - this.first])) return undefined;
      kind = this.kindAfter(day, duties[day - this.first]);
    }
    const totals = new Float64Array(this.limits.length);
    let cost = this.walk(duties, totals) + this.audited(duties);
    this.limits.forEach((limit, index) => {
      cost += limit.costOf(totals[index]);
    });
    return cost < Number.POSITIVE_INFINITY ? this.columnAt(duties, cost) : undefined;
  }

  columnAt(duties: Int32Array, cost: number): Column {
    const tasks = new Int32Array(this.course.menu.taskIdsOf(duties));
    return { duties: duties.slice(), tasks, cost };
  }

  /** The whole line, with these duties on the leg's days. */
  lineWith(duties: Int32Array): Int32Array {
    const line = this.around.slice();
    line.set(duties, this.first);
    return line;
  }

  private mayFollow(day: number, kind: number, duty: number): boolean {
    const { follows, menu } = this.course;
    return duty === menu.firstOn[day] || follows[day].options[kind]?.includes(duty);
  }

  private reckonExits(): Float64Array {
    const { around, last, kinds } = this;
    const { runs } = this.course.pattern;
    const exits = new Float64Array(runs * kinds).fill(Number.POSITIVE_INFINITY);
    for (let start = 0; start < runs; start++) {
      let cost = 0;
      for (let day = last + 1, run = start; day < around.length; day++) {
        cost += this.stepCost(day, run, around[day]);
        run = this.runAfter(day, run, around[day]);
      }
      for (let kind = 0; kind < kinds; kind++) {
        const fits = last + 1 === around.length || this.mayFollow(last + 1, kind, around[last + 1]);
        if (fits) exits[start * kinds + kind] = cost;
      }
    }
    return exits;
  }

  private addLimits(sum: Sum): void {
    const { course, around } = this;
    const { model, firstOn } = course.menu;
    const amounts = course.menu.amountsOf(sum);
    const { spans, firstAt, lastAt } = sum.windows;
    for (let window = firstAt[this.first]; window <= lastAt[this.last]; window++) {
      let spent = 0;
      for (let day = spans[window].first; day <= spans[window].last; day++) {
        if (day >= this.first && day <= this.last) continue;
        const joins = model.weekendPartner[day] === day - 1 && around[day - 1] > firstOn[day - 1];
        if (sum.of !== "weekends" || !joins) spent += amounts[around[day]];
      }
      const limit = new Limit(course, sum, window, this, spent);
      const most = Math.max(...limit.mostAhead.subarray(0, course.pattern.runs));
      if (limit.min > EPSILON || most > limit.max + EPSILON) this.limits.push(limit);
    }
  }
}
