import { expect, test } from "vitest";
import { absentFromNow, evenCredit } from "../../roster/edits/absence.ts";
import { World } from "../../roster/world.ts";
import { date, roster, shift } from "../support/rosters.js";

const world = new World(
  roster({
    days: 14,
    shifts: [0, 2].map((day) => shift(`s${day}`, day, "08:00-15:30")),
    work: { ana: ["s0", "s2"] },
  }),
);

test.each([
  ["spreads the hours missed over the days away", "sick", 0, 2, { days: 3, hoursPerDay: 5 }],
  ["counts five days a week", "leave", 0, 6, { days: 5, hoursPerDay: 3 }],
  ["is nothing for sickness on a day off", "sick", 1, 1, { days: 1, hoursPerDay: 0 }],
  ["is a usual day for leave before planning", "leave", 7, 8, { days: 2, hoursPerDay: 8 }],
  ["is a whole shift past the period", "sick", 2, 20, { days: 10, hoursPerDay: 7.5 }],
])("the credit %s", (_, kind, from, to, credit) => {
  expect(evenCredit(world, { person: "ana", kind, from: date(from), to: date(to) })).toEqual(
    credit,
  );
});

test.each([
  ["07:00", ""],
  ["12:00", "T12:00"],
  ["15:28", "T15:30"],
])("someone on 08:00–15:30 who calls at %s is absent from that day at %j", (time, from) => {
  expect(absentFromNow(world, "ana", `${date(0)}T${time}`)).toBe(date(0) + from);
});
