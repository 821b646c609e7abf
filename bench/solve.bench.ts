import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { sum } from "../roster/collections.ts";
import { applyDiff } from "../roster/diff.ts";
import { InputError } from "../roster/input-error.ts";
import type { JobUpdate, Method } from "../roster/protocol/jobs.ts";
import { figure } from "../roster/words.ts";
import { solve, warmUp } from "../solver/index.ts";
import { expand, percent, printRow, readRoster, solvingOptions } from "./solving.ts";

/** Solves benchmark instances, by number, and cases, by name, with each method in turn. */

const options = solvingOptions(
  "npm run bench -- solve --data DIR [--only 1-7,sites-2x4]",
  "auto,kpi,mip",
);
const { data, methods, seconds = 10, shuffle, threads, out } = options;

const table = await readFile(join(data, "benchmark", "best-known.csv"), "utf8");
const bestKnown = new Map(
  table.split("\n").map((line) => [line.split(",")[0], Number(line.split(",")[4])]),
);
const gaps = new Map(methods.map((method) => [method, [] as number[]]));

async function measure(name: string, path: string, method: Method): Promise<string[]> {
  const began = performance.now();
  const elapsed = () => (performance.now() - began) / 1000;
  const roster = await readRoster(path, shuffle);
  let firstLegal: number | undefined;
  const onUpdate = (update: JobUpdate) => {
    const isStaffed =
      "progress" in update &&
      update.progress.hardBreaches === 0 &&
      update.progress.openPlaces < places / 2;
    if (isStaffed) firstLegal ??= elapsed();
  };
  const places = sum(roster.shifts, (shift) => shift.need ?? 1);
  const {
    options: [{ after, proven, diff }],
    bound,
  } = await solve(roster, { method, seconds }, { onUpdate, threads, secondsSpent: elapsed() });
  const time = elapsed();
  if (out) {
    await mkdir(out, { recursive: true });
    await writeFile(join(out, `${name}-${method}.json`), JSON.stringify(applyDiff(roster, diff)));
  }
  if (after.hardBreaches > 0) return ["not legal", "", "", "", time.toFixed(1)];
  const known = bestKnown.get(name);
  if (known) gaps.get(method)?.push(after.objective / known - 1);
  return [
    figure(after.objective),
    known ? percent(after.objective / known - 1) : "",
    proven ? "optimal" : bound ? figure(bound) : "",
    firstLegal?.toFixed(1) ?? "",
    time.toFixed(1),
  ];
}

await warmUp();
printRow("instance", "method", "value", "gap", "bound", "first legal, s", "time, s");
printRow(...Array<string>(7).fill("---"));
for (const item of expand(options.only ?? "1-7")) {
  const isInstance = /^\d+$/.test(item);
  const name = isInstance ? `Instance${item}` : item;
  const path = isInstance
    ? join(data, "benchmark", "instances", `${name}.txt`)
    : join(data, "cases", `${name}.json`);
  for (const method of methods) {
    const cells = await measure(name, path, method).catch((error) => {
      if (!(error instanceof InputError)) throw error;
      return [error.message, "", "", "", ""];
    });
    printRow(name, method, ...cells);
  }
}
console.log();
for (const [method, found] of gaps) {
  if (found.length === 0) continue;
  console.log(
    `${method}: mean gap ${percent(sum(found, (gap) => gap) / found.length)} over the ${found.length} instances that it made legal`,
  );
}
console.log(`Most memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
