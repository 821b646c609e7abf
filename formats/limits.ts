import { InputError } from "../roster/input-error.ts";

const MEGABYTE = 1_000_000;

export const FILE_LIMITS = {
  /** A roster file, which spells out every assignment. */
  rosterBytes: 100 * MEGABYTE,
  /** A spreadsheet or benchmark file as saved. */
  sheetBytes: 30 * MEGABYTE,
  /** All the parts of an .xlsx file once unzipped. */
  unpackedBytes: 100 * MEGABYTE,
  /** Rows times columns, over all the sheets of a file. */
  cells: 5_000_000,
} as const;

export function checkSize(what: string, bytes: number, limit: number): void {
  if (bytes <= limit) return;
  const size = Math.ceil(bytes / MEGABYTE);
  throw new InputError(`${what} is ${size} MB; the limit is ${limit / MEGABYTE} MB`);
}
