import { expect, test } from "vitest";
import { applyPreset, PRESETS, presetIn } from "../../roster/edits/presets.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { anaWorks, breaches, daily, roster } from "../support/rosters.js";

const preset = (id) => PRESETS.find((candidate) => candidate.id === id);

test.each(PRESETS)(
  "$name allows an ordinary week, and applying it again adds nothing",
  (chosen) => {
    const week = anaWorks(daily([0, 1, 2, 3, 4], "08:00-16:30", { breakMinutes: 30 }));
    const ruled = parseRoster(applyPreset(week, chosen));
    expect(breaches(ruled)).toEqual([]);
    expect(presetIn(ruled)).toBe(chosen);
    expect(applyPreset(ruled, chosen)).toEqual(ruled);
  },
);

test.each([
  ["eu", []],
  ["uk", []],
  ["fr", ["hours"]],
  ["de", ["breaks", "hours"]],
])("under %s, a day of 11 hours with a 30-minute break breaks %j", (id, rules) => {
  const day = anaWorks(daily([0], "07:00-18:30", { breakMinutes: 30 }));
  expect(
    breaches(applyPreset(day, preset(id)))
      .map(({ rule }) => rule)
      .sort(),
  ).toEqual(rules);
});

test("overtime in the US is a cost, not a breach", () => {
  const week = applyPreset(anaWorks(daily([0, 1, 2, 3, 4, 5])), preset("us"));
  expect(breaches(week)).toMatchObject([{ hard: false, amount: 8 }]);
});

test("another preset takes the place of the first, and the leader's own rules stay", () => {
  const own = { rule: "days-in-a-row", max: 5 };
  const french = applyPreset(roster({ rules: [own] }), preset("fr"));
  expect(applyPreset(french, preset("us")).rules).toEqual([...preset("us").rules, own]);
});
