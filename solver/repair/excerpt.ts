import { teamRules } from "../../roster/check/rules.ts";
import { count, sum, unique } from "../../roster/collections.ts";
import type { Line } from "../../roster/line.ts";
import type { Roster, Shift } from "../../roster/schema/index.ts";
import { needOf, type Slot } from "../../roster/slot.ts";
import { type World, workOf } from "../../roster/world.ts";
import { type Brief, Remit } from "../model/brief.ts";
import { forcedOut } from "../model/forced-out.ts";
import { Budget, clock } from "../run/budget.ts";
import { legalWith, likelyTakers } from "./takers.ts";

/** Compiling this many assignments takes about a tenth of a second. */
const ASSIGNMENTS_A_SECOND = 6000;
const FEWEST_HELPERS = 8;
/** Open places this close to the trouble stay in, since a run of days may need them. */
const NEARBY_DAYS = 7;
const VETTING_SECONDS = 0.08;
const LEGAL_HELPERS_A_SHIFT = 3;

/** The same people, but with the first few who can take the shift as things stand put in front. */
function legalFirst(takers: readonly Line[], slot: Slot, world: World, budget: Budget): Line[] {
  const legal: Line[] = [];
  for (const line of takers) {
    if (legal.length === LEGAL_HELPERS_A_SHIFT || budget.over) break;
    if (legalWith(line, slot, world)) legal.push(line);
  }
  return unique([...legal, ...takers]);
}

/** Takes from each list in turn. */
const interleaved = <T>(lists: readonly T[][]) =>
  lists
    .flatMap((list) => list.map((item, place) => ({ item, place })))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);

function choosePeople(world: World, troubled: string[], slots: Slot[], room: number): Set<string> {
  const vetting = new Budget(clock() + VETTING_SECONDS);
  const takers = slots.map((slot, index) =>
    legalFirst(likelyTakers(slot, world), slot, world, vetting.share(1 / (slots.length - index))),
  );
  const people = new Set(troubled);
  let left = room - sum(people, (id) => world.line(id).stints.length);
  const fewest = people.size + FEWEST_HELPERS;
  for (const line of unique([...interleaved(takers), ...world.lines.values()])) {
    if (people.has(line.person.id)) continue;
    left -= line.stints.length;
    if (left < 0 && people.size >= fewest) break;
    people.add(line.person.id);
  }
  return people;
}

/** The shifts that some people work or could soon take, less the places that everyone else fills. */
function shiftsLeftTo(people: Set<string>, days: readonly number[], world: World): Shift[] {
  const isOwn = ({ assignment }: { assignment: { person: string } }) =>
    people.has(assignment.person);
  const crewOf = ({ shift }: Slot) => world.crewOf(shift.id);
  const isWanted = (slot: Slot) =>
    crewOf(slot).some(isOwn) || days.some((day) => Math.abs(day - slot.day) <= NEARBY_DAYS);
  return [...world.slots.values()].flatMap((slot) => {
    const options = (slot.shift.choice && world.work.get(workOf(slot.shift))) || [slot];
    if (!options.some(isWanted)) return [];
    const need = needOf(slot.shift) - count(crewOf(slot), (stint) => !isOwn(stint));
    // Work that others do at one of its times can be done at no other.
    const isSettled = options.some((option) => !crewOf(option).every(isOwn));
    if (!crewOf(slot).some(isOwn) && (need <= 0 || (isSettled && crewOf(slot).length === 0))) {
      return [];
    }
    const only = slot.shift.only?.filter((id) => people.has(id));
    const choice = isSettled ? undefined : slot.shift.choice;
    return { ...slot.shift, need: Math.max(0, need), only, choice };
  });
}

const roomIn = (seconds: number) => ASSIGNMENTS_A_SECOND * Math.max(1, seconds);

/** Whether a roster is too large to compile in the time given, and can be cut. */
export const needsExcerpt = (world: World, seconds: number) =>
  sum(world.lines.values(), (line) => line.stints.length) > 2 * roomIn(seconds) &&
  teamRules(world).length === 0;

/**
 * For a roster that needs an excerpt: the people in trouble and their likeliest
 * helpers, each with their whole line, so that every rule on a person holds as it does in the whole.
 */
export function excerptFor(world: World, brief: Brief, seconds: number): Roster | undefined {
  if (!needsExcerpt(world, seconds)) return undefined;

  const { remove } = forcedOut(world, new Remit(world, brief));
  const { mend = [] } = brief;
  const troubled = [...remove.map(({ person }) => person), ...mend.flatMap(({ people }) => people)];
  const slots = unique([...remove.map(({ shift }) => shift), ...mend.flatMap((f) => f.shifts)]).map(
    (shift) => world.slot(shift),
  );
  const people = choosePeople(world, troubled, slots, roomIn(seconds));
  const days = unique([
    ...slots.map(({ day }) => day),
    ...mend.map(({ date }) => world.calendar.dayOf(date)),
  ]);

  const { plan } = world;
  const ofPeople = <T extends { person: string }>(list: T[] = []) =>
    list.filter(({ person }) => people.has(person));
  const shifts = shiftsLeftTo(people, days, world);
  const kept = new Set(shifts.map(({ id }) => id));
  return {
    ...plan,
    people: plan.people.filter(({ id }) => people.has(id)),
    shifts,
    assignments: [...people].flatMap((id) => world.line(id).stints.map((s) => s.assignment)),
    absences: ofPeople(plan.absences),
    wishes: ofPeople(plan.wishes).filter(({ shift }) => !shift || kept.has(shift)),
    lots: ofPeople(plan.lots),
  };
}
