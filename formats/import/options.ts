import { InputError } from "../../roster/input-error.ts";
import type { ShiftType } from "../../roster/schema/index.ts";
import type { DateOrder } from "../values/dates.ts";

export const CELL_CONTENTS = ["shifts", "names"] as const;
type CellContent = (typeof CELL_CONTENTS)[number];

/** What a spreadsheet does not say, or what was misread in it. */
export interface ImportOptions {
  name?: string;
  timeZone?: string;
  /** For a file that gives no time zone; UTC by default. */
  fallbackTimeZone?: string;
  dateOrder?: DateOrder;
  /** The first date, or the month as `YYYY-MM`, where the sheet gives only days. */
  start?: string;
  /** What a code, a role or a colour such as #ffff00 stands for: times such as "07:00-15:00", leave, sick, unavailable or off. */
  codes?: Record<string, string>;
  /** The times of the shifts that have none. */
  times?: string;
  /** What the cells of a grid hold. */
  cells?: CellContent;
  /** The letter of the column that holds a grid's names. */
  nameColumn?: string;
  /** Cells that hold a person's name, and cells that hold a day's date, as "A3" or "Sheet!A3". */
  namesAt?: string[];
  datesAt?: string[];
  /** Whose shifts they are, in a sheet that names nobody. */
  person?: string;
  /** The first and last dates to import; by default all. */
  from?: string;
  to?: string;
  /** The sheets to read; by default all that are not hidden. */
  sheets?: string[];
  /** Names that are not people. */
  skip?: string[];
  /** Those of the roster that is imported into, which explain codes that the file does not. */
  shiftTypes?: ShiftType[];
  /** Dates with no year are placed near this one. */
  today?: string;
}

/** One of the ways in which a sheet can be read, and the options that choose it. */
export interface Answer {
  label: string;
  options: Pick<ImportOptions, "namesAt" | "datesAt">;
}

/** The file can be read once an option is given. */
export class OpenQuestion extends InputError {
  constructor(
    readonly option: "dateOrder" | "start" | "person" | "namesAt",
    path: string,
    message: string,
    readonly answers: Answer[] = [],
  ) {
    super([{ path, message }]);
  }
}
