import { range } from "../../../roster/collections.ts";
import { parseDate } from "../../values/dates.ts";
import { parseMinutes } from "../../values/numbers.ts";
import { timesBetween } from "../../values/times.ts";
import { type Field, fieldOf, isCodeHeading, isNo, isWorkHeading } from "../headings.ts";
import { entryOf, explanation, type LegendEntry } from "./legend-entry.ts";

const MOST_COLUMNS = 12;
const MOST_ENTRIES = 500;

/** Reads, and blanks, a table under row `top` if that has a heading for codes, or for shifts and times. */
export function takeLegendTable(rows: string[][], top: number): LegendEntry[] {
  const header = rows[top];
  const marked = header.findIndex(isCodeHeading);
  const anchor = marked >= 0 ? marked : header.findIndex((cell) => fieldOf(cell) === "shift");
  if (anchor < 0) return [];
  const left = header.slice(0, anchor).findLastIndex((cell) => !cell || parseDate(cell)) + 1;
  const columns = range(left, [...header, ""].indexOf("", anchor) - 1);
  if (columns.length < 2 || columns.length > MOST_COLUMNS) return [];
  const where = (field: Field) => columns.find((at) => fieldOf(header[at]) === field) ?? -1;
  const hasTimes = where("start") >= 0 || where("times") >= 0;
  if (where("date") >= 0 || columns.some((at) => parseDate(header[at]))) return [];
  if (marked < 0 && !hasTimes) return [];

  const first = [1, 2, 3].map((step) => top + step).find((row) => rows[row]?.[anchor]) ?? top + 1;
  const below = rows.slice(first, first + MOST_ENTRIES);
  const body = below.slice(
    0,
    [...below, []].findIndex((cells) => !cells[anchor]),
  );
  const holdsDates = body.some((cells) => columns.some((at) => parseDate(cells[at] ?? "")?.year));
  // Under "Shift", "Start" and "End" may stand the roles of a week, with names beside them.
  const hasOtherColumns = marked < 0 && columns.filter((at) => !fieldOf(header[at])).length > 2;
  if (holdsDates || hasOtherColumns) return [];

  const works = columns.find((at) => isWorkHeading(header[at]) && !fieldOf(header[at])) ?? -1;
  const special = [anchor, works, where("break"), where("job"), where("site")];
  const described = columns.filter((at) => !special.includes(at));
  const entries = body.map((cells) => {
    const field = (name: Field) => cells[where(name)] ?? "";
    const { times, words } = explanation(described.map((at) => cells[at] ?? ""));
    const stated = times.length < 2 && timesBetween(field("start"), field("end"));
    const isWork = cells[works] ? !isNo(cells[works]) : undefined;
    const entry = entryOf(cells[anchor], words[0] ?? "", stated ? [stated] : times, isWork);
    if (entry.meaning?.kind !== "shift") return entry;
    const [job, site] = [field("job") || undefined, field("site") || undefined];
    const breakMinutes = parseMinutes(field("break"));
    return { ...entry, meaning: { ...entry.meaning, job, site, breakMinutes } };
  });
  if (!entries.some(({ meaning }) => meaning) && where("person") >= 0) return [];
  if (!entries.some(({ meaning, name }) => meaning || (name && columns.length === 2))) return [];
  for (const cells of [header, ...body]) cells.fill("", left, left + columns.length);
  return entries;
}
