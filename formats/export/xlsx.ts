import writeExcelFile, { type Cell, type CellObject } from "write-excel-file/universal";
import { count, most, sum } from "../../roster/collections.ts";
import { weekdayName } from "../../roster/words.ts";
import type { World } from "../../roster/world.ts";
import { gridByline } from "../own-export.ts";
import { weekdayIndex } from "../values/dates.ts";
import { AWAY_CODES, type Mark, type RosterTable, rosterTable } from "./roster-table.ts";
import { hasNamesakes, rounded, shownName } from "./worked.ts";

type Style = Omit<CellObject, "value" | "type">;

const FILLS = {
  amber: "#FDEFC8",
  blue: "#DCEAFE",
  violet: "#E9E2FD",
  green: "#DCF3DE",
  teal: "#D3F2EF",
  rose: "#FCE1EC",
  orange: "#FEE4D1",
  slate: "#E5E8EE",
};
const WEEKEND = "#F3F4F6";
const RULED: Style = { borderStyle: "thin", borderColor: "#D0D2DA", alignVertical: "center" };
const HEADING: Style = { ...RULED, fontWeight: "bold", backgroundColor: "#E7E8EC" };
const CENTRED: Style = { align: "center", wrap: true };
const HEADER_ROWS = 4;
const LINE_HEIGHT = 15;

/** The text format keeps "=…" from becoming a formula, even when the cell is edited. */
const text = (value: string, style: Style = RULED): Cell => ({
  ...style,
  value,
  type: String,
  format: "@",
});
const figure = (value: number, style: Style = RULED): Cell => ({ ...style, value, type: Number });

function markCell(marks: Mark[], date: string): Cell {
  const [first] = marks;
  const fill = first?.color ? FILLS[first.color] : weekdayIndex(date) >= 5 ? WEEKEND : undefined;
  const style = {
    ...RULED,
    ...CENTRED,
    backgroundColor: fill,
    ...(first?.away && { fontStyle: "italic" as const }),
  };
  return first ? text(marks.map((mark) => mark.text).join("\n"), style) : style;
}

function gridSheet(world: World, { dates, rows, open }: RosterTable) {
  const details = [
    ...(rows.some(({ person }) => person.staffNumber)
      ? [["Staff number", "staffNumber"] as const]
      : []),
    ...(hasNamesakes(world) ? [["Person ID", "id"] as const] : []),
  ];
  const margin = (label: string, style: Style) => [text(label, style), ...details.map(() => style)];
  const heightOf = (cells: Mark[][]) =>
    Math.min(
      400,
      4 +
        LINE_HEIGHT *
          Math.max(
            1,
            most(cells, (marks) => marks.length),
          ),
    );
  const dayCells = (cells: Mark[][]) => cells.map((marks, day) => markCell(marks, dates[day]));
  const heading = { ...HEADING, ...CENTRED };
  const data: Cell[][] = [
    [text(world.plan.name, { fontWeight: "bold", fontSize: 14 })],
    [text(gridByline(world.plan.timeZone), { textColor: "#5B5F6D" })],
    [
      ...margin("", HEADING),
      ...dates.map((date) => text(weekdayName(date).slice(0, 3), heading)),
      HEADING,
      HEADING,
    ],
    [
      ...["Name", ...details.map(([label]) => label)].map((label) => text(label, HEADING)),
      ...dates.map((date) => ({ ...heading, value: new Date(date), type: Date, format: "d mmm" })),
      ...["Shifts", "Hours"].map((label) => text(label, heading)),
    ],
    ...rows.map(({ person, cells, shifts, hours }) => [
      text(shownName(person), { ...RULED, height: heightOf(cells) }),
      ...details.map(([, field]) => text(person[field] ?? "")),
      ...dayCells(cells),
      figure(shifts),
      figure(hours),
    ]),
    [],
    [
      ...margin("Total on duty", HEADING),
      ...dates.map((_, day) =>
        figure(
          count(rows, ({ cells }) => cells[day].some(({ away }) => !away)),
          heading,
        ),
      ),
      figure(
        sum(rows, ({ shifts }) => shifts),
        HEADING,
      ),
      figure(rounded(sum(rows, ({ hours }) => hours)), HEADING),
    ],
    ...(open.some((marks) => marks.length > 0)
      ? [[...margin("Open places", HEADING), ...dayCells(open)]]
      : []),
  ];
  const longest = most([...rows.flatMap(({ cells }) => cells), ...open], (marks) =>
    most(marks, (mark) => mark.text.length),
  );
  const widths = [
    Math.min(
      40,
      2 +
        Math.max(
          14,
          most(rows, ({ person }) => shownName(person).length),
        ),
    ),
    ...details.map(() => 14),
    ...dates.map(() => Math.min(60, Math.max(7, longest + 2))),
    8,
    8,
  ];
  return {
    sheet: "Roster",
    data,
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: HEADER_ROWS,
    stickyColumnsCount: 1,
    orientation: "landscape" as const,
  };
}

function legendSheet({ legend }: RosterTable) {
  const header = ["Code", "Meaning", "Start", "End", "Break (min)", "Job", "Site", "Working"];
  const shifts = legend.map(
    ({ text: code, color, name = "", start, end, breakMinutes, job, site }) => [
      text(code, { ...RULED, backgroundColor: color && FILLS[color] }),
      ...[name, start, end].map((value) => text(value)),
      figure(breakMinutes),
      ...[job, site, "yes"].map((value) => text(value)),
    ],
  );
  const absences = Object.entries(AWAY_CODES).map(([kind, code]) =>
    [code, kind, "", "", "", "", "", "no"].map((value) => text(value)),
  );
  return {
    sheet: "Legend",
    data: [header.map((label) => text(label, HEADING)), ...shifts, ...absences],
    columns: [10, 22, 8, 8, 12, 22, 22, 10].map((width) => ({ width })),
  };
}

/** A workbook with the roster as a grid, and a legend. */
export async function writeXlsx(world: World): Promise<Uint8Array> {
  const table = rosterTable(world);
  const blob = await writeExcelFile([gridSheet(world, table), legendSheet(table)]).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
