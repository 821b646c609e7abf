import { InputError } from "../../roster/input-error.ts";
import { FILE_LIMITS } from "../limits.ts";

/** A rectangle of cells, both ends included. Rows and columns count from 0. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Cells as tidy text. Rows may differ in length. Excel's dates and times are in ISO form. */
export interface Sheet {
  /** Empty for a text file. */
  name: string;
  rows: string[][];
  merges?: Area[];
  hidden?: boolean;
}

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** "B4" for row 3, column 1. */
export const cellName = (row: number, column: number) => `${columnName(column)}${row + 1}`;

const UNTIDY = /^\s|\s$|\s\s|[^ -~]/;

/** Single plain spaces and line breaks, none at the ends, and nothing invisible. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, (gap) => (/[\n\r]/.test(gap) ? "\n" : " "))
    .replace(/[\uff01-\uff5e]+/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .trim()
    .normalize("NFC");
}

/** Counts the cells of a file while it is read, so that one past the limit stops early. */
export class CellBudget {
  private spent = 0;
  private rows = 0;
  private columns = 0;

  nextSheet(): void {
    this.spent += this.rows * this.columns;
    this.rows = 0;
    this.columns = 0;
  }

  reach(row: number, column: number): void {
    this.rows = Math.max(this.rows, row + 1);
    this.columns = Math.max(this.columns, column + 1);
    if (this.spent + this.rows * this.columns <= FILE_LIMITS.cells) return;
    const corner = cellName(this.rows - 1, this.columns - 1);
    const limit = FILE_LIMITS.cells.toLocaleString("en");
    throw new InputError(`the table reaches to cell ${corner}; the limit is ${limit} cells a file`);
  }
}
