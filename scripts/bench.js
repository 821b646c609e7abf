// Runs bench/NAME.bench.ts, bundled as the product is, with the arguments that follow NAME.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildNode, bundle, root } from "./build-node.js";

const SUFFIX = ".bench.ts";
const names = readdirSync(join(root, "bench"))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

const given = process.argv.slice(2);
const [name, ...options] =
  given.length === 0 || given[0].startsWith("-") ? ["live", ...given] : given;
if (!names.includes(name)) {
  console.error(
    `There is no benchmark "${name}". Usage: npm run bench -- ${names.join("|")} [options]`,
  );
  process.exit(2);
}

await buildNode();
await bundle({ [`${name}.bench`]: `bench/${name}${SUFFIX}` });
const run = spawnSync(process.execPath, [join(root, "dist", `${name}.bench.js`), ...options], {
  stdio: "inherit",
});
process.exit(run.status ?? 1);
