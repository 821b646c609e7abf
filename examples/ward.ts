import type { Roster } from "../roster/schema/index.ts";
import { addDays, startOfWeek } from "../roster/time.ts";
import { EU_RULES, inTurn, staffed, team, weekly } from "./parts.ts";

const junior = { skills: { Nursing: 1 } };
const senior = { skills: { Nursing: 2, "IV therapy": 1 } };

export function ward(today: string, timeZone: string): Roster {
  const start = startOfWeek(today);
  const date = (day: number) => addDays(start, day);
  const plan: Roster = {
    format: 1,
    name: "Maple Ward",
    timeZone,
    start,
    days: 28,
    fullTimeHours: 35,
    sites: [{ id: "maple", name: "Maple Ward" }],
    jobs: [{ id: "nurse", name: "Nurse", skill: "Nursing" }],
    people: team([
      ["Ana", senior],
      ["Ben", junior],
      ["Cy", junior],
      ["Dara", { ...senior, fte: 0.8 }],
      ["Elif", junior],
      ["Femi", senior],
      ["Greta", { ...junior, fte: 0.6, unavailable: [{ weekday: "wednesday" }] }],
      ["Hugo", { ...junior, fte: 0.8 }],
      ["Imani", senior],
      ["Jonas", junior],
      ["Keiko", { ...senior, fte: 0.8 }],
      ["Luca", { ...junior, fte: 0.6, unavailable: [{ weekday: "friday" }] }],
      ["Maya", junior],
      ["Noor", { ...senior, fte: 0.8 }],
      ["Oskar", { ...junior, fte: 0.8 }],
      ["Priya", { ...junior, fte: 0.8 }],
    ]),
    shiftTypes: [
      {
        id: "early",
        name: "Early",
        code: "E",
        color: "amber",
        start: "06:00",
        end: "14:00",
        breakMinutes: 30,
      },
      {
        id: "late",
        name: "Late",
        code: "L",
        color: "blue",
        start: "14:00",
        end: "22:00",
        breakMinutes: 30,
      },
      {
        id: "night",
        name: "Night",
        code: "N",
        color: "violet",
        start: "22:00",
        end: "06:00",
        breakMinutes: 30,
      },
    ],
    demand: [
      weekly("maple", "nurse", "early", [4, 4, 4, 4, 4, 3, 3]),
      weekly("maple", "nurse", "late", [3, 3, 3, 3, 3, 2, 2]),
      { ...weekly("maple", "nurse", "night", [2, 2, 2, 2, 2, 2, 2]), essential: true },
    ],
    shifts: [],
    absences: [
      { person: "elif", from: date(7), to: date(11), kind: "leave", hoursPerDay: 7.5 },
      { person: "jonas", from: date(16), to: date(20), kind: "leave", hoursPerDay: 7.5 },
      { person: "noor", from: date(24), to: date(25), kind: "leave", hoursPerDay: 7.5 },
    ],
    wishes: [
      { person: "ana", date: date(12), want: false },
      { person: "ben", date: date(18), want: false },
      { person: "femi", date: date(5), want: true },
      { person: "hugo", date: date(9), want: false },
      { person: "maya", date: date(26), want: false, weight: 3 },
      { person: "priya", date: date(20), want: true },
    ],
    rules: [
      ...EU_RULES,
      { rule: "shift-count", per: "day", max: 1 },
      { rule: "days-in-a-row", max: 5 },
      { rule: "hours", per: "week", max: 48, perFte: true },
    ],
    goals: [{ goal: "hours-spread" }, { goal: "wishes", weight: 2 }],
  };
  return staffed(plan, inTurn);
}
