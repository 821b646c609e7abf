import { count, range, unique } from "../../../roster/collections.ts";
import { InputError } from "../../../roster/input-error.ts";
import { quoted } from "../../note.ts";
import { columnName } from "../../table/sheet.ts";
import { fieldOf } from "../headings.ts";
import type { Block } from "./blocks.ts";
import { type Columns, hasNames, withoutRowCounter } from "./person-columns.ts";

export const hasLetters = (text: string) => /\p{L}/u.test(text);

/** The label columns that have a heading in or near the row of dates. */
export function headedColumns({ grid, dateRow, labelColumns }: Block): Columns {
  const columns: Columns = {};
  if (grid.isTurned) return columns;
  for (const row of [0, 1, -1, 2, -2].map((step) => dateRow + step)) {
    for (const column of labelColumns) {
      const field = fieldOf(grid.at(row, column));
      const isTaken = Object.values(columns).includes(column);
      if (field && field !== "date" && field !== "note" && !isTaken) columns[field] ??= column;
    }
  }
  return columns;
}

/** Of the label columns, the one with the most different words. */
export function likeliestLabels({ grid, rows, labelColumns }: Block, except: number[] = []) {
  const candidates = (grid.isTurned ? labelColumns.toReversed() : labelColumns).filter(
    (at) => !except.includes(at),
  );
  const scores = candidates.slice(0, 50).map((column) => {
    const texts = unique(rows.map((row) => grid.at(row, column))).filter(Boolean);
    return count(texts, (text) => /\p{L}{2}/u.test(text) && !/\d{3}/.test(text)) + texts.length / 2;
  });
  const best = Math.max(0, ...scores);
  return best > 0 ? candidates[scores.indexOf(best)] : undefined;
}

/** Where a block has its people's names and details. */
export function personColumns(block: Block, chosen?: string): Columns {
  const { grid, rows } = block;
  const headed = headedColumns(block);
  if (chosen && !grid.isTurned) {
    const person = range(0, grid.width - 1).find((at) => columnName(at) === chosen.toUpperCase());
    if (person === undefined)
      throw new InputError(`--name-column: there is no column ${quoted(chosen)}`);
    const { firstName: _first, lastName: _last, ...others } = headed;
    return withoutRowCounter(grid, rows, {
      ...Object.fromEntries(Object.entries(others).filter(([, at]) => at !== person)),
      person,
    });
  }
  const isFilled = (column?: number) =>
    column !== undefined &&
    rows.some((row) => row > block.dateRow + 1 && hasLetters(grid.at(row, column)));
  // A heading may be merged over a counter and the names.
  const isMisplaced =
    headed.person !== undefined && !isFilled(headed.person) && block.labelColumns.some(isFilled);
  if (hasNames(headed) && !isMisplaced) return withoutRowCounter(grid, rows, headed);
  const { person: fallback, ...others } = headed;
  const person = likeliestLabels(block, Object.values(headed)) ?? fallback;
  if (person !== undefined) return withoutRowCounter(grid, rows, { ...others, person });
  return (headed.staffNumber ?? headed.id) !== undefined
    ? headed
    : { person: likeliestLabels(block) };
}
