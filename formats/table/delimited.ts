import Papa from "papaparse";
import { count, groupBy, most } from "../../roster/collections.ts";
import { InputError } from "../../roster/input-error.ts";
import { CellBudget, type Sheet, tidy } from "./sheet.ts";

/** The first wins a tie: a comma is the likeliest to be part of a name or a number. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE = { characters: 100_000, rows: 200 };

/** What makes a spreadsheet take text for a formula, after any apostrophes that guard it. */
const FORMULA = /^'*[=+\-@\t\r]/;

function delimiterOf(text: string): string {
  // What stands in quotes says nothing about what stands between them.
  const sample = text.slice(0, SAMPLE.characters).replace(/(?<=^|[\n\t;,|])"[^"]*"/g, "q");
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter, preview: SAMPLE.rows });
    const split = data.filter((row) => row.length > 1);
    const alike = most(groupBy(split, (row) => row.length).values(), (rows) => rows.length);
    // Rows that hold another delimiter in most of their fields were cut in the wrong places.
    const miscut = count(split, (row) => count(row, (cell) => /[\t;]/.test(cell)) > row.length / 2);
    const width = most(split, (row) => row.length);
    return split.length + alike - 2 * miscut + Math.min(width, 3) / 4;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function cellText(field: string): string {
  const text = tidy(field);
  if (text[0] === "'" && FORMULA.test(text)) return text.slice(1);
  // ="007" keeps leading zeros, and a space before a quote hides it from the parser.
  const isWrapped = text[0] === "=" || (text[0] === '"' && field[0] === " ");
  return isWrapped ? tidy(/^=?"([^"]*)"$/.exec(text)?.[1] ?? text) : text;
}

/** Reads text with plain line ends, separated by tabs, semicolons, commas or bars. */
export function parseDelimited(text: string): Sheet {
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(text);
  const body = text.slice(declared?.[0].length ?? 0);
  const budget = new CellBudget();
  const rows: string[][] = [];
  Papa.parse<string[]>(body, {
    delimiter: declared?.[1] ?? delimiterOf(body),
    newline: "\n",
    step({ data, errors }) {
      if (errors.some(({ code }) => code === "MissingQuotes")) {
        const message = "a quotation mark is opened here and never closed";
        throw new InputError([{ path: `row ${rows.length + 1}`, message }]);
      }
      const cells = data.map(cellText);
      cells.length = cells.findLastIndex(Boolean) + 1;
      budget.reach(rows.length, Math.max(0, cells.length - 1));
      rows.push(cells);
    },
  });
  rows.length = rows.findLastIndex((cells) => cells.length > 0) + 1;
  return { name: "", rows };
}

/** Text that Excel opens as UTF-8, and in which it takes nothing for a formula. */
export function formatDelimited(rows: (string | number)[][], delimiter: string): string {
  const guarded = (cell: string | number) =>
    typeof cell === "string" && FORMULA.test(cell.trimStart() || cell) ? `'${cell}` : cell;
  const quotes = (cell: unknown) => /[,;\t]/.test(String(cell));
  const text = Papa.unparse(
    rows.map((row) => row.map(guarded)),
    { delimiter, quotes },
  );
  return `\ufeff${text}\r\n`;
}
