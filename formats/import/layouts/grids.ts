import { count, sum, unique } from "../../../roster/collections.ts";
import { isFigure } from "../../values/numbers.ts";
import { findTimes, parseTime } from "../../values/times.ts";
import { usualTimes } from "../codes/meaning.ts";
import type { DateLine } from "../dates/lines.ts";
import type { Grid } from "../grid.ts";
import { isFullName, namesRole } from "../headings.ts";
import type { CellContent } from "../options.ts";
import { type Block, blocksOf, tallyOf } from "./blocks.ts";
import type { Context, Layout } from "./context.ts";
import { headedColumns, likeliestLabels } from "./labels.ts";
import { readNameGrid } from "./name-grid.ts";
import { hasNames } from "./person-columns.ts";
import { readShiftGrid } from "./shift-grid.ts";

/** How often a text stands twice on one day, which shifts do and people do not. */
function repeatShare({ grid, rows, columns }: Block): number {
  const days = columns.map((column) =>
    rows.map((row) => grid.at(row, column)).filter((text) => text && !isFigure(text)),
  );
  return 1 - sum(days, (texts) => unique(texts).length) / (sum(days, (texts) => texts.length) || 1);
}

function contentOf(
  blocks: Block[],
  tally: Map<string, number>,
  { book, draft }: Context,
): CellContent {
  const block = blocks.find(({ rows }) => rows.length > 0) ?? blocks[0];
  const words = [...tally].filter(([text]) => !isFigure(text));
  const share = (fits: (text: string) => unknown) =>
    sum(words, ([text, times]) => (fits(text) ? times : 0)) / sum(words, ([, times]) => times);
  const column = likeliestLabels(block);
  const labels = unique(block.rows.map((row) => block.grid.at(row, column ?? -1))).filter(Boolean);
  const labelShare = (fits: (text: string) => unknown) =>
    count(labels, fits) / (labels.length || 1);
  const isShift = (text: string) => {
    const { times, rest } = findTimes(text);
    const startsWithTimes = times.length > 0 && (/^\W?\d/.test(text) || book.recognises(rest));
    return (
      startsWithTimes ||
      parseTime(text) ||
      (book.recognises(text) && !isFullName(book.spelledOut(text)))
    );
  };
  if (draft.isOwnExport || words.length === 0 || share(isShift) >= 0.5) return "shifts";
  if (hasNames(headedColumns(block))) return "shifts";
  const isRole = (text: string) =>
    namesRole(text) || usualTimes(text) || findTimes(text).times.length > 0;
  if (labels.length === 0 || labelShare(isRole) >= 0.5) return "names";
  if (repeatShare(block) > 0.15 || labelShare(isFullName) > Math.max(0.5, share(isFullName)))
    return "shifts";
  return share((text) => text.length <= 2) > 0.5 && !block.grid.isTurned ? "shifts" : "names";
}

/** Reads a grid whose rows of dates have been found. */
export function readGrid(
  grid: Grid,
  lines: DateLine[],
  context: Context,
): { layout: Layout; nameColumn?: number } {
  const blocks = blocksOf(context, grid, lines);
  const tally = tallyOf(blocks);
  if ((context.options.cells ?? contentOf(blocks, tally, context)) === "names") {
    readNameGrid(blocks, context);
    return { layout: "name-grid" };
  }
  // Head counts would pass for numbered shifts.
  const worded = new Map([...tally].filter(([text]) => !isFigure(text)));
  const figures = [...tally.keys()].filter(isFigure);
  const isCoded =
    figures.length <= 4 && sum(worded.values(), Number) < sum(tally.values(), Number) / 2;
  context.book.study(isCoded ? tally : worded);
  return { layout: "shift-grid", nameColumn: readShiftGrid(blocks, context) };
}
