import { range } from "../../roster/collections.ts";
import { type Assignment, parseRoster, type Roster } from "../../roster/schema/index.ts";
import { addDays } from "../../roster/time.ts";

export const START = "2027-03-01";

const TIMES = {
  E: { start: "06:00", end: "14:00" },
  L: { start: "14:00", end: "22:00" },
  N: { start: "22:00", end: "06:00" },
};
const CYCLE = "EELLNN----";
const WARD_SIZE = 30;

const shiftId = (ward: number, day: number, code: string) => `w${ward}-${day}-${code}`;
const wardOf = (person: number) => Math.floor(person / WARD_SIZE);
const codeOf = (person: number, day: number) => CYCLE[(person + day) % CYCLE.length];

/** Wards of thirty on a ten-day cycle: fully staffed and legal, and anyone may work anywhere. */
export function hospital(size: number, days: number): Roster {
  const [people, wards] = [range(0, size - 1), range(0, wardOf(size - 1))];
  const shifts = new Map<string, Roster["shifts"][number] & { need: number }>();
  const assignments: Assignment[] = [];
  for (const day of range(0, days - 1)) {
    for (const person of people) {
      const [code, ward] = [codeOf(person, day), wardOf(person)];
      if (code === "-") continue;
      const id = shiftId(ward, day, code);
      const times = TIMES[code as keyof typeof TIMES];
      const fields = { id, job: "nurse", site: `w${ward}`, date: addDays(START, day), ...times };
      shifts.set(id, { ...fields, need: (shifts.get(id)?.need ?? 0) + 1 });
      assignments.push({ shift: id, person: `p${person}` });
    }
  }
  return parseRoster({
    format: 1,
    name: `${size} people`,
    timeZone: "Europe/Berlin",
    start: START,
    days,
    sites: wards.map((ward) => ({ id: `w${ward}`, name: `Ward ${ward + 1}` })),
    jobs: [{ id: "nurse" }],
    people: people.map((person) => ({ id: `p${person}`, name: `Nurse ${person + 1}` })),
    shifts: [...shifts.values()],
    assignments,
    rules: [
      { rule: "daily-rest", min: 11 },
      { rule: "days-in-a-row", max: 6 },
      { rule: "hours", per: "week", max: 56 },
      { rule: "average-hours", weeks: 4, max: 48 },
      { rule: "one-site", per: "day" },
      { rule: "days-off-in-a-row", min: 2, weight: 1 },
    ],
    goals: [{ goal: "hours-spread" }],
  });
}

/** The first day, from `from`, on which someone starts the part of the cycle with this code. */
export const firstDayOf = (person: number, code: string, from = 1) =>
  from +
  range(0, CYCLE.length).findIndex(
    (n) => (person + from + n) % CYCLE.length === CYCLE.indexOf(code),
  );

/** An assignment that breaks the daily rest: a late shift on the day before an early one. */
export const restBreaker = (person: number): Assignment => ({
  shift: shiftId(wardOf(person), firstDayOf(person, "E") - 1, "L"),
  person: `p${person}`,
});
