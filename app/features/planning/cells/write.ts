import type { AssignmentDiff } from "../../../../roster/diff.ts";
import type { Assignment } from "../../../../roster/schema/index.ts";
import { liesWithin } from "../../../../roster/schema/references.ts";
import { overlapMinutes, type Slot, type Stint } from "../../../../roster/slot.ts";
import { isTime } from "../../../../roster/time.ts";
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

const PART = /^(.+) \((\S+)-(\S+)\)$/;

function assignmentMeant(world: World, text: string, asking: Asking): Assignment | undefined {
  const { person } = asking;
  const find = (code: string) => shiftsMatching(world, code, asking, FIT.byName).at(0)?.shift;
  const whole = find(text);
  if (whole) return { shift: whole.id, person };
  const [, code, start, end] = PART.exec(text) ?? [];
  const shift = code && isTime(start) && isTime(end) && find(code);
  if (!shift) return undefined;
  return liesWithin(shift, { start, end }) ? { shift: shift.id, person, start, end } : undefined;
}

function assignmentsMeant(world: World, text: string, asking: Asking): Assignment[] | undefined {
  const find = (part: string) => assignmentMeant(world, part.trim(), asking);
  const whole = find(text);
  if (whole) return [whole];
  if (meansDayOff(text)) return [];
  const parts = text.split(text.includes(" + ") ? " + " : /[+/]/).map(find);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return [...new Map(parts.map((part) => [part.shift, part])).values()];
}

function isSameWork(world: World, a: Assignment, b: Assignment): boolean {
  const [first, second] = [world.stintOf(a), world.stintOf(b)];
  return a.shift === b.shift && first.from === second.from && first.to === second.to;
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
    const meant = assignmentsMeant(world, text, { person, day, site, crewSize });
    if (!meant) {
      unknown.push(entry);
      continue;
    }
    const held = assignmentsOf(world.line(person).on(day));
    for (const assignment of held)
      if (!meant.some((other) => isSameWork(world, assignment, other)))
        note(diff.remove, assignment, -1);
    for (const assignment of meant)
      if (!held.some((other) => isSameWork(world, assignment, other)))
        note(diff.add, assignment, 1);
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
