import { expect, test } from "vitest";
import { assemblyLine } from "../../bench/lines/generators.ts";
import { check } from "../../roster/check/index.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { addDays } from "../../roster/time.ts";
import { Random } from "../../solver/run/random.ts";
import { solved, truckLine } from "./cases.js";

const THESIS = ["two-phase", "sequential", "greedy-exchange"];

const line = (seed, fields) =>
  parseRoster({ ...assemblyLine(new Random(seed), [2, 1]), ...fields });

const threeDays = (file) => ({
  ...file,
  days: 3,
  shifts: file.shifts.filter(({ date }) => date < addDays(file.start, 3)),
  rules: [{ rule: "working-days", per: "roster", min: 1, max: 2 }],
});

test.each([1, 2])(
  "`auto` proves the line time that no method of the thesis beats (seed %i)",
  async (seed) => {
    const file = threeDays(line(seed));
    const { option, after } = await solved(file);
    expect([option.proven, check(after).findings]).toEqual([true, []]);
    for (const method of THESIS) {
      const { findings, objective } = check((await solved(file, { method })).after);
      expect(findings).toEqual([]);
      expect(objective).toBeGreaterThan(option.after.objective - 1e-6);
    }
  },
);

test.each(["auto", ...THESIS])("`%s` keeps pins, absences and what is past", async (method) => {
  const { start } = line(3);
  const kept = [
    { shift: "J1.1-d1p1", person: "O5" },
    { shift: "J2.1-d4p1", person: "O1", pinned: true },
  ];
  const sick = { person: "O2", from: addDays(start, 2), to: addDays(start, 2), kind: "sick" };
  const rules = [{ rule: "working-days", per: "week", max: 5 }];
  const file = line(3, { assignments: kept, absences: [sick], rules });
  const { after } = await solved(file, { method, now: `${addDays(start, 1)}T00:00` });
  expect(after.assignments).toEqual(expect.arrayContaining(kept));
  expect(check(after).findings.map(({ rule, date }) => [rule, date])).toEqual(
    Array(2).fill(["open-place", start]),
  );
});

test.each(THESIS)("`%s` says why it does not suit a rotation within the day", async (method) => {
  await expect(solved(truckLine(), { method })).rejects.toThrow(/one job a person a day/);
});
