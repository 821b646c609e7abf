import { range } from "../../roster/collections.ts";
import { roster, shift } from "./rosters.js";

const TYPES = [
  { id: "E", code: "E", name: "Early", start: "06:00", end: "14:00" },
  { id: "L", code: "L", name: "Late", start: "14:00", end: "22:00" },
];

/** Four people, and an early and a late on each day. Shift ids are a code and a day: `E0`, `L6`. */
export const smallWard = (work = {}, { days = 7, need = 1, ...fields } = {}) =>
  roster({
    name: "Elm Ward",
    days,
    people: ["Ana", "Ben", "Cy", "Dara"].map((name, place) => ({
      id: name.toLowerCase(),
      name,
      phone: `+44 1632 96000${place}`,
    })),
    shiftTypes: TYPES,
    shifts: range(0, days - 1).flatMap((day) =>
      TYPES.map(({ id, start, end }) =>
        shift(id + day, day, `${start}-${end}`, { type: id, need }),
      ),
    ),
    rules: [
      { rule: "rest-between-days", min: 11 },
      { rule: "shift-count", per: "day", max: 1 },
    ],
    work,
    ...fields,
  });
