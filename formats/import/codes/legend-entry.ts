import { isFigure } from "../../values/numbers.ts";
import { findTimes, parseTime, type Times, timesBetween } from "../../values/times.ts";
import { awayIn, type Meaning } from "./meaning.ts";

export interface LegendEntry {
  code: string;
  /** Missing if the legend gives only a name. */
  meaning?: Meaning;
  name?: string;
}

/** `isWork` is given where the legend says so outright. */
export function entryOf(code: string, name: string, times: Times[], isWork?: boolean): LegendEntry {
  const away = awayIn(name) ?? awayIn(code);
  const isWholeDay = times.every(({ start, end }) => start === "00:00" && end === "24:00");
  // Training with times is work, but leave with times only says what it is worth.
  const seemsAway = away && (isWholeDay || away === "leave" || away === "sick");
  if (isWork === false || (isWork === undefined && seemsAway)) {
    return { code, name, meaning: { kind: away ?? "unavailable", name } };
  }
  if (times.length === 0) return { code, name };
  return { code, name, meaning: { kind: "shift", times, name: name || undefined } };
}

/** The times and the words among the cells that explain a code. */
export function explanation(cells: string[]): { times: Times[]; words: string[] } {
  const found = cells.map((cell) => findTimes(cell));
  const clocks = cells.filter((cell) => parseTime(cell));
  const ranges = found.flatMap(({ times }) => times);
  const pair = clocks.length > 1 && timesBetween(clocks[0], clocks[1]);
  const words = found.map(({ rest }) => rest).filter((rest) => /\p{L}/u.test(rest));
  return {
    times: ranges.length > 0 || !pair ? ranges : [pair],
    words: words.filter((word) => !isFigure(word) && !parseTime(word)),
  };
}
