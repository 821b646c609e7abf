import { InputError } from "../../roster/input-error.ts";
import type { Roster } from "../../roster/schema/index.ts";
import { Zone } from "../../roster/time.ts";
import { counted, listed } from "../../roster/words.ts";
import { assumed, type Note, quoted, warning } from "../note.ts";
import { ownExportOf } from "../own-export.ts";
import type { Workbook } from "../table/read.ts";
import { columnName, type Sheet } from "../table/sheet.ts";
import type { DateOrder } from "../values/dates.ts";
import { fold } from "../values/fold.ts";
import { buildRoster } from "./build.ts";
import { CellReader } from "./codes/cells.ts";
import { type Code, Codebook } from "./codes/codebook.ts";
import { takeLegend } from "./codes/legend.ts";
import { showMeaning } from "./codes/meaning.ts";
import { hintsIn } from "./dates/hints.ts";
import { DateReader } from "./dates/reader.ts";
import { Draft } from "./draft.ts";
import { Grid } from "./grid.ts";
import type { Layout } from "./layouts/context.ts";
import { mendDateColumns } from "./layouts/date-columns.ts";
import { readSheet } from "./layouts/sheet.ts";

import type { ImportOptions } from "./options.ts";

export interface SheetReading {
  name: string;
  /** Missing if it was not read. */
  layout?: Layout | "legend";
  nameColumn?: string;
}

/** A roster, with all that was understood on the way to it, for the user to check. */
export interface Imported {
  roster: Roster;
  notes: Note[];
  sheets: SheetReading[];
  codes: Code[];
  /** Everyone who was found, skipped or not. */
  names: string[];
  /** Set if the file has dates in which day and month are both numbers. */
  dateOrder?: DateOrder;
  /** The first date, if the file's cells do not give it in full. */
  inferredStart?: string;
}

const MOST_CODE_NOTES = 50;

function noteOn({ text, meaning, source, count, paths }: Code): Note[] {
  const [path, ...others] = paths;
  const more = count > paths.length ? [`${count - paths.length} more`] : [];
  const also = count > 1 ? ` (also ${listed([...others, ...more])})` : "";
  const flag = text
    ? `(--code ${/^\p{L}[\p{L}\d/-]*$/u.test(text) ? text : "CODE"}=…)`
    : "(--times)";
  if (!meaning) return [warning(path, `unknown code ${quoted(text)}${also} was left out ${flag}`)];
  const what = text ? quoted(text) : "a shift";
  const taken = `${showMeaning(meaning)}, ${counted(count, "time")} ${flag}`;
  if (source === "default")
    return [assumed(`the file gives no times for ${what}; it was taken as ${taken}`, path)];
  if (source !== "guessed" || (meaning.kind === "off" && !/^\p{L}{1,2}$/u.test(text))) return [];
  const isTimes = text === showMeaning(meaning);
  return [
    assumed(`${isTimes ? "times with no am or pm were" : `${what} was`} taken as ${taken}`, path),
  ];
}

function chosenSheets(sheets: Sheet[], names?: string[]): Sheet[] {
  if (!names) return sheets.filter(({ hidden }) => !hidden);
  return names.map((name) => {
    const sheet = sheets.find((one) => fold(one.name) === fold(name));
    if (sheet) return sheet;
    const known = listed(sheets.map((one) => quoted(one.name)));
    throw new InputError(`--sheet: there is no sheet ${quoted(name)}; the file has ${known}`);
  });
}

/** Finds the roster in the sheets of a file, or throws an InputError. `title` is the file's name. */
export function importWorkbook(
  workbook: Workbook,
  title: string,
  options: ImportOptions = {},
): Imported {
  const isEmpty = ({ rows }: Sheet) => !rows.some((cells) => cells.some(Boolean));
  const sheets = workbook.sheets
    .filter((sheet) => !isEmpty(sheet))
    .map((sheet) => ({ ...sheet, rows: sheet.rows.map((cells) => [...cells]) }));
  if (sheets.length === 0) throw new InputError("the file is empty");
  if (options.timeZone !== undefined && !Zone.exists(options.timeZone)) {
    throw new InputError(
      `--time-zone: ${quoted(options.timeZone)} is not a time zone, such as Europe/Berlin`,
    );
  }
  const chosen = chosenSheets(sheets, options.sheets);
  const draft = new Draft();
  const own = ownExportOf(sheets[0]);
  draft.isOwnExport = own !== undefined;
  draft.timeZone = own?.timeZone && Zone.exists(own.timeZone) ? own.timeZone : undefined;
  const book = new Codebook(takeLegend(sheets), options);
  const shared = {
    options,
    draft,
    book,
    cells: new CellReader(book, draft.isOwnExport),
    dates: new DateReader(sheets, options, draft),
  };
  const areMany = sheets.filter((sheet) => !isEmpty(sheet)).length > 1;

  const readings = sheets.map((sheet): SheetReading => {
    const { name } = sheet;
    if (isEmpty(sheet)) return { name, layout: "legend" };
    const path = `sheet ${quoted(name)}`;
    if (!chosen.includes(sheet)) {
      if (!options.sheets) draft.assume("it is hidden, and was not imported (--sheet)", path);
      return { name };
    }
    if (!own) mendDateColumns(sheet);
    const hints = [...hintsIn([name], 0.9), ...hintsIn([title], 0.5)];
    const { layout, nameColumn } = readSheet(new Grid(sheet, areMany), {
      ...shared,
      hints,
      titles: [name, title],
    });
    if (!layout) draft.assume("no roster was found on it", path);
    return {
      name,
      layout,
      nameColumn: nameColumn === undefined ? undefined : columnName(nameColumn),
    };
  });
  if (draft.people.size + draft.work.length === 0) {
    const [cause] = draft.allNotes().filter(({ level }) => level === "warning");
    throw new InputError([
      ...(cause ? [cause] : []),
      {
        path: "",
        message: readings.some(({ layout }) => layout && layout !== "legend")
          ? "no people or shifts could be read from the file"
          : 'no roster was found: it needs a row or a column of dates, or a list of people under a heading such as "Name"',
      },
    ]);
  }

  const timeZone = options.timeZone ?? draft.timeZone ?? options.fallbackTimeZone;
  if (!timeZone) draft.assume("the file gives no time zone; it was taken as UTC (--time-zone)");
  const today = options.today ?? new Date().toISOString().slice(0, 10);
  const name = options.name ?? ((own?.timeZone && workbook.sheets[0].rows[0]?.[0]) || title);
  const roster = buildRoster(draft, { name, timeZone: timeZone ?? "UTC", today }, options.skip);
  const codes = book.used();
  const codeNotes = codes.flatMap(noteOn);
  const untold = codeNotes.length - MOST_CODE_NOTES;
  const notes = [
    ...workbook.notes,
    ...draft.allNotes(),
    ...codeNotes.toSorted((a, b) => b.level.localeCompare(a.level)).slice(0, MOST_CODE_NOTES),
    ...(untold > 0
      ? [warning("", `and ${counted(untold, "more code")} that the file does not explain`)]
      : []),
  ];
  const names = [...draft.people.values()].map((person) => person.name ?? person.id);
  const { order: dateOrder, inferredStart } = shared.dates;
  return { roster, notes, sheets: readings, codes, names, dateOrder, inferredStart };
}
