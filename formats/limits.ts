import { InputError } from "../roster/input-error.ts";
import { extensionOf } from "./file-name.ts";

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

/** Refuses a file by its size alone, before it is read. */
export const checkFileSize = (name: string, bytes: number) =>
  checkSize(
    "the file",
    bytes,
    extensionOf(name) === "json" ? FILE_LIMITS.rosterBytes : FILE_LIMITS.sheetBytes,
  );
