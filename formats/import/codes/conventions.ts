import { own, sum } from "../../../roster/collections.ts";
import { type Meaning, parseMeaning } from "./meaning.ts";

/** The codes that go without saying in some countries. One letter means different things in each. */

const [EARLY, LATE, NIGHT, DAY] = ["06:00-14:00", "14:00-22:00", "22:00-06:00", "09:00-17:00"];
const [LONG_DAY, LONG_NIGHT] = ["07:00-19:00", "19:00-07:00"];

export type Convention = Record<string, string>;

const expand = (codes: Record<string, string>): Convention =>
  Object.fromEntries(
    Object.entries(codes).flatMap(([meaning, list]) =>
      list.split(" ").map((code) => [code, meaning]),
    ),
  );

/** English, German, Polish, French, Spanish, Italian, Dutch, and numbered shifts. The first wins a tie. */
const CODES_BY_MEANING: Record<string, string>[] = [
  {
    [EARLY]: "e m",
    [LATE]: "l a",
    [NIGHT]: "n",
    [DAY]: "d",
    [LONG_DAY]: "ld",
    [LONG_NIGHT]: "ln",
    leave: "al h v bh ph ml",
    sick: "s sl",
    off: "o x r do rd",
  },
  {
    [EARLY]: "f fd",
    [LATE]: "s sd",
    [NIGHT]: "n nd",
    [DAY]: "t td z",
    leave: "u ez",
    sick: "k kr au",
    unavailable: "fb",
    off: "x",
  },
  {
    "07:00-15:00": "r",
    "15:00-19:00": "p",
    [LONG_NIGHT]: "n",
    [LONG_DAY]: "d rp",
    "07:00-07:00": "dn rpn",
    "15:00-07:00": "pn",
    leave: "u uw",
    sick: "ch",
    off: "w x",
  },
  {
    [EARLY]: "m",
    [LATE]: "s a am",
    [NIGHT]: "n",
    [DAY]: "j",
    leave: "ca cp",
    sick: "mal",
    off: "r rh x",
  },
  { [EARLY]: "m", [LATE]: "t", [NIGHT]: "n", leave: "v ap", sick: "b it", off: "l d x" },
  { [EARLY]: "m", [LATE]: "p", [NIGHT]: "n", [DAY]: "g", leave: "f", sick: "mal", off: "r s x" },
  { [EARLY]: "v o", [LATE]: "l a", [NIGHT]: "n", [DAY]: "d", sick: "z", off: "x" },
  { [EARLY]: "1 i", [LATE]: "2 ii", [NIGHT]: "3 iii", leave: "u", off: "w x" },
];
const CONVENTIONS = CODES_BY_MEANING.map(expand);

/** These mean the same wherever they are used. */
const EVERYWHERE = expand({ leave: "al u uw ca cp", sick: "sl", off: "0 x o", [NIGHT]: "n" });

export const isConventional = (code: string) =>
  [EVERYWHERE, ...CONVENTIONS].some((convention) => own(convention, code));

/** The convention that explains the most of a sheet's cells, given how often each folded text occurs. */
export function conventionFor(tally: Map<string, number>): Convention {
  const scores = CONVENTIONS.map((codes) =>
    sum(Object.keys(codes), (code) => tally.get(code) ?? 0),
  );
  const best = Math.max(...scores);
  return { ...EVERYWHERE, ...(best > 0 && CONVENTIONS[scores.indexOf(best)]) };
}

export function conventionalMeaning(convention: Convention, code: string): Meaning | undefined {
  const text = own(convention, code);
  return text ? parseMeaning(text) : undefined;
}
