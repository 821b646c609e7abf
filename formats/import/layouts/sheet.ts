import { parseDate } from "../../values/dates.ts";
import { type DateLine, findDateLines, findWeekdayLines } from "../dates/lines.ts";
import type { Grid } from "../grid.ts";
import { type Field, fieldOf } from "../headings.ts";
import type { Context, Layout } from "./context.ts";
import { readDatedList } from "./dated-list.ts";
import { readGrid } from "./grids.ts";
import { findDatedList, findPeopleList, isAboutPeople, type List } from "./list-columns.ts";
import { readPeopleList } from "./people-list.ts";

/** One or two dates are too few to show a sequence, but will do beside a heading for names. */
function shortDateLine({ rows }: Grid): DateLine[] {
  const lines = rows.slice(0, 20).flatMap((cells, row) => {
    if (!cells.some((cell) => fieldOf(cell) === "person" && !/\d/.test(cell))) return [];
    const columns = [...cells.keys()].filter((column) => parseDate(cells[column])?.month);
    const parts = columns.flatMap((column) => parseDate(cells[column]) ?? []);
    return columns.length > 0 ? { row, columns, parts } : [];
  });
  return lines.slice(-1);
}

/** Headed by a date, a start and an end, and by no dates, so that no row needs a look. */
function isPlainList({
  grid,
  header,
  columns: { date = -1, start = -1, end = -1 },
}: List): boolean {
  const fields = (grid.rows[header] ?? []).map(fieldOf);
  const isSole = (field: Field, column: number) =>
    fields.indexOf(field) === column && fields.lastIndexOf(field) === column;
  return (
    Math.min(date, start, end) >= 0 &&
    isSole("date", date) &&
    isSole("start", start) &&
    isSole("end", end)
  );
}

/** Tries the layouts, from the one that is hardest to mistake to the one that is easiest. */
export function readSheet(grid: Grid, context: Context): { layout?: Layout; nameColumn?: number } {
  const list = findDatedList(grid, context.book);
  if (list && isPlainList(list)) return { layout: readDatedList(list, context) };
  const found = findDateLines(grid).slice(0, context.draft.isOwnExport ? 1 : undefined);
  const across = found.length > 0 ? found : shortDateLine(grid);
  // A row of a list may hold a few dates that follow each other, but then most of its rows do.
  const isListed =
    list && !(across[0]?.row <= list.header + 1 && across.length <= list.rows.length / 2);
  if (isListed && !across.some(({ columns }) => columns.length > 4)) {
    if (!isAboutPeople(list)) return { layout: readDatedList(list, context) };
    readPeopleList(list, context);
    return { layout: "people-list" };
  }
  const lines = across.length > 0 ? across : findWeekdayLines(grid);
  if (lines.length > 0) return readGrid(grid, lines, context);

  const people = findPeopleList(grid, context.book);
  const turned = grid.turned();
  const dated = findDateLines(turned);
  const isHeaded = ({ row }: DateLine) => turned.rows[row].some((cell) => fieldOf(cell) === "date");
  // A list of people may have birthdays, or numbers that count up, down its side.
  if (people && !dated.some(isHeaded)) {
    readPeopleList(people, context);
    return { layout: "people-list" };
  }
  const down = dated.length > 0 ? dated : findWeekdayLines(turned);
  if (down.length > 0) return readGrid(turned, down, context);
  const twoDays = findDateLines(grid, 2).slice(-1);
  return twoDays.length > 0 ? readGrid(grid, twoDays, context) : {};
}
