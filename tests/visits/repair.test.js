import { expect, test } from "vitest";
import { range, unique } from "../../roster/collections.ts";
import { date } from "../support/rosters.js";
import { rounds, run, visit } from "./rounds.js";

const anaIsSick = [{ person: "ana", from: date(0), to: date(6), kind: "sick" }];

async function bestRepair(shifts, distances, fields) {
  const file = rounds(shifts, distances, { absences: anaIsSick, ...fields });
  return (await run(file, { kind: "repair", options: 1 })).options[0];
}

const wash = [
  visit("early", "A", "08:00-09:00", { choice: "wash" }),
  visit("late", "A", "10:00-11:00", { choice: "wash" }),
];

test("a sick carer's visit moves to another of its times, and its client is to be told", async () => {
  const best = await bestRepair(
    [...wash, visit("b", "B", "08:00-09:00")],
    { "A B": 5 },
    { people: [{ id: "ana" }, { id: "ben" }], work: { ana: ["early"], ben: ["b"] } },
  );
  expect(best).toMatchObject({ lostPlaces: 0, diff: { add: [{ shift: "late", person: "ben" }] } });
  expect(best.clients).toEqual([{ site: "A", changes: [expect.stringContaining("10:00")] }]);
});

test.each(["early", "late"])(
  "the %s visit keeps its time where moving it gains nothing",
  async (id) => {
    const best = await bestRepair(wash, {}, { work: { ana: [id] } });
    expect(best.diff.add).toMatchObject([{ shift: id }]);
  },
);

test("of two carers who could take a visit, it goes to the one who adds less travel", async () => {
  const best = await bestRepair(
    [
      visit("a", "A", "10:00-11:00"),
      visit("b", "B", "08:00-09:00"),
      visit("c", "C", "08:00-09:00"),
    ],
    { "A B": 9, "A C": 2 },
    { work: { ana: ["a"], ben: ["b"], cy: ["c"] }, goals: [{ goal: "travel" }] },
  );
  expect(best.diff.add).toEqual([{ shift: "a", person: "cy" }]);
});

test("a week's round goes to the one stand-in who can do all of it, at the times agreed", async () => {
  const services = ["sight", "dental", "hearing"];
  const shifts = range(0, 11).flatMap((number) => {
    const [choice, job, day] = [`v${number}`, services[number % 3], Math.floor(number / 3)];
    const hour = 10 + 2 * (number % 3);
    return [
      visit(`${choice} other`, "A", "07:00-08:00", { choice, job, day }),
      visit(choice, "A", `${hour}:00-${hour + 1}:00`, { choice, job, day }),
    ];
  });
  const agreed = unique(shifts.map(({ choice }) => choice));
  const skills = Object.fromEntries(services.map((service) => [service, 1]));
  const specialists = range(0, 8).map((n) => ({ id: `p${n}`, skills: { [services[n % 3]]: 1 } }));
  const best = await bestRepair(
    shifts,
    {},
    {
      jobs: services.map((id) => ({ id, skill: id })),
      people: [{ id: "ana", skills }, ...specialists, { id: "ben", skills }],
      work: { ana: agreed },
      goals: [{ goal: "headcount" }],
    },
  );
  expect(best.diff.add.map(({ shift, person }) => `${person} ${shift}`).sort()).toEqual(
    agreed.map((shift) => `ben ${shift}`).sort(),
  );
});
