import type { Member, Model, Task } from "../../model/types.ts";
import { follows } from "../network.ts";

/** Finds the most valuable tasks that one person can do in a row on one day, in linear time. */
export class ChainFinder {
  /** By end. The caller sets `values` in this order before each `find`. */
  readonly tasks: Task[];
  readonly works: Int32Array;
  readonly values: Float64Array;
  /** By task: how many of the first tasks end so early that any of them may come before it. */
  private readonly surelyBefore: Int32Array;
  /** By task: the later ones that may come before it too. */
  private readonly justBefore: number[][];
  /** By task: whether an earlier one is another time for the same work. */
  private readonly repeats: boolean[];
  private readonly totals: Float64Array;
  private readonly previous: Int32Array;
  /** The end of the best chain among the first so many tasks. */
  private readonly bestOfFirst: Int32Array;

  /** `longestWait` is the most minutes that a trip or a rule can ask for between two tasks. */
  constructor(model: Model, member: Member, tasks: readonly Task[], longestWait: number) {
    const sorted = [...tasks].sort((a, b) => a.to - b.to || a.id - b.id);
    this.tasks = sorted;
    this.works = Int32Array.from(sorted, (task) => task.work);
    this.values = new Float64Array(sorted.length);
    this.totals = new Float64Array(sorted.length);
    this.previous = new Int32Array(sorted.length);
    this.bestOfFirst = new Int32Array(sorted.length + 1).fill(-1);
    this.surelyBefore = new Int32Array(sorted.length);
    this.repeats = sorted.map((task, index) => this.works.indexOf(task.work) < index);
    this.justBefore = sorted.map((task, index) => {
      const near: number[] = [];
      let before = index;
      for (; before > 0 && sorted[before - 1].to + longestWait > task.from; before--) {
        const other = sorted[before - 1];
        if (other.to <= task.from && follows(model, member, other, task)) near.push(before - 1);
      }
      this.surelyBefore[index] = before;
      return near;
    });
  }

  /** Places in `tasks`, latest first. */
  find(): number[] {
    const { values, totals, previous, bestOfFirst, surelyBefore, justBefore } = this;
    let best = -1;
    let bestTotal = 0;
    for (let index = 0; index < values.length; index++) {
      let before = bestOfFirst[surelyBefore[index]];
      let total = before < 0 ? 0 : totals[before];
      const near = justBefore[index];
      for (let place = 0; place < near.length; place++) {
        if (totals[near[place]] > total) {
          before = near[place];
          total = totals[before];
        }
      }
      if (this.repeats[index] && this.holds(before, this.works[index])) [before, total] = [-1, 0];
      totals[index] = total + values[index];
      previous[index] = before;
      if (totals[index] > bestTotal) {
        best = index;
        bestTotal = totals[index];
      }
      bestOfFirst[index + 1] = best;
    }
    const chain: number[] = [];
    for (let index = best; index >= 0; index = previous[index]) chain.push(index);
    return chain;
  }

  private holds(end: number, work: number): boolean {
    for (let index = end; index >= 0; index = this.previous[index]) {
      if (this.works[index] === work) return true;
    }
    return false;
  }
}
