// Finds the programs that the tests and benchmarks run.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

const PATH = (process.env.PATH ?? "").split(delimiter);
const DEBIAN_POSTGRES = "/usr/lib/postgresql";

const find = (names, folders) =>
  names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);

export const findChromium = () => find(["chromium", "chromium-browser", "google-chrome"], PATH);

/**
 * The address bar's popups cost each new window more time than its page. The rest are among those
 * that Playwright turns off itself, since this list replaces its own.
 */
const UNWANTED_FEATURES = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
];

/** Playwright's launch options. Its own headless browser has no address bar. */
export function chromiumOptions() {
  const executablePath = findChromium();
  return executablePath
    ? { executablePath, args: [`--disable-features=${UNWANTED_FEATURES}`] }
    : {};
}

/** The folder that holds PostgreSQL's server programs. */
export function findPostgres() {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const folders = versions.sort((a, b) => b - a).map((name) => join(DEBIAN_POSTGRES, name, "bin"));
  const initdb = find(["initdb"], [...folders, ...PATH]);
  return initdb && dirname(initdb);
}
