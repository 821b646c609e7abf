import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { applyDiff } from "../roster/diff.ts";
import { figure } from "../roster/words.ts";
import { solve, warmUp } from "../solver/index.ts";
import { Random } from "../solver/run/random.ts";
import { fourfold, redrawn } from "./everyday/draws.ts";
import { ABSENCES, repairsOf } from "./everyday/repairs.ts";
import { printRow, readRoster, solvingOptions } from "./solving.ts";

/**
 * Solves rosters as the page makes them, and then repairs each after absences drawn at random.
 * `year` is the quarter four times over. `--shuffle SEED` draws each one's people, leave and wishes afresh.
 */

const options = solvingOptions("npm run bench -- everyday --data DIR [--only ward,shop]", "auto");
const { data, methods, shuffle, threads, out } = options;
const SECONDS = { ward: 10, "long-days": 10, shop: 10, unit: 20, quarter: 30, year: 30 };

await warmUp();
console.log(
  "Repairs: how many were proved within 2 s, the slowest proof, and the median first option.\n",
);
printRow(
  "case",
  "method",
  "value",
  "bound",
  "open",
  ...ABSENCES.map(({ people, days }) => `${people} for ${days} days`),
);
printRow(...Array<string>(5 + ABSENCES.length).fill("---"));
for (const [name, usual] of Object.entries(SECONDS)) {
  if (options.only && !options.only.split(",").includes(name)) continue;
  const given = await readRoster(
    join(data, "cases", `everyday-${name === "year" ? "quarter" : name}.json`),
  );
  const drawn = shuffle ? redrawn(given, new Random(Number(shuffle))) : given;
  const roster = name === "year" ? fourfold(drawn) : drawn;
  for (const method of methods) {
    const result = await solve(roster, { method, seconds: options.seconds ?? usual }, { threads });
    const [{ after, diff, proven }] = result.options;
    const solved = applyDiff(roster, diff);
    if (out) {
      await mkdir(out, { recursive: true });
      await writeFile(join(out, `${name}${shuffle ?? ""}-${method}.json`), JSON.stringify(solved));
    }
    const repairs = [];
    for (const absence of method === "auto" ? ABSENCES : [])
      repairs.push(await repairsOf(solved, absence, threads));
    const value = after.hardBreaches > 0 ? "not legal" : figure(after.objective);
    printRow(
      name,
      method,
      value,
      proven ? "optimal" : figure(result.bound ?? 0),
      after.measures["open-places"],
      ...repairs,
    );
  }
}
console.log(`\nMost memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
