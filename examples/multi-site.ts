import type { Roster } from "../roster/schema/index.ts";
import { addDays, startOfWeek } from "../roster/time.ts";
import { demandId, EU_RULES, rostered, team, weekly } from "./parts.ts";

const pharmacist = { skills: { Dispensing: 2 } };
const dispenser = { skills: { Dispensing: 1 } };

/** Four weeks from a Monday. */
const GRID = `
  amara  III.... IIIII.. OCC.OO. ..CCC..
  bruno  CH.IH.D HHHH... HHHHH.. .....OD
  chen   OO..... OOC.OO. .....H. IIII...
  delia  .CC.CC. ...OCC. ....CC. HHHH...
  emil   H.HHIH. ....HH. II.II.. OOOOO..
  farah  ..OC... CC....D C.IO..D CC..IC.
  gil    ...OOO. ..OC... .OOC... ....HH.
  hana   .OOCC.. OO.ODO. OO..CCD C..HD..
  ivo    DC.ODO. ..CCC.. IIIII.. HHH.HH.
  jade   C.....D D.OHO.. DC..DO. ...CCCD
  kofi   IHCII.. II..... ..HHHH. III....
  lena   .II.... ..III.. ..OOO.. ...II..
  milo   H.HHHH. HHH.HH. HH..... OCC.OO.
  nia    O...OC. CC...CD C.CC... DOOO...
`;
const POSTS: Record<string, [site: string, type: string]> = {
  O: ["centre", "open"],
  D: ["centre", "day"],
  C: ["centre", "close"],
  H: ["harbour", "day"],
  I: ["hill", "day"],
};

export function multiSite(today: string, timeZone: string): Roster {
  const start = startOfWeek(today);
  const date = (day: number) => addDays(start, day);
  const neverShort = { essential: true };
  const plan: Roster = {
    format: 1,
    name: "Riverside Pharmacies",
    timeZone,
    start,
    days: 28,
    fullTimeHours: 32,
    sites: [
      { id: "centre", name: "Town Centre" },
      { id: "harbour", name: "Harbour" },
      { id: "hill", name: "Hillside" },
    ],
    travel: [
      { from: "centre", to: "harbour", km: 6, minutes: 20 },
      { from: "centre", to: "hill", km: 9, minutes: 25 },
      { from: "harbour", to: "hill", km: 14, minutes: 35 },
    ],
    jobs: [
      { id: "pharmacist", name: "Pharmacist", skill: "Dispensing", level: 2 },
      { id: "dispenser", name: "Dispenser", skill: "Dispensing" },
    ],
    people: team([
      ["Amara", pharmacist],
      ["Bruno", pharmacist],
      ["Chen", pharmacist],
      ["Delia", { ...pharmacist, fte: 0.8 }],
      ["Emil", pharmacist],
      ["Farah", { ...pharmacist, fte: 0.8 }],
      ["Gil", { ...pharmacist, fte: 0.6, unavailable: [{ weekday: "monday" }] }],
      ["Hana", dispenser],
      ["Ivo", dispenser],
      ["Jade", { ...dispenser, fte: 0.8 }],
      ["Kofi", dispenser],
      ["Lena", { ...dispenser, fte: 0.6 }],
      ["Milo", dispenser],
      ["Nia", { ...dispenser, fte: 0.8 }],
    ]),
    shiftTypes: [
      {
        id: "open",
        name: "Opening",
        code: "O",
        color: "amber",
        start: "07:30",
        end: "15:30",
        breakMinutes: 30,
      },
      {
        id: "day",
        name: "Day",
        code: "D",
        color: "teal",
        start: "09:00",
        end: "17:00",
        breakMinutes: 30,
      },
      {
        id: "close",
        name: "Closing",
        code: "C",
        color: "blue",
        start: "13:00",
        end: "21:00",
        breakMinutes: 30,
      },
    ],
    demand: [
      { ...weekly("centre", "pharmacist", "open", [1, 1, 1, 1, 1, 1]), ...neverShort },
      { ...weekly("centre", "pharmacist", "close", [1, 1, 1, 1, 1, 1]), ...neverShort },
      { ...weekly("centre", "pharmacist", "day", [0, 0, 0, 0, 0, 0, 1]), ...neverShort },
      { ...weekly("harbour", "pharmacist", "day", [1, 1, 1, 1, 1, 1]), ...neverShort },
      { ...weekly("hill", "pharmacist", "day", [1, 1, 1, 1, 1]), ...neverShort },
      weekly("centre", "dispenser", "open", [1, 1, 1, 1, 1, 1]),
      weekly("centre", "dispenser", "close", [1, 1, 1, 1, 1, 1]),
      weekly("centre", "dispenser", "day", [1, 0, 0, 0, 1, 0, 1]),
      weekly("harbour", "dispenser", "day", [1, 1, 1, 1, 1, 1]),
      weekly("hill", "dispenser", "day", [1, 1, 1, 1, 1]),
    ],
    shifts: [],
    absences: [
      { person: "chen", from: date(14), to: date(18), kind: "leave", hoursPerDay: 7.5 },
      { person: "kofi", from: date(9), to: date(11), kind: "leave", hoursPerDay: 7.5 },
    ],
    wishes: [
      { person: "amara", date: date(12), want: false },
      { person: "ivo", date: date(19), want: false },
      { person: "nia", date: date(13), want: true },
    ],
    rules: [
      ...EU_RULES,
      { rule: "one-site", per: "day" },
      { rule: "hours", per: "day", max: 10 },
      { rule: "days-in-a-row", max: 6 },
      { rule: "hours", per: "week", max: 45, perFte: true },
    ],
    goals: [{ goal: "hours-spread" }, { goal: "wishes", weight: 2 }, { goal: "downgrade" }],
  };
  return rostered(plan, GRID, (letter, { skills }) => {
    const [site, type] = POSTS[letter];
    return demandId(site, skills === pharmacist.skills ? "pharmacist" : "dispenser", type);
  });
}
