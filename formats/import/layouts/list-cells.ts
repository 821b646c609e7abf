import { quoted } from "../../note.ts";
import { weekdayMask } from "../../values/calendar-words.ts";
import { parseDate } from "../../values/dates.ts";
import { fold } from "../../values/fold.ts";
import { parseMinutes } from "../../values/numbers.ts";
import { findTimes, parseTime, type Times, timesBetween } from "../../values/times.ts";
import { hintsIn } from "../dates/hints.ts";
import type { DateCell } from "../dates/reader.ts";
import type { Field } from "../headings.ts";
import type { Context } from "./context.ts";
import type { List } from "./list-columns.ts";

/** A row that is left out, with the cell that is to blame. */
export class Unreadable {
  constructor(
    readonly field: Field,
    readonly reason: string,
  ) {}
}

/** Reads a list's cells by field: as text, as dates and as times. */
export class ListCells {
  private readonly dates = new Map<string, string | undefined>();

  constructor(
    private readonly list: List,
    private readonly context: Context,
    titles: string[],
  ) {
    this.readDates(titles);
  }

  text(row: number, field: Field): string {
    const { grid, columns, nominalDate = -1 } = this.list;
    const column = columns[field];
    const own = column === undefined ? "" : grid.spread(row, column, column);
    return field === "date" && !/\d/.test(own) && nominalDate >= 0
      ? grid.at(row, nominalDate)
      : own;
  }

  clock(row: number, field: Field, dateField: Field): string {
    const own = this.text(row, field);
    return (
      (own.length > 8 && parseDate(own)?.time) ||
      own ||
      (parseDate(this.text(row, dateField))?.time ?? "")
    );
  }

  private readDates(titles: string[]): void {
    const { grid, rows, columns, weekdayColumn = -1 } = this.list;
    const cells = new Map<string, DateCell>();
    for (const row of rows) {
      for (const field of ["date", "endDate"] as const) {
        const text = this.text(row, field);
        const parts = cells.has(text) ? undefined : parseDate(text);
        if (!parts?.month) continue;
        const beside =
          field === "date" && weekdayMask(fold(grid.at(row, weekdayColumn)).replace(".", ""));
        const path = () => grid.cellPath(row, columns[field] ?? 0);
        cells.set(text, { text, path, parts: beside ? { ...parts, weekdays: beside } : parts });
      }
    }
    const dates = this.context.dates.read(
      [...cells.values()],
      [...hintsIn(titles), ...this.context.hints],
    );
    for (const [at, text] of [...cells.keys()].entries()) this.dates.set(text, dates[at]);
  }

  date(row: number, field: Field): string | undefined {
    const text = this.text(row, field);
    const date = this.dates.get(text);
    if (text && !date) throw new Unreadable(field, `${quoted(text)} is not a date that exists`);
    return date;
  }

  times(row: number): Times[] {
    const [start, end] = [this.clock(row, "start", "date"), this.clock(row, "end", "endDate")];
    if (!start && !end) return findTimes(this.text(row, "times")).times;
    const hours = parseMinutes(this.text(row, "times"), "hours");
    const from = parseTime(start);
    if (from && !end && hours) {
      const until = new Date(Date.parse(`2000-01-01T${from}Z`) + hours * 60_000);
      if (hours <= 1440) return [{ start: from, end: until.toISOString().slice(11, 16) }];
    }
    const times = timesBetween(start, end) ?? (end ? undefined : findTimes(start).times[0]);
    if (times) return [times];
    if (this.context.book.recognises(start) && !from) return [];
    const [field, text] = from ? (["end", end] as const) : (["start", start] as const);
    throw new Unreadable(
      field,
      text ? `${quoted(text)} is not a time` : `the ${field} time is missing`,
    );
  }
}
