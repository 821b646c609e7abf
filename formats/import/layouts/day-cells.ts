import { isFigure, parseMinutes } from "../../values/numbers.ts";
import { findTimes, parseTime, type Times, timesBetween } from "../../values/times.ts";
import type { CellReading } from "../codes/cells.ts";
import type { Field } from "../headings.ts";
import type { Context } from "./context.ts";

/** One of the cells that make up a person's day. */
export interface Piece {
  text: string;
  row: number;
  column: number;
  field?: Field;
}

export interface ReadPiece {
  reading: CellReading;
  piece: Piece;
}

/** Starts and ends that stand in cells of their own, and the pieces that are left. */
function pairClocks(pieces: Piece[], { book }: Context) {
  const isClock = ({ text, field }: Piece) =>
    (!field || field === "start" || field === "end") &&
    parseTime(text) &&
    (field || !book.defines(text));
  const clocks = pieces.filter(isClock);
  const pairs: { times: Times; piece: Piece }[] = [];
  for (let at = 0; at + 1 < clocks.length; at += 2) {
    const times = timesBetween(clocks[at].text, clocks[at + 1].text);
    // With no headings, what follows a pair and is earlier is its break or its hours.
    const isLater = clocks[at].field || (times && times.start >= (pairs.at(-1)?.times.end ?? ""));
    if (times && isLater) pairs.push({ times, piece: clocks[at] });
  }
  return { pairs, rest: pairs.length > 0 ? pieces.filter((piece) => !isClock(piece)) : pieces };
}

/** Reads a day that is spread over several rows or columns. */
export function readDay(all: Piece[], context: Context): ReadPiece[] {
  const { cells, book } = context;
  if (all.length === 1 && !all[0].field)
    return [{ reading: cells.read(all[0].text), piece: all[0] }];
  const { pairs, rest } = pairClocks(all, context);
  const isSum = ({ text, field }: Piece) =>
    isFigure(text) && field !== "start" && field !== "end" && (field || !book.defines(text));
  const pieces = rest.filter((piece) => !isSum(piece));
  const ranges = pieces.filter(({ text }) => findTimes(text).times.length > 0);
  const labels = pieces.filter((piece) => !ranges.includes(piece) && !book.recognises(piece.text));
  const label = pairs.length + ranges.length > 0 ? labels.map(({ text }) => text).join(" ") : "";
  const pause = parseMinutes(all.find(({ field }) => field === "break")?.text ?? "");
  const note = [label, pause ? `(${pause} min break)` : ""].join(" ").trim();

  // A code over its own times says the same thing twice.
  const isTimed = pairs.length + ranges.length > 0;
  const others = pieces
    .filter((piece) => !ranges.includes(piece) && !(isTimed && labels.includes(piece)))
    .map((piece) => ({ reading: cells.read(piece.text), piece }))
    .filter(
      ({ reading }) => !isTimed || reading.happenings.every((happening) => "away" in happening),
    );
  return [
    ...pairs.map(({ times, piece }) => ({ reading: cells.timed([times], note), piece })),
    ...ranges.map((piece) => ({
      reading: cells.read(note ? `${piece.text} ${note}` : piece.text),
      piece,
    })),
    ...others,
  ];
}
