import { fillPeriod } from "../../roster/edits/demand.ts";
import { WEEKDAYS } from "../../roster/time.ts";
import { roster } from "./rosters.js";

export const EARLY = { id: "early", code: "E", start: "06:00", end: "14:00" };
export const LATE = { id: "late", code: "L", start: "14:00", end: "22:00" };

const demandOn = (days, type, people) => ({
  id: type,
  site: "ward",
  job: "care",
  type,
  need: Object.fromEntries(days.map((day) => [day, people])),
});

export const weekdays = (type, people = 1) => demandOn(WEEKDAYS.slice(0, 5), type, people);
export const everyDay = (type, people = 1) => demandOn(WEEKDAYS, type, people);

/** A roster whose shifts come from demand: by default one early from Monday to Friday. */
export const withDemand = (fields) =>
  fillPeriod(roster({ shiftTypes: [EARLY, LATE], demand: [weekdays("early")], ...fields }));
