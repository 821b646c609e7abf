import { InputError } from "../roster/input-error.ts";
import type { Roster } from "../roster/schema/index.ts";
import { writeBenchmark } from "./benchmark/write.ts";
import { extensionOf } from "./file-name.ts";
import { formatJson } from "./json.ts";
import { encodeText } from "./text.ts";

/** The bytes of a file of the kind that its name's extension says, or an InputError. */
export async function writeRosterFile(name: string, roster: Roster): Promise<Uint8Array> {
  switch (extensionOf(name)) {
    case "json":
      return encodeText(formatJson(roster));
    case "txt":
      if (!roster.assignments?.length) return encodeText(writeBenchmark(roster));
      throw new InputError(
        "the benchmark's .txt format cannot hold assignments; write .json instead",
      );
    default:
      throw new InputError("the name of the file to write must end in .json or .txt");
  }
}
