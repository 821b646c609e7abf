// Stores a sample of the present version of the data, which every later version must open.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { buildNode, bundle, root } from "./build-node.js";

await buildNode();
await bundle({ sample: "tests/server/write-sample.js" });
const script = join(root, "dist/sample.js");
process.exit(spawnSync(process.execPath, [script], { stdio: "inherit" }).status ?? 1);
