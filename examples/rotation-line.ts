import { unique } from "../roster/collections.ts";
import { fillPeriod } from "../roster/edits/demand.ts";
import type { Job, LoadColor, Roster } from "../roster/schema/index.ts";
import { startOfWeek } from "../roster/time.ts";
import { team, weekly } from "./parts.ts";

const CRITERIA = ["repetition", "posture", "handling", "force", "energy"];
const COLORS: Record<string, LoadColor> = { g: "green", y: "yellow", r: "red" };

/** In the order of the rotation, in which no red job follows another. Ratings go by `CRITERIA`. */
const JOBS: [name: string, station: string, color: LoadColor, ratings: string, minutes: number][] =
  [
    ["Lift frame", "Frame", "red", "yrrry", 4.2],
    ["Fit cables", "Frame", "green", "ygggg", 3.8],
    ["Press bearings", "Frame", "yellow", "yyyyy", 4],
    ["Inspect", "Finish", "green", "ggggg", 3.4],
    ["Mount motor", "Drive", "red", "rryry", 4.4],
    ["Test drive unit", "Drive", "green", "gyggg", 3.6],
    ["Fit wheels", "Drive", "yellow", "yryyy", 4.1],
    ["Label and pack", "Finish", "green", "ygygg", 3.5],
  ];

const PERIODS = [
  ["06:00", "08:00"],
  ["08:10", "10:10"],
  ["10:40", "12:40"],
  ["12:50", "14:50"],
];

/** One more than there are jobs: each day, another of them is the spare. */
const OPERATORS = ["Aldo", "Bea", "Carlos", "Dina", "Erik", "Fatima", "Goran", "Hye", "Isak"];

const jobs = JOBS.map(
  ([name, station, color, ratings], index): Job => ({
    id: `job-${index + 1}`,
    ...{ name, station, skill: "Assembly" },
    load: {
      color,
      criteria: Object.fromEntries(
        CRITERIA.map((criterion, at) => [criterion, COLORS[ratings[at]]]),
      ),
    },
  }),
);

/** Everyone is a little quicker than the standard time at some jobs and slower at others. */
function minutesOf(operator: number): Record<string, number> {
  const tenthsOff = (job: number) => ((operator * 3 + job * 5) % 7) - 3;
  return Object.fromEntries(
    JOBS.map(([, , , , standard], job) => [
      jobs[job].id,
      Math.round(standard * 10 + tenthsOff(job)) / 10,
    ]),
  );
}

export function rotationLine(today: string, timeZone: string): Roster {
  const shiftTypes = PERIODS.map(([start, end], index) => ({
    id: `p${index + 1}`,
    ...{ name: `Period ${index + 1}`, code: `P${index + 1}`, start, end },
    color: (["amber", "teal", "blue", "violet"] as const)[index],
  }));
  const plan = fillPeriod({
    format: 1,
    name: "Cargo Bike Line",
    timeZone,
    start: startOfWeek(today),
    days: 14,
    fullTimeHours: 36,
    sites: [{ id: "line", name: "Assembly hall" }],
    jobs,
    people: team(
      OPERATORS.map((name, index) => [
        name,
        { skills: { Assembly: 1 }, minutes: minutesOf(index) },
      ]),
    ),
    shiftTypes,
    demand: shiftTypes.flatMap((type) =>
      jobs.map((job) => weekly("line", job.id, type.id, [1, 1, 1, 1, 1])),
    ),
    shifts: [],
    rules: [
      { rule: "red-after-red", by: "job" },
      { rule: "daily-load", max: 36 },
      { rule: "daily-rest", min: 11 },
      { rule: "hours", per: "week", max: 40 },
    ],
    goals: [{ goal: "max-daily-load" }],
  });
  // Each operator moves on by one job a period, and starts each day at a different one.
  const dates = unique(plan.shifts.map(({ date }) => date));
  const assignments = plan.shifts.map(({ id, job, type, date }) => {
    const period = shiftTypes.findIndex((candidate) => candidate.id === type);
    const firstJob =
      (jobs.findIndex((candidate) => candidate.id === job) - period + jobs.length) % jobs.length;
    const operator = (firstJob + dates.indexOf(date) * 2) % OPERATORS.length;
    return { shift: id, person: plan.people[operator].id };
  });
  return { ...plan, assignments };
}
