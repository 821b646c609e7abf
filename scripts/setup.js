// Installs and builds, each only if what it depends on has changed. It needs no package itself.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, runTool, STAMP } from "./project.js";

const SETTINGS = ["package.json", "package-lock.json", "tsconfig.json"];
const PAGE_SOURCES = [
  "app",
  "roster",
  "formats",
  "docs/guide.md",
  "next.config.js",
  "postcss.config.js",
];
const NODE_SOURCES = ["server", "solver", "db", "roster", "formats", "examples", "scripts"];

const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

function isInstalled() {
  const { packages } = readJson("package-lock.json");
  const { dependencies, devDependencies } = packages[""];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    const wanted = packages[`node_modules/${name}`].version;
    return existsSync(join(root, manifest)) && readJson(manifest).version === wanted;
  });
}

export function install() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 9)) {
    console.error(`Rotamend needs Node.js 20.9 or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  if (isInstalled()) return;
  console.error("Installing packages…");
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
}

function fingerprint(sources) {
  const hash = createHash("sha256");
  const visit = (path) => {
    const full = join(root, path);
    if (statSync(full).isFile()) hash.update(path).update(readFileSync(full));
    else for (const name of readdirSync(full).sort()) visit(`${path}/${name}`);
  };
  [...SETTINGS, ...sources].forEach(visit);
  return hash.digest("hex");
}

async function ifChanged(output, sources, make) {
  const [stamp, present] = [join(root, output, STAMP), fingerprint(sources)];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === present) return;
  rmSync(stamp, { force: true });
  await make();
  writeFileSync(stamp, present);
}

export async function build() {
  await ifChanged("dist", NODE_SOURCES, async () => {
    rmSync(join(root, "dist"), { recursive: true, force: true });
    await (await import("./build-node.js")).buildNode();
    await (await import("./build-types.js")).buildTypes();
  });
  await ifChanged(".next", PAGE_SOURCES, async () => {
    console.error("Building the pages, which takes a minute or so…");
    runTool("next", "build");
    await (await import("./compress-assets.js")).compressAssets(root);
  });
}
