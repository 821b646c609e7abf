import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runCli, temporaryFolder } from "../support/server.js";
import { INSTANCE, summaryOf } from "./files.js";

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

async function convert(name, content, out, ...flags) {
  const [from, to] = [join(folder, name), join(folder, out)];
  writeFileSync(from, content);
  const run = await runCli(["convert", from, "--out", to, ...flags]);
  return { ...run, written: existsSync(to) ? readFileSync(to, "utf8") : undefined };
}

const ON_CALL = "Date,On call\n02/03/2027,Ana\n04/05/2027,Ben\n";

test("flags say what a file does not", async () => {
  const flags = ["--date-order", "dmy", "--time-zone", "Europe/Paris", "--code", "On call=8am-8am"];
  const { status, stderr, written } = await convert("a.csv", ON_CALL, "a.json", ...flags);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const roster = JSON.parse(written);
  expect(roster.timeZone).toBe("Europe/Paris");
  expect(summaryOf(roster)).toEqual({ Ana: "03-02 08:00-08:00", Ben: "05-04 08:00-08:00" });
});

test("a file that cannot be used exits 2, names the flag, and writes nothing", async () => {
  expect(await convert("b.csv", ON_CALL, "b.json")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/b\.csv: cell A2: .*--date-order/),
    written: undefined,
  });
});

test("a roster with a hard breach is written, exits 1, and what was assumed is stated", async () => {
  const list = "Name,Date,Start,End\nAna,2027-03-01,6:00,14:00\nAna,2027-03-01,13:00,21:00";
  expect(await convert("c.csv", list, "c.csv", "--hours")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("2 assignments"),
    stderr: expect.stringContaining("taken as UTC"),
    written: expect.stringContaining("Ana,,2027-03-01,2027-03-01,2,16,"),
  });
});

test("a benchmark instance goes to JSON and back, with a word on assignments left behind", async () => {
  const roster = JSON.parse((await convert("d.txt", INSTANCE, "d.json")).written);
  const staffed = { ...roster, assignments: [{ shift: "D-d0", person: "A" }] };
  const { stderr, written } = await convert("e.json", JSON.stringify(staffed), "e.txt");
  expect(stderr).toContain("no place for the 1 assignment");
  expect(written).toContain("A,D=7|L=2,2400,0,5,1,1,1");
});
