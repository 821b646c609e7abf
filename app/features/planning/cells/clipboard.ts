import Papa from "papaparse";

/** Tables as Excel and Sheets put them on the clipboard: tabs, new lines, and quotes around either. */

/** A code such as "=A1" is led by an apostrophe, so that a spreadsheet takes it as text. */
export const toClipboard = (table: string[][]) =>
  Papa.unparse(table, { delimiter: "\t", newline: "\n", escapeFormulae: true });

export function fromClipboard(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const { data } = Papa.parse<string[]>(lines, { delimiter: "\t", newline: "\n" });
  const table = data.map((row) => row.map((cell) => cell.replace(/^'(?=[=+\-@])/, "").trim()));
  return table.length > 0 ? table : [[""]];
}
