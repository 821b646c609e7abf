import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { z } from "zod";
import { check } from "../../roster/check/index.ts";
import { GOAL_NAMES } from "../../roster/goals/names.ts";
import { RULE_NAMES } from "../../roster/rules/index.ts";
import { parseRoster, rosterSchema } from "../../roster/schema/index.ts";

const page = readFileSync(new URL("../../docs/roster-file.md", import.meta.url), "utf8");

const fieldsIn = (schema) =>
  typeof schema === "object" && schema
    ? [...Object.keys(schema.properties ?? {}), ...Object.values(schema).flatMap(fieldsIn)]
    : [];

test("the reference names every field, rule and goal", () => {
  const names = new Set([...fieldsIn(z.toJSONSchema(rosterSchema)), ...RULE_NAMES, ...GOAL_NAMES]);
  expect(names).toContain("breakMinutes");
  expect([...names].filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test("its example has the one breach that it speaks of", () => {
  const example = parseRoster(JSON.parse(/```json(.*?)```/s.exec(page)[1]));
  expect(check(example).findings.map(({ message }) => message)).toEqual([
    expect.stringContaining("Ana has 8 h of rest before Tuesday 06:00"),
  ]);
});
