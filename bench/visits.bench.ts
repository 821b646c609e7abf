import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { readRosterFile } from "../formats/read.ts";
import { range } from "../roster/collections.ts";
import type { Method } from "../roster/protocol/jobs.ts";
import type { GoalName, Roster } from "../roster/schema/index.ts";
import { figure } from "../roster/words.ts";
import { solve, warmUp } from "../solver/index.ts";
import { fixedTasks, homeCare, schoolVisits, shuffled } from "./visits/draws.ts";

/** Each paper's method beside `auto`: on the published cases, on shuffled copies, and on fresh draws. */

interface Trial {
  name: string;
  roster: Roster;
  goal: GoalName;
  seconds: number;
  /** The proven optimum, where one is published or planted. */
  optimum?: number;
}

const CASES: [file: string, goal: GoalName, seconds: number, optimum: number][] = [
  ["cases/home-care-day", "travel", 2, 40],
  ["cases/home-care-day", "max-daily-travel", 2, 15],
  ["cases/home-care-day", "headcount", 2, 4],
  ["cases/home-care-30", "travel", 15, 1186],
  ["cases/school-visits-100", "headcount", 10, 8],
  ["cases/school-visits-300", "headcount", 45, 22],
  ["benchmark/tasks/data_39_45_351_66", "headcount", 30, 40],
  ["benchmark/tasks/data_45_67_420_33", "headcount", 30, 60],
  ["benchmark/tasks/data_59_70_525_33", "headcount", 30, 59],
  ["benchmark/tasks/data_100_194_956_66", "headcount", 30, 160],
];

const { values: options } = parseArgs({
  options: {
    data: { type: "string" },
    draws: { type: "string", default: "2" },
    only: { type: "string", default: "" },
    seed: { type: "string", default: "1" },
    "paper-seconds": { type: "string", default: "4" },
  },
});
const [draws, seed, paperSeconds] = [options.draws, options.seed, options["paper-seconds"]].map(
  Number,
);
if (!Number.isInteger(draws) || !Number.isInteger(seed) || !(paperSeconds >= 0)) {
  console.error(
    "--draws and --seed take whole numbers, and --paper-seconds a number; 0 leaves those methods out.",
  );
  process.exit(2);
}

async function published(folder: string): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const [file, goal, seconds, optimum] of CASES) {
    const path = join(folder, `${file}.json`);
    const { roster } = await readRosterFile(path, await readFile(path));
    trials.push({ name: file.split("/").at(-1) ?? file, roster, goal, seconds, optimum });
  }
  return trials;
}

const drawn = (draw: number): Trial[] => [
  { name: `home care, draw ${draw}`, roster: homeCare(draw), goal: "travel", seconds: 15 },
  {
    name: `100 school visits, draw ${draw}`,
    roster: schoolVisits(draw),
    goal: "headcount",
    seconds: 10,
  },
  {
    name: `300 school visits, draw ${draw}`,
    roster: schoolVisits(draw, 300),
    goal: "headcount",
    seconds: 45,
  },
  {
    name: `fixed tasks, draw ${draw}`,
    roster: fixedTasks(draw, 60, 70, 0.33),
    goal: "headcount",
    seconds: 30,
    optimum: 60,
  },
];

async function attempt({ goal }: Trial, roster: Roster, method: Method, seconds: number) {
  const began = performance.now();
  const { options, bound } = await solve(roster, { method, goal, seconds, seed });
  const { measures, hardBreaches } = options[0].after;
  const flaws = [
    measures["open-places"] > 0 && `${measures["open-places"]} open`,
    hardBreaches > 0 && `${hardBreaches} breaches`,
  ].filter(Boolean);
  const took = `${((performance.now() - began) / 1000).toFixed(1)} s`;
  return { bound, text: `${figure(measures[goal])} (${[...flaws, took].join(", ")})` };
}

if (!options.data) console.error("With --data DIR, the published cases in DIR are run too.");
const trials = [
  ...(options.data ? await published(options.data) : []),
  ...range(seed, seed + draws - 1).flatMap(drawn),
];
const printRow = (cells: unknown[]) => console.log(`| ${cells.join(" | ")} |`);
const COLUMNS = [
  "roster",
  "goal",
  "limit",
  "optimum",
  "bound",
  "auto",
  "auto, shuffled",
  "three-step",
  "grasp",
];

await warmUp();
printRow(COLUMNS);
printRow(COLUMNS.map(() => "---"));
for (const trial of trials.filter(({ name }) => name.includes(options.only))) {
  const { name, roster, goal, seconds, optimum = "" } = trial;
  const auto = await attempt(trial, roster, "auto", seconds);
  const mixed = await attempt(trial, shuffled(roster, seed), "auto", seconds);
  const papers: string[] = [];
  for (const method of ["three-step", "grasp"] as const) {
    papers.push(
      paperSeconds > 0
        ? (await attempt(trial, roster, method, Math.min(seconds, paperSeconds))).text
        : "",
    );
  }
  printRow([
    name,
    goal,
    `${seconds} s`,
    optimum,
    figure(auto.bound ?? 0),
    auto.text,
    mixed.text,
    ...papers,
  ]);
}
