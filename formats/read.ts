import { InputError } from "../roster/input-error.ts";
import { parseRoster, type Roster } from "../roster/schema/index.ts";
import { readBenchmark } from "./benchmark/read.ts";
import { extensionOf, stemOf } from "./file-name.ts";
import { parseJson } from "./json.ts";
import { checkSize, FILE_LIMITS } from "./limits.ts";
import type { Note } from "./note.ts";
import { decodeText } from "./text.ts";

export interface ReadOptions {
  /** Of a text file that is not in Unicode, such as `windows-1250`. */
  encoding?: string;
}

export interface ReadResult {
  roster: Roster;
  notes: Note[];
}

/** Reads a file by the extension of its name, or throws an InputError. */
export async function readRosterFile(
  name: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const extension = extensionOf(name);
  if (extension !== "json" && extension !== "txt") {
    throw new InputError("the file's name must end in .json or .txt");
  }
  const limit = extension === "json" ? FILE_LIMITS.rosterBytes : FILE_LIMITS.sheetBytes;
  checkSize("the file", bytes.length, limit);
  const { text, notes } = decodeText(bytes, options.encoding);
  const roster =
    extension === "json" ? parseRoster(parseJson(text)) : readBenchmark(stemOf(name), text);
  return { roster, notes };
}
