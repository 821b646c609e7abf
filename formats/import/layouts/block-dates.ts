import { count, range, unique } from "../../../roster/collections.ts";
import { startOfWeek, WEEKDAYS } from "../../../roster/time.ts";
import { parseDate } from "../../values/dates.ts";
import { AS } from "../account.ts";
import { hintsIn } from "../dates/hints.ts";
import { type DateLine, weekdaysAt } from "../dates/lines.ts";
import type { Grid } from "../grid.ts";
import type { Context } from "./context.ts";

/** Which dates a row of days stands for, by its own cells and those around it. */

/** The cells around a row of dates that may be its title. */
function titleCells(grid: Grid, { row, columns }: DateLine, above: number): string[] {
  const dated = new Set(columns);
  const own = grid.rows[row].filter((_, column) => !dated.has(column));
  if (grid.isTurned) {
    const over = range(0, columns[0] - 1).map((column) =>
      grid.rows.map((cells) => cells[column]).filter(Boolean),
    );
    const titles = over.filter((cells, at) => cells.length <= 2 || at < over.length - 1).flat();
    const corner = grid.rows.slice(0, row + 1).flatMap((cells) => cells.slice(0, columns[0]));
    return [
      ...unique([...titles, ...corner]),
      ...own.slice(columns[0]),
      ...unique(grid.rows[row - 1] ?? []),
    ];
  }
  const rows = range(above < 0 ? 0 : Math.max(above + 2, row - 3), row - 1).map(
    (at) => grid.rows[at],
  );
  // Further down, a row of shifts stands just above, and its person may be called May.
  const titles =
    above < 0
      ? rows
      : rows.filter(
          (cells) => count(cells, Boolean) === 1 || cells.some((cell) => /\d{4}/.test(cell)),
        );
  const beside = weekdaysAt(grid, row + 1, columns) ? grid.rows[row + 1].slice(0, columns[0]) : [];
  const isWeekdayRow = (cells: string[]) =>
    cells === grid.rows[row - 1] && weekdaysAt(grid, row - 1, columns);
  return [
    ...titles.flatMap((cells) => (isWeekdayRow(cells) ? cells.slice(0, columns[0]) : cells)),
    ...own,
    ...beside,
  ];
}

export function datesOf(context: Context, grid: Grid, line: DateLine, above: number) {
  const { row, columns, parts, weekdays = [] } = line;
  const hints = [...hintsIn(titleCells(grid, line, above)), ...context.hints];
  if (!parts) return context.dates.readWeekdays(weekdays, hints, grid.cellPath(row, columns[0]));
  const cells = columns.map((column, at) => ({
    parts: parts[at],
    text: grid.at(row, column),
    path: () => grid.cellPath(row, column),
  }));
  return context.dates.read(cells, hints);
}

/** In a table of weeks by weekdays, the date that each row gives for its week. */
export function weeksOf(
  context: Context,
  grid: Grid,
  line: DateLine,
  rows: number[],
): Map<number, string> {
  const cells = rows.flatMap((row) => {
    const column = grid.rows[row]
      .slice(0, line.columns[0])
      .findIndex((cell) => parseDate(cell)?.month);
    const parts = parseDate(grid.at(row, column));
    if (!parts || (!parts.year && parts.separator === "-")) return [];
    return {
      row,
      column,
      parts,
      text: grid.at(row, column),
      path: () => grid.cellPath(row, column),
    };
  });
  const dates = context.dates.read(cells, context.hints);
  for (const { row, column } of cells) grid.mark(row, column, AS.date);
  const firstDay = WEEKDAYS[line.weekdays?.[0] ?? 0];
  return new Map(
    cells.flatMap(({ row }, at) =>
      dates[at] ? [[row, startOfWeek(dates[at], firstDay)] as const] : [],
    ),
  );
}
