import { execFile } from "node:child_process";
import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { count, sum } from "../roster/collections.ts";
import { applyDiff } from "../roster/diff.ts";
import { type JobUpdate, repairRequestSchema } from "../roster/protocol/jobs.ts";
import type { Absence, Roster } from "../roster/schema/index.ts";
import { repair, warmUp } from "../solver/index.ts";
import { expand, percent, printRow, readRoster, solvingOptions } from "./solving.ts";

/**
 * Repairs published rosters whose least cost is proven, with each method in turn. With
 * `--cold`, each is a run of the `repair` command, whose code has had no time to be optimised.
 */

const options = solvingOptions(
  "npm run bench -- repair --data DIR [--only 1-8] [--cold]",
  "auto,kpi,mip",
);
const { data, methods, seconds = 2, shuffle, threads, out, cold } = options;
/** The plain MIP is given longer, since its time to the best answer is the yardstick. */
const MIP_SECONDS = 15;

interface Case {
  roster: string;
  absences: Absence[];
  cost: number;
}

interface Outcome {
  least: number;
  /** Infinite if the repair breaks a hard rule. */
  cost: number;
  proven: boolean;
  secondsToBest: number;
}

const COMMAND = fileURLToPath(new URL("cli.js", import.meta.url));

const secondsFor = (method: string) => (method === "mip" ? MIP_SECONDS : seconds);

async function rosterOf({ roster: name, absences }: Case): Promise<Roster> {
  const published = await readRoster(join(data, "benchmark", "rosters", `${name}.json`), shuffle);
  return { ...published, absences: [...(published.absences ?? []), ...absences] };
}

/** Goes by the command's progress lines, such as "0.12 s  cost 14, proved least: …". */
async function measureCold(given: Case, method: string, label: string): Promise<Outcome> {
  const folder = out ?? (await mkdtemp(join(tmpdir(), "rotamend-")));
  const [before, after] = ["before", method].map((name) => join(folder, `${label}-${name}.json`));
  await mkdir(folder, { recursive: true });
  await writeFile(before, JSON.stringify(await rosterOf(given)));
  const flags = ["--out", after, "--method", method, "--seconds", String(secondsFor(method))];
  const progress = await new Promise<string>((resolve) =>
    execFile(process.execPath, [COMMAND, "repair", before, ...flags], (failure, _, stderr) =>
      resolve(failure ? "" : stderr),
    ),
  );
  if (!out) await rm(folder, { recursive: true });
  const steps = [...progress.matchAll(/^([\d.]+) s +cost ([\d.]+)/gm)];
  const last = steps.at(-1)?.[2];
  return {
    least: given.cost,
    cost: Number(last ?? Number.POSITIVE_INFINITY),
    proven: progress.includes("proved least"),
    secondsToBest: Number(steps.find(([, , cost]) => cost === last)?.[1] ?? 0),
  };
}

async function measureWarm(given: Case, method: string, label: string): Promise<Outcome> {
  const began = performance.now();
  const elapsed = () => (performance.now() - began) / 1000;
  const roster = await rosterOf(given);
  const least = given.cost;
  const outcome = { least, cost: Number.POSITIVE_INFINITY, proven: false, secondsToBest: 0 };
  const onUpdate = (update: JobUpdate) => {
    const [option] = "result" in update ? update.result.options : [];
    if (!option || option.after.hardBreaches > 0 || option.cost >= outcome.cost) return;
    Object.assign(outcome, { cost: option.cost, secondsToBest: elapsed() });
  };
  const request = repairRequestSchema.parse({
    method,
    seconds: secondsFor(method),
    options: 1,
  });
  const [best] = (await repair(roster, request, { onUpdate, threads, secondsSpent: elapsed() }))
    .options;
  if (out) {
    await mkdir(out, { recursive: true });
    await writeFile(join(out, `${label}-before.json`), JSON.stringify(roster));
    await writeFile(
      join(out, `${label}-${method}.json`),
      JSON.stringify(applyDiff(roster, best.diff)),
    );
  }
  return { ...outcome, proven: best.proven };
}

const lines = (await readFile(join(data, "benchmark", "repairs.jsonl"), "utf8")).trim().split("\n");
const outcomes = new Map(methods.map((method) => [method, [] as Outcome[]]));
await warmUp();
printRow(
  "case",
  "roster",
  "least cost",
  ...methods.flatMap((method) => [method, "gap", "time to it, s"]),
);
printRow(...Array<string>(3 + 3 * methods.length).fill("---"));
for (const number of expand(options.only ?? `1-${lines.length}`)) {
  const given: Case = JSON.parse(lines[Number(number) - 1]);
  const cells: string[] = [];
  for (const [method, all] of outcomes) {
    const outcome = await (cold ? measureCold : measureWarm)(given, method, number);
    const { cost, proven, secondsToBest } = outcome;
    all.push(outcome);
    const found = [
      `${cost}${proven ? " proved" : ""}`,
      percent(cost === given.cost ? 0 : cost / given.cost - 1),
      secondsToBest.toFixed(2),
    ];
    cells.push(...(Number.isFinite(cost) ? found : ["not legal", "", ""]));
  }
  printRow(number, given.roster, given.cost, ...cells);
}

console.log();
for (const [method, all] of outcomes) {
  const legal = all.filter(({ cost }) => Number.isFinite(cost));
  const times = legal.map(({ secondsToBest }) => secondsToBest).sort((a, b) => a - b);
  const above = sum(legal, ({ cost }) => cost) / sum(legal, ({ least }) => least) - 1;
  console.log(
    `${method}: ${legal.length} of ${all.length} legal, ${count(legal, ({ cost, least }) => cost <= least)} at the least cost,`,
    `${count(legal, ({ proven }) => proven)} proved; the legal ones total ${percent(above)} above it;`,
    `median time to the best answer ${times[times.length >> 1]?.toFixed(3)} s`,
  );
}
