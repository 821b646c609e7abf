import type { ReadOptions } from "../../../../formats/read.ts";
import { count } from "../../../../roster/collections.ts";
import { importsNote } from "../../../session/local-copies.ts";

/** The corrections made to a file, kept in this browser for the next one like it. */

interface Memory {
  file: string;
  fingerprint: number[];
  choices: ReadOptions;
}

/** What holds from month to month. Dates and tabs do not. */
const LASTING = ["codes", "skip", "dateOrder", "namesAt", "datesAt", "person", "timeZone"] as const;
const MOST_KEPT = 20;
const SHARE_ALIKE = 0.6;

function likeness(ours: number[], { fingerprint: theirs }: Memory): number {
  const known = new Set(theirs);
  return count(ours, (word) => known.has(word)) / Math.max(ours.length, theirs.length, 1);
}

const memories = () => importsNote<Memory[]>().read() ?? [];

export const recall = (fingerprint: number[]): Memory | undefined =>
  memories()
    .filter((memory) => likeness(fingerprint, memory) >= SHARE_ALIKE)
    .sort((a, b) => likeness(fingerprint, b) - likeness(fingerprint, a))[0];

/** Replaces what was known of files like this one. With no corrections, that is only forgotten. */
export function remember(file: string, fingerprint: number[], options: ReadOptions): void {
  const lasting = LASTING.flatMap((key) =>
    options[key] === undefined ? [] : [[key, options[key]]],
  );
  const others = memories().filter((memory) => likeness(fingerprint, memory) < SHARE_ALIKE);
  const own =
    lasting.length > 0 ? [{ file, fingerprint, choices: Object.fromEntries(lasting) }] : [];
  importsNote<Memory[]>().write([...own, ...others].slice(0, MOST_KEPT));
}
