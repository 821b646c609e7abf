import { describe, expect, test } from "vitest";
import * as Y from "yjs";
import { EXAMPLES } from "../../examples/index.ts";
import { checkEntry } from "../../roster/doc/layout.ts";
import { readRoster } from "../../roster/doc/read.ts";
import { writeRoster } from "../../roster/doc/write.ts";
import { parseRoster } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";
import { date, roster, START, shift } from "../support/rosters.js";
import { away, lots, WORKSHOP } from "./facts.js";
import { leaders, merge } from "./leaders.js";

const shifts = [
  shift("late", 0, "14:00-22:00"),
  shift("evening", 0, "18:00-23:00"),
  shift("early", 1, "06:00-14:00", { need: 2 }),
];
const ward = (fields) => roster({ shifts, rules: [{ rule: "daily-rest", min: 11 }], ...fields });
const give = (live, person, id) => live.apply({ add: [{ shift: id, person }], remove: [] });
const hardRules = (live) => live.findings().flatMap(({ hard, rule }) => (hard ? [rule] : []));
const without = (list, id) => (file) => ({
  ...file,
  [list]: file[list].filter((record) => record.id !== id),
});

function changesOf(live) {
  const changes = [];
  live.subscribe((change) => changes.push(change));
  return changes;
}

describe("a roster in a document", () => {
  test.each(EXAMPLES)("reads back as it was written: $title", ({ build }) => {
    const file = new World(build(START, "Europe/Berlin")).toRoster();
    const filled = Object.entries(file).filter(([, value]) => value?.length !== 0);
    expect(readRoster(leaders(file)[1].doc)).toEqual(Object.fromEntries(filled));
  });

  test("has the assignments that a stock client expects", () => {
    const [{ doc }] = leaders(ward({ work: { ana: ["late"] } }));
    expect(doc.getMap("assignments").toJSON()).toEqual({
      "late|ana": { shift: "late", person: "ana" },
    });
  });

  test("is not written to when nothing differs", () => {
    const file = ward({ work: { ana: ["late"] }, ...away("sick", date(3)) });
    const [live] = leaders(file);
    writeRoster(live.doc, structuredClone(file));
    expect(live.version).toBe(0);
  });

  test("gets one write for a record put in the middle of a list, and keeps the order", () => {
    const [live] = leaders(ward());
    const changes = changesOf(live);
    live.edit((file) => ({ ...file, people: file.people.toSpliced(1, 0, { id: "zed" }) }));
    expect(changes.map(({ keys }) => keys)).toEqual([new Map([["people", new Set(["zed"])]])]);
    expect(live.roster().people.map(({ id }) => id)).toEqual(["ana", "zed", "ben", "cy"]);
  });

  test("is left as it was by an edit of which one part is not valid", () => {
    const [live] = leaders(ward());
    const edit = (file) => ({ ...file, name: "New", people: [{ id: "ana", fte: -1 }] });
    expect(() => live.edit(edit)).toThrow("people.ana.fte: must be above 0, and is -1");
    expect(readRoster(live.doc)).toEqual(ward());
  });

  test.each([
    ["notes", "a", {}, 'notes.a: a roster has no list named "notes"'],
    ["settings", "colour", "red", "settings.colour: unknown field"],
    ["settings", "start", undefined, "settings.start: this is missing"],
    ["people", "ana", "Ana", "people.ana: this is not a plain record"],
    ["people", "ana", new Y.Map(), "people.ana: this is not a plain record"],
    ["people", "ana", { id: "ana", position: "1" }, "people.ana: its position is not a number"],
    ["assignments", "x", { shift: "s", person: "p" }, 'assignments.x: its key must be "s|p"'],
  ])("refuses a bad entry in %s under %s (%#)", (map, key, value, message) => {
    expect(() => checkEntry(map, key, value)).toThrow(message);
  });
});

describe("a record whose subject is deleted", () => {
  test("leaves the roster, and comes back when the deletion is undone", () => {
    const file = ward({ work: { ana: ["late"] }, ...away("sick", date(3)) });
    const [live] = leaders(file);
    const undo = new Y.UndoManager(live.doc.getMap("people"));
    live.edit(without("people", "ana"));
    expect(live.roster().assignments).toEqual([]);
    expect(live.roster().absences).toBeUndefined();
    undo.undo();
    expect(live.roster()).toEqual(file);
  });

  test("stays out when a roster that never had it is written back", () => {
    const [live] = leaders(ward(away("sick", date(3))));
    give(live, "ana", "late");
    live.edit(without("people", "ana"));
    writeRoster(live.doc, ward(away("sick", date(3))));
    expect(live.roster()).toEqual(ward(away("sick", date(3))));
  });

  test("loses only the mention where it can stand without", () => {
    const rules = [{ rule: "weekends", max: 1, people: ["ana", "ben"] }];
    const [live] = leaders(ward({ rules }));
    live.edit(without("people", "ana"));
    expect(live.roster().rules).toEqual([{ ...rules[0], people: ["ben"] }]);
  });

  test("takes along what refers to it in turn", () => {
    const [live] = leaders(roster({ ...WORKSHOP, shifts, lots: lots({ ana: 100 }) }));
    live.edit(without("jobs", "care"));
    expect(parseRoster(live.roster())).toMatchObject({ shifts: [], people: [{}, {}] });
    expect(live.findings()).toEqual([]);
  });
});

describe("two leaders at once", () => {
  /** Makes one edit on each side, merges them, and returns both sides, which must agree. */
  function atOnce(file, first, second) {
    const both = leaders(file);
    first(both[0]);
    second(both[1]);
    const changes = changesOf(both[0]);
    merge(both);
    expect(readRoster(both[0].doc)).toEqual(readRoster(both[1].doc));
    expect(both[0].findings()).toEqual(both[1].findings());
    return { live: both[0], both, changes };
  }
  const giving = (person, id) => (live) => give(live, person, id);
  const editing = (change) => (live) => live.edit(change);

  test("who give one person the same shift make one assignment", () => {
    const { live } = atOnce(ward(), giving("ana", "late"), giving("ana", "late"));
    expect(live.roster().assignments).toEqual([{ shift: "late", person: "ana" }]);
  });

  test("who give two people one shift see them in the same order", () => {
    const { live } = atOnce(ward(), giving("ben", "early"), giving("ana", "early"));
    expect(readRoster(live.doc).assignments.map(({ person }) => person)).toEqual(["ana", "ben"]);
  });

  test.each(["late", "evening"])(
    "who give one person overlapping shifts keep both, with one finding, until %s is removed",
    (removed) => {
      const { live, both } = atOnce(ward(), giving("ana", "late"), giving("ana", "evening"));
      expect(live.roster().assignments).toHaveLength(2);
      expect(hardRules(live)).toEqual(["overlap"]);
      live.apply({ add: [], remove: [{ shift: removed, person: "ana" }] });
      merge(both);
      expect(both.flatMap(hardRules)).toEqual([]);
    },
  );

  test("whose edits are legal alone are told when they are not together", () => {
    const { changes } = atOnce(ward(), giving("ana", "late"), giving("ana", "early"));
    expect(changes[0].findings.set.map(({ message }) => message)).toContain(
      "Ana has 8 h of rest before Tuesday 06:00; the minimum is 11 h (3 h short)",
    );
  });

  test.each([
    ["people", "ana"],
    ["shifts", "late"],
  ])("of whom one deletes from %s what the other assigns leave a valid roster", (list, id) => {
    const { live, changes } = atOnce(ward(), editing(without(list, id)), giving("ana", "late"));
    expect(parseRoster(live.roster()).assignments).toEqual([]);
    expect(changes[0].orphans).toEqual([{ shift: "late", person: "ana" }]);
  });

  test("who alter one rule leave one rule", () => {
    const resting = (min) => editing((file) => ({ ...file, rules: [{ rule: "daily-rest", min }] }));
    const { live } = atOnce(ward(), resting(9), resting(12));
    expect(live.roster().rules).toHaveLength(1);
  });

  test("who each add an absence keep both", () => {
    const sick = (day) => editing((file) => ({ ...file, ...away("sick", date(day)) }));
    expect(atOnce(ward(), sick(1), sick(2)).live.roster().absences).toHaveLength(2);
  });
});
