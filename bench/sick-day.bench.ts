// How soon the `repair` command has a first option for one sick day in a large, solved roster.
// npm run bench -- sick-day SOLVED.json
import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { World } from "../roster/world.ts";
import { Random } from "../solver/run/random.ts";
import { printRow, readRoster } from "./solving.ts";

const ABSENCES = 10;
const COMMAND = fileURLToPath(new URL("cli.js", import.meta.url));

const [file] = process.argv.slice(2);
if (!file) {
  console.error("Usage: npm run bench -- sick-day SOLVED.json");
  process.exit(2);
}

const runRepair = (flags: string[]) =>
  new Promise<{ isLegal: boolean; progress: string }>((resolve) =>
    execFile(process.execPath, [COMMAND, "repair", file, ...flags], (failure, _, progress) =>
      resolve({ isLegal: !failure, progress }),
    ),
  );

const roster = await readRoster(file);
const world = new World(roster);
const folder = await mkdtemp(join(tmpdir(), "rotamend-"));
printRow("absence", "reading, s", "then a first option, s", "last option", "legal");
printRow(...Array<string>(5).fill("---"));
const missed = new Random(1).shuffled(roster.assignments ?? []).slice(0, ABSENCES);
for (const { person, shift } of missed) {
  const absence = `${person}:${world.slot(shift).shift.date}`;
  const { isLegal, progress } = await runRepair([
    "--absent",
    absence,
    "--out",
    join(folder, "repaired.json"),
  ]);
  const steps = [...progress.matchAll(/^([\d.]+) s +(.*)/gm)];
  const [read, first] = steps.map(([, seconds]) => Number(seconds));
  const last = steps.at(-1)?.[2] ?? "";
  printRow(absence, read, (first - read).toFixed(2), last, isLegal ? "yes" : "no");
}
await rm(folder, { recursive: true });
