import { applyDiff } from "../../roster/diff.ts";
import { STRAIN_GROUPS } from "../../roster/strain.ts";
import { solve } from "../../solver/index.ts";
import { roster, shift } from "../support/rosters.js";
import { ALONE } from "../support/solver.js";

export const PERIODS = ["06:00-08:00", "08:15-10:15", "11:00-13:00", "13:15-15:15"];

const COLORS = { g: "green", y: "yellow", r: "red" };

/** Moussavi's table 4.3: station, the job's colour, and the colours of its five groups. */
export const TRUCK_JOBS = [
  "1 y yryyy",
  "1 y yyyyy",
  "1 g gryyg",
  "1 g gygyg",
  "2 g ygryg",
  "2 g ggygg",
  "2 g gyyrg",
  "2 g gyyyy",
  "2 y yryyy",
  "3 r ryrrg",
  "3 g gyyyg",
  "3 g gyryg",
  "3 y yyryy",
  "3 y grryg",
].map((row, index) => {
  const [station, color, groups] = row.split(" ");
  const criteria = Object.fromEntries(STRAIN_GROUPS.map(({ id }, at) => [id, COLORS[groups[at]]]));
  return {
    id: `J${index + 1}`,
    station: `ws${station}`,
    skill: `ws${station}`,
    load: { color: COLORS[color], criteria },
  };
});

/** The stations that each operator is skilled for. */
const TRUCK_SKILLS = "12 2 23 3 2 23 13 12 123 3 12 2 23 13".split(" ");

/** The thesis's table 4.4: each operator's job in the four periods. */
export const TABLE_4_4 = {
  op1: [3, 4, 1, 2],
  op2: [6, 9, 7, 8],
  op3: [7, 6, 9, 7],
  op4: [12, 13, 11, 10],
  op5: [5, 5, 6, 9],
  op6: [13, 14, 14, 12],
  op7: [14, 12, 13, 14],
  op8: [4, 1, 2, 3],
  op9: [2, 3, 4, 1],
  op10: [10, 11, 10, 11],
  op11: [9, 7, 5, 6],
  op12: [8, 8, 8, 5],
  op13: [11, 10, 12, 13],
  op14: [1, 2, 3, 4],
};

export const operator = (id, stations) => ({
  id,
  skills: Object.fromEntries([...stations].map((station) => [`ws${station}`, 1])),
});

export const TRUCK_CREW = TRUCK_SKILLS.map((stations, at) => operator(`op${at + 1}`, stations));

/** A shift for each job in each of some periods of one day. */
export const periodShifts = (jobs, periods = PERIODS) =>
  periods.flatMap((times, at) =>
    jobs.map(({ id }) => shift(`${id}-p${at + 1}`, 0, times, { job: id })),
  );

/** The truck line, with a rotation given as in `TABLE_4_4`. */
export const truckLine = (rotation = {}, fields = {}) =>
  roster({
    name: "Truck line",
    days: 1,
    jobs: TRUCK_JOBS,
    people: TRUCK_CREW,
    shifts: periodShifts(TRUCK_JOBS),
    work: Object.fromEntries(
      Object.entries(rotation).map(([id, jobs]) => [
        id,
        jobs.map((job, at) => `J${job}-p${at + 1}`),
      ]),
    ),
    rules: [
      { rule: "red-after-red", by: "job" },
      { rule: "one-station", per: "roster" },
    ],
    goals: [{ goal: "max-daily-load" }],
    ...fields,
  });

/** Two periods at one station, on which the lightest rotation is not the quickest. */
export function strainAgainstSpeed() {
  const jobs = [
    { id: "Lift", station: "Frame", load: { color: "red", score: 10 } },
    { id: "Check", station: "Frame", load: { color: "green", score: 2 } },
  ];
  return roster({
    days: 1,
    jobs,
    people: [
      { id: "ana", name: "Ana", minutes: { Lift: 4, Check: 4 } },
      { id: "ben", name: "Ben", minutes: { Lift: 6, Check: 3 } },
    ],
    shifts: periodShifts(jobs, PERIODS.slice(0, 2)),
    goals: [{ goal: "max-daily-load" }, { goal: "cycle-time" }],
  });
}

const figures = (speed) => ({ speed, quality: 1, material: 1 });

/** Ana makes 10 frames an hour, Ben 8 and Cy 5, each for up to 40 hours a week. */
export const cell = (fields = {}) =>
  roster({
    jobs: [
      {
        id: "frame",
        name: "Frame",
        production: { unitCost: 10, materialShare: 0.5, unitsPerHour: 10, minLot: 50, target: 0.2 },
      },
    ],
    people: [
      ["Ana", 1],
      ["Ben", 0.8],
      ["Cy", 0.5],
    ].map(([name, speed]) => ({
      id: name.toLowerCase(),
      name,
      performance: { frame: figures(speed) },
      learningRate: 0.8,
      forgettingRate: 0.9,
    })),
    orders: [1, 2].map((week) => ({ id: `frames-${week}`, job: "frame", week, quantity: 500 })),
    rules: [{ rule: "hours", per: "week", max: 40 }],
    goals: [{ goal: "learning-cost" }],
    ...fields,
  });

/** A re-solve that has time to spare, and the roster that it gives. */
export async function solved(file, request) {
  const result = await solve(file, { seconds: 100, ...request }, ALONE);
  const [option] = result.options;
  return { ...result, option, after: applyDiff(file, option.diff) };
}
