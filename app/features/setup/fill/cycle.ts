import type { Pattern } from "../../../../roster/edits/pattern.ts";
import { InputError } from "../../../../roster/input-error.ts";
import type { ShiftType } from "../../../../roster/schema/index.ts";
import { listed } from "../../../../roster/words.ts";

export const DAY_OFF = "-";

/** A cycle as typed: "E E L L - -", or "EELL--" where codes are single letters. */
export function readCycle(text: string, types: readonly ShiftType[]): Pattern["cycle"] {
  const meanings = new Map<string, string | null>([
    ...[DAY_OFF, "–", ".", "off"].map((mark) => [mark, null] as const),
    ...types.map(({ id, code }) => [code.toLowerCase(), id] as const),
  ]);
  const knows = (code: string) => meanings.has(code.toLowerCase());
  const codes = (text.match(/[^\s,]+/g) ?? []).flatMap((word) =>
    knows(word) || ![...word].every(knows) ? word : [...word],
  );
  const unknown = codes.find((code) => !knows(code));
  if (unknown !== undefined) {
    const known = listed(
      types.map(({ code }) => code),
      "or",
    );
    throw new InputError([
      {
        path: "cycle",
        message: `“${unknown}” is no shift code; use ${known}, and ${DAY_OFF} for a day off`,
      },
    ]);
  }
  const cycle = codes.map((code) => meanings.get(code.toLowerCase()) ?? null);
  if (!cycle.some(Boolean)) {
    throw new InputError([{ path: "cycle", message: "enter at least one shift code" }]);
  }
  return cycle;
}
