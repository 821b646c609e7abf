import { describe, expect, test } from "vitest";
import { readCycle } from "../../app/features/setup/fill/cycle.ts";
import { contractUnit } from "../../app/features/setup/people/contract.ts";
import { readNames } from "../../app/features/setup/people/read-names.ts";
import { newShiftType } from "../../app/features/setup/shifts/templates.ts";
import { EARLY, LATE } from "../support/demand.js";

test.each([
  ["Ana Silva", { name: "Ana Silva" }],
  ["Smith, Jo", { name: "Smith, Jo" }],
  ["Smith, Jo, 37,5", { name: "Smith, Jo", hours: 37.5 }],
  ["R&amp;D; nights;20", { name: "R&amp;D; nights", hours: 20 }],
  ["Jo, (agency)", { name: "Jo, (agency)" }],
  ["Ben,32", { name: "Ben", hours: 32 }],
  ["Cy, 24 h, +44 7700 900123", { name: "Cy", hours: 24, phone: "+44 7700 900123" }],
  ["Cy,24,07700900123", { name: "Cy", hours: 24, phone: "07700900123" }],
  ["Dee\tOkafor\t\t030/1234-56\t20", { name: "Dee Okafor", hours: 20, phone: "030/1234-56" }],
  ["7\tEve", { name: "Eve" }],
  ["101", { name: "101" }],
  ['<b>"Zoë"</b> & 李', { name: '<b>"Zoë"</b> & 李' }],
])("the line %j is read as a person", (line, person) => {
  expect(readNames(`\r\n ${line} \r\n\t\n`)).toEqual([person]);
});

test.each([
  ["Name\nAna Silva, 32", { hours: 32 }],
  [
    "First name\tSurname\tRole\tBand\tHours\nAna\tSilva\tNurse\t5\t32\n\t\tTotal\t\t32",
    { hours: 32 },
  ],
  [
    "Staff no\tMobile\tName\tContract\tFTE\n4711\t0171 23456\tAna Silva\tFixed\t0.8",
    { hours: 0.8, phone: "0171 23456" },
  ],
])("a spreadsheet's headings are no person, and say which columns to read (%#)", (text, fields) => {
  expect(readNames(text)).toEqual([{ name: "Ana Silva", ...fields }]);
});

test("a line that is typed below a pasted table is read as typed", () => {
  expect(readNames("Name\tHours\nAna\t30\nEve Li, 37.5h")).toEqual([
    { name: "Ana", hours: 30 },
    { name: "Eve Li", hours: 37.5 },
  ]);
});

test("a contract reads back as it was typed, in hours or as a share", () => {
  const inHours = contractUnit({ fullTimeHours: 38.5 });
  expect(inHours.shown(inHours.fteOf(23.25))).toBe(23.25);
  expect(contractUnit({}).fteOf(80)).toBe(0.8);
  expect([0.8, 1].map((share) => inHours.shown(inHours.fteOf(share)))).toEqual([30.8, 38.5]);
  expect(() => inHours.fteOf(400)).toThrow("up to 168");
});

test("a new shift type gets a code that is free", () => {
  const types = [EARLY];
  for (const name of ["Evening", "Event", "夜勤", "?"]) types.push(newShiftType(name, types));
  expect(types.map(({ code }) => code)).toEqual(["E", "EV", "E2", "夜", "S"]);
});

describe("a cycle", () => {
  test.each(["E E L - -", "eel--", "E,E, L off ."])("can be typed as %j", (text) => {
    expect(readCycle(text, [EARLY, LATE])).toEqual(["early", "early", "late", null, null]);
  });

  test("takes a longer code whole", () => {
    const types = [EARLY, LATE, { id: "long", code: "EL" }];
    expect(readCycle("EL LE", types)).toEqual(["long", "late", "early"]);
  });

  test("names a code that does not exist, and needs a shift", () => {
    expect(() => readCycle("E X", [EARLY, LATE])).toThrow("“X” is no shift code; use E or L");
    expect(() => readCycle("- -", [EARLY])).toThrow("at least one shift code");
  });
});
