import type { Grid } from "../grid.ts";
import type { Field } from "../headings.ts";

export interface Day {
  date: string;
  /** A day may have several, such as one for the start and one for the end. */
  columns: number[];
}

/** A row of dates with the rows beneath it. A sheet may hold one for each week or month. */
export interface Block {
  grid: Grid;
  dateRow: number;
  rows: number[];
  /** Where the names or roles are. */
  labelColumns: number[];
  /** The columns of the days that exist. */
  columns: number[];
  /** What the headings under a day say that its columns hold. */
  fields: Map<number, Field>;
  /** The shift that each column is for, where a day has one for each. */
  shiftNames: Map<number, string>;
  daysOf(row: number): Day[];
}

/** How often each text stands in the days of some blocks. */
export function tallyOf(blocks: Block[]): Map<string, number> {
  const tally = new Map<string, number>();
  for (const { grid, rows, columns } of blocks) {
    for (const row of rows) {
      const texts = columns.map((column) => grid.at(row, column)).filter(Boolean);
      for (const text of texts) tally.set(text, (tally.get(text) ?? 0) + 1);
    }
  }
  return tally;
}
