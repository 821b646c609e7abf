import { InputError } from "../roster/input-error.ts";
import { parseRoster, type Roster } from "../roster/schema/index.ts";
import { readBenchmark } from "./benchmark/read.ts";
import { looksLikeBenchmark } from "./benchmark/sections.ts";
import { extensionOf, stemOf } from "./file-name.ts";
import { importWorkbook } from "./import/index.ts";
import type { ImportOptions } from "./import/options.ts";
import { parseJson } from "./json.ts";
import { checkFileSize } from "./limits.ts";
import type { Note } from "./note.ts";
import { readWorkbook, type Workbook } from "./table/read.ts";
import { decodeText } from "./text.ts";

export interface ReadOptions extends ImportOptions {
  /** Of a text file that is not in Unicode, such as `windows-1250`. */
  encoding?: string;
}

interface ReadResult {
  roster: Roster;
  notes: Note[];
}

const SPREADSHEETS = ["xlsx", "xlsm", "csv", "tsv", "tab", "xls", "xlsb", "ods", "numbers"];

/** A file as it was opened: a whole roster, or sheets in which one is yet to be found. */
export type Opened = ReadResult | Workbook;

/** Opens a file by the extension of its name, or throws an InputError. */
export async function openFile(
  name: string,
  bytes: Uint8Array,
  encoding?: string,
): Promise<Opened> {
  const extension = extensionOf(name);
  if (SPREADSHEETS.includes(extension)) return readWorkbook(name, bytes, encoding);
  if (extension !== "json" && extension !== "txt") {
    throw new InputError(
      "the file's name must end in .json, .xlsx, .xls, .ods, .csv, .tsv or .txt",
    );
  }
  checkFileSize(name, bytes.length);
  const { text, notes } = decodeText(bytes, encoding);
  if (extension === "json") return { roster: parseRoster(parseJson(text)), notes };
  // Excel's "Unicode Text" is a table in a .txt file.
  const isTable = !looksLikeBenchmark(text) && text.includes("\t");
  return isTable
    ? readWorkbook(name, bytes, encoding)
    : { roster: readBenchmark(stemOf(name), text), notes };
}

/** Reads a roster from a file of any kind, or throws an InputError. */
export async function readRosterFile(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const opened = await openFile(name, bytes, options.encoding);
  if ("roster" in opened) return opened;
  const { roster, notes } = importWorkbook(opened, stemOf(name), options);
  return { roster, notes };
}
