import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { count, sum } from "../roster/collections.ts";
import { applyDiff } from "../roster/diff.ts";
import { type JobUpdate, repairRequestSchema } from "../roster/protocol/jobs.ts";
import type { Absence } from "../roster/schema/index.ts";
import { repair, warmUp } from "../solver/index.ts";
import { expand, percent, printRow, readRoster, solvingOptions } from "./solving.ts";

/** Repairs published rosters whose least cost is proven, with each method in turn. */

const options = solvingOptions("npm run bench -- repair --data DIR [--only 1-8]", "auto,kpi,mip");
const { data, methods, seconds = 2, shuffle, threads, out } = options;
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

async function measure(
  { roster: name, absences, cost: least }: Case,
  method: string,
  label: string,
): Promise<Outcome> {
  const began = performance.now();
  const elapsed = () => (performance.now() - began) / 1000;
  const published = await readRoster(join(data, "benchmark", "rosters", `${name}.json`), shuffle);
  const roster = { ...published, absences: [...(published.absences ?? []), ...absences] };
  const outcome = { least, cost: Number.POSITIVE_INFINITY, proven: false, secondsToBest: 0 };
  const onUpdate = (update: JobUpdate) => {
    const [option] = "result" in update ? update.result.options : [];
    if (!option || option.after.hardBreaches > 0 || option.cost >= outcome.cost) return;
    Object.assign(outcome, { cost: option.cost, secondsToBest: elapsed() });
  };
  const request = repairRequestSchema.parse({
    method,
    seconds: method === "mip" ? MIP_SECONDS : seconds,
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
    const outcome = await measure(given, method, number);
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
