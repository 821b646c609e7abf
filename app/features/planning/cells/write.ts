import type { AssignmentDiff } from "../../../../roster/diff.ts";
import type { Assignment } from "../../../../roster/schema/index.ts";
import { overlapMinutes, type Slot, type Stint } from "../../../../roster/slot.ts";
import type { World } from "../../../../roster/world.ts";
import { codeOf, codesOf } from "./codes.ts";
import { type Asking, FIT, meansDayOff, shiftsMatching } from "./match.ts";

/** The edits of a person's days, as diffs. */

export interface Cell {
  person: string;
  day: number;
}

export type Entry = Cell & { text: string };

export const stintsIn = (world: World, cells: readonly Cell[]) =>
  cells.flatMap(({ person, day }) => world.line(person).on(day));

const assignmentsOf = (stints: readonly Stint[]) => stints.map((stint) => stint.assignment);

export const clearing = (world: World, cells: readonly Cell[]): AssignmentDiff => ({
  add: [],
  remove: assignmentsOf(stintsIn(world, cells)),
});

/** Pins them all, or unpins them if all are pinned. */
export function pinning(stints: readonly Stint[]): AssignmentDiff {
  const remove = assignmentsOf(stints);
  const pinned = remove.every((assignment) => assignment.pinned) ? undefined : true;
  return { remove, add: remove.map((assignment) => ({ ...assignment, pinned })) };
}

/** What has to make way for some shifts: the whole day, or where days hold many, what overlaps. */
function inTheWay(world: World, { person, day }: Cell, slots: readonly Slot[]): Stint[] {
  const isStacked = codesOf(world).density === "stacked";
  const clashes = (stint: Stint) => slots.some((slot) => overlapMinutes(slot, stint) > 0);
  return world
    .line(person)
    .on(day)
    .filter((stint) => !isStacked || clashes(stint));
}

/** Gives a person a shift, in place of what is in its way unless it goes `beside` that. */
export function giving(world: World, person: string, slot: Slot, beside = false): AssignmentDiff {
  const assignment = { shift: slot.shift.id, person };
  const replaced = beside ? [] : inTheWay(world, { person, day: slot.day }, [slot]);
  return {
    add: world.find(assignment) ? [] : [assignment],
    remove: assignmentsOf(replaced.filter((stint) => stint.shift !== slot.shift)),
  };
}

function shiftsMeant(world: World, text: string, asking: Asking): Slot[] | undefined {
  const find = (part: string): Slot | undefined =>
    shiftsMatching(world, part.trim(), asking, FIT.byName)[0];
  const whole = find(text);
  if (whole) return [whole];
  if (meansDayOff(text)) return [];
  const parts = text.split(text.includes(" + ") ? " + " : /[+/]/).map(find);
  return parts.every((slot) => slot !== undefined) ? [...new Set(parts)] : undefined;
}

/** Makes each cell hold its text. A cell whose text names no shift of its day is left as it is. */
export function writing(world: World, entries: readonly Entry[], site?: string) {
  const diff: AssignmentDiff = { add: [], remove: [] };
  const unknown: Entry[] = [];
  const joined = new Map<string, number>();
  const crewSize = (shift: string) => world.crewOf(shift).length + (joined.get(shift) ?? 0);
  const note = (list: Assignment[], assignment: Assignment, change: number) => {
    list.push(assignment);
    joined.set(assignment.shift, (joined.get(assignment.shift) ?? 0) + change);
  };
  for (const entry of entries) {
    const { person, day, text } = entry;
    const slots = shiftsMeant(world, text, { person, day, site, crewSize });
    if (!slots) {
      unknown.push(entry);
      continue;
    }
    for (const { shift, assignment } of world.line(person).on(day))
      if (!slots.some((slot) => slot.shift === shift)) note(diff.remove, assignment, -1);
    for (const { shift } of slots)
      if (!world.find({ shift: shift.id, person })) note(diff.add, { shift: shift.id, person }, 1);
  }
  return { diff, unknown };
}

/** The same work for another person or day; nothing if that day has no such shift. */
function carried(world: World, stints: readonly Stint[], to: Cell): Assignment[] | undefined {
  const moved = stints.map((stint): Assignment | undefined => {
    if (stint.day === to.day) return { ...stint.assignment, person: to.person };
    const [slot] = shiftsMatching(world, codeOf(world, stint).text, to, FIT.exactly);
    return slot && { shift: slot.shift.id, person: to.person, pinned: stint.assignment.pinned };
  });
  return moved.every((assignment) => assignment !== undefined) ? moved : undefined;
}

/** Moves a cell's shifts, or one of them, to another cell; what is in the way there comes back. */
export function moving(
  world: World,
  from: Cell & { shift?: string },
  to: Cell,
): AssignmentDiff | undefined {
  if (from.person === to.person && from.day === to.day) return undefined;
  const taken = stintsIn(world, [from]).filter(
    ({ shift }) => (from.shift ?? shift.id) === shift.id,
  );
  const there = carried(world, taken, to);
  if (!there?.length) return undefined;
  const arriving = there.map(({ shift }) => world.slot(shift));
  const displaced = inTheWay(world, to, arriving);
  const back = carried(world, displaced, from);
  return back && { remove: assignmentsOf([...taken, ...displaced]), add: [...there, ...back] };
}
