import { isPooled, teamRules } from "../../roster/check/rules.ts";
import { count, range, sum, unique } from "../../roster/collections.ts";
import type { AssignmentDiff } from "../../roster/diff.ts";
import type { Roster, Shift } from "../../roster/schema/index.ts";
import { needOf, type Slot, type Stint } from "../../roster/slot.ts";
import { needsWholeCrew } from "../../roster/visits.ts";
import { counted } from "../../roster/words.ts";
import { type World, workOf } from "../../roster/world.ts";
import { forcedOut } from "../compile/forced-out.ts";
import { Scope, type Specification } from "../model/specification.ts";
import { Helpers } from "./helpers.ts";
import { EXCERPT } from "./parameters.ts";

/** A part of a roster whose repairs hold in the whole, and what it is, in words. */
interface Excerpt {
  roster: Roster;
  spec: Specification;
  about: string;
  /** Plain cover for what absences empty, as far as the plain checker found any. */
  cover: AssignmentDiff;
}

/** Some shifts and the other options of their work, less the places that people outside an excerpt fill. */
function shiftsLeft(
  slots: readonly Slot[],
  isInside: (stint: Stint) => boolean,
  people: Set<string>,
  world: World,
): Shift[] {
  const crewOf = ({ shift }: Slot) => world.crewOf(shift.id);
  const optionsOf = (slot: Slot) =>
    (slot.shift.choice && world.work.get(workOf(slot.shift))) || [slot];
  return unique(slots.flatMap(optionsOf))
    .sort((a, b) => a.index - b.index)
    .flatMap((slot) => {
      const outsiders = count(crewOf(slot), (stint) => !isInside(stint));
      const left = (places?: number) => places && Math.max(0, places - outsiders);
      const need = needOf(slot.shift) - outsiders;
      // Work that others do at one of its times can be done at no other.
      const isSettled = optionsOf(slot).some((option) => !crewOf(option).every(isInside));
      if (!crewOf(slot).some(isInside) && (need <= 0 || (isSettled && crewOf(slot).length === 0)))
        return [];
      const only = slot.shift.only?.filter((id) => people.has(id));
      return {
        ...slot.shift,
        need: Math.max(0, need),
        least: left(slot.shift.least),
        most: left(slot.shift.most),
        only,
        choice: isSettled ? undefined : slot.shift.choice,
      };
    });
}

/**
 * For a roster too large to compile in the time given: the people in trouble and their likeliest
 * helpers, on the days around the damage. Each comes with their whole line, so that every rule on a
 * person holds as it does in the whole. Under a rule on the team, changes keep to the damaged sites,
 * and everyone else who works there on those days is in it too, held still.
 */
export function excerptFor(
  world: World,
  spec: Specification,
  seconds: number,
): Excerpt | undefined {
  const { plan, calendar } = world;
  const assignments = sum(world.lines.values(), (line) => line.stints.length);
  if (assignments <= EXCERPT.assignmentsASecond * Math.max(1, seconds)) return undefined;

  if (teamRules(world).some((rule) => isPooled(rule, world))) return undefined;

  const forced = forcedOut(world, new Scope(world, spec));
  const { remove } = forced;
  const { mend = [] } = spec;
  const damaged = unique([
    ...remove.map(({ shift }) => shift),
    ...mend.flatMap(({ shifts }) => shifts),
  ]).map((id) => world.slot(id));
  // Those who cannot make a visit alone are in trouble too.
  const mates = damaged.flatMap((slot) =>
    needsWholeCrew(slot, world) ? world.crewOf(slot.shift.id) : [],
  );
  const troubled = [
    ...[...remove, ...mates.map(({ assignment }) => assignment)].map(({ person }) => person),
    ...mend.flatMap(({ people }) => people),
  ];
  const helpers = new Helpers(world, damaged);
  const movable = new Set([...troubled, ...helpers.people]);
  const days = unique(
    [...damaged.map(({ day }) => day), ...mend.map(({ date }) => calendar.dayOf(date))].flatMap(
      (day) => range(day - EXCERPT.nearbyDays, day + EXCERPT.nearbyDays),
    ),
  ).sort((a, b) => a - b);
  const nearby = days.flatMap((day) => world.slotsOn(day));

  const sites =
    teamRules(world).length > 0 ? unique(damaged.map(({ shift }) => shift.site)) : undefined;
  const stints = new Set([
    ...[...movable].flatMap((id) => world.line(id).stints),
    ...nearby.flatMap(({ shift }) => (sites?.includes(shift.site) ? world.crewOf(shift.id) : [])),
  ]);
  const people = new Set([...movable, ...[...stints].map(({ assignment }) => assignment.person)]);
  const worked = [...stints].map(({ shift }) => world.slot(shift.id));
  const shifts = shiftsLeft([...worked, ...nearby], (stint) => stints.has(stint), people, world);
  const kept = new Set(shifts.map(({ id }) => id));
  const ofMovable = <T extends { person: string }>(list: T[] = []) =>
    list.filter(({ person }) => movable.has(person));
  const [from, to] = [days[0] ?? 0, days.at(-1) ?? 0].map((day) => calendar.dateOf(day));
  return {
    roster: {
      ...plan,
      people: plan.people.filter(({ id }) => people.has(id)),
      shifts,
      assignments: [...stints].map(({ assignment }) => assignment),
      absences: ofMovable(plan.absences),
      wishes: ofMovable(plan.wishes).filter(({ shift }) => !shift || kept.has(shift)),
      lots: ofMovable(plan.lots),
    },
    spec: { ...spec, scope: { from, to, sites, people: [...movable] } },
    about: `the ${counted(movable.size, "person", "people")} most likely to help, on the days around the damage`,
    cover: helpers.cover(forced),
  };
}
