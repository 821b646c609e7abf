import { range } from "../../../roster/collections.ts";
import type { Sheet } from "../../table/sheet.ts";
import { parseDate } from "../../values/dates.ts";
import { fold, remembering } from "../../values/fold.ts";
import { isFigure, parseMinutes } from "../../values/numbers.ts";
import { findTimes, parseTime, type Times, timesBetween } from "../../values/times.ts";
import {
  type Field,
  fieldOf,
  isCodeHeading,
  isLegendTitle,
  isNo,
  isWorkHeading,
} from "../headings.ts";
import { awayIn, type Meaning } from "./meaning.ts";

/** Finds what a workbook says about its own codes, wherever it says so, and takes that out of the sheets. */

export interface LegendEntry {
  code: string;
  /** Missing if the legend gives only a name. */
  meaning?: Meaning;
  name?: string;
}

/** Whether a code stands anywhere but in this column of this sheet. */
type IsUsed = (code: string, column: number) => boolean;

const LONGEST_CODE = 12;
const MOST_CELLS = 6;
const DEFINITION = /^(\S{1,12}?)(?: ?(=) ?|: | [-–—] | (?=\())(.+)$/;
const NEXT_DEFINITION = /\n|[;,|] ?(?=\S{1,12}?(?: ?=|: | [-–—] \p{L}))| (?=[^\s=]{1,4} ?=)/u;

function entryOf(code: string, name: string, times: Times[], isWork = true): LegendEntry {
  const isWholeDay = times.every(({ start, end }) => start === "00:00" && end === "24:00");
  const away = awayIn(name) ?? awayIn(code);
  // Training with times is work, but leave with times only says what it is worth.
  const isAway = !isWork || isWholeDay || away === "leave" || away === "sick";
  if (away && isAway) return { code, name, meaning: { kind: away, name } };
  if (!isWork) return { code, name, meaning: { kind: "unavailable", name } };
  if (times.length === 0) return { code, name };
  return { code, name, meaning: { kind: "shift", times, name: name || undefined } };
}

/** The times and the words among the cells that explain a code. */
function explanation(cells: string[]): { times: Times[]; words: string[] } {
  const found = cells.map((cell) => findTimes(cell));
  const clocks = cells.filter((cell) => parseTime(cell));
  const ranges = found.flatMap(({ times }) => times);
  const pair = clocks.length > 1 && timesBetween(clocks[0], clocks[1]);
  const words = found.map(({ rest }) => rest).filter((rest) => /\p{L}/u.test(rest));
  return {
    times: ranges.length > 0 || !pair ? ranges : [pair],
    words: words.filter((word) => !isFigure(word) && !parseTime(word)),
  };
}

/** A table with a heading for its codes, or for its shifts and their times. */
function takeTable({ rows }: Sheet, top: number): LegendEntry[] {
  const header = rows[top];
  const marked = header.findIndex(isCodeHeading);
  const anchor = marked >= 0 ? marked : header.findIndex((cell) => fieldOf(cell) === "shift");
  if (anchor < 0) return [];
  const columns = range(
    header.slice(0, anchor).findLastIndex((cell) => !cell) + 1,
    [...header, ""].indexOf("", anchor) - 1,
  );
  const where = (field: Field) => columns.find((at) => fieldOf(header[at]) === field) ?? -1;
  const hasTimes = where("start") >= 0 || where("times") >= 0;
  if (columns.length < 2 || columns.length > 12 || where("date") >= 0) return [];
  if (marked < 0 && (!hasTimes || where("person") >= 0)) return [];
  if (columns.some((at) => parseDate(header[at]))) return [];

  const isWorkColumn = columns.find((at) => isWorkHeading(header[at])) ?? -1;
  const special = [anchor, isWorkColumn, where("break"), where("job"), where("site")];
  const entries: LegendEntry[] = [];
  let bottom = top;
  for (let row = top + 1; row < rows.length && (rows[row][anchor] || row <= top + 2); row++) {
    const cells = rows[row];
    if (!cells[anchor]) {
      if (entries.length > 0) break;
      continue;
    }
    if (columns.some((at) => parseDate(cells[at] ?? "")?.year)) return [];
    const { times, words } = explanation(
      columns.filter((at) => !special.includes(at)).map((at) => cells[at] ?? ""),
    );
    const entry = entryOf(cells[anchor], words[0] ?? "", times, !isNo(cells[isWorkColumn] ?? ""));
    if (entry.meaning?.kind === "shift") {
      entry.meaning.breakMinutes = parseMinutes(cells[where("break")] ?? "");
      entry.meaning.job = cells[where("job")] || undefined;
      entry.meaning.site = cells[where("site")] || undefined;
    }
    entries.push(entry);
    bottom = row;
  }
  if (!entries.some(({ meaning }) => meaning)) return [];
  for (const row of range(top, bottom)) rows[row].fill("", columns[0], columns[0] + columns.length);
  return entries;
}

/** A cell such as "E = Early 07:00-15:00; L = Late 14:00-22:00". */
function definitionsIn(cell: string, isExpected: (code: string) => boolean): LegendEntry[] {
  const [, title, remainder] = /^([^:]{3,20}):\s(.*)$/s.exec(cell) ?? [];
  const hasTitle = title !== undefined && isLegendTitle(title);
  const parts = (hasTitle ? remainder : cell).split(NEXT_DEFINITION);
  const entries = parts.flatMap((part) => {
    const [, code, equals, text] = DEFINITION.exec(part.trim()) ?? [];
    if (!code || (parseTime(code) && !equals)) return [];
    const { times, rest } = findTimes(text);
    const entry = entryOf(code, rest.replace(/^\((.*)\)$|[.,;]$/, "$1"), times);
    return equals || hasTitle || (entry.meaning && isExpected(code)) ? [entry] : [];
  });
  return entries.length > parts.length / 2 ? entries : [];
}

/** Cells side by side such as "E", "Early", "07:00", "15:00". */
function entryAcross(cells: string[], isUsed: (code: string) => boolean, isExpected: boolean) {
  if (cells.length < 2 || cells.length > MOST_CELLS) return undefined;
  const isTurned = isUsed(cells[1]) && !isUsed(cells[0]) && cells.length > 2;
  const [code, ...others] = isTurned ? [cells[1], cells[0], ...cells.slice(2)] : cells;
  if (code.length > LONGEST_CODE || (!isExpected && (!isUsed(code) || isTurned))) return undefined;
  const { times, words } = explanation(others);
  const isBodyRow = words.length > 1 || times.length > 2 || words.some((word) => word.length < 3);
  if (isBodyRow || parseDate(code)?.month || fieldOf(code) || findTimes(code).times.length > 0) {
    return undefined;
  }
  const entry = entryOf(code, words[0] ?? "", times);
  return entry.meaning || (words.length > 0 && isUsed(code) && code.length <= 4)
    ? entry
    : undefined;
}

/** The stretches of filled cells in a row, each as its columns. */
function stretches(cells: string[]): number[][] {
  const found: number[][] = [];
  cells.forEach((cell, column) => {
    if (!cell) return;
    const isLongGap =
      !cells[column - 1] && (found.length > 1 || found[0]?.length > 1 || column > 3);
    if (found.length === 0 || isLongGap) found.push([]);
    found[found.length - 1].push(column);
  });
  return found;
}

/** Definitions with no table around them, which stand first or last in their rows. */
function takeLoose(sheet: Sheet, isUsed: IsUsed, isAllLegend: boolean): LegendEntry[] {
  const entries: LegendEntry[] = [];
  /** The columns in which the row above had a legend or its title. */
  let expected = new Set<number>();
  for (const cells of sheet.rows) {
    const parts = stretches(cells);
    const found = new Set<number>();
    parts.forEach((stretch, index) => {
      const hasTitle = isLegendTitle(cells[stretch[0]]);
      const columns = stretch.slice(Number(hasTitle));
      const [first] = columns;
      const isExpected = isAllLegend || hasTitle || found.size > 0 || expected.has(first);
      const used = (code: string) => isUsed(code, first);
      const texts = columns.map((column) => cells[column]);
      const isDefined = (code: string) => isExpected || (index === 0 && used(code));
      const inline = definitionsIn(texts[0] ?? "", isDefined).length > 0;
      const standsAlone = parts.length === 1 || (index > 0 && index === parts.length - 1);
      const isShort = isAllLegend || hasTitle || texts[0]?.length <= 4 || used(texts[0] ?? "");
      const isSure = isExpected && isShort;
      const across =
        !inline && (standsAlone || found.size > 0) && (index === 0 || isSure || texts.length > 2)
          ? entryAcross(texts, used, isSure)
          : undefined;
      const read = inline
        ? texts.flatMap((text) => definitionsIn(text, () => true))
        : (across ?? []);
      if (!inline && !across && !(hasTitle && columns.length === 0)) return;
      entries.push(...[read].flat());
      for (const column of [...stretch, stretch[0] + 1]) found.add(column);
      for (const column of stretch) cells[column] = "";
    });
    if (parts.length > 0) expected = found;
  }
  return entries;
}

const foldCell = remembering(fold);

/** For each short text, where it stands; "several" once that is more than one column. */
function placesOfTexts(sheets: Sheet[]): Map<string, string> {
  const places = new Map<string, string>();
  sheets.forEach(({ rows }, index) => {
    for (const cells of rows) {
      cells.forEach((cell, column) => {
        if (!cell || cell.length > LONGEST_CODE) return;
        const [key, place] = [foldCell(cell), `${index} ${column}`];
        places.set(key, (places.get(key) ?? place) === place ? place : "several");
      });
    }
  });
  return places;
}

const hasDates = ({ rows }: Sheet) =>
  rows.length > 200 ||
  rows.some((cells) => cells.length > 8 || cells.some((cell) => parseDate(cell)?.year));

/** Blanks the cells that it reads, so give it a copy. */
export function takeLegend(sheets: Sheet[]): LegendEntry[] {
  const tables = sheets.flatMap((sheet) =>
    sheet.rows.flatMap((cells, top) => (cells.length > 1 ? takeTable(sheet, top) : [])),
  );
  const places = placesOfTexts(sheets);
  const loose = sheets.flatMap((sheet, index) => {
    const isUsed: IsUsed = (code, column) =>
      (places.get(foldCell(code)) ?? `${index} ${column}`) !== `${index} ${column}`;
    return takeLoose(sheet, isUsed, isLegendTitle(sheet.name) && !hasDates(sheet));
  });
  return [...tables, ...loose];
}
