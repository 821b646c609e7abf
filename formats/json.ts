import { InputError } from "../roster/input-error.ts";
import { quoted } from "./note.ts";

const STRING_BODY = /[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;
const LITERAL = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const SPACE = /[ \t\n\r]+/y;

/** Finds where JSON goes wrong, since engines word that differently and often give no place. */
function firstFault(text: string): { at: number; expected: string } {
  let at = 0;
  const skip = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const take = (mark: string) => {
    skip(SPACE);
    const found = text[at] === mark;
    if (found) at++;
    return found;
  };
  const closesString = () => {
    while (skip(STRING_BODY));
    return text[at] === '"' && take('"');
  };
  const fault = (expected: string) => ({ at, expected });
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === "}") {
      if (!take('"')) return fault("a field name in double quotes");
      if (!closesString()) return fault("a closing quote");
      if (!take(":")) return fault("a colon");
    }
    const closer = take("{") ? "}" : take("[") ? "]" : undefined;
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && take('"')) {
      if (!closesString()) return fault("a closing quote");
    } else if (!closer && !skip(LITERAL)) return fault("a value");
    while (closers.length > 0 && take(closers[closers.length - 1])) closers.pop();
    skip(SPACE);
    if (closers.length === 0) return fault("the end of the file");
    if (!take(",")) return fault(`a comma or ${closers.at(-1)}`);
  }
}

/** Parses JSON, or throws an InputError that names the line and column of the fault. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    if (text.trim() === "") throw new InputError("the file is empty");
    const { at, expected } = firstFault(text);
    const lines = text.slice(0, at).split("\n");
    const path = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
    const next = text.slice(at, at + 20).split("\n")[0];
    const found = next ? quoted(next) : `the end of the ${at < text.length ? "line" : "file"}`;
    throw new InputError([
      { path, message: `not valid JSON: expected ${expected}, found ${found}` },
    ]);
  }
}

/** JSON with one record a line, which stays readable and compares well. */
export function formatJson(document: object): string {
  const fields = Object.entries(document)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const isList = Array.isArray(value) && value.length > 0;
      const text = isList
        ? `[\n${value.map((record) => `    ${JSON.stringify(record)}`).join(",\n")}\n  ]`
        : JSON.stringify(value);
      return `  ${JSON.stringify(key)}: ${text}`;
    });
  return `{\n${fields.join(",\n")}\n}\n`;
}
