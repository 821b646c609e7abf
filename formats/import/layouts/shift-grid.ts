import { count } from "../../../roster/collections.ts";
import { isTick } from "../codes/meaning.ts";
import type { Duty } from "../draft.ts";
import { bandsOf } from "./bands.ts";
import type { Block } from "./blocks.ts";
import { type Context, enter } from "./context.ts";
import { type Piece, readDay } from "./day-cells.ts";
import { personColumns } from "./labels.ts";
import type { Columns } from "./person-columns.ts";

/** People by dates, with codes or times in the cells. */

function defaultsOf({ grid }: Block, row: number, columns: Columns): Partial<Duty> | undefined {
  const [job, site] = [columns.job ?? columns.group, columns.site].map((column) =>
    column === undefined ? undefined : grid.spread(row, column, column) || undefined,
  );
  return job || site ? { job, site } : undefined;
}

function reportRowsAbove({ grid, dateRow, columns }: Block, { book, draft }: Context): void {
  for (let row = 0; row < dateRow - 2 && !grid.isTurned; row++) {
    const codes = count(columns, (column) => book.defines(grid.at(row, column)));
    if (codes > 2)
      draft.warn(grid.within(grid.rowName(row)), "this is above the dates, and was left out");
  }
}

/** Returns the column that the names were read from. */
export function readShiftGrid(blocks: Block[], context: Context): number | undefined {
  let first: Columns | undefined;
  reportRowsAbove(blocks[0], context);
  for (const block of blocks) {
    const { grid, fields } = block;
    const own = personColumns(block, context.options.nameColumn);
    // Later weeks seldom repeat the headings.
    const columns = first && Object.keys(own).length <= 1 && !grid.isTurned ? first : own;
    if (Object.values(own).some((column) => column !== undefined)) first ??= own;
    for (const { person, rows } of bandsOf(block, columns, context)) {
      const defaults = defaultsOf(block, rows[0], columns);
      for (const day of block.daysOf(rows[0])) {
        const pieces: Piece[] = [];
        for (const row of rows) {
          for (const column of day.columns) {
            const isFirstOfDay = row === rows[0] && column === day.columns[0];
            const text = isFirstOfDay
              ? grid.spread(row, column, block.columns[0])
              : grid.at(row, column);
            const ticked = (isTick(text) || text === "1") && block.shiftNames.get(column);
            if (text) pieces.push({ text: ticked || text, row, column, field: fields.get(column) });
          }
        }
        if (pieces.length === 0) continue;
        for (const { reading, piece } of readDay(pieces, context)) {
          const path = () => grid.cellPath(piece.row, piece.column);
          enter(context, reading, { person, date: day.date, defaults, path });
        }
      }
    }
  }
  return blocks[0].grid.isTurned ? undefined : (first?.person ?? first?.lastName);
}
