import type { Person } from "../../../roster/schema/index.ts";
import type { CellReader, CellReading } from "../codes/cells.ts";
import type { Codebook } from "../codes/codebook.ts";
import type { Hint } from "../dates/hints.ts";
import type { DateReader } from "../dates/reader.ts";
import type { Draft, Duty } from "../draft.ts";
import type { ImportOptions } from "../options.ts";

export type Layout = "shift-grid" | "name-grid" | "shift-list" | "absence-list" | "people-list";

/** What the reader of one sheet works with. */
export interface Context {
  options: ImportOptions;
  draft: Draft;
  book: Codebook;
  cells: CellReader;
  dates: DateReader;
  /** What the names of the sheet and the file say about its dates. */
  hints: Hint[];
  /** Those names. */
  titles: string[];
}

/** Enters what a cell says for a person and date. `defaults` come from its row or column. */
export function enter(
  { draft, book }: Context,
  reading: CellReading,
  entry: { person?: Person; date: string; defaults?: Partial<Duty>; path(): string },
): void {
  const { person, date, defaults, path } = entry;
  for (const code of reading.codes) book.met(code, path);
  for (const happening of reading.happenings) {
    if (!defaults || "away" in happening) draft.add(person, date, happening);
    else {
      draft.add(person, date, {
        ...happening,
        job: happening.job ?? defaults.job,
        site: happening.site ?? defaults.site,
        type: happening.type ?? defaults.type,
        breakMinutes: defaults.breakMinutes ?? happening.breakMinutes,
      });
    }
  }
}
