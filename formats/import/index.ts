import { unique } from "../../roster/collections.ts";
import { InputError } from "../../roster/input-error.ts";
import type { Roster } from "../../roster/schema/index.ts";
import { isDate, Zone } from "../../roster/time.ts";
import { listed } from "../../roster/words.ts";
import { type Note, quoted } from "../note.ts";
import { ownExportOf } from "../own-export.ts";
import type { Workbook } from "../table/read.ts";
import { cellPosition, columnName, type Sheet } from "../table/sheet.ts";
import type { DateOrder } from "../values/dates.ts";
import { fold } from "../values/fold.ts";
import { Account, AS, type Marks, type Verdict } from "./account.ts";
import { buildRoster } from "./build.ts";
import { CellReader } from "./codes/cells.ts";
import { type Code, Codebook } from "./codes/codebook.ts";
import { takeLegend } from "./codes/legend.ts";
import { notesOnCodes } from "./codes/notes.ts";
import { hintsIn } from "./dates/hints.ts";
import { DateReader } from "./dates/reader.ts";
import { Draft } from "./draft.ts";
import type { Context, Layout } from "./layouts/context.ts";
import { mendDateColumns } from "./layouts/date-columns.ts";
import { joinNights } from "./nights.ts";
import { convertOffsets } from "./offsets.ts";
import { type ImportOptions, OpenQuestion } from "./options.ts";
import type { Pointed } from "./readings/candidates.ts";
import { widthOf } from "./readings/choose.ts";
import { readSheet } from "./readings/sheet.ts";

interface SheetReading extends Marks {
  name: string;
  /** Missing if it was not read. */
  layout?: Layout | "legend";
  nameColumn?: string;
}

/** All that was understood of a file, for the user to check. */
export interface Understood {
  name: string;
  timeZone: string;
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

interface Imported extends Understood {
  roster: Roster;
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

const isEmpty = ({ rows }: Sheet) => !rows.some((cells) => cells.some(Boolean));

function checkOptions({ timeZone, from, to }: ImportOptions): void {
  if (timeZone !== undefined && !Zone.exists(timeZone))
    throw new InputError(
      `--time-zone: ${quoted(timeZone)} is not a time zone, such as Europe/Berlin`,
    );
  for (const [flag, date] of Object.entries({ from, to })) {
    if (date !== undefined && !isDate(date))
      throw new InputError(`--${flag}: ${quoted(date)} is not a date such as 2027-03-01`);
  }
  if (from && to && to < from)
    throw new InputError("the last date to import is before the first (--from, --to)");
}

function pointedIn(sheet: Sheet, { namesAt, datesAt, nameColumn }: ImportOptions): Pointed {
  const placeIn = (flag: string, references: string[] = []) =>
    references
      .flatMap((reference) => {
        const at = reference.lastIndexOf("!");
        const place = cellPosition(reference.slice(at + 1).toUpperCase());
        if (!place)
          throw new InputError(
            `${flag}: ${quoted(reference)} is not a cell such as A3 or March!A3`,
          );
        return at < 0 || fold(reference.slice(0, at)) === fold(sheet.name) ? place : [];
      })
      .at(-1);
  const column = nameColumn ? cellPosition(`${nameColumn.toUpperCase()}1`)?.column : undefined;
  if (nameColumn && !(column !== undefined && column < Math.max(widthOf(sheet), 26)))
    throw new InputError(`--name-column: there is no column ${quoted(nameColumn)}`);
  return {
    name: placeIn("--names-at", namesAt),
    date: placeIn("--dates-at", datesAt),
    nameColumn: column,
  };
}

/** Gives a verdict on the cells of the file that have been blanked in the copy that is read. */
function markTaken(account: Account, copy: Sheet, verdict: Verdict): void {
  account.each((_text, _verdict, row, column) => {
    if (!copy.rows[row][column]) account.mark(row, column, verdict);
  });
}

/** Throws if the draft holds nothing, or holds one nameless person's shifts. */
function checkFound(
  draft: Draft,
  sheets: SheetReading[],
  options: ImportOptions,
  question?: OpenQuestion,
): void {
  const { people, work, first } = draft;
  const isOnePerson =
    sheets.some(({ layout }) => layout === "calendar") ||
    unique(work.map(({ date }) => date)).length === work.length;
  const isNameless =
    people.size < work.length && draft.absences.length === 0 && !work.some(({ person }) => person);
  if (isNameless && work.length > 2 && isOnePerson && !draft.isOwnExport) {
    const message =
      "the file has shifts but no name, like one person's own calendar; say whose it is (--person NAME)";
    throw new OpenQuestion("person", first?.path ?? "", message);
  }
  if ((options.from || options.to) && !first && draft.absences.length === 0)
    throw new InputError("the file has no dates in the part that was chosen (--from, --to)");
  if (people.size + work.length > 0) return;
  throw (
    question ??
    new InputError(
      'no roster was found: it needs a row or a column of dates, or a list of people under a heading such as "Name"',
    )
  );
}

/** Finds the roster in the sheets of a file, or throws an InputError. `title` is the file's name. */
export function understand(
  workbook: Workbook,
  title: string,
  options: ImportOptions = {},
): Understood & { draft: Draft } {
  const originals = workbook.sheets.filter((sheet) => !isEmpty(sheet));
  if (originals.length === 0) throw new InputError("the file is empty");
  checkOptions(options);
  const sheets = originals.map((sheet) => ({
    ...sheet,
    rows: sheet.rows.map((cells) => [...cells]),
  }));
  const chosen = chosenSheets(sheets, options.sheets);
  const own = ownExportOf(sheets[0]);
  const legend = takeLegend(sheets);
  const toolsFor = (draft: Draft, given: ImportOptions) => {
    draft.isOwnExport = own !== undefined;
    const book = new Codebook(legend, given);
    return { options: given, draft, book, cells: new CellReader(book, draft.isOwnExport) };
  };
  const draft = new Draft(options);
  const shared = { ...toolsFor(draft, options), dates: new DateReader(sheets, options, draft) };
  const offsetZone = convertOffsets(chosen, options.timeZone ?? options.fallbackTimeZone);
  if (offsetZone) draft.assume(`times with an offset are shown as in ${offsetZone} (--time-zone)`);
  draft.timeZone = own?.timeZone && Zone.exists(own.timeZone) ? own.timeZone : offsetZone;
  const isOneOfMany = sheets.filter((sheet) => !isEmpty(sheet)).length > 1;
  let question: OpenQuestion | undefined;

  const readings = sheets.map((sheet, at): SheetReading => {
    const { name } = sheet;
    const account = new Account(originals[at], widthOf(originals[at]));
    const { width, marks, verdicts } = account;
    const leaveOut = (says: string) => {
      const verdict: Verdict = { use: "ignored", says };
      account.each((_text, _verdict, row, column) => account.mark(row, column, verdict));
      return { name, width, marks, verdicts };
    };
    markTaken(account, sheet, AS.legend);
    if (isEmpty(sheet)) return { name, layout: "legend", width, marks, verdicts };
    const path = `sheet ${quoted(name)}`;
    if (!chosen.includes(sheet)) {
      if (!options.sheets) draft.assume("it is hidden, and was not imported (--sheet)", path);
      return leaveOut("on a sheet that was not chosen");
    }
    if (!own) mendDateColumns(sheet);
    markTaken(account, sheet, AS.heading);
    const about = {
      hints: [...hintsIn([name], 0.9), ...hintsIn([title], 0.5)],
      titles: [name, title],
    };
    const scratch = (standIns: ImportOptions = {}): Context => {
      const [trial, given] = [new Draft(), { ...options, ...standIns }];
      return { ...toolsFor(trial, given), dates: shared.dates.fork(given, trial), ...about };
    };
    const setting = { account, isOneOfMany, scratch, pointed: pointedIn(sheet, options) };
    const {
      layout,
      nameColumn,
      question: asked,
    } = readSheet(sheet, { ...shared, ...about }, setting);
    question ??= asked;
    if (asked) draft.warn(asked.problems[0].path, asked.problems[0].message);
    else if (!layout) draft.assume("no roster was found on it", path);
    if (!layout) return leaveOut("on a sheet where no roster was found");
    return {
      name,
      layout,
      nameColumn: nameColumn === undefined ? undefined : columnName(nameColumn),
      width,
      marks,
      verdicts,
    };
  });
  checkFound(draft, readings, options, question);
  if (!own) joinNights(draft);

  const timeZone = options.timeZone ?? draft.timeZone ?? options.fallbackTimeZone;
  if (!timeZone) draft.assume("the file gives no time zone; it was taken as UTC (--time-zone)");
  const codes = shared.book.used();
  return {
    draft,
    name: options.name ?? ((own?.timeZone && workbook.sheets[0].rows[0]?.[0]) || title),
    timeZone: timeZone ?? "UTC",
    notes: [...workbook.notes, ...draft.allNotes(), ...notesOnCodes(codes)],
    sheets: readings,
    codes,
    names: [...draft.people.values()].map((person) => person.name ?? person.id),
    dateOrder: shared.dates.order,
    inferredStart: shared.dates.inferredStart,
  };
}

/** The roster of what was understood. It takes far longer to make than the rest. */
export function rosterOf(
  { draft, name, timeZone }: ReturnType<typeof understand>,
  options: ImportOptions,
): Roster {
  const today = options.today ?? new Date().toISOString().slice(0, 10);
  return buildRoster(draft, { name, timeZone, today }, options.skip);
}

export function importWorkbook(
  workbook: Workbook,
  title: string,
  options: ImportOptions = {},
): Imported {
  const found = understand(workbook, title, options);
  const { draft, ...understood } = found;
  const told = draft.allNotes().length;
  const roster = rosterOf(found, options);
  return { ...understood, roster, notes: [...found.notes, ...draft.allNotes().slice(told)] };
}
