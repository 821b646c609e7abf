import type { DayPart, Mark, MyPage } from "./protocol.ts";

export const isPartOfDay = ({ type, start }: DayPart) => Boolean(type ?? start);

/** The mark on a whole day, or on just this part of it. */
export function markOn(
  { marks, parts }: MyPage["wishes"][number],
  date: string,
  part: DayPart,
): Mark | undefined {
  if (!isPartOfDay(part)) return marks[date];
  const { type, start, end } = part;
  return parts.find(
    (one) => one.date === date && one.type === type && one.start === start && one.end === end,
  )?.mark;
}
