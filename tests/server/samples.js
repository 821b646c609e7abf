import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const FOLDER = fileURLToPath(new URL("fixtures/", import.meta.url));

/**
 * For each version of the stored data, a backup that it wrote, and what that holds. They are never
 * changed: a new migration adds one, with `node scripts/make-sample.js`.
 */
export const SAMPLES = readdirSync(FOLDER)
  .flatMap((name) => /^version-(\d+)\.json$/.exec(name)?.[1] ?? [])
  .sort((a, b) => a - b)
  .map((version) => ({
    version,
    backup: `${FOLDER}version-${version}.backup`,
    ...JSON.parse(readFileSync(`${FOLDER}version-${version}.json`, "utf8")),
  }));
