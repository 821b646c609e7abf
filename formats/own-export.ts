import { isTime } from "../roster/time.ts";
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

interface SpelledOut {
  start: string;
  end: string;
  breakMinutes?: number;
  job?: string;
  site?: string;
}

/** A shift with no code, as a cell: "08:00-16:00 Care @ North (30 min break)". */
export const spellOut = ({ start, end, job, site, breakMinutes }: SpelledOut) =>
  [`${start}-${end}`, job, site && `@ ${site}`, breakMinutes && `(${breakMinutes} min break)`]
    .filter(Boolean)
    .join(" ")
    .replace(/\s+/g, " ");

export function parseSpelledOut(text: string): SpelledOut | undefined {
  const [, start, end, label] = /^(\d\d:\d\d)-(\d\d:\d\d)(.{0,1100})$/.exec(text) ?? [];
  if (!start || !isTime(start) || !isTime(end)) return undefined;
  const pause = / \((\d+(?:\.\d+)?) min break\)$/.exec(label);
  const [job, site] = label.slice(0, pause?.index).split(" @ ");
  return {
    start,
    end,
    job: job.trim() || undefined,
    site,
    breakMinutes: pause ? Number(pause[1]) : undefined,
  };
}
