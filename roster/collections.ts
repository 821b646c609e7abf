/** Sums of hours are floats; two that differ by less than this are equal. */
export const EPSILON = 1e-6;

export function sum<T>(items: Iterable<T>, amountOf: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += amountOf(item);
  return total;
}

/** The largest amount, or 0 when there is none above 0. */
export function most<T>(items: Iterable<T>, amountOf: (item: T) => number): number {
  let largest = 0;
  for (const item of items) largest = Math.max(largest, amountOf(item));
  return largest;
}

export function count<T>(items: Iterable<T>, matches: (item: T) => unknown): number {
  return sum(items, (item) => (matches(item) ? 1 : 0));
}

/** The whole numbers from `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let n = first; n <= last; n++) numbers.push(n);
  return numbers;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function byId<T extends { id: string }>(items: readonly T[] = []): Map<string, T> {
  return new Map(items.map((item) => [item.id, item]));
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function neighbours<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index], item]);
}

/** Looks up a user's key, which may be a name such as "constructor". */
export function own<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Looks up a key that must be there. */
export function required<K, V>(map: ReadonlyMap<K, V>, key: K): V {
  const value = map.get(key);
  if (value === undefined) throw new Error(`Unknown id "${String(key)}"`);
  return value;
}

/** What a map has for a key. It is made, and kept there, when first asked for. */
export function cached<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  const known = map.get(key);
  if (known !== undefined) return known;
  const made = make();
  map.set(key, made);
  return made;
}

/** Equality of JSON values; a field set to `undefined` counts as missing. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  return (
    Object.keys(left).every((key) => sameJson(left[key], own(right, key))) &&
    Object.keys(right).every((key) => right[key] === undefined || Object.hasOwn(left, key))
  );
}

/** The square of a whole number, and a straight line from each square to the next. */
export function squared(value: number): number {
  const whole = Math.floor(value);
  return whole * whole + (2 * whole + 1) * (value - whole);
}
