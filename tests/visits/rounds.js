import { check } from "../../roster/check/index.ts";
import { applyDiff } from "../../roster/diff.ts";
import { runJob } from "../../solver/index.ts";
import { roster, shift } from "../support/rosters.js";

/** `visit("a1", "A", "08:00-09:00")` is at site A on the first day. */
export const visit = (id, site, times, { day = 0, ...fields } = {}) =>
  shift(id, day, times, { site, ...fields });

/** A roster whose trips are given as `{"A B": km}` and take two minutes a kilometre. */
export function rounds(shifts, distances = {}, fields = {}) {
  const travel = Object.entries(distances).map(([pair, km]) => {
    const [from, to] = pair.split(" ");
    return { from, to, km, minutes: 2 * km };
  });
  const ids = new Set([
    ...shifts.map(({ site }) => site),
    ...travel.flatMap(({ from, to }) => [from, to]),
  ]);
  return roster({ sites: [...ids].map((id) => ({ id, client: true })), shifts, travel, ...fields });
}

/** The time limit is only a guard: these jobs end with a proof, or when their method has no more to do. */
export const run = (file, request) => runJob(file, { seconds: 60, ...request }, { threads: 1 });

/** Solves, and judges the outcome with the plain checker. */
export async function solved(file, request = {}) {
  const { options, bound } = await run(file, { kind: "solve", ...request });
  const after = applyDiff(file, options[0].diff);
  const { findings, measures } = check(after);
  return {
    after,
    measures,
    bound,
    proven: options[0].proven,
    hard: findings.filter(({ hard }) => hard),
  };
}

/** Moussavi, table 11.3: row n holds the kilometres from patient n + 1 to those before. */
const THESIS_KM = [
  [14],
  [12, 10],
  [5, 5, 8],
  [12, 19, 12, 12],
  [16, 10, 20, 12, 9],
  [6, 19, 14, 20, 7, 10],
  [14, 19, 6, 15, 19, 9, 11],
  [8, 12, 10, 12, 19, 6, 9, 19],
  [5, 20, 15, 5, 15, 17, 18, 16, 18],
];

/** Moussavi, table 11.2: each carer's patients, with the first and the last period of each visit. */
const THESIS_PLAN = {
  I1: ["J1 1 1", "J4 3 3", "J3 6 7", "J4 12 12"],
  I2: ["J3 1 1", "J8 4 5", "J8 9 10", "J6 14 14"],
  I3: ["J6 1 1", "J7 6 6", "J7 9 10", "J7 14 14"],
  I4: ["J7 2 2", "J1 6 6", "J9 10 11"],
};

export function thesisDay({ planned = false } = {}) {
  const hour = (period) => `${String(6 + period).padStart(2, "0")}:00`;
  const shifts = Object.values(THESIS_PLAN)
    .flat()
    .map((id) => {
      const [site, first, last] = id.split(" ");
      return visit(id, site, `${hour(Number(first))}-${hour(Number(last) + 1)}`);
    });
  const distances = THESIS_KM.flatMap((row, to) =>
    row.map((km, from) => [`J${from + 1} J${to + 2}`, km]),
  );
  return rounds(shifts, Object.fromEntries(distances), {
    days: 1,
    people: Object.keys(THESIS_PLAN).map((id) => ({ id })),
    work: planned ? THESIS_PLAN : {},
    rules: [
      { rule: "hours", per: "day", max: 8 },
      { rule: "gap", minutes: 60 },
    ],
    goals: [{ goal: "travel" }],
  });
}

/** Novoa, table 1: three requests with two possible times each, and two types of worker. */
export const novoaExample = () =>
  rounds(
    [
      visit("1", "A", "08:00-09:00", { day: 0, job: "one", choice: "A1" }),
      visit("2", "B", "07:00-08:00", { day: 1, job: "one", choice: "B1" }),
      visit("3", "B", "07:00-08:00", { day: 2, job: "two", choice: "B2" }),
      visit("4", "A", "10:00-11:00", { day: 2, job: "one", choice: "A1" }),
      visit("5", "B", "11:00-12:00", { day: 3, job: "one", choice: "B1" }),
      visit("6", "B", "09:00-10:00", { day: 4, job: "two", choice: "B2" }),
    ],
    { "A B": 10 },
    {
      days: 5,
      jobs: ["one", "two"].map((id) => ({ id, skill: id })),
      people: [
        { id: "second type", skills: { two: 1 } },
        { id: "first type", skills: { one: 1, two: 1 } },
      ],
      goals: [{ goal: "headcount" }],
    },
  );
