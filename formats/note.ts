import type { Problem } from "../roster/input-error.ts";

/** Something that the user should know about a file that was read all the same. */
export interface Note extends Problem {
  /** `assumed`: the file did not say. `warning`: something in it was left out or looks wrong. */
  level: "assumed" | "warning";
}

export const assumed = (message: string, path = ""): Note => ({ level: "assumed", path, message });

export const warning = (path: string, message: string): Note => ({
  level: "warning",
  path,
  message,
});

/** A user's text within a message. */
export const quoted = (text: string) => `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`;
