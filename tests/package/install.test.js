import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../server/package.ts";
import { AMPLE, ANA_IS_SICK, keysOf, ward } from "../server/ward.js";
import { environment, launch, startServer, temporaryFolder } from "../support/server.js";

/** As in a user's shell: without what `npm test` and the test runner have set. */
const env = Object.fromEntries(
  Object.entries(environment()).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_local_prefix)|NODE_(ENV|PATH))/.test(name),
  ),
);

const run = (cwd, program, ...args) => promisify(execFile)(program, args, { cwd, env });

async function pack(folder) {
  await run(PACKAGE_ROOT, "npm", "pack", "--loglevel=error", "--pack-destination", folder);
  return `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
}

const USES_THE_LIBRARY = `
  import { applyDiff, check, InputError, parseRoster, repair, type Roster, solve } from "rotamend";
  const sick: Roster = parseRoster(${JSON.stringify(ward({ absences: [ANA_IS_SICK] }))});
  const breaches = (roster: Roster) => check(roster).findings.filter(({ hard }) => hard).length;
  const [repaired] = (await repair(sick, { seconds: 10 })).options;
  const [solved] = (await solve(sick, { seconds: 10 })).options;
  // @ts-expect-error It is typed, so there is no such method.
  const refusal = await solve(sick, { method: "magic" }).catch((error) => error);
  console.log(JSON.stringify({
    breaches: [breaches(sick), breaches(applyDiff(sick, repaired.diff))],
    open: check(applyDiff(sick, solved.diff)).measures["open-places"],
    isInputError: refusal instanceof InputError,
  }));
`;

// From git, npm installs what is committed and builds it afresh, which takes minutes.
const fromGit = process.env.INSTALL_FROM === "git";
const GIT_URL = `git+${pathToFileURL(PACKAGE_ROOT).href.replace(/\/$/, "")}`;

describe(`installed from ${fromGit ? "a git URL" : "the tarball"}`, () => {
  let folder;
  let command;

  beforeAll(async () => {
    folder = temporaryFolder();
    command = [join(folder, "node_modules/.bin/rotamend")];
    writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
    const quickly = ["--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];
    await run(folder, "npm", "install", ...quickly, fromGit ? GIT_URL : await pack(folder));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("`rotamend repair` covers an absence", async () => {
    const [file, out] = [join(folder, "ward.json"), join(folder, "repaired.json")];
    writeFileSync(file, JSON.stringify(ward({ absences: [ANA_IS_SICK] })));
    const repair = launch(["repair", file, "--out", out, "--seconds", "10"], {}, command);
    expect(await repair.ended).toMatchObject({ status: 0 });
    expect(keysOf(JSON.parse(readFileSync(out)))).toEqual([
      expect.stringMatching(/^day\|(ben|cy)/),
    ]);
  });

  test("`rotamend serve` has its pages, their files, its database and its solver", async () => {
    const server = await startServer({ args: [], command });
    try {
      const id = await server.createRoster(ward({ absences: [ANA_IS_SICK] }));
      const page = await server.script.request("GET", `/rosters/${id}`);
      const files = new Set((await page.text()).match(/\/_next\/static\/[^"\\]+/g));
      expect([page.status, files.size > 0]).toEqual([200, true]);
      for (const path of ["/", new URL(server.ownerLink).pathname, ...files])
        expect([path, (await server.script.request("GET", path)).status]).toEqual([path, 200]);
      const job = await server.script.post(`/api/rosters/${id}/repair`, AMPLE);
      expect(job.result.options[0].after.hardBreaches).toBe(0);
    } finally {
      await server.stop();
    }
  });

  test("the library type-checks strictly, and checks, repairs and solves", async () => {
    writeFileSync(join(folder, "use.ts"), USES_THE_LIBRARY);
    const tsc = join(PACKAGE_ROOT, "node_modules/.bin/tsc");
    await run(folder, tsc, "--strict", "--module", "nodenext", "--target", "es2023", "use.ts");
    const { stdout } = await run(folder, process.execPath, "use.js");
    expect(JSON.parse(stdout)).toEqual({ breaches: [1, 0], open: 0, isInputError: true });
  });

  test("it holds its licence, and no source, test or cache", () => {
    const has = (path) => existsSync(join(folder, "node_modules/rotamend", path));
    expect(["LICENSE", "server", "tests", ".next/cache"].filter(has)).toEqual(["LICENSE"]);
  });
});
