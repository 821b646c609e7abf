import type { Span } from "../../roster/calendar.ts";
import { count, range, sum } from "../../roster/collections.ts";
import type { Line } from "../../roster/line.ts";
import { isNightShift } from "../../roster/rules/night-work.ts";
import type { Stint } from "../../roster/slot.ts";
import { intervalOf } from "../../roster/time-off.ts";
import type { World } from "../../roster/world.ts";
import { rounded, shownName } from "./worked.ts";

export const hoursWorked = (line: Line, span: Span = line.calendar.period) =>
  rounded(line.shiftHours(span) + line.lotHours(span));

/** Why someone is away for the whole of a day, if they are. Sickness outranks leave. */
export function wholeDayAway({ timeOff, calendar }: Line, day: number) {
  if (!timeOff.absentDays.has(day)) return undefined;
  const date = calendar.dateOf(day);
  const { from, to } = intervalOf({ from: date, to: date }, calendar);
  const covering = timeOff.away.filter(
    (away) => away.absence && away.from <= from && away.to >= to,
  );
  return (["sick", "leave", "unavailable"] as const).find((kind) =>
    covering.some((away) => away.kind === kind),
  );
}

/** Hours for payroll: a row a person, with a column for each week. A shift counts on the day it starts. */
export function hoursTable({ calendar, lines }: World): (string | number)[][] {
  const { period } = calendar;
  const weeks = calendar
    .spans("week")
    .map(({ first, last }) => ({ first: Math.max(0, first), last: Math.min(period.last, last) }));
  const header = [
    ...["Name", "Staff number", "From", "To", "Shifts", "Hours worked"],
    ...["Hours on night shifts", "Hours on Saturday shifts", "Hours on Sunday shifts"],
    ...["Days of leave", "Days sick", "Hours credited for leave and sickness"],
    ...weeks.map(({ first }) => `Hours from ${calendar.dateOf(first)}`),
  ];
  const rows = [...lines.values()].map((line) => {
    const stints = line.within(period);
    const hoursOf = (counts: (stint: Stint) => boolean) =>
      rounded(sum(stints.filter(counts), ({ hours }) => hours));
    const away = range(0, period.last).map((day) => wholeDayAway(line, day));
    return [
      shownName(line.person),
      line.person.staffNumber ?? "",
      calendar.start,
      calendar.dateOf(period.last),
      stints.length,
      hoursWorked(line),
      hoursOf((stint) => isNightShift(stint, calendar)),
      ...[5, 6].map((weekday) => hoursOf(({ day }) => calendar.weekdayIndex(day) === weekday)),
      ...["leave", "sick"].map((kind) => count(away, (reason) => reason === kind)),
      rounded(line.creditHours(period)),
      ...weeks.map((week) => hoursWorked(line, week)),
    ];
  });
  return [header, ...rows];
}
