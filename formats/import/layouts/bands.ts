import { count } from "../../../roster/collections.ts";
import type { Person } from "../../../roster/schema/index.ts";
import { quoted } from "../../note.ts";
import { isFigure } from "../../values/numbers.ts";
import { hintsIn } from "../dates/hints.ts";
import type { PersonDetails } from "../draft.ts";
import { fieldOf, isNobody, isOnlyRole, isTotal } from "../headings.ts";
import type { Block } from "./blocks.ts";
import type { Context } from "./context.ts";
import { hasLetters } from "./labels.ts";
import { type Columns, hasNames, personIn } from "./person-columns.ts";

/** Tells the rows of people from the totals, headings and notes among them. */

/** The rows of one person, or of the open places. */
export interface Band {
  person?: Person;
  rows: number[];
}

interface Row {
  row: number;
  details: PersonDetails;
  /** Its name, or else whatever stands in its margin. */
  label: string;
  /** What stands in its days. */
  texts: string[];
  holdsCounts: boolean;
}

type Verdict = "blank" | "person" | "open" | "more" | "total" | "counts" | "heading" | "nameless";

const REASONS: Partial<Record<Verdict, string>> = {
  total: "is a total, not a person",
  counts: "holds only numbers, so it is not a person",
  heading: "is a heading or a note, not a person",
};

const CLOCK = /\d[:h]\d\d|\d ?[ap]m|^\d{4}$|\d\.[03]0$/i;
const WEEK = /^(week|wk|kw|woche|semaine|semana|tydzie.) ?\d/i;

const isRemark = (text: string) =>
  /:$|: |^\*/.test(text) ||
  text.split(" ").length > 6 ||
  WEEK.test(text) ||
  (/\d{4}/.test(text) && hintsIn([text]).some(({ month }) => month));

function rowsOf(
  { grid, rows, columns: days, labelColumns, fields }: Block,
  columns: Columns,
  { book }: Context,
) {
  const isCount = (text: string) => isFigure(text) && !CLOCK.test(text) && !book.defines(text);
  return rows.map((row): Row => {
    const details = personIn(grid, row, columns);
    const margin = labelColumns.map((column) => grid.at(row, column)).find(Boolean);
    const texts = days.map((column) => grid.spread(row, column, days[0])).filter(Boolean);
    const holdsCounts = fields.size === 0 && count(texts, isCount) > texts.length * 0.8;
    return { row, details, label: details.name || (margin ?? ""), texts, holdsCounts };
  });
}

/** Gives the function that says what a row is, in the light of all the others. */
function judgeOf(rows: Row[], { grid, columns: days, dateRow }: Block, columns: Columns) {
  const filled = rows.filter(({ details, texts }) => details.name && texts.length > 0);
  const areShiftsNumbers = count(filled, (row) => row.holdsCounts) > filled.length * 0.7;
  const areNamesWords =
    hasNames(columns) && count(filled, ({ label }) => hasLetters(label)) > filled.length / 3;
  const areNamesRoles = count(filled, ({ label }) => isOnlyRole(label)) > filled.length * 0.6;
  const lastFilled = filled.at(-1)?.row ?? grid.rows.length;
  const tail =
    rows.find(({ row }) => row > lastFilled && grid.isBlank(row))?.row ?? grid.rows.length;
  const nameColumn = columns.person ?? columns.lastName ?? 0;

  return ({ row, details: { name }, label, texts, holdsCounts }: Row, above?: Band): Verdict => {
    if (!label && texts.length === 0) return "blank";
    if (isNobody(label)) return "open";
    if (isTotal(label) && (holdsCounts || texts.every(isFigure))) return "total";
    const isUnderName =
      !name ||
      (grid.mergeAt(row, nameColumn)?.top ?? row) < row ||
      (areNamesWords && !hasLetters(name)) ||
      (isOnlyRole(name) && !areNamesRoles && texts.length > 0 && above?.rows.length === 1);
    if (above && isUnderName) return "more";
    if (holdsCounts && !areShiftsNumbers) return "counts";
    if (!name) return texts.length > 0 ? "nameless" : "heading";
    const field = /\d/.test(name) ? undefined : fieldOf(name);
    if (texts.length > 0) {
      const isHeader = row <= dateRow + 2 && (field === "person" || field === "date");
      return isHeader || field === "note" ? "heading" : "person";
    }
    // With no shifts it is a person who has none, unless it is plainly something else.
    const isMergedAcross = (grid.mergeAt(row, days[0])?.left ?? days[0]) < days[0];
    const isLabel = (field && name.length > 3) || isOnlyRole(name) || isRemark(name);
    return isLabel || isMergedAcross || row > tail ? "heading" : "person";
  };
}

export function bandsOf(block: Block, columns: Columns, context: Context): Band[] {
  const { grid } = block;
  const { draft } = context;
  const rows = rowsOf(block, columns, context);
  const judge = judgeOf(rows, block, columns);
  const firstGap = rows.find(({ row }) => grid.isBlank(row))?.row ?? grid.rows.length;
  const bands: Band[] = [];
  const seen = new Set<Person | undefined>();
  let above: Band | undefined;
  for (const entry of rows) {
    const { row, details, label, texts } = entry;
    const isListed = draft.isOwnExport && details.name && row < firstGap;
    const verdict = isListed ? "person" : judge(entry, above);
    const path = grid.within(grid.rowName(row));
    if (verdict === "more") above?.rows.push(row);
    else if (verdict === "person" || verdict === "open") {
      const person = verdict === "person" ? draft.person(details) : undefined;
      if (person && seen.has(person) && person !== above?.person) {
        draft.warn(path, `${quoted(label)} is listed twice; both were taken as one person`);
      }
      seen.add(person);
      above = { person, rows: [row] };
      bands.push(above);
    } else {
      above = undefined;
      const isHeader = verdict === "heading" && fieldOf(label) === "person";
      if (verdict === "nameless")
        draft.warn(path, `${quoted(texts[0])} has no name beside it, and was left out`);
      else if (REASONS[verdict] && !isHeader)
        draft.assume(`${label ? quoted(label) : "this"} ${REASONS[verdict]}`, path);
    }
  }
  return bands;
}
