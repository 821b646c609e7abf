import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../roster/check/index.ts";
import { whatIf } from "../../roster/check/what-if.ts";
import { readRoster } from "../../roster/doc/read.ts";
import { writeRoster } from "../../roster/doc/write.ts";
import { byDateThenKey, worsened } from "../../roster/findings.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";
import { randomRoster } from "../support/random-roster.js";
import { leaders, merge } from "./leaders.js";
import { edits, toggle } from "./random-edits.js";

const SEEDED = { seed: 2027, numRuns: 60, endOnFailure: true };
const rosters = fc.nat().map((seed) => randomRoster(seed));

/** The findings of someone who heard only of the changes, as a browser does. */
function listeningTo(live) {
  const heard = new Map(live.findings().map((finding) => [finding.key, finding]));
  live.subscribe(({ findings }) => {
    for (const key of findings.removed) heard.delete(key);
    for (const finding of findings.set) heard.set(finding.key, finding);
  });
  return () => [...heard.values()].sort(byDateThenKey);
}

test("findings kept edit by edit equal those from scratch", () => {
  const property = fc.property(rosters, fc.array(edits, { minLength: 8 }), (file, steps) => {
    const [live] = leaders(file);
    const heard = listeningTo(live);
    for (const step of steps) {
      step.make(live, file);
      const { findings, objective } = check(parseRoster(readRoster(live.doc)));
      expect(live.findings()).toEqual(findings);
      expect(heard()).toEqual(findings);
      expect(live.report().objective).toBeCloseTo(objective, 6);
    }
  });
  fc.assert(property, SEEDED);
});

test("two people who edit apart and merge now and then end with one valid roster", () => {
  const turn = fc.record({ who: fc.nat(1), step: edits, thenMerge: fc.nat(3).map((n) => n === 0) });
  const property = fc.property(rosters, fc.array(turn, { minLength: 8 }), (file, turns) => {
    const both = leaders(file);
    for (const { who, step, thenMerge } of turns) {
      step.make(both[who], file);
      if (thenMerge) merge(both);
    }
    merge(both);
    const merged = parseRoster(readRoster(both[0].doc));
    const { findings } = check(merged);
    for (const live of both) {
      expect(live.roster()).toEqual(merged);
      expect(live.findings()).toEqual(findings);
    }
  });
  fc.assert(property, SEEDED);
});

test("writing a roster back gives that roster, whatever was done meanwhile", () => {
  const property = fc.property(rosters, fc.array(edits, { minLength: 8 }), (file, steps) => {
    const [live] = leaders(file);
    const original = live.roster();
    for (const step of steps) step.make(live, file);
    writeRoster(live.doc, file);
    expect(live.roster()).toEqual(original);
  });
  fc.assert(property, SEEDED);
});

test("a look before an edit foretells what the edit breaks", () => {
  const keys = (findings) => findings.map(({ key }) => key).sort();
  const property = fc.property(rosters, fc.nat(), fc.nat(), (file, shift, person) => {
    const world = new World(file);
    const diff = toggle(world, shift, person);
    const before = check(world.toRoster()).findings;
    const { broken } = whatIf(world, diff);
    world.apply(diff);
    expect(keys(broken)).toEqual(keys(worsened(before, check(world.toRoster()).findings)));
  });
  fc.assert(property, SEEDED);
});
