import { InputError } from "../../roster/input-error.ts";
import type { ShiftType } from "../../roster/schema/index.ts";
import type { DateOrder } from "../values/dates.ts";

export const CELL_CONTENTS = ["shifts", "names"] as const;
export type CellContent = (typeof CELL_CONTENTS)[number];

/** What a spreadsheet does not say, or what was misread in it. */
export interface ImportOptions {
  name?: string;
  timeZone?: string;
  /** For a file that gives no time zone; UTC by default. */
  fallbackTimeZone?: string;
  dateOrder?: DateOrder;
  /** The first date, or the month as `YYYY-MM`, where the sheet gives only days. */
  start?: string;
  /** What a code or a role stands for: times such as "07:00-15:00", leave, sick, unavailable or off. */
  codes?: Record<string, string>;
  /** The times of the shifts that have none. */
  times?: string;
  /** What the cells of a grid hold. */
  cells?: CellContent;
  /** The letter of the column that holds a grid's names. */
  nameColumn?: string;
  /** The sheets to read; by default all that are not hidden. */
  sheets?: string[];
  /** Names that are not people. */
  skip?: string[];
  /** Those of the roster that is imported into, which explain codes that the file does not. */
  shiftTypes?: ShiftType[];
  /** Dates with no year are placed near this one. */
  today?: string;
}

/** The file can be read once an option is given. */
export class OpenQuestion extends InputError {
  constructor(
    readonly option: "dateOrder" | "start",
    path: string,
    message: string,
  ) {
    super([{ path, message }]);
  }
}
