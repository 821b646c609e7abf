import { check } from "../../roster/check/index.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { addDays } from "../../roster/time.ts";

/** A Monday. */
export const START = "2027-03-01";

export const date = (day) => addDays(START, day);

/** A shift on day `day` of the roster, such as `shift("mon", 0, "06:00-14:00")`. */
export function shift(id, day, times, fields = {}) {
  const [start, end] = times.split("-");
  return { id, job: "care", site: "ward", date: date(day), start, end, ...fields };
}

/** A valid two-week roster for Ana, Ben and Cy. `work` maps a person's id to their shifts' ids. */
export function roster({ work = {}, ...fields } = {}) {
  return parseRoster({
    format: 1,
    name: "Test",
    timeZone: "UTC",
    start: START,
    days: 14,
    sites: [{ id: "ward" }],
    jobs: [{ id: "care" }],
    people: [
      { id: "ana", name: "Ana" },
      { id: "ben", name: "Ben" },
      { id: "cy", name: "Cy" },
    ],
    shifts: [],
    assignments: Object.entries(work).flatMap(([person, shifts]) =>
      shifts.map((id) => ({ shift: id, person })),
    ),
    ...fields,
  });
}

/** A roster in which Ana works all of the given shifts. */
export const anaWorks = (shifts, fields = {}) =>
  roster({ shifts, work: { ana: shifts.map(({ id }) => id) }, ...fields });

/** One shift on each of the given days. */
export const daily = (days, times = "08:00-16:00", fields = {}) =>
  days.map((day) => shift(`d${day}`, day, times, fields));

/** The findings other than open places. */
export const breaches = (file) => check(file).findings.filter(({ rule }) => rule !== "open-place");
