import { count, most, range } from "../../../roster/collections.ts";
import type { Sheet } from "../../table/sheet.ts";
import { monthNamed, weekdayMask } from "../../values/calendar-words.ts";
import { dateOf, parseDate } from "../../values/dates.ts";
import { fold } from "../../values/fold.ts";
import { findWeekdayLines } from "../dates/lines.ts";
import { Grid } from "../grid.ts";
import { fieldOf, isMonthHeading, isYearHeading } from "../headings.ts";

/** Rewrites the tables whose dates are not one to a cell, so that they are. Cells keep their places. */

const HEADER_ROWS = 20;
const FIRST_COLUMNS = 6;
const UNTIL =
  / (?:-|to|until|bis|au|al|tot) | ?[–—] ?|(?<=[./]\d{4})-|(?<=^\d\d?\.?)-(?=\d\d?\.? \p{L})/u;

/** A year, a month and a day in three columns become a date in the last. */
function joinParts(rows: string[][]): void {
  const top = rows
    .slice(0, HEADER_ROWS)
    .findIndex((cells) => cells.some(isYearHeading) && cells.some(isMonthHeading));
  const header = rows[top] ?? [];
  const [year, month] = [header.findIndex(isYearHeading), header.findIndex(isMonthHeading)];
  const day = header.findIndex((cell) => fieldOf(cell) === "date");
  if (day < 0) return;
  for (const cells of rows.slice(top + 1)) {
    const number = Number(cells[month]) || monthNamed(fold(cells[month] ?? ""));
    const date = number && dateOf(Number(cells[year]), number, Number(cells[day]));
    if (date) cells[day] = date;
  }
}

/** The ends of "1 March to 7 March 2027" or "1-7 March", each with all that the other says. */
function endsOf(cell = ""): [string, string] | undefined {
  const [first, last, more] = cell.length < 80 ? cell.split(UNTIL) : [];
  const [from, to] = [parseDate(first ?? ""), parseDate(last ?? "")];
  // "8.10 - 9.10" is more likely a pair of times.
  if (more || !from || !to?.month || (!to.year && to.separator === ".")) return undefined;
  if (!from.month)
    return from.day <= to.day && !to.separator
      ? [last.replace(/\d+/, `${from.day}`), last]
      : undefined;
  if (from.year || !to.year || from.separator) return [first, last];
  return [`${first} ${to.year - Number(from.month > to.month)}`, last];
}

/** A column of spans keeps their first dates, and a new one at the right takes their last. */
function splitSpans(rows: string[][], width: number): void {
  const sample = rows.slice(0, 3 * HEADER_ROWS);
  const holdsSpans = (at: number) => {
    const spans = sample.filter((cells) => endsOf(cells[at]) && count(cells, Boolean) > 1);
    return spans.length > count(sample, (cells) => cells[at]) / 2;
  };
  const column = range(0, FIRST_COLUMNS - 1).find(holdsSpans);
  if (column === undefined) return;
  // In a table of weeks by weekdays, a span only says which week a row is.
  const areWeeks = findWeekdayLines(new Grid({ name: "", rows: sample }, false)).length > 0;
  const append = (cells: string[], text: string) =>
    cells.push(...Array<string>(width - cells.length).fill(""), text);
  const header = rows[rows.findIndex((cells) => endsOf(cells[column])) - 1];
  if (header && !areWeeks) {
    append(header, "End date");
    header[column] = "Date";
  }
  for (const cells of rows) {
    const ends = endsOf(cells[column]);
    if (!ends) continue;
    cells[column] = ends[0];
    if (!areWeeks) append(cells, ends[1]);
  }
}

/** "Mon start" and "Mon end" become one heading over both columns. */
function joinStartsAndEnds(cells: string[]): void {
  const halves = cells.map((cell) => {
    const [, day = "", half = ""] = /^(.{2,30})[\s_](\S+)$/.exec(cell) ?? [];
    const field = fieldOf(half);
    return { day, field: field && (parseDate(day) || weekdayMask(fold(day))) ? field : undefined };
  });
  halves.forEach(({ day, field }, at) => {
    const next = halves[at + 1];
    if (field === "start" && next?.field === "end" && next.day === day)
      cells.splice(at, 2, day, "");
  });
}

export function mendDateColumns({ rows }: Sheet): void {
  rows.slice(0, HEADER_ROWS).forEach(joinStartsAndEnds);
  joinParts(rows);
  splitSpans(
    rows,
    most(rows, (cells) => cells.length),
  );
}
