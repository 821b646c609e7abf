import type { Sheet } from "./table/sheet.ts";

/** The marks by which the importer knows this program's own exports, which it takes as they are. */

export const SHIFT_LIST_HEADER = [
  "Name",
  "Staff number",
  "Date",
  "Start",
  "End",
  "Break (min)",
  "Hours",
  "Shift",
  "Job",
  "Site",
  "Time zone",
  "Person ID",
];

export const gridByline = (timeZone: string) => `Made with Rotamend. Times are in ${timeZone}`;

export function ownExportOf({ rows }: Sheet): { timeZone?: string } | undefined {
  const timeZone = rows[1]?.[0]?.split(gridByline(""))[1];
  if (timeZone) return { timeZone };
  return rows[0]?.join() === SHIFT_LIST_HEADER.join() ? {} : undefined;
}
