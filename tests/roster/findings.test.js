import { describe, expect, test } from "vitest";
import { candidatesFor } from "../../roster/candidates.ts";
import { check } from "../../roster/check/index.ts";
import { expectationOf, whatIf, whyStale } from "../../roster/check/what-if.ts";
import { isBlocking } from "../../roster/findings.ts";
import { World } from "../../roster/world.ts";
import { anaWorks, breaches, daily, date, roster, shift } from "../support/rosters.js";
import { away } from "./facts.js";

const limit = { rule: "hours", per: "week", max: 10 };
const found = (rules, days = [0, 1], fields = {}) =>
  breaches(anaWorks(daily(days), { rules, ...fields }));

describe("a rule's entry", () => {
  test("with a weight is soft, and costs that much for each unit missed", () => {
    const file = anaWorks(daily([0, 1]), { rules: [{ ...limit, weight: 2.5 }] });
    expect(check(file)).toMatchObject({ objective: 15, findings: [{ hard: false, cost: 15 }] });
  });

  test("can be narrowed to some people, or switched off", () => {
    expect(found([{ ...limit, people: ["ana"] }])).toHaveLength(1);
    expect(found([{ ...limit, people: ["ben"] }])).toEqual([]);
    expect(found([{ ...limit, off: true }])).toEqual([]);
  });

  test("may appear twice, each with its own finding", () => {
    const keys = found([limit, { ...limit, max: 12, weight: 1 }]).map(({ key }) => key);
    expect(new Set(keys).size).toBe(2);
  });
});

describe("a finding", () => {
  const [{ key, amount }] = found([limit]);
  const accepted = [{ finding: key, amount, reason: "Agreed with Ana", by: "Lea" }];

  test("keeps its key while the breach lasts", () => {
    expect(found([limit], [0, 1, 2])).toMatchObject([{ key, amount: 14 }]);
    expect(found([{ ...limit, max: 12 }])).toMatchObject([{ key, amount: 4 }]);
  });

  test("that was accepted stays on record, and comes back if it gets worse", () => {
    const [same] = found([limit], [0, 1], { accepted });
    expect(same.accepted).toMatchObject({ reason: "Agreed with Ana", by: "Lea" });
    expect(isBlocking(same)).toBe(false);
    expect(found([limit], [0, 1, 2], { accepted }).map(isBlocking)).toEqual([true]);
  });
});

const rest = [{ rule: "daily-rest", min: 11 }];
const shifts = [shift("night", 1, "22:00-06:00"), shift("day", 2, "08:00-16:00")];
const giving = (person, id) => ({ add: [{ shift: id, person }], remove: [] });

describe("looking before an edit", () => {
  const world = () => new World(roster({ shifts, rules: rest, work: { ana: ["day"] } }));

  test("tells what it would break and mend, and changes nothing", () => {
    const looked = world();
    expect(whatIf(looked, giving("ana", "night"))).toMatchObject({
      broken: [{ rule: "daily-rest" }],
      mended: [{ rule: "open-place" }],
    });
    expect(looked.toRoster()).toEqual(world().toRoster());
  });

  test.each([
    [giving("cy", "day"), undefined],
    [giving("cy", "night"), "Someone has since changed a shift that it changes."],
    [
      giving("ben", "day"),
      "After a later edit it would break a rule: Ben has 6 h of rest in the 24 hours from Tuesday 22:00; the minimum is 11 h (5 h short).",
    ],
  ])("tells whether a later edit overtook a proposal (%#)", (edit, reason) => {
    const [edited, proposal] = [world(), giving("ben", "night")];
    const expected = expectationOf(edited, proposal);
    edited.apply(edit);
    expect(whyStale(edited, proposal, expected)).toBe(reason);
  });
});

describe("who can take a place", () => {
  test("leaves out someone pinned the morning after, with the reason", () => {
    const assignments = [{ shift: "day", person: "ana", pinned: true }];
    const world = new World(roster({ shifts, rules: rest, assignments }));
    expect(candidatesFor(world, "night").at(-1)).toMatchObject({
      person: "ana",
      legal: false,
      reason: expect.stringMatching(/the minimum is 11 h .* The shift in the way is pinned$/),
    });
    expect(world.toRoster().assignments).toEqual(assignments);
  });

  test("names the leave of the only other one who qualifies", () => {
    const file = roster({
      shifts: [shift("night", 1, "22:00-06:00", { need: 2, only: ["ana", "ben"] })],
      work: { ben: ["night"] },
      ...away("leave", date(1), date(2)),
    });
    expect(candidatesFor(new World(file), "night").map(({ reason }) => reason)).toEqual([
      "Ana is on leave for 22:00–06:00 on Tuesday 2 March",
      "Cy is not among those who may work 22:00–06:00 on Tuesday 2 March",
    ]);
  });

  test("says in few words which soft rule would bend", () => {
    const file = roster({
      shifts: daily([0, 1]),
      work: { ana: ["d0"] },
      rules: [{ rule: "hours", per: "week", max: 10, weight: 1 }],
    });
    expect(candidatesFor(new World(file), "d1").at(-1).reason).toBe(
      "Free that day · 8 h that week · But then works 16 h in the week of 1 March; the maximum is 10 h",
    );
  });

  test("ranks a wish first, and then the fewest hours", () => {
    const file = roster({
      shifts: daily([0, 1, 2, 4]),
      work: { ana: ["d0"], cy: ["d1", "d2"] },
      wishes: [{ person: "cy", date: date(4), want: true }],
    });
    expect(candidatesFor(new World(file), "d4").map((one) => [one.person, one.reason])).toEqual([
      ["cy", "Asked for it · Free that day · 16 h that week"],
      ["ben", "Free that day · 0 h that week"],
      ["ana", "Free that day · 8 h that week"],
    ]);
  });
});
