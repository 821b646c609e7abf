import type { Roster } from "../roster/schema/index.ts";
import { addDays, startOfWeek } from "../roster/time.ts";
import { demandId, EU_RULES, rostered, team, weekly } from "./parts.ts";

const junior = { skills: { Nursing: 1 } };
const senior = { skills: { Nursing: 2, "IV therapy": 1 } };

/** Four weeks from a Monday. */
const GRID = `
  ana    N..EEEE ..EEL.. ELLNN.. .LN..EE
  ben    EEE.... LLLLL.. .EEE.NN NN..EEE
  cy     .LNN... ELLLN.. EE..EEE E...ELL
  dara   L...NNN N...EEE L..EE.. ..LLL..
  elif   E..EELL .....EE L..LL.. .NNN...
  femi   E...LNN ..LLLLL ..EEE.. EEEEE..
  greta  L..LN.. ....ELL .....NN N..EE..
  hugo   .LL..LL LL...NN ..LNN.. EEEE...
  imani  LN..EEE E..EE.. NNN..LL .ELLL..
  jonas  ..EEE.. .EEEE.. EL..... ...NNNN
  keiko  .EE..EE ...NNNN ..ELL.. LLL....
  luca   .EEE... .EE.... NNN.... .EEE...
  maya   EELLL.. NNN..EE L..EEEE E..LL..
  noor   N..LL.. LN..... EE...EE ..E..LL
  oskar  .NN.... EENN... .LLLL.. LL...EE
  priya  .LLN... EEEE... .EE..LL L...NNN
`;
const TYPES: Record<string, string> = { E: "early", L: "late", N: "night" };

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
      { rule: "weekends", max: 2, weight: 2 },
    ],
    goals: [{ goal: "hours-spread" }, { goal: "wishes", weight: 2 }],
  };
  return rostered(plan, GRID, (letter) => demandId("maple", "nurse", TYPES[letter]));
}
