import { once } from "node:events";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { check } from "../../roster/check/index.ts";
import { blankDataDir, runCli, temporaryFolder } from "../support/server.js";
import { ward } from "./ward.js";

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(name, content) {
  writeFileSync(
    join(folder, name),
    typeof content === "string" ? content : JSON.stringify(content),
  );
  return join(folder, name);
}

const refusal = (words) => ({ status: 2, stdout: "", stderr: expect.stringMatching(words) });

test("`check` gives 0 for open places, and 1 for a hard breach", async () => {
  expect(await runCli(["check", fileOf("legal.json", ward())])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/0 hard breaches, 0 warnings, 3 open places; objective 0\n$/),
  });
  const broken = ward({ work: { ana: ["late", "early"] } });
  const { status, stdout } = await runCli(["check", fileOf("broken.json", broken), "--json"]);
  expect([status, JSON.parse(stdout)]).toEqual([1, check(broken)]);
});

test.each([
  [
    ["check", fileOf("cut.json", '{"format": 1,')],
    {},
    /cut\.json: line 1, column 14: not valid JSON/,
  ],
  [["check", join(folder, "absent.json")], {}, /absent\.json: no such file/],
  [["check"], {}, /missing required argument/],
  [["chek"], {}, /Did you mean check/],
  [["serve"], { PORT: "eighty" }, /PORT: this is not a whole number/],
  [["worker"], {}, /needs DATABASE_URL/],
  [["backup", join(folder, "b")], { DATA_DIR: join(folder, "none") }, /There is no database in/],
])("input that cannot be used gives 2 and its cause (%#)", async (args, env, words) => {
  expect(await runCli(args, env)).toEqual(refusal(words));
  expect(["b", "none"].filter((name) => existsSync(join(folder, name)))).toEqual([]);
});

test("a port that is in use is named", async () => {
  const squatter = createServer().listen(0, "127.0.0.1");
  await once(squatter, "listening");
  const [PORT, DATA_DIR] = [String(squatter.address().port), await blankDataDir()];
  expect(await runCli(["serve", "--api-only"], { PORT, DATA_DIR })).toEqual(
    refusal(`Port ${PORT} is in use`),
  );
  squatter.close();
  rmSync(DATA_DIR, { recursive: true });
});

test("`--help` lists the commands and the settings", async () => {
  const { status, stdout } = await runCli(["--help"]);
  expect(status).toBe(0);
  for (const name of [
    "check",
    "repair",
    "solve",
    "convert",
    "serve",
    "worker",
    "backup",
    "restore",
  ])
    expect(stdout).toMatch(new RegExp(`^  ${name} `, "m"));
  expect((await runCli(["serve", "--help"])).stdout).toContain("DATABASE_URL");
});
