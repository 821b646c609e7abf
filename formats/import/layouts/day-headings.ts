import { count, sameJson, unique } from "../../../roster/collections.ts";
import { findTimes } from "../../values/times.ts";
import { usualTimes } from "../codes/meaning.ts";
import type { Grid } from "../grid.ts";
import { type Field, fieldOf } from "../headings.ts";
import type { Day } from "./blocks.ts";
import { fieldsOfLanes } from "./lanes.ts";

/** What each of a day's several columns holds. */

const SAMPLE = 30;

/** Headings such as "Early, Late, Night" that are the same under every day. */
export function shiftNamesOf(grid: Grid, row: number, days: Day[]): Map<number, string> {
  const [names = [], ...others] = days.map(({ columns }) => columns.map((at) => grid.at(row, at)));
  const isShift = (name: string) =>
    usualTimes(name) || findTimes(name).times.length > 0 || /^\p{Lu}$/u.test(name);
  const isHeading =
    names.length > 1 &&
    names.every(isShift) &&
    others.every((own) => sameJson(own, names)) &&
    !grid.rows[row].slice(0, days[0].columns[0]).some((label) => label && !fieldOf(label));
  const columns = isHeading ? days.flatMap((day) => day.columns) : [];
  return new Map(columns.map((column) => [column, grid.at(row, column)]));
}

const isEdge = (heading: string) => ["start", "end"].includes(fieldOf(heading) ?? "");

/** Whether a row says "Start, End, Hours" or the like, in any language, under every day. */
export function headsLanes(grid: Grid, row: number, days: Day[], isNearDates: boolean): boolean {
  if (!days[0] || days[0].columns.length < 2) return false;
  const [first, ...others] = days.map(({ columns }) => columns.map((at) => grid.at(row, at)));
  if (count(first, isEdge) >= first.length / 3 && others.every((own) => own.some(isEdge)))
    return true;
  const words = unique(first).filter((text) => /^\D+$/.test(text) && /\p{L}/u.test(text));
  const hasNumbersBelow = days.some(({ columns }) =>
    columns.some((at) => /\d/.test(grid.at(row + 1, at))),
  );
  return (
    isNearDates &&
    !grid.isTurned &&
    words.length > 1 &&
    hasNumbersBelow &&
    !/\d/.test(first.join()) &&
    others.length > 0 &&
    others.every((own) => own.every((text, at) => text === (first[at] ?? "")))
  );
}

/** What the columns of the days hold, by their headings or else by their cells. */
export function fieldsOf(grid: Grid, days: Day[], header: number | undefined, rows: number[]) {
  const headingOf = (column: number) => grid.at(header ?? -1, column);
  const columns = days.flatMap((day) => day.columns);
  if (
    columns.some((column) => fieldOf(headingOf(column)) === "start") &&
    columns.some((column) => fieldOf(headingOf(column)) === "end")
  )
    return new Map(columns.map((column) => [column, fieldOf(headingOf(column)) ?? "note"]));
  const lanes = fieldsOfLanes(
    rows
      .slice(0, SAMPLE)
      .flatMap((row) =>
        days.slice(0, SAMPLE).map((day) => day.columns.map((column) => grid.at(row, column))),
      ),
  );
  const fields = new Map<number, Field>();
  for (const day of lanes.length > 0 ? days : [])
    for (const [lane, column] of day.columns.entries()) fields.set(column, lanes[lane] ?? "note");
  return fields;
}
