import { count, unique } from "../../../roster/collections.ts";
import { parseDate } from "../../values/dates.ts";
import {
  byForm,
  type DateLine,
  findDateLines,
  findWeekdayLines,
  pointedLine,
} from "../dates/lines.ts";
import type { Grid } from "../grid.ts";
import { fieldOf, namesRole } from "../headings.ts";
import type { Block } from "../layouts/blocks.ts";
import { readCalendar } from "../layouts/calendar.ts";
import type { Context, Layout } from "../layouts/context.ts";
import { readDatedList } from "../layouts/dated-list.ts";
import { blocksOf } from "../layouts/find-blocks.ts";
import { headedColumns, nameChoices, withNames } from "../layouts/labels.ts";
import {
  datedLists,
  findPeopleList,
  isAboutPeople,
  type List,
  rowsUnder,
} from "../layouts/list-columns.ts";
import { readNameGrid } from "../layouts/name-grid.ts";
import { readPeopleList } from "../layouts/people-list.ts";
import { type Columns, hasNames, nameColumnOf } from "../layouts/person-columns.ts";
import { readShiftGrid } from "../layouts/shift-grid.ts";

/** One way to read a sheet. It is found and tried on the sheet's first part, and then reads all of it. */
export interface Reading {
  kind: "shifts" | "names" | "list" | "people" | "calendar";
  /** A heading or the user says where the names are, whatever they look like. */
  isHeaded?: boolean;
  nameColumn?: number;
  read(grid: Grid, context: Context): Layout;
}

export type Place = { row: number; column: number };

/** What the user has pointed at. */
export interface Pointed {
  name?: Place;
  date?: Place;
  nameColumn?: number;
}

type FindLines = (grid: Grid) => DateLine[];

/** One or two dates are too few to show a sequence, but will do beside a heading for names. */
function shortDateLine({ rows }: Grid): DateLine[] {
  const lines = rows.slice(0, 20).flatMap((cells, row) => {
    if (!cells.some((cell) => fieldOf(cell) === "person" && !/\d/.test(cell))) return [];
    const columns = [...cells.keys()].filter((column) => parseDate(cells[column])?.month);
    const parts = columns.flatMap((column) => parseDate(cells[column]) ?? []);
    return columns.length > 0 ? { row, columns, parts } : [];
  });
  return lines.slice(-1);
}

/** The different sets of rows that may be a grid's dates. */
function lineChoices(grid: Grid, date?: Place): FindLines[] {
  const found = findDateLines(grid);
  const forms = [...byForm(found)].map(([form, lines]) => ({
    lines,
    find: (whole: Grid) => byForm(findDateLines(whole)).get(form) ?? [],
  }));
  const isShort = found.length === 0 && !grid.isTurned;
  const others: FindLines[] = [
    ...(found.some(({ parts }) => parts?.every(({ weekdays }) => weekdays))
      ? []
      : [findWeekdayLines]),
    ...(isShort ? [shortDateLine, (whole: Grid) => findDateLines(whole, 2).slice(-1)] : []),
    ...(date ? [(whole: Grid) => pointedLine(whole, date.row, date.column)] : []),
  ];
  const seen = new Set([""]);
  return [...forms, ...others.map((find) => ({ lines: find(grid), find }))].flatMap(
    ({ lines, find }) => {
      const key = lines.map(({ row, columns }) => `${row}:${columns.length}`).join();
      return seen.has(key) || !seen.add(key) ? [] : find;
    },
  );
}

function gridReadings(sample: Grid, scratch: () => Context, pointed: Pointed): Reading[] {
  const { isTurned } = sample;
  const turn = (place?: Place) =>
    place && isTurned ? { row: place.column, column: place.row } : place;
  const facing = (grid: Grid) => (isTurned ? grid.turned() : grid);
  return lineChoices(sample, turn(pointed.date)).flatMap((find): Reading[] => {
    const blocksIn = (whole: Grid, context: Context) => {
      const grid = facing(whole);
      return blocksOf(context, grid, find(grid));
    };
    const lines = find(sample);
    const blocks = blocksOf(scratch(), sample, lines);
    const first = blocks.find(({ rows }) => rows.some((row) => !sample.isBlank(row)));
    const calendar: Reading = {
      kind: "calendar",
      read(grid, context) {
        const places = find(facing(grid)).flatMap(({ row, columns }) =>
          columns.flatMap((column) => turn({ row, column }) ?? []),
        );
        readCalendar(grid, places, context);
        return "calendar";
      },
    };
    if (!first) return [calendar];
    const headed = headedColumns(first);
    const chosen = (isTurned ? undefined : pointed.nameColumn) ?? turn(pointed.name)?.column;
    const choices = nameChoices(first);
    const isOffered = choices.some((columns) =>
      [columns.person, columns.firstName, columns.lastName].includes(chosen),
    );
    if (
      chosen !== undefined &&
      (!isOffered || pointed.nameColumn !== undefined) &&
      !first.columns.includes(chosen)
    )
      choices.unshift(withNames(headed, { person: chosen }));
    const people = choices.map((columns): Reading => {
      const isHeaded = hasNames(columns)
        ? nameColumnOf(columns) === nameColumnOf(headed) && hasNames(headed)
        : true;
      // Later weeks seldom repeat the headings, but those that do may move them.
      const columnsOf = (block: Block): Columns =>
        isHeaded && hasNames(headedColumns(block)) && pointed.nameColumn === undefined
          ? headedColumns(block)
          : columns;
      return {
        kind: "shifts",
        isHeaded: isHeaded && hasNames(columns),
        nameColumn: isTurned ? undefined : nameColumnOf(columns),
        read(grid, context) {
          readShiftGrid(blocksIn(grid, context), columnsOf, context);
          if (
            !isHeaded &&
            (hasNames(headed) || Object.values(headed).includes(nameColumnOf(columns) ?? -1))
          )
            context.draft.doubt(0.75);
          return "shift-grid";
        },
      };
    });
    const duties: Reading = {
      kind: "names",
      read(grid, context) {
        const all = blocksIn(grid, context);
        if (all.length > 0) readNameGrid(all, context);
        return "name-grid";
      },
    };
    return [...people, duties, calendar];
  });
}

/** Crews under several headings share their people, or the headings name duties. */
function areCrews({ grid, rows, header, crew }: List): boolean {
  const columns = crew.map((column) =>
    unique(rows.map((row) => grid.at(row, column)).filter(Boolean)),
  );
  const overlap = unique(columns.flat()).length < columns.flat().length;
  return (
    crew.length < 2 ||
    overlap ||
    count(crew, (at) => namesRole(grid.at(header, at)) || /\d/.test(grid.at(header, at))) > 1
  );
}

function listReadings(sample: Grid, { book }: Context): Reading[] {
  const over = (list: List, grid: Grid): List => ({
    ...list,
    grid,
    rows: rowsUnder(grid, list.header),
  });
  const dated = datedLists(sample, book).map((list): Reading => {
    const doubt = (isAboutPeople(list) ? 0.3 : 1) * (areCrews(list) ? 1 : 0.6);
    return {
      kind: "list",
      isHeaded: fieldOf(sample.at(list.header, nameColumnOf(list.columns) ?? -1)) !== undefined,
      read(grid, context) {
        context.draft.doubt(doubt);
        return readDatedList(over(list, grid), context);
      },
    };
  });
  const people = findPeopleList(sample, book);
  if (!people) return dated;
  const read: Reading["read"] = (grid, context) => {
    readPeopleList(over(people, grid), context);
    return "people-list";
  };
  return [...dated, { kind: "people", isHeaded: true, read }];
}

/** Every reading that is worth a trial. Of two that score alike, the earlier is taken. */
export const readingsOf = (sample: Grid, scratch: () => Context, pointed: Pointed): Reading[] => [
  ...listReadings(sample, scratch()),
  ...gridReadings(sample, scratch, pointed),
  ...gridReadings(sample.turned(), scratch, pointed),
];
