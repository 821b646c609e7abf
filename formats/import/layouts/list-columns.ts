import { count, range, unique } from "../../../roster/collections.ts";
import { weekdayMask } from "../../values/calendar-words.ts";
import { parseDate } from "../../values/dates.ts";
import { fold } from "../../values/fold.ts";
import { isFigure } from "../../values/numbers.ts";
import { findTimes, parseTime } from "../../values/times.ts";
import type { Codebook } from "../codes/codebook.ts";
import type { Grid } from "../grid.ts";
import { type Field, fieldOf, isCodeHeading, isPersonalDate } from "../headings.ts";
import { type Columns, hasNames, personIn, withoutRowCounter } from "./person-columns.ts";

/** A table with one record a row. */
export interface List {
  grid: Grid;
  /** -1 if it has none. */
  header: number;
  rows: number[];
  columns: Columns;
  /** Columns of names under the heading of a role, where the list has no one column for its people. */
  crew: number[];
  weekdayColumn?: number;
}

type Content =
  "dates" | "clocks" | "ranges" | "figures" | "weekdays" | "codes" | "words" | "nothing";

const HEADER_ROWS = 40;
const SAMPLE = 60;

const CONTENTS: [Content, (text: string) => unknown][] = [
  ["ranges", (text) => findTimes(text).times.length > 0 && !parseDate(text)?.year],
  [
    "dates",
    (text) =>
      parseDate(text)?.month &&
      (parseDate(text)?.year || !parseTime(text) || !/\.[0134][05]?$/.test(text)),
  ],
  ["clocks", (text) => parseTime(text)],
  ["figures", isFigure],
  ["weekdays", (text) => text.length > 1 && weekdayMask(fold(text).replace(".", ""))],
];

function contentOf(grid: Grid, rows: number[], column: number, book: Codebook): Content {
  const texts = rows
    .slice(0, SAMPLE)
    .map((row) => grid.at(row, column))
    .filter(Boolean);
  if (texts.length === 0) return "nothing";
  const isMost = (fits: (text: string) => unknown, share = 0.5) =>
    count(texts, fits) >= texts.length * share;
  const found = CONTENTS.find(([content, fits]) =>
    isMost(fits, content === "weekdays" ? 0.9 : 0.5),
  );
  return found?.[0] ?? (isMost(book.recognises, 0.6) ? "codes" : "words");
}

/** "Start" may head dates or times, and "Hours" times or a sum: the cells decide. */
function fieldFor(heading: string, content: Content): Field | undefined {
  const field = fieldOf(heading);
  if (isCodeHeading(heading) && content === "codes") return "shift";
  if (field === "start" && content === "dates") return "date";
  if (field === "end" && content === "dates") return "endDate";
  if (field === "date") {
    if (content === "dates") return field;
    return content === "words" || content === "codes" ? undefined : "note";
  }
  if (field === "endDate" && content !== "dates") return "note";
  return field;
}

function listUnder(grid: Grid, header: number, book: Codebook): List {
  const headings = grid.rows[header] ?? [];
  const repeats = (row: number) =>
    headings.length > 0 &&
    headings.every((heading, at) => fold(grid.at(row, at)) === fold(heading));
  const rows = range(header + 1, grid.rows.length - 1).filter(
    (row) => !grid.isBlank(row) && !repeats(row),
  );
  const contents = range(0, Math.min(grid.width, 100) - 1).map((at) =>
    contentOf(grid, rows, at, book),
  );
  const fields = contents.map((content, at) => fieldFor(headings[at] ?? "", content));
  const columns: Columns = {};
  fields.forEach((field, at) => {
    if (!field) return;
    const taken = columns[field];
    // Of "Date", "Start" and "End" that all hold dates, the last two have the times.
    const isBetter =
      taken === undefined ||
      contents[taken] === "nothing" ||
      (field === "date" && fieldOf(headings[at]) === "start") ||
      (field === "times" && contents[at] === "ranges");
    if (isBetter) columns[field] = at;
  });
  const free = (content: Content) =>
    [...contents.keys()].filter((at) => !fields[at] && contents[at] === content);
  if (columns.date === undefined) [columns.date, columns.endDate = columns.endDate] = free("dates");
  const hasOwnTimes = columns.start !== undefined || contents[columns.times ?? -1] === "ranges";
  if (!hasOwnTimes && [2, 3].includes(free("clocks").length)) {
    const clocks = free("clocks").filter((at) =>
      rows.slice(0, SAMPLE).some((row) => /\D|\d{3}/.test(grid.at(row, at))),
    );
    if (clocks.length > 1) [columns.start, columns.end] = clocks;
  } else if (
    !hasOwnTimes &&
    free("ranges").length === 1 &&
    (hasNames(columns) || free("words").length > 0)
  ) {
    [columns.times] = free("ranges");
  }
  if (hasNames(columns) && free("codes").length === 1) columns.shift ??= free("codes")[0];
  const people = [...fields.keys()].filter((at) => fields[at] === "person");
  const startsTwice = count(fields, (field) => field === "start") > 1 && !hasNames(columns);
  if (startsTwice) columns.date = undefined;
  const list = {
    grid,
    header,
    rows,
    columns,
    crew: free("words"),
    weekdayColumn: contents.indexOf("weekdays"),
  };
  if (people.length > 1 && people.every((at) => /\d/.test(headings[at]))) {
    return { ...list, crew: people, columns: { ...columns, person: undefined } };
  }
  return { ...list, columns: withoutRowCounter(grid, rows, columns) };
}

const headerRows = (grid: Grid) =>
  [...grid.rows.keys()]
    .filter((row) => !grid.isBlank(row))
    .slice(0, HEADER_ROWS)
    .map((row) => ({
      row,
      fields: unique(grid.rows[row].slice(0, 100).flatMap((cell) => fieldOf(cell) ?? [])),
    }))
    .filter(
      ({ row, fields }) =>
        fields.length > 0 && count(grid.rows[row], (cell) => parseDate(cell)) < 2,
    )
    .sort((a, b) => b.fields.length - a.fields.length)
    .map(({ row }) => row);

const namesSomeone = ({ columns }: List) =>
  hasNames(columns) || (columns.staffNumber ?? columns.id) !== undefined;

/** Whether the column of names often has several in a cell. */
function namesCrews({ grid, rows, columns }: List): boolean {
  const { person = -1, firstName, staffNumber, id, absence } = columns;
  const isCrew = (row: number) => /[;&+\n]| and | \/ |\S \S+, \S+ \S/.test(grid.at(row, person));
  return (
    (firstName ?? staffNumber ?? id ?? absence) === undefined &&
    count(rows, isCrew) > rows.length / 4
  );
}

/** A list of shifts or absences, known by its headings or, with none that are known, by its cells. */
export function findDatedList(grid: Grid, book: Codebook): List | undefined {
  const firstDated = grid.rows.findIndex(
    (cells) => count(cells, Boolean) > 2 && cells.some((cell) => parseDate(cell)?.year),
  );
  const candidates = [
    ...headerRows(grid).slice(0, 1),
    ...(firstDated >= 0 ? [firstDated - 1] : []),
  ];
  for (const header of unique(candidates)) {
    const list = listUnder(grid, header, book);
    const { columns, crew } = list;
    if (columns.date === undefined) continue;
    const hasTimes =
      (columns.start ?? columns.times ?? columns.shift ?? columns.absence ?? columns.endDate) !==
      undefined;
    const isHeaded = fieldOf(grid.at(header, columns.date)) !== undefined;
    if (columns.person !== undefined && namesCrews(list))
      return { ...list, crew: [columns.person], columns: { ...columns, person: undefined } };
    if (hasNames(columns) && (hasTimes || crew.length === 0)) return { ...list, crew: [] };
    if (crew.length === 0 && namesSomeone(list) && hasTimes) return list;
    const isAbsenceColumn =
      columns.absence !== undefined &&
      (columns.start ?? columns.times ?? columns.endDate) === undefined;
    if (!hasTimes || isAbsenceColumn) continue;
    if (isHeaded && (crew.length > 0 || columns.start !== undefined)) return list;
    if (crew.length > 0) {
      const variety = crew.map(
        (at) => unique(list.rows.slice(0, 500).map((row) => grid.at(row, at))).length,
      );
      return {
        ...list,
        crew: [],
        columns: { ...columns, person: crew[variety.indexOf(Math.max(...variety))] },
      };
    }
  }
  return undefined;
}

/** Whether its dates are birthdays or the like: each person stands once, and nobody has a shift. */
export function isAboutPeople({ grid, header, rows, columns }: List): boolean {
  const { start, shift, absence, endDate, fte, contract, skills, times = -1, date = -1 } = columns;
  const hasShifts =
    (start ?? shift ?? absence) !== undefined ||
    rows.some((row) => findTimes(grid.at(row, times)).times.length > 0);
  const isPersonal =
    (fte ?? contract ?? skills) !== undefined ||
    (endDate === undefined && isPersonalDate(grid.at(header, date)));
  if (hasShifts || !isPersonal || !hasNames(columns)) return false;
  return unique(rows.map((row) => personIn(grid, row, columns).name)).length > rows.length * 0.9;
}

/** A list of people, which must have a heading for their names. */
export function findPeopleList(grid: Grid, book: Codebook): List | undefined {
  const lists = headerRows(grid)
    .slice(0, 3)
    .map((header) => listUnder(grid, header, book));
  return lists.find(({ columns, rows }) => hasNames(columns) && rows.length > 0);
}
