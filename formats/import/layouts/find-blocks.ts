import { count, groupBy, neighbours, range, unique } from "../../../roster/collections.ts";
import { addDays, daysBetween } from "../../../roster/time.ts";
import { quoted } from "../../note.ts";
import { monthNamed, weekdayMask } from "../../values/calendar-words.ts";
import { weekdayIndex } from "../../values/dates.ts";
import { fold, hasOneOf } from "../../values/fold.ts";
import { AS, type Verdict } from "../account.ts";
import { type DateLine, weekdaysAt } from "../dates/lines.ts";
import type { Grid } from "../grid.ts";
import { fieldOf } from "../headings.ts";
import { datesOf, weeksOf } from "./block-dates.ts";
import type { Block, Day } from "./blocks.ts";
import type { Context } from "./context.ts";
import { fieldsOf, headsLanes, shiftNamesOf } from "./day-headings.ts";
import { reportOtherColumns } from "./other-columns.ts";

const namesWeek = hasOneOf("week, w c, woche, semaine, semana, settimana, tydzien");

/** The columns under each date: its own, and those that follow with no heading. */
function spans(grid: Grid, { row, columns }: DateLine): number[][] {
  const widths = neighbours(columns).map(([left, right]) => right - left);
  const widest = grid.isTurned
    ? grid.width
    : (widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 1);
  const isEmpty = (column: number) => grid.rows.every((cells) => !cells[column]);
  const repeatsHeader = (column: number) =>
    grid.isTurned &&
    grid.rows.every((cells) => !cells[column] || cells[column] === cells[columns[0] - 1]);
  return columns.map((first) => {
    const span = [first];
    for (let next = first + 1; next < Math.min(first + widest, grid.width); next++) {
      if (grid.at(row, next) || (grid.isTurned && (isEmpty(next) || repeatsHeader(next)))) break;
      span.push(next);
    }
    return span;
  });
}

function blockOf(
  context: Context,
  grid: Grid,
  line: DateLine,
  rows: number[],
  above: number,
): Block {
  const { draft } = context;
  const columnsByDay = spans(grid, line);
  const weeks = line.parts ? new Map<number, string>() : weeksOf(context, grid, line, rows);
  const [firstWeek] = weeks.values();
  const dates = firstWeek
    ? (line.weekdays ?? []).map((day) =>
        addDays(firstWeek, (day - weekdayIndex(firstWeek) + 7) % 7),
      )
    : datesOf(context, grid, line, above);
  const isWeekly =
    grid.rows[line.row].slice(0, line.columns[0]).some(namesWeek) &&
    neighbours(dates).every(([from, to]) => from && to && daysBetween(from, to) === 7);
  const headed = dates.flatMap((date, at): Day[] => {
    const [column] = columnsByDay[at];
    const path = () => grid.cellPath(line.row, column);
    if (!date) {
      const message = `${quoted(grid.at(line.row, column))} is a day that its month does not have`;
      draft.warn(path(), `${message}, so ${grid.columnName(column)} was left out`);
      const verdict: Verdict = { use: "unread", says: "under a day that does not exist" };
      for (const row of [line.row, ...rows]) grid.markRow(row, verdict, columnsByDay[at]);
      return [];
    }
    grid.mark(line.row, column, { use: "date", says: date });
    return range(0, isWeekly ? 6 : 0).map((offset) => {
      draft.covers(addDays(date, offset), path);
      return { date: addDays(date, offset), columns: columnsByDay[at] };
    });
  });
  // Across the top, a date may be written over each of its columns.
  const days = grid.isTurned
    ? headed
    : [...groupBy(headed, ({ date }) => date)].map(([date, same]) => ({
        date,
        columns: same.flatMap((day) => day.columns),
      }));
  const daysOf = (row: number) => {
    const week = weeks.get(rows.findLast((other) => other <= row && weeks.has(other)) ?? -1);
    return days.map(({ date, columns }) => {
      const moved = week ? addDays(date, daysBetween(firstWeek, week)) : date;
      draft.covers(moved, () => grid.cellPath(row, columns[0]));
      return { date: moved, columns };
    });
  };

  const columns = unique(days.flatMap((day) => day.columns));
  const shiftNames = shiftNamesOf(grid, line.row + 1, days);
  const laneRows = rows.filter((row) => headsLanes(grid, row, days, row <= line.row + 2));
  const headers = new Set([
    ...laneRows,
    ...(shiftNames.size > 0 ? [line.row + 1] : []),
    ...rows.filter((row) => weekdaysAt(grid, row, line.columns)),
  ]);
  const body = rows.filter((row) => !headers.has(row));
  for (const row of headers) grid.markRow(row, AS.heading);
  for (const row of range(Math.max(0, line.row - 2), line.row - 1))
    if (weekdaysAt(grid, row, line.columns)) grid.markRow(row, AS.heading, line.columns);
  grid.markRow(line.row, AS.heading, range(0, line.columns[0] - 1));
  const fields = shiftNames.size > 0 ? new Map() : fieldsOf(grid, days, laneRows[0], body);
  const dated = new Set(columnsByDay.flat());
  const before = range(0, line.columns[0] - 1);
  const block: Block = {
    grid,
    dateRow: line.row,
    rows: body,
    labelColumns: before.length > 0 ? before : range((columns.at(-1) ?? 0) + 1, grid.width - 1),
    columns,
    fields,
    shiftNames,
    daysOf: weeks.size > 0 ? daysOf : () => days,
  };
  reportOtherColumns(context, block, line, dated);
  return block;
}

/** Whether a headed column before the dates is part of the roster, as against more of the calendar. */
function holdsEntries(grid: Grid, row: number, { columns }: DateLine): boolean {
  const heading = grid.at(row, columns[0] - 1);
  const texts = columns.map((column) => grid.at(row, column)).filter(Boolean);
  const isCalendar = (text: string) =>
    /\d/.test(text) || weekdayMask(fold(text)) || monthNamed(fold(text));
  return Boolean(heading) && !fieldOf(heading) && count(texts, isCalendar) < texts.length / 2;
}

export function blocksOf(context: Context, grid: Grid, lines: DateLine[]): Block[] {
  return lines.flatMap((line, at) => {
    const rows = range(line.row + 1, (lines[at + 1]?.row ?? grid.rows.length) - 1);
    const repeats =
      at > 0 &&
      line.columns.every(
        (column) => grid.at(line.row, column) === grid.at(lines[at - 1].row, column),
      );
    if (repeats && rows.every((row) => grid.isBlank(row))) {
      grid.markRow(line.row, AS.heading);
      return [];
    }
    // A column of dates with nothing of its own beside it holds an end of spans, which a list has.
    if (grid.isTurned && lines.length > 1 && rows.every((row) => grid.isBlank(row)))
      context.draft.doubt(0.7);
    // With dates down the side, the first columns may hold people too.
    const before = range(0, at === 0 && grid.isTurned ? line.row - 1 : -1).filter(
      (row) => line.row > 2 || holdsEntries(grid, row, line),
    );
    return blockOf(context, grid, line, [...before, ...rows], lines[at - 1]?.row ?? -1);
  });
}
