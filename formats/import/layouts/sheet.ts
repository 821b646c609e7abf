import { parseDate } from "../../values/dates.ts";
import { type DateLine, findDateLines, findWeekdayLines } from "../dates/lines.ts";
import type { Grid } from "../grid.ts";
import { fieldOf } from "../headings.ts";
import type { Context, Layout } from "./context.ts";
import { readDatedList } from "./dated-list.ts";
import { readGrid } from "./grids.ts";
import { findDatedList, findPeopleList, isAboutPeople } from "./list-columns.ts";
import { readPeopleList } from "./people-list.ts";

/** One or two dates are too few to show a sequence, but will do beside a heading for names. */
function shortDateLine({ rows }: Grid): DateLine[] {
  const lines = rows.slice(0, 20).flatMap((cells, row) => {
    if (!cells.some((cell) => fieldOf(cell) === "person")) return [];
    const columns = [...cells.keys()].filter((column) => parseDate(cells[column])?.month);
    const parts = columns.flatMap((column) => parseDate(cells[column]) ?? []);
    return columns.length > 0 ? { row, columns, parts } : [];
  });
  return lines.slice(-1);
}

/** Tries the layouts, from the one that is hardest to mistake to the one that is easiest. */
export function readSheet(grid: Grid, context: Context): { layout?: Layout; nameColumn?: number } {
  const found = findDateLines(grid);
  const across = found.length > 0 ? found : shortDateLine(grid);
  // A row of a list may hold a few dates that follow each other, but then most of its rows do.
  const list = findDatedList(grid, context.book);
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
