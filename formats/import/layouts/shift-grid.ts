import { count } from "../../../roster/collections.ts";
import type { Person } from "../../../roster/schema/index.ts";
import { quoted } from "../../note.ts";
import { isFigure } from "../../values/numbers.ts";
import { hintsIn } from "../dates/hints.ts";
import type { Duty, PersonDetails } from "../draft.ts";
import { fieldOf, isNobody, isOnlyRole, isTotal } from "../headings.ts";
import type { Block } from "./blocks.ts";
import { type Context, enter } from "./context.ts";
import { type Piece, readDay } from "./day-cells.ts";
import { hasLetters, personColumns } from "./labels.ts";
import { type Columns, hasNames, personIn } from "./person-columns.ts";

/** People by dates, with codes or times in the cells. */

interface Row {
  row: number;
  details: PersonDetails;
  /** What stands in its days. */
  texts: string[];
}

/** The rows of one person, or of the open places. */
interface Band {
  person?: Person;
  rows: number[];
}

const CLOCK = /\d[:h]\d\d|\d ?[ap]m|^\d{4}$|\d\.[03]0$/i;
const isSentence = (text: string) =>
  text.endsWith(":") || text.split(" ").length > 6 || /^\*|: /.test(text);

function holdsOnlyFigures({ texts }: Row, block: Block, { book }: Context): boolean {
  const isCount = (text: string) => isFigure(text) && !CLOCK.test(text) && !book.defines(text);
  return block.fields.size === 0 && texts.length > 0 && count(texts, isCount) > texts.length * 0.8;
}

/** A row with a label and no shifts is a person with none, unless it is plainly something else. */
function isHeading(
  { row, details: { name } }: Row,
  { grid, columns }: Block,
  isInTail: boolean,
): boolean {
  const isMergedAcross = (grid.mergeAt(row, columns[0])?.left ?? columns[0]) < columns[0];
  const namesMonth = /\d/.test(name) && hintsIn([name]).length > 0;
  const namesWeek = /^(week|wk|kw|woche|semaine|semana|tydzie.) ?\d/i.test(name);
  return (
    isInTail || isMergedAcross || isSentence(name) || isOnlyRole(name) || namesMonth || namesWeek
  );
}

function bandsOf(block: Block, columns: Columns, context: Context): Band[] {
  const { grid } = block;
  const { draft } = context;
  const rows: Row[] = block.rows.map((row) => ({
    row,
    details: personIn(grid, row, columns),
    texts: block.columns
      .map((column) => grid.spread(row, column, block.columns[0]))
      .filter(Boolean),
  }));
  const filled = rows.filter(({ details, texts }) => details.name && texts.length > 0);
  const isCodedInFigures =
    count(filled, (row) => holdsOnlyFigures(row, block, context)) > filled.length * 0.7;
  const areNamesWords =
    hasNames(columns) &&
    count(filled, ({ details }) => hasLetters(details.name)) > filled.length / 3;
  const lastFilled = filled.at(-1)?.row ?? grid.rows.length;
  const tail =
    rows.find(({ row }) => row > lastFilled && grid.isBlank(row))?.row ?? grid.rows.length;

  const bands: Band[] = [];
  const seen = new Set<Person>();
  let above: Band | undefined;
  for (const entry of rows) {
    const { row, details, texts } = entry;
    const { name } = details;
    const path = grid.within(grid.rowName(row));
    const label =
      name || (block.labelColumns.map((column) => grid.at(row, column)).find(Boolean) ?? "");
    const isFigures = holdsOnlyFigures(entry, block, context);
    const isMergedDown =
      (grid.mergeAt(row, columns.person ?? columns.lastName ?? 0)?.top ?? row) < row;
    const isUnderName = !name || isMergedDown || (areNamesWords && !hasLetters(name));
    if (!label && texts.length === 0) above = undefined;
    else if (draft.isOwnExport && name && texts.length === 0 && !isTotal(name))
      draft.person(details);
    else if (isTotal(label) && (isFigures || texts.every(isFigure))) {
      draft.assume(`${quoted(label)} is a total, not a person`, path);
      above = undefined;
    } else if (
      above &&
      (isUnderName ||
        (texts.length > 0 &&
          isOnlyRole(name) &&
          !isFigures &&
          !above.rows[1] &&
          !isOnlyRole(above.person?.name ?? "")))
    ) {
      above.rows.push(row);
    } else if (isFigures && !isCodedInFigures) {
      draft.assume(
        `${label ? quoted(label) : "this"} holds only numbers, so it is not a person`,
        path,
      );
    } else if (!name) {
      if (texts.length > 0)
        draft.warn(path, `${quoted(texts[0])} has no name beside it, and was left out`);
      else draft.assume(`${quoted(label)} is a heading or a note, not a person`, path);
    } else if (
      fieldOf(name) &&
      !/\d/.test(name) &&
      (texts.length === 0 ||
        fieldOf(name) === "note" ||
        (row <= block.dateRow + 2 && fieldOf(name) === "person"))
    ) {
      if (texts.length > 0) draft.assume(`${quoted(name)} is not a person`, path);
    } else if (texts.length === 0 && !isNobody(name) && isHeading(entry, block, row > tail)) {
      draft.assume(`${quoted(name)} is a heading or a note, not a person`, path);
      above = undefined;
    } else {
      const person = isNobody(name) ? undefined : draft.person(details);
      if (person && seen.has(person) && person !== above?.person) {
        draft.warn(path, `${quoted(name)} is listed twice; both were taken as one person`);
      }
      if (person) seen.add(person);
      above = { person, rows: [row] };
      bands.push(above);
    }
  }
  return bands;
}

function defaultsOf({ grid }: Block, row: number, columns: Columns): Partial<Duty> | undefined {
  const [job, site] = [columns.job ?? columns.group, columns.site].map((column) =>
    column === undefined ? undefined : grid.spread(row, column, column) || undefined,
  );
  return job || site ? { job, site } : undefined;
}

function reportRowsAbove({ grid, dateRow, columns }: Block, { book, draft }: Context): void {
  for (let row = 0; row < dateRow - 2 && !grid.isTurned; row++) {
    const codes = count(columns, (column) => book.defines(grid.at(row, column)));
    if (codes > 2)
      draft.warn(grid.within(grid.rowName(row)), "this is above the dates, and was left out");
  }
}

/** Returns the column that the names were read from. */
export function readShiftGrid(blocks: Block[], context: Context): number | undefined {
  let first: Columns | undefined;
  reportRowsAbove(blocks[0], context);
  for (const block of blocks) {
    const { grid, fields } = block;
    const own = personColumns(block, context.options.nameColumn);
    // Later weeks seldom repeat the headings.
    const columns = first && Object.keys(own).length <= 1 && !grid.isTurned ? first : own;
    if (Object.values(own).some((column) => column !== undefined)) first ??= own;
    for (const { person, rows } of bandsOf(block, columns, context)) {
      const defaults = defaultsOf(block, rows[0], columns);
      for (const day of block.daysOf(rows[0])) {
        const pieces: Piece[] = [];
        for (const row of rows) {
          for (const column of day.columns) {
            const isFirstOfDay = row === rows[0] && column === day.columns[0];
            const text = isFirstOfDay
              ? grid.spread(row, column, block.columns[0])
              : grid.at(row, column);
            if (text) pieces.push({ text, row, column, field: fields.get(column) });
          }
        }
        if (pieces.length === 0) continue;
        for (const { reading, piece } of readDay(pieces, context)) {
          const path = () => grid.cellPath(piece.row, piece.column);
          enter(context, reading, { person, date: day.date, defaults, path });
        }
      }
    }
  }
  return blocks[0].grid.isTurned ? undefined : (first?.person ?? first?.lastName);
}
