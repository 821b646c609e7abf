import { byId, groupBy, sum } from "../../../../roster/collections.ts";
import { SHIFT_COLORS, type Shift, type ShiftType } from "../../../../roster/schema/index.ts";
import type { Slot, Stint } from "../../../../roster/slot.ts";
import { nameOf } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import type { ShiftColor } from "../../../ui/colors.ts";

/** How a shift is written in a cell. */
export interface Code {
  /** Its type's code, or else its job's name. */
  code: string;
  /** Its type's name, or else its job's. */
  name: string;
  /** What tells it from other shifts with that code: the job, the times, the site. */
  details: string[];
  /** Code and details, as it is copied and pasted. */
  text: string;
  color: ShiftColor;
}

/** One code in a cell, a code with its details, or a list of the day's short jobs or visits. */
type Density = "compact" | "detailed" | "stacked";

const LONGEST_COMPACT = 5;
const SHORT_HOURS = 4.5;

/** Begins the id of a shift that was made by typing its times into a cell. */
export const TYPED = "typed:";
export const isTyped = ({ id }: { id: string }) => id.startsWith(TYPED);

const kindOf = ({ id, type = "", job, site, start, end }: Shift) =>
  `${isTyped({ id }) ? TYPED : type}|${job}|${site}|${start}|${end}`;

/** Its own, or else one by its place in the list. */
export const typeColor = (type: ShiftType | undefined, place: number) =>
  type?.color ?? SHIFT_COLORS[place % SHIFT_COLORS.length];

function readCodes(world: World) {
  const { plan } = world;
  const types = byId(plan.shiftTypes);
  const place = new Map([plan.jobs, plan.shiftTypes ?? []].flatMap(indexed));
  const kinds = new Map<string, Slot>();
  for (const slot of world.slots.values()) kinds.set(kindOf(slot.shift), slot);

  const codes = new Map<string, Code>();
  const typeOf = ({ shift }: Slot) => types.get(shift.type ?? "");
  const planned = [...kinds.values()].filter(({ shift }) => !isTyped(shift));
  const families = groupBy(planned, (slot) => typeOf(slot)?.code ?? nameOf(slot.job));
  for (const [code, family] of families) {
    const varies = (field: (shift: Shift) => string) =>
      family.some(({ shift }) => field(shift) !== field(family[0].shift));
    const [jobs, sites] = [varies(({ job }) => job), varies(({ site }) => site)];
    const times = varies(({ start, end }) => start + end);
    for (const slot of family) {
      const { shift, job } = slot;
      const type = typeOf(slot);
      const details = [
        jobs && nameOf(job),
        times && !type && `${shift.start}-${shift.end}`,
        sites && nameOf(world.sites.get(shift.site) ?? { id: shift.site }),
      ].filter((detail) => detail !== false);
      const color = typeColor(type, place.get(type ?? job) ?? 0);
      const text = [code, ...details].join(" ");
      codes.set(kindOf(shift), { code, name: nameOf(type ?? job), details, text, color });
    }
  }
  const measures = densityOf(world, [...codes.values()]);
  for (const { shift, job } of kinds.values()) {
    if (!isTyped(shift)) continue;
    const text = `${shift.start}-${shift.end}`;
    const color = typeColor(
      undefined,
      SHIFT_COLORS.length - 1 - ((place.get(job) ?? 0) % SHIFT_COLORS.length),
    );
    codes.set(kindOf(shift), { code: text, name: nameOf(job), details: [], text, color });
  }
  return { codes, ...measures };
}

const indexed = (list: readonly object[]) => list.map((item, index) => [item, index] as const);

/** It follows the plan and not the assignments, so that no edit of a cell reshapes the grid. */
function densityOf({ slots }: World, codes: Code[]): { density: Density; longest: number } {
  const longest = codes.reduce((length, { code }) => Math.max(length, code.length), 1);
  // With no planned shifts, cells are for typed times.
  if (codes.length === 0) return { density: "detailed", longest };
  const planned = [...slots.values()].filter(({ shift }) => !isTyped(shift));
  if (sum(planned, (slot) => slot.hours) < SHORT_HOURS * planned.length)
    return { density: "stacked", longest };
  const isPlain = longest <= LONGEST_COMPACT && codes.every(({ details }) => details.length === 0);
  return { density: isPlain ? "compact" : "detailed", longest };
}

const read = new WeakMap<World, ReturnType<typeof readCodes>>();

export function codesOf(world: World) {
  const known = read.get(world) ?? readCodes(world);
  read.set(world, known);
  return known;
}

export const codeOf = (world: World, { shift }: Slot) =>
  codesOf(world).codes.get(kindOf(shift)) as Code;

const partWords = ({ shift, assignment: { start, end } }: Stint) =>
  start || end ? ` (${start ?? shift.start}-${end ?? shift.end})` : "";

/** From the first start to the last end, if a day is a planned shift with typed time joined on to it. */
export function stretchedTimes(stints: readonly Stint[]) {
  const isJoined = stints.every((stint, at) => at === 0 || stint.from === stints[at - 1].to);
  const planned = stints.filter(({ shift }) => !isTyped(shift));
  if (stints.length < 2 || !isJoined || planned.length !== 1) return undefined;
  const [first, last] = [stints[0], stints[stints.length - 1]];
  return {
    main: planned[0],
    start: first.assignment.start ?? first.shift.start,
    end: last.assignment.end ?? last.shift.end,
  };
}

/** What a person's day is copied as: "E", "E + L", "06:00-16:00", or for a part of a shift "E (10:00-14:00)". */
export function cellText(world: World, person: string, day: number): string {
  const stints = world.line(person).on(day);
  const stretched = stretchedTimes(stints);
  if (stretched) return `${stretched.start}-${stretched.end}`;
  return stints.map((stint) => codeOf(world, stint).text + partWords(stint)).join(" + ");
}
