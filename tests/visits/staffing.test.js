import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { check } from "../../roster/check/index.ts";
import { daily, roster, shift } from "../support/rosters.js";
import { runCli } from "../support/server.js";
import { novoaExample, rounds, run, thesisDay, visit } from "./rounds.js";

const ask = (file) => run(file, { kind: "staffing" });
const team = (size, fields = {}) =>
  Array.from({ length: size }, (_, index) => ({ id: `p${index}`, ...fields }));

test("the thesis's day takes four, since the fourth visit starts as three others end", async () => {
  const { people, lowerBound, peak, openPlaces } = await ask({ ...thesisDay(), people: team(9) });
  expect({ people, lowerBound, openPlaces }).toEqual({
    people: [{ skills: [], count: 4 }],
    lowerBound: 4,
    openPlaces: 0,
  });
  expect(peak.message).toMatch(/^Around 07:00 on Monday 1 March, there are 4 places/);
  expect(peak.shifts.toSorted()).toEqual(["J1 1 1", "J3 1 1", "J6 1 1", "J7 2 2"]);
});

test("it names the skills of those who are needed", async () => {
  expect((await ask(novoaExample())).people).toEqual([{ skills: ["one", "two"], count: 1 }]);
});

test("a week's hours can be the cause, and neither minimum hours nor soft rules count", async () => {
  const rules = [
    { rule: "hours", per: "week", min: 20, max: 24 },
    { rule: "working-days", per: "week", max: 1, weight: 100 },
  ];
  const { people, peak } = await ask(
    roster({ days: 7, people: team(6), shifts: daily([0, 1, 2, 3, 4, 5, 6]), rules }),
  );
  expect(people).toEqual([{ skills: [], count: 3 }]);
  expect(peak.message).toBe(
    "The work from 1 March to 7 March comes to 56 h and nobody may work more than 24 h, which takes 3 people.",
  );
});

test("trades that share nobody add up, even at different times", async () => {
  const { lowerBound, peak } = await ask(
    roster({
      jobs: ["cook", "nurse"].map((id) => ({ id, skill: id })),
      people: ["cook", "nurse"].flatMap((skill) =>
        [1, 2, 3].map((n) => ({ id: skill + n, skills: { [skill]: 1 } })),
      ),
      shifts: [
        shift("a", 0, "08:00-12:00", { job: "cook" }),
        shift("b", 1, "08:00-12:00", { job: "nurse", need: 2 }),
      ],
    }),
  );
  expect(lowerBound).toBe(3);
  expect(peak.message).toMatch(/^nurse: At 08:00 on Tuesday 2 March, .* cook: At 08:00 on Monday/);
});

test("where the choice of times decides, the bound comes from the proof", async () => {
  const shifts = ["A", "B", "C"].flatMap((site) =>
    ["08:00-09:00", "10:00-11:00"].map((times) =>
      visit(site + times, site, times, { choice: site }),
    ),
  );
  const { lowerBound, peak } = await ask(rounds(shifts));
  expect(lowerBound).toBe(2);
  expect(peak.message).toMatch(/no team of 1 can cover everything.* with 2 people at work at once/);
});

test("a team that is too small is told whom to hire, and only its own people are proposed", async () => {
  const { people, lowerBound, openPlaces, options } = await ask(
    roster({
      jobs: [{ id: "care" }, { id: "nurse", skill: "Nursing", level: 2 }],
      people: [{ id: "ana" }],
      shifts: [
        shift("a", 0, "08:00-12:00"),
        shift("b", 0, "08:00-12:00", { job: "nurse", need: 2 }),
      ],
    }),
  );
  expect(people).toEqual([
    { skills: ["Nursing level 2"], count: 2, hires: 2 },
    { skills: [], count: 1 },
  ]);
  expect({ lowerBound, openPlaces }).toEqual({ lowerBound: 3, openPlaces: 0 });
  expect(options[0].diff.add).toEqual([{ shift: "a", person: "ana" }]);
});

test("hires are found for work that can only be taken as whole weekends", async () => {
  const shifts = daily([5, 6], "08:00-16:00", { need: 3 });
  const file = roster({ shifts, people: team(1), rules: [{ rule: "whole-weekends" }] });
  expect(await run(file, { kind: "staffing", seconds: 20 })).toMatchObject({
    people: [{ count: 3, hires: 2 }],
    lowerBound: 3,
    openPlaces: 0,
  });
});

test("it answers with no people at all, and with no work", async () => {
  expect((await ask({ ...thesisDay(), people: [] })).people).toEqual([
    { skills: [], count: 4, hires: 4 },
  ]);
  expect(await ask(roster())).toMatchObject({ people: [], lowerBound: 0 });
});

test("a place that no newcomer may take is reported as open", async () => {
  const shifts = [shift("a", 0, "08:00-12:00", { need: 2, only: ["ana"] })];
  expect(await ask(roster({ shifts }))).toMatchObject({
    people: [{ count: 1 }],
    openPlaces: 1,
    lowerBound: 1,
  });
});

test("the command prints the answer, writes the roster and refuses a bad option", async () => {
  const folder = await mkdtemp(join(tmpdir(), "staffing-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const [file, out] = [join(folder, "in.json"), join(folder, "out.json")];
  await writeFile(file, JSON.stringify(novoaExample()));
  const { status, stdout } = await runCli(["staffing", file, "--out", out, "--seconds", "60"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^1 person; no fewer will do\.\n +1 {2}one and two\n/);
  expect(check(JSON.parse(await readFile(out, "utf8"))).measures).toMatchObject({
    headcount: 1,
    "open-places": 0,
  });
  expect(await runCli(["staffing", file, "--seconds", "0"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("seconds"),
  });
});

test("a hire who has time to spare frees one of the team", async () => {
  const shifts = [
    shift("a", 0, "08:00-09:00"),
    shift("b", 0, "08:00-09:00"),
    shift("c", 0, "10:00-11:00", { job: "nursing" }),
  ];
  const jobs = [{ id: shifts[0].job }, { id: "nursing", skill: "Nurse" }];
  const file = roster({ jobs, shifts, people: team(3) });
  const { people, lowerBound } = await run(file, { kind: "staffing", seconds: 5 });
  expect(people).toEqual(
    expect.arrayContaining([
      { skills: ["Nurse"], count: 1, hires: 1 },
      { skills: [], count: 1 },
    ]),
  );
  expect(lowerBound).toBe(2);
});
