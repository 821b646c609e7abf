// Bundles all that runs on Node into dist/: the command line, the library and the worker threads.
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { root } from "./setup.js";

export { root };

/** dist/ is flat, so `../dist/NAME.worker.js` finds a worker from a bundle and from `LAYER/file.ts` alike. */
export const bundle = (entryPoints) =>
  build({
    absWorkingDir: root,
    entryPoints,
    outdir: "dist",
    bundle: true,
    // So that a command loads only the libraries that it needs.
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "warning",
  });

export function buildNode() {
  const workers = ["server", "solver", "db"]
    .filter((layer) => existsSync(join(root, layer)))
    .flatMap((layer) =>
      readdirSync(join(root, layer), { recursive: true }).map((file) => join(layer, file)),
    )
    .filter((file) => file.endsWith(".worker.ts"))
    .map((file) => [basename(file, ".ts"), file]);
  const entries = [["cli", "server/cli/main.ts"], ["index", "server/library.ts"], ...workers];
  return bundle(Object.fromEntries(entries.filter(([, file]) => existsSync(join(root, file)))));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildNode();
