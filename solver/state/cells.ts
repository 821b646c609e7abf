import { TIE } from "../model/score.ts";

/** All the numbers of a state in one array, with a trail that can take every write back. */
export class Cells {
  /** The first four are the score's levels. */
  values = new Float64Array(1024);
  private used = TIE + 1;
  private trailIndex = new Int32Array(1024);
  private trailValue = new Float64Array(1024);
  private trailLength = 0;

  /** Returns the index of the first of `count` new cells. */
  allocate(count: number, initial = 0): number {
    const first = this.used;
    this.used += count;
    if (this.used > this.values.length) {
      const grown = new Float64Array(this.used * 2);
      grown.set(this.values);
      this.values = grown;
    }
    this.values.fill(initial, first, this.used);
    return first;
  }

  set(index: number, value: number): void {
    if (this.trailLength === this.trailIndex.length) this.growTrail();
    this.trailIndex[this.trailLength] = index;
    this.trailValue[this.trailLength++] = this.values[index];
    this.values[index] = value;
  }

  add(index: number, amount: number): void {
    if (amount !== 0) this.set(index, this.values[index] + amount);
  }

  /** Sets a cell that holds one part of a total, and moves the total with it. */
  setPart(index: number, value: number, total: number): void {
    const change = value - this.values[index];
    if (change === 0) return;
    this.set(index, value);
    this.add(total, change);
  }

  commit(): void {
    this.trailLength = 0;
  }

  rollback(): void {
    while (this.trailLength > 0) {
      this.trailLength--;
      this.values[this.trailIndex[this.trailLength]] = this.trailValue[this.trailLength];
    }
  }

  private growTrail(): void {
    const [index, value] = [this.trailIndex, this.trailValue];
    this.trailIndex = new Int32Array(index.length * 2);
    this.trailValue = new Float64Array(index.length * 2);
    this.trailIndex.set(index);
    this.trailValue.set(value);
  }
}
