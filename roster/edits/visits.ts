import type { Roster, Shift, Visit } from "../schema/index.ts";
import { MINUTES_PER_DAY, minutesOf, startOfWeek, timeOf, type Weekday } from "../time.ts";
import { dateOfStart, generatedId, periodDays } from "./generated.ts";

/** With neither a date nor weekdays, a visit is due every day. */
const isDue = (visit: Visit, date: string, weekday: Weekday) =>
  visit.date ? visit.date === date : (visit.weekdays?.includes(weekday) ?? true);

/** The shifts that `visits` call for in the period: one for each possible start, tied by a `choice`. */
export function visitShifts(roster: Roster): Shift[] {
  return periodDays(roster).flatMap(({ date, weekday }) =>
    (roster.visits ?? [])
      .filter((visit) => isDue(visit, date, weekday))
      .flatMap(({ id: source, site, job, minutes, starts, need, ...when }) => {
        const work = generatedId(source, date);
        const anyDay = when.onceAWeek && !when.date;
        const choice = anyDay
          ? generatedId(source, `week ${startOfWeek(date, roster.weekStart)}`)
          : starts.length > 1 && work;
        // Options go by their place in the list, so a carer keeps a visit whose time is changed.
        return starts.map((start, option) => ({
          id: option === 0 ? work : `${work}#${option + 1}`,
          job,
          site,
          date: dateOfStart(roster, date, start),
          start,
          end: timeOf((minutesOf(start) + minutes) % MINUTES_PER_DAY),
          ...(need !== undefined && { need }),
          ...(choice && { choice }),
          source,
        }));
      }),
  );
}
