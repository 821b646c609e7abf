import { InputError } from "../../roster/input-error.ts";
import { DAMAGED, xmlParts } from "./archive.ts";
import { numberFormats } from "./number-formats.ts";
import { type Area, CellBudget, type Sheet, tidy } from "./sheet.ts";
import { attribute, walkXml } from "./xml.ts";

/**
 * Rosters lean on merged cells, hidden sheets and number formats, and a stray cell far out must be
 * refused before memory is spent on it. The ready-made readers give none of that.
 */

interface Workbook {
  strings: string[];
  showNumber(value: number, style: number): string;
  budget: CellBudget;
}

const MOST_SHEETS = 500;

const textOf = (raw: string) =>
  tidy(raw.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number(`0x${code}`))));

function position(reference = ""): { row: number; column: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(reference) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return { row: Number(digits) - 1, column: column - 1 };
}

function areaOf(reference = ""): Area[] {
  const [from, to] = reference.split(":").map((corner) => position(corner));
  return from && to ? [{ top: from.row, left: from.column, bottom: to.row, right: to.column }] : [];
}

function sharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let text = "";
  let isPhonetic = false;
  walkXml(xml, {
    open(name) {
      if (name === "si") text = "";
      if (name === "rPh") isPhonetic = true;
    },
    close(name, content) {
      if (name === "t" && !isPhonetic) text += content;
      if (name === "rPh") isPhonetic = false;
      if (name === "si") strings.push(textOf(text));
    },
  });
  return strings;
}

function cellText(value: string, attributes: string, book: Workbook): string {
  const type = attribute(attributes, "t") ?? "n";
  if (type === "s") return book.strings[Number(value)] ?? "";
  if (type === "b") return value === "1" ? "TRUE" : "FALSE";
  if (type === "d") return value.slice(0, 16).replace(/T00:00$/, "");
  if (type !== "n" || !Number.isFinite(Number(value))) return textOf(value);
  return book.showNumber(Number(value), Number(attribute(attributes, "s") ?? 0));
}

function readCells(xml: string, book: Workbook): Pick<Sheet, "rows" | "merges"> {
  const rows: string[][] = [];
  const merges: Area[] = [];
  let [row, column, value, cell] = [-1, -1, "", ""];
  let isWhole = false;
  book.budget.nextSheet();
  walkXml(xml, {
    open(name, attributes) {
      if (name === "c") {
        column = position(attribute(attributes, "r"))?.column ?? column + 1;
        value = "";
        cell = attributes;
      } else if (name === "row") {
        row = position(`A${attribute(attributes, "r")}`)?.row ?? row + 1;
        column = -1;
      } else if (name === "mergeCell") merges.push(...areaOf(attribute(attributes, "ref")));
    },
    close(name, content) {
      if (name === "v" || name === "t") value += content;
      if (name === "worksheet" || name === "chartsheet") isWhole = true;
      const text = name === "c" && value && cellText(value, cell, book);
      if (!text || row < 0 || column < 0) return;
      book.budget.reach(row, column);
      while (rows.length <= row) rows.push([]);
      while (rows[row].length < column) rows[row].push("");
      rows[row][column] = text;
    },
  });
  if (!isWhole) throw new InputError(DAMAGED);
  return { rows, merges };
}

function partPaths(relationships: string): Map<string, string> {
  const paths = new Map<string, string>();
  walkXml(relationships, {
    open(_, attributes) {
      const target = attribute(attributes, "Target")?.toLowerCase();
      if (!target) return;
      const path = target.startsWith("/") ? target.slice(1) : `xl/${target}`;
      paths.set(attribute(attributes, "Id") ?? "", path);
      paths.set(attribute(attributes, "Type")?.split("/").at(-1) ?? "", path);
    },
  });
  return paths;
}

export function parseXlsx(bytes: Uint8Array): Sheet[] {
  const parts = xmlParts(bytes);
  const workbook = parts.get("xl/workbook.xml");
  if (!workbook) throw new InputError("this is not an Excel workbook; save it as .xlsx or .csv");
  const paths = partPaths(parts.get("xl/_rels/workbook.xml.rels") ?? "");
  // Each part is handed out once, so that a thousand sheets cannot all name the largest.
  const take = (key = "") => {
    const path = paths.get(key) ?? "";
    const xml = parts.get(path) ?? "";
    parts.delete(path);
    return xml;
  };
  const listed: string[] = [];
  walkXml(workbook, { open: (name, attributes) => name === "sheet" && listed.push(attributes) });
  if (listed.length > MOST_SHEETS) {
    throw new InputError(`the file has ${listed.length} sheets; the limit is ${MOST_SHEETS}`);
  }
  const book: Workbook = {
    strings: sharedStrings(take("sharedStrings")),
    showNumber: numberFormats(take("styles"), /date1904=["'](1|true)/.test(workbook)),
    budget: new CellBudget(),
  };
  return listed.map((attributes) => ({
    name: tidy(attribute(attributes, "name") ?? ""),
    hidden: /hidden/i.test(attribute(attributes, "state") ?? ""),
    ...readCells(take(attribute(attributes, "id")), book),
  }));
}
