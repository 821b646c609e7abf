import { longDate } from "../../roster/words.ts";
import type { Told } from "../publishing/protocol.ts";

/** "Early on Tuesday 5 January, 06:00–14:00, at North". */
export const toldWords = ({ title, date, start, end, place, isLots }: Told) =>
  isLots
    ? `${title} in the week from ${longDate(date)}`
    : `${title} on ${longDate(date)}, ${start}–${end}${place ? `, at ${place}` : ""}`;

export function momentWords(local: string): string {
  const [date, time] = local.split("T");
  return time ? `${longDate(date)} ${time}` : longDate(date);
}

/** "on Tuesday 5 January", or "from Tuesday 5 January 11:30 to Friday 8 January". */
export const spanWords = ({ from, to }: { from: string; to: string }) =>
  from === to ? `on ${momentWords(from)}` : `from ${momentWords(from)} to ${momentWords(to)}`;
