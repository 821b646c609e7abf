/** A seeded generator (xoshiro128+), quick enough for the inner loop of a search. */
export class Random {
  private readonly words = new Int32Array(4);

  constructor(seed: number) {
    let mixed = seed | 0;
    for (let index = 0; index < 4; index++) {
      mixed = (Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) + 0x9e3779b9) | 0;
      this.words[index] = mixed;
    }
    for (let round = 0; round < 12; round++) this.next();
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const { words } = this;
    const result = (words[0] + words[3]) >>> 2;
    const carried = words[1] << 9;
    words[2] ^= words[0];
    words[3] ^= words[1];
    words[1] ^= words[2];
    words[0] ^= words[3];
    words[2] ^= carried;
    words[3] = (words[3] << 11) | (words[3] >>> 21);
    return result / 2 ** 30;
  }

  below(limit: number): number {
    return (this.next() * limit) | 0;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** The list must not be empty. */
  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const copy = [...items];
    for (let index = copy.length - 1; index > 0; index--) {
      const other = this.below(index + 1);
      [copy[index], copy[other]] = [copy[other], copy[index]];
    }
    return copy;
  }
}
