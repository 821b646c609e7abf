import { own, sameJson, unique } from "../collections.ts";

type Table = Record<string, unknown>;

/** Lists whose order means nothing, and which merge item by item. Any other is one value. */
const SETS = [
  "restrictions",
  "barredFrom",
  "regularAt",
  "unavailable",
  "weekdays",
  "only",
  "people",
  "jobs",
  "sites",
  "never",
  "groups",
  "with",
  "types",
  "dates",
  "holidays",
  "suggested",
];

/** Fields that are the same missing or empty. A rule with no `people`, by contrast, is for all. */
const EMPTY = new Map<string, unknown>([
  ["skills", {}],
  ["minutes", {}],
  ["performance", {}],
  ["traits", {}],
  ["skillsUntil", {}],
  ["unavailable", []],
  ["restrictions", []],
  ["barredFrom", []],
  ["regularAt", []],
  ["strainWeights", {}],
]);

export const isTable = (value: unknown): value is Table =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const unplaced = (value: unknown) => (isTable(value) ? { ...value, position: undefined } : value);

/** Whether two stored values are equal, wherever in their list they stand. */
export const isSameValue = (a: unknown, b: unknown) => sameJson(unplaced(a), unplaced(b));

const textOf = (item: unknown) =>
  JSON.stringify(item, isTable(item) ? Object.keys(item).sort() : undefined);

/** What both kept, and then what either added. The order is the same whichever side is which. */
function mergedSet(base: unknown[], a: unknown[], b: unknown[]): unknown[] {
  const [was, one, other] = [base, a, b].map(
    (list) => new Map(list.map((item) => [textOf(item), item])),
  );
  const kept = [...was].filter(([text]) => one.has(text) && other.has(text));
  const added = [...new Map([...one, ...other])].filter(([text]) => !was.has(text));
  return [...kept, ...added.sort(([x], [y]) => (x < y ? -1 : 1))].map(([, item]) => item);
}

/** What two people made of `base`, in one value. Where both changed the same thing, `winner` has it. */
export function merged(base: unknown, winner: unknown, loser: unknown, field = ""): unknown {
  if (sameJson(base, winner)) return loser;
  if (sameJson(base, loser) || sameJson(winner, loser)) return winner;
  const [a, b] = [winner ?? EMPTY.get(field), loser ?? EMPTY.get(field)];
  if (Array.isArray(a) && Array.isArray(b) && SETS.includes(field))
    return mergedSet(Array.isArray(base) ? base : [], a, b);
  if (!isTable(a) || !isTable(b)) return winner;
  const was = isTable(base) ? base : {};
  const fields = unique([...Object.keys(a), ...Object.keys(b)])
    .map((name) => [name, merged(own(was, name), own(a, name), own(b, name), name)])
    .filter(([, value]) => value !== undefined);
  return Object.fromEntries(fields);
}

interface Difference {
  path: string[];
  one: unknown;
  other: unknown;
}

/** The innermost fields in which two values differ. */
export function differencesOf(one: unknown, other: unknown, path: string[] = []): Difference[] {
  if (sameJson(one, other) || path.join() === "position") return [];
  const [a, b] = [one ?? {}, other ?? {}];
  if (!isTable(a) || !isTable(b)) return [{ path, one, other }];
  return unique([...Object.keys(a), ...Object.keys(b)]).flatMap((name) =>
    differencesOf(own(a, name), own(b, name), [...path, name]),
  );
}
