import type { Cells } from "./cells.ts";

/** The largest of some values, as a tournament tree in cells. */
export class Peak {
  private readonly base: number;

  constructor(
    private readonly cells: Cells,
    private readonly size: number,
    initial = 0,
  ) {
    this.base = cells.allocate(Math.max(2, 2 * size), initial);
  }

  get largest(): number {
    return this.cells.values[this.base + 1];
  }

  set(index: number, value: number): void {
    const { cells, base } = this;
    let node = this.size + index;
    let largest = value;
    while (node >= 1 && cells.values[base + node] !== largest) {
      cells.set(base + node, largest);
      largest = Math.max(largest, cells.values[base + (node ^ 1)]);
      node >>= 1;
    }
  }
}
