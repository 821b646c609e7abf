import writeExcelFile from "write-excel-file/universal";
import { workedOf } from "../../formats/export/worked.ts";
import { readRosterFile } from "../../formats/read.ts";
import { nameOf } from "../../roster/words.ts";
import { World } from "../../roster/world.ts";

/** Dates with no year are placed near it. */
const TODAY = "2027-02-20";

export const utf8 = (text) => new TextEncoder().encode(text);

/** Reads text or bytes as a file of that name. */
export const read = (content, name = "rota.csv", options = {}) =>
  readRosterFile(name, typeof content === "string" ? utf8(content) : content, {
    today: TODAY,
    ...options,
  });

/** An .xlsx file from sheets by their names. A cell is a value, or as write-excel-file takes it. */
export async function workbook(sheets) {
  const cellOf = (cell) => (cell instanceof Date ? { value: cell, format: "dd/mm/yyyy" } : cell);
  const all = Object.entries(sheets).map(([sheet, rows]) => ({
    sheet,
    data: rows.map((row) => row.map(cellOf)),
  }));
  return new Uint8Array(await (await writeExcelFile(all).toBlob()).arrayBuffer());
}

/** Each shift of the period that someone works, with their name. */
export function shiftsIn(roster) {
  const world = new World(roster);
  return [...world.lines.values()].flatMap((line) =>
    line
      .within(world.calendar.period)
      .map((stint) => ({ person: line.name, ...workedOf(stint, world) })),
  );
}

const short = (date) => date.replace("2027-", "");

/** What each person does, as in `{ Ana: "03-01 06:00-14:00, 03-02..03-04 leave" }`. The year is 2027. */
export function summaryOf(roster) {
  const shifts = shiftsIn(roster);
  const lineOf = (person) => [
    ...shifts
      .filter((shift) => shift.person === nameOf(person))
      .map(({ date, start, end }) => `${short(date)} ${start}-${end}`),
    ...(roster.absences ?? [])
      .filter((absence) => absence.person === person.id)
      .map(({ from, to, kind }) => `${short(from)}${to === from ? "" : `..${short(to)}`} ${kind}`),
  ];
  return Object.fromEntries(
    roster.people.map((one) => [nameOf(one), lineOf(one).sort().join(", ")]),
  );
}

export const warningsIn = ({ notes }) =>
  notes
    .filter(({ level }) => level === "warning")
    .map(({ path, message }) => `${path}: ${message}`);

/** A made-up instance in the benchmark's format. */
export const INSTANCE = `# A week for two
SECTION_HORIZON
7

SECTION_SHIFTS
D,480,
L,600,D

SECTION_STAFF
A,D=7|L=2,2400,0,5,1,1,1
B,D=7|L=7,2400,0,5,2,2,1

SECTION_DAYS_OFF
A,3,4

SECTION_SHIFT_ON_REQUESTS
A,0,D,2

SECTION_SHIFT_OFF_REQUESTS
B,1,L,3

SECTION_COVER
0,D,1,100,1
1,L,2,100,1
2,D,-0,100,1
`;
