import { count } from "../../../roster/collections.ts";
import { quoted } from "../../note.ts";
import { isFigure } from "../../values/numbers.ts";
import { findTimes } from "../../values/times.ts";
import { AS, type Verdict } from "../account.ts";
import type { DateLine } from "../dates/lines.ts";
import { isTotal } from "../headings.ts";
import type { Block } from "./blocks.ts";
import type { Context } from "./context.ts";

/** Says which columns beside and between the days were not read. */
export function reportOtherColumns(
  { draft, book }: Context,
  block: Block,
  line: DateLine,
  dated: Set<number>,
) {
  const { grid, rows, labelColumns } = block;
  const sums: string[] = [];
  const isEntry = (text: string) => findTimes(text).times.length > 0 || book.recognises(text);
  for (let column = line.columns[0]; column < grid.width; column++) {
    if (dated.has(column) || labelColumns.includes(column)) continue;
    const heading = grid.at(line.row, column);
    const texts = rows.map((row) => grid.at(row, column)).filter(Boolean);
    const repeats = (label: number) =>
      rows.every((row) => [grid.at(row, label), ""].includes(grid.at(row, column)));
    const markAll = (verdict: Verdict) => {
      for (const row of [line.row, ...rows]) grid.mark(row, column, verdict);
    };
    if (texts.length === 0 && (!grid.isTurned || !heading) && !isEntry(heading))
      markAll(AS.heading);
    else if (texts.length > 0 && labelColumns.some(repeats)) markAll(AS.heading);
    else if (
      texts.length > 0 &&
      ((count(texts, isFigure) >= texts.length - 2 && texts.some(isFigure)) || isTotal(heading))
    ) {
      markAll(AS.total);
      sums.push(grid.columnName(column));
    } else if (!/\d/.test(heading) && !isEntry(heading) && !texts.some(isEntry)) {
      markAll(AS.note);
      draft.assume(
        `${quoted(heading || texts[0])} has no date, and was not imported`,
        grid.within(grid.columnName(column)),
      );
    } else {
      markAll({ use: "unread", says: "under no date" });
      const why = heading ? `${quoted(heading)} is not a date` : "it has no date";
      draft.warn(
        grid.cellPath(line.row, column),
        `${why}, so ${grid.columnName(column)} was left out`,
      );
    }
  }
  if (sums.length > 0)
    draft.assume(
      "totals, which were not imported",
      grid.within(sums.length > 3 ? `${sums[0]} to ${sums.at(-1)}` : sums.join(", ")),
    );
}
