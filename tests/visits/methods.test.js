import { describe, expect, test } from "vitest";
import { fixedTasks, homeCare, schoolVisits, shuffled } from "../../bench/visits/draws.ts";
import { check } from "../../roster/check/index.ts";
import { novoaExample, rounds, run, solved, thesisDay, visit } from "./rounds.js";

describe("the papers' examples", () => {
  test("the thesis's plan measures 60 km, and 21 km at worst", () => {
    const { measures, findings } = check(thesisDay({ planned: true }));
    expect(measures).toMatchObject({ travel: 60, "max-daily-travel": 21, "max-total-travel": 21 });
    expect(findings).toEqual([]);
  });

  test.each([
    ["travel", 40],
    ["max-daily-travel", 15],
    ["headcount", 4],
  ])(
    "its day's least %s is %d, by auto with a proof and by the three steps",
    async (goal, least) => {
      const best = { measures: { [goal]: least, "open-places": 0 }, hard: [] };
      expect(await solved(thesisDay(), { goal })).toMatchObject({ ...best, proven: true });
      expect(await solved(thesisDay(), { goal, method: "three-step" })).toMatchObject(best);
    },
  );

  test.each(["auto", "grasp", "three-step"])(
    "Novoa's example needs one worker by %s",
    async (method) => {
      const { after, measures } = await solved(novoaExample(), { method });
      expect(measures["open-places"]).toBe(0);
      expect(after.assignments.map(({ person }) => person)).toEqual(Array(3).fill("first type"));
    },
  );
});

describe("auto on drawn rosters", () => {
  test("proves the least travel whatever the order of the lists, and is no worse than three steps", async () => {
    const file = homeCare(1, 12, 7);
    const [plain, mixed] = [await solved(file), await solved(shuffled(file, 2))];
    expect(plain).toMatchObject({ proven: true, hard: [] });
    expect(mixed.measures.travel).toBe(plain.measures.travel);
    const { measures } = await solved(file, { method: "three-step" });
    expect(measures["open-places"]).toBe(plain.measures["open-places"]);
    expect(measures.travel).toBeGreaterThanOrEqual(plain.measures.travel);
  });

  test("proves the fewest people for visits with several times", async () => {
    expect(await solved(schoolVisits(1, 50))).toMatchObject({
      proven: true,
      hard: [],
      measures: { "open-places": 0 },
    });
  });

  test("finds the optimum planted in fixed tasks", async () => {
    const { measures, proven } = await solved(fixedTasks(1, 15, 20, 0.5));
    expect({ ...measures, proven }).toMatchObject({
      headcount: 15,
      "open-places": 0,
      proven: true,
    });
  });
});

describe.each(["auto", "three-step"])("rounds by %s", (method) => {
  const two = { people: [{ id: "ana" }, { id: "ben" }], goals: [{ goal: "travel" }], days: 1 };
  const work = ({ after }) =>
    after.assignments.map(({ shift, person }) => `${person} ${shift}`).sort();

  test("keep a pin, even one that makes the way longer", async () => {
    const shifts = [
      visit("a1", "A", "08:00-09:00"),
      visit("b1", "B", "08:00-09:00"),
      visit("a2", "A", "10:00-11:00"),
      visit("b2", "B", "10:00-11:00"),
    ];
    const assignments = ["a1", "b2"].map((shift) => ({ shift, person: "ana", pinned: true }));
    const result = await solved(rounds(shifts, { "A B": 5 }, { ...two, assignments }), { method });
    expect(work(result)).toEqual(["ana a1", "ana b2", "ben a2", "ben b1"]);
  });

  test("send both carers of a visit at the same one of its times", async () => {
    const pair = { need: 2, choice: "lift" };
    const shifts = [
      visit("early", "A", "08:00-09:00", pair),
      visit("noon", "A", "10:00-11:00", pair),
      visit("late", "A", "14:00-15:00", pair),
      visit("b", "B", "08:00-09:00", { only: ["ana"] }),
      visit("c", "B", "10:00-11:00", { only: ["ben"] }),
    ];
    for (const seed of [1, 2, 3, 4, 5, 6]) {
      const result = await solved(rounds(shifts, { "A B": 5 }, two), { method, seed });
      expect(work(result)).toEqual(["ana b", "ana late", "ben c", "ben late"]);
    }
  });

  test("count the trip against the day's hours where travel is work", async () => {
    const shifts = [visit("a", "A", "08:00-10:00"), visit("b", "B", "11:00-13:00")];
    const fields = {
      ...two,
      goals: [{ goal: "headcount" }],
      rules: [{ rule: "hours", per: "day", max: 4 }],
    };
    const headcount = async (travelIsWork) =>
      (await solved(rounds(shifts, { "A B": 5 }, { ...fields, travelIsWork }), { method })).measures
        .headcount;
    expect([await headcount(false), await headcount(true)]).toEqual([1, 2]);
  });

  test("leave open a visit that nobody can serve, and say why", async () => {
    const jobs = [{ id: "care" }, { id: "insulin", skill: "Nursing" }];
    const shifts = [
      visit("a", "A", "08:00-09:00"),
      visit("b", "B", "10:00-11:00", { job: "insulin" }),
    ];
    const { options } = await run(rounds(shifts, { "A B": 5 }, { ...two, jobs }), {
      kind: "solve",
      method,
    });
    expect(options[0].diff.add.map(({ shift }) => shift)).toEqual(["a"]);
    expect(options[0].unfilled).toMatchObject([{ shift: "b" }]);
    expect(options[0].unfilled[0].reasons[0].reason).toContain("lacks the skill Nursing");
  });
});
