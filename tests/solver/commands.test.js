import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { check } from "../../roster/check/index.ts";
import { anaWorks, daily, date } from "../support/rosters.js";
import { runCli, temporaryFolder } from "../support/server.js";

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const file = join(folder, "ward.json");
writeFileSync(file, JSON.stringify(anaWorks(daily([0, 1, 2], "08:00-15:00"))));
const read = (path) => JSON.parse(readFileSync(path, "utf8"));

test("`repair` records the absence, writes the repair and words it", async () => {
  const out = join(folder, "repaired.json");
  const absent = `ana:${date(1)}..${date(1)}`;
  const run = await runCli(["repair", file, "--absent", absent, "--out", out, "--seconds", "60"]);
  expect(run).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/takes Ana's 08:00–15:00 on Tuesday 2 March\n.*proved least/),
  });
  expect(read(out).absences).toEqual([
    { person: "ana", from: date(1), to: date(1), kind: "sick", hoursPerDay: 7 },
  ]);
  expect(check(read(out)).findings).toEqual([]);
});

test("`solve --goal` stands in for the file's goals, and leaves them as they were", async () => {
  const out = join(folder, "solved.json");
  const run = await runCli(["solve", file, "--goal", "hours-spread", "--out", out, "--seconds=60"]);
  expect(run).toMatchObject({ status: 0, stdout: expect.stringMatching(/objective 0, optimal/) });
  expect([check(read(out)).measures["hours-spread"], read(out).goals]).toEqual([0, undefined]);
});

test.each([
  [["repair", "--absent", "zed:2027-03-02"], /"zed" is not in people/],
  [["repair", "--absent", "ana:2027-02-30..2027-03-02"], /2027-02-30.*not a date/],
  [["repair", "--absent", "ana"], /write it as PERSON:FROM..TO/],
  [["solve", "--seconds", "0"], /--seconds: must be above 0/],
  [["solve", "--now", "noon"], /--now: "noon" is not a date and time/],
  [["solve", "--method", "magic"], /Allowed choices are auto, kpi/],
])("%j is refused, and nothing is written", async ([command, ...flags], words) => {
  const out = join(folder, "never.json");
  const run = await runCli([command, file, "--out", out, ...flags]);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(words) });
  expect(existsSync(out)).toBe(false);
});
