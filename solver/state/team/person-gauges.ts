import { EPSILON } from "../../../roster/collections.ts";
import type { Member, Task } from "../../model/types.ts";
import { Peak } from "../peak.ts";
import type { State } from "../state.ts";
import { type Gauge, steep, unsteep } from "./gauge.ts";

/** Gauges of a measure that each member has for each day. */

export type DayMeasure = (tasks: readonly Task[], member: Member) => number;

/** Keeps the measure by member and day, and its total by member. */
abstract class MeasureGauge implements Gauge {
  private readonly daily: number;
  protected readonly totals: number;

  constructor(
    protected readonly state: State,
    private readonly measure: DayMeasure,
  ) {
    const { members, days } = state.model;
    this.daily = state.cells.allocate(members.length * days);
    this.totals = state.cells.allocate(members.length);
  }

  note(member: Member, task: Task): void {
    if (task.slot.context) return;
    const { cells, model } = this.state;
    const index = member.id * model.days + task.day;
    const [was, totalWas] = [
      cells.values[this.daily + index],
      cells.values[this.totals + member.id],
    ];
    const value = this.measure(this.state.daysOf(member)[task.day], member);
    if (value === was) return;
    cells.setPart(this.daily + index, value, this.totals + member.id);
    this.dayChanged(index, was, value);
    this.totalChanged(member, totalWas, totalWas + value - was);
  }

  protected dayChanged(_index: number, _was: number, _value: number): void {}
  protected totalChanged(_member: Member, _was: number, _total: number): void {}
  abstract value(): number;
  abstract guide(): number;
}

export class TotalGauge extends MeasureGauge {
  private readonly total = this.state.cells.allocate(1);

  protected override dayChanged(_index: number, was: number, value: number): void {
    this.state.cells.add(this.total, value - was);
  }

  value(): number {
    return this.state.cells.values[this.total];
  }

  guide(): number {
    return 0;
  }
}

/** The largest of some values, and their steep sum. */
export class Worst {
  private readonly peak: Peak;
  private readonly steepSum: number;

  constructor(
    private readonly state: State,
    size: number,
  ) {
    this.peak = new Peak(state.cells, size);
    // Sums of halves are added afresh up the tree, since a running sum of such powers would drift.
    this.steepSum = state.cells.allocate(Math.max(2, 2 * size));
    this.size = size;
  }

  private readonly size: number;

  set(index: number, value: number): void {
    const { cells } = this.state;
    this.peak.set(index, value);
    let total = steep(value);
    for (let node = this.size + index; node >= 1; node >>= 1) {
      cells.set(this.steepSum + node, total);
      total += cells.values[this.steepSum + (node ^ 1)];
    }
  }

  get value(): number {
    return this.peak.largest;
  }

  get guide(): number {
    return unsteep(this.state.cells.values[this.steepSum + 1]);
  }
}

export class WorstGauge extends MeasureGauge {
  private readonly worst: Worst;

  constructor(
    state: State,
    measure: DayMeasure,
    private readonly per: "day" | "member",
  ) {
    super(state, measure);
    const { members, days } = state.model;
    this.worst = new Worst(state, members.length * (per === "day" ? days : 1));
  }

  protected override dayChanged(index: number, _was: number, value: number): void {
    if (this.per === "day") this.worst.set(index, value);
  }

  protected override totalChanged(member: Member, _was: number, total: number): void {
    if (this.per === "member") this.worst.set(member.id, total);
  }

  value(): number {
    return this.worst.value;
  }

  guide(): number {
    return this.worst.guide;
  }
}

/** The most less the least, over the members for whom `valueOf` gives a number. */
export class SpreadGauge extends MeasureGauge {
  private readonly highest: Peak;
  private readonly lowest: Peak;
  /** Three cells: how many values there are, their sum and the sum of their squares. */
  private readonly moments: number;

  constructor(
    state: State,
    measure: DayMeasure,
    private readonly standing: (member: Member, total: number) => number | undefined,
  ) {
    super(state, measure);
    const { cells, model } = state;
    this.highest = new Peak(cells, model.members.length, Number.NEGATIVE_INFINITY);
    this.lowest = new Peak(cells, model.members.length, Number.NEGATIVE_INFINITY);
    this.moments = cells.allocate(3);
    for (const member of model.members) this.enter(member, standing(member, 0));
  }

  protected override totalChanged(member: Member, was: number, total: number): void {
    this.weigh(this.standing(member, was), -1);
    this.enter(member, this.standing(member, total));
  }

  value(): number {
    return Math.max(0, this.highest.largest + this.lowest.largest);
  }

  guide(): number {
    const { values } = this.state.cells;
    const [count, total, squares] = [
      values[this.moments],
      values[this.moments + 1],
      values[this.moments + 2],
    ];
    const variance = count > 0 ? squares / count - (total / count) ** 2 : 0;
    return variance > EPSILON ? 3 * Math.sqrt(variance) : 0;
  }

  private enter(member: Member, value: number | undefined): void {
    this.highest.set(member.id, value ?? Number.NEGATIVE_INFINITY);
    this.lowest.set(member.id, -(value ?? Number.POSITIVE_INFINITY));
    this.weigh(value, 1);
  }

  private weigh(value: number | undefined, sign: number): void {
    if (value === undefined) return;
    const { cells } = this.state;
    cells.add(this.moments, sign);
    cells.add(this.moments + 1, sign * value);
    cells.add(this.moments + 2, sign * value * value);
  }
}

/** The members with any task. The guide favours taking tasks from those who have few. */
export class HeadcountGauge extends MeasureGauge {
  private readonly sums = this.state.cells.allocate(2);

  constructor(state: State) {
    super(state, (tasks) => tasks.length);
  }

  protected override totalChanged(_member: Member, was: number, total: number): void {
    this.state.cells.add(this.sums, Math.sign(total) - Math.sign(was));
    this.state.cells.add(this.sums + 1, Math.sqrt(total) - Math.sqrt(was));
  }

  value(): number {
    return this.state.cells.values[this.sums];
  }

  guide(): number {
    return this.state.cells.values[this.sums + 1];
  }
}
