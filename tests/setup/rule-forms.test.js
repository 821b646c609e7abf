import { expect, test } from "vitest";
import { draftOf, ruleOf } from "../../app/features/setup/rules/draft.ts";
import { formOf, usualRule } from "../../app/features/setup/rules/forms.ts";
import { PRESETS } from "../../roster/edits/presets.ts";
import { RULE_NAMES, RULES } from "../../roster/rules/index.ts";
import { World } from "../../roster/world.ts";
import { roster } from "../support/rosters.js";

const world = new World(roster());
const CHOSEN = { after: "care", never: ["care"], skill: "aid" };
const typed = (name, values) => () =>
  ruleOf(name, { ...draftOf(usualRule(name, world)), ...values });

test.each(RULE_NAMES)("the form for %s has every setting, and starts from a valid rule", (name) => {
  const asked = [...Object.keys(formOf(name).fields), "rule", "people", "weight", "off"];
  expect(asked.sort()).toEqual(Object.keys(RULES[name].schema.shape).sort());
  expect(typed(name, CHOSEN)()).toMatchObject(usualRule(name, world));
});

test.each([
  ...PRESETS.flatMap((preset) => preset.rules),
  { rule: "least-fit", min: 0.57, jobs: ["care"], people: ["ana"], weight: 0 },
  { rule: "hours", per: "roster", min: 0, perFte: true, off: true, weight: 2.5 },
])("opening and saving %j changes nothing", (rule) => {
  expect(ruleOf(rule.rule, draftOf(rule))).toEqual(rule);
});

test.each([
  ["daily-rest", { min: "eleven" }, 'min: "eleven" is not a number'],
  ["daily-rest", { min: "30" }, "min: must be at most 24, and is 30"],
  ["daily-rest", { min: "" }, "min: this is missing"],
  ["hours", { min: "50" }, "min: the minimum is above the maximum"],
  ["hours", { max: "" }, "max: enter at least one of the two limits"],
  ["least-fit", { min: "120" }, "min: Enter a figure from 0 to 100"],
  ["succession", { after: "care" }, "never: Tick at least one"],
  ["weekends", { scope: "some" }, "people: tick at least one person"],
  ["weekends", { strictness: "soft", weight: "-1" }, "weight: must be at least 0"],
])("%s with %j is refused at its field", (name, values, message) => {
  expect(typed(name, values)).toThrow(message);
});
