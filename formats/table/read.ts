import { InputError } from "../../roster/input-error.ts";
import { extensionOf } from "../file-name.ts";
import { checkSize, FILE_LIMITS } from "../limits.ts";
import type { Note } from "../note.ts";
import { cleanText, decodeText } from "../text.ts";
import { parseDelimited } from "./delimited.ts";
import type { Sheet } from "./sheet.ts";
import { parseXlsx } from "./xlsx.ts";

export interface Workbook {
  sheets: Sheet[];
  notes: Note[];
  /** Set when the encoding of a text file is a guess. */
  codePage?: string;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];
const UNREAD = ["xls", "xlsb", "ods", "numbers"];

const startsWith = (bytes: Uint8Array, mark: number[]) =>
  mark.every((byte, at) => bytes[at] === byte);

/** Cells as a spreadsheet puts them on the clipboard. */
export function sheetOfText(text: string): Sheet {
  checkSize("the text", text.length, FILE_LIMITS.sheetBytes);
  return parseDelimited(cleanText(text));
}

/** Reads an .xlsx, .csv or .tsv file by what it holds, or throws an InputError. */
export function readSheets(name: string, bytes: Uint8Array, encoding?: string): Workbook {
  checkSize("the file", bytes.length, FILE_LIMITS.sheetBytes);
  const extension = extensionOf(name);
  if (UNREAD.includes(extension)) {
    throw new InputError(`.${extension} files cannot be read; open it and save it as .xlsx`);
  }
  if (startsWith(bytes, OLD_OFFICE)) {
    throw new InputError(
      "this is an old .xls file, or has a password; open it and save it as .xlsx with no password",
    );
  }
  if (startsWith(bytes, ZIP)) return { sheets: parseXlsx(bytes), notes: [] };
  if (bytes.length > 0 && extension.startsWith("xls")) {
    throw new InputError("this is not an Excel workbook; open it and save it as .xlsx");
  }
  const { text, ...decoding } = decodeText(bytes, encoding);
  return { sheets: [parseDelimited(text)], ...decoding };
}
