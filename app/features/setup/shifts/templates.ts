import { newId } from "../../../../roster/edits/records.ts";
import { SHIFT_COLORS, type ShiftType } from "../../../../roster/schema/index.ts";

type Draft = Omit<ShiftType, "id"> & { name: string };

const draft = (name: string, color: Draft["color"], times: string, breakMinutes = 30): Draft => {
  const [start, end] = times.split("-");
  return { name, code: name[0], color, start, end, breakMinutes };
};

const EARLY = draft("Early", "amber", "06:00-14:00");
const LATE = draft("Late", "blue", "14:00-22:00");
const DAY = draft("Day", "teal", "09:00-17:00");

/** The usual ways to cut a day. */
export const TEMPLATES: { title: string; types: Draft[] }[] = [
  { title: "Three shifts", types: [EARLY, LATE, draft("Night", "violet", "22:00-06:00")] },
  { title: "Two shifts", types: [EARLY, LATE] },
  {
    title: "Twelve-hour shifts",
    types: [draft("Day", "amber", "07:00-19:00", 60), draft("Night", "violet", "19:00-07:00", 60)],
  },
  { title: "Days only", types: [DAY] },
  {
    title: "Two-hour periods on a line",
    types: ["06:00-08:00", "08:15-10:15", "10:45-12:45", "13:00-15:00"].map((times, place) => ({
      ...draft(`Period ${place + 1}`, SHIFT_COLORS[place], times, 0),
      code: `P${place + 1}`,
    })),
  },
];

export const withId = (type: Draft): ShiftType => ({ id: newId(type.name), ...type });

export const hasCode = (type: ShiftType, code: string) =>
  type.code.toLowerCase() === code.toLowerCase();

/** A shift type of that name, with a code and a colour that are still free. */
export function newShiftType(name: string, others: readonly ShiftType[]): ShiftType {
  const letters = name.toUpperCase().match(/[\p{L}\p{N}]/gu) ?? ["S"];
  const codes = [letters[0], letters.slice(0, 2).join("")];
  for (let number = 2; number <= others.length + 2; number++) codes.push(letters[0] + number);
  const code = codes.find((one) => !others.some((other) => hasCode(other, one))) ?? codes[0];
  const color = SHIFT_COLORS.find((one) => !others.some((other) => other.color === one));
  const usual = TEMPLATES[0].types.find((type) => type.name.toLowerCase() === name.toLowerCase());
  return withId({ ...(usual ?? DAY), name, code, color: color ?? "slate" });
}
