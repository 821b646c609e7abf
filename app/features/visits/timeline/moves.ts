import { whatIf } from "../../../../roster/check/what-if.ts";
import { groupBy, sum, unique } from "../../../../roster/collections.ts";
import { coverOf, dueOption, gapsBelow } from "../../../../roster/cover.ts";
import type { AssignmentDiff } from "../../../../roster/diff.ts";
import { partAssignment } from "../../../../roster/edits/parts.ts";
import type { Finding } from "../../../../roster/findings.ts";
import { levelsAbove } from "../../../../roster/fit.ts";
import { RULE_NAMES, RULES } from "../../../../roster/rules/index.ts";
import type { Assignment, Person } from "../../../../roster/schema/index.ts";
import { overlapMinutes, type Slot, type Stint } from "../../../../roster/slot.ts";
import { listed } from "../../../../roster/words.ts";
import { type World, workOf } from "../../../../roster/world.ts";

/** Someone's place on a shift; with no person, an open one. */
export interface Place {
  shift: string;
  person?: string;
}

/** What a move would do. */
export interface Verdict {
  diff: AssignmentDiff;
  /** Added to everyone's travel; below zero if it saves some. */
  km: number;
  /** What the other person hands over in return. */
  swapped: Stint[];
  /** Hard ones first. Open places are left out. */
  broken: Finding[];
  legal: boolean;
}

const samePlace = (a: Place, b: Place) => a.shift === b.shift && a.person === b.person;

export const exists = (world: World, { shift, person }: Place) =>
  person === undefined ? world.slots.has(shift) : Boolean(world.find({ shift, person }));

/** The times at which a shift's work could be done, in order. */
export function optionsOf(world: World, shift: string): Slot[] {
  const slot = world.slot(shift);
  return (world.work.get(workOf(slot.shift)) ?? [slot]).toSorted((a, b) => a.from - b.from);
}

/** The work of a day that lacks people, each at its chosen time or else at its first on that day. */
export function openOn(world: World, day: number): { slot: Slot; open: number }[] {
  const today = groupBy(world.slotsOn(day), (slot) => workOf(slot.shift));
  return [...today].flatMap(([work, own]) => {
    const due = dueOption(world.work.get(work) ?? own, world);
    const crew = world.crewOf(due.shift.id);
    const slot = crew.length > 0 ? due : own.reduce((a, b) => (b.from < a.from ? b : a));
    const { open } = coverOf(slot, crew);
    return open > 0 && slot.day === day ? { slot, open } : [];
  });
}

/** All of a shift, or the gap that someone's part of it leaves. */
function openPlaceFor(world: World, slot: Slot, person: string): Assignment {
  const crew = world.crewOf(slot.shift.id);
  const [gap] = gapsBelow(coverOf(slot, crew).fewest + 1, slot, crew);
  const isWhole = !gap || (gap.from === slot.from && gap.to === slot.to);
  return isWhole ? { shift: slot.shift.id, person } : partAssignment(slot, gap, person, world);
}

function diffFor(world: World, from: Place, to: Place): Pick<Verdict, "diff" | "swapped"> {
  const own =
    from.person === undefined ? undefined : world.find({ shift: from.shift, person: from.person });
  const diff: AssignmentDiff = { add: [], remove: own ? [own.assignment] : [] };
  const { person, shift } = to;
  if (person === undefined) return { diff, swapped: [] };

  const moved = ({ person, pinned }: Assignment): Assignment => ({
    shift,
    person,
    ...(pinned && { pinned }),
  });
  const crew = world.crewOf(from.shift).filter((stint) => stint !== own);
  if (crew.some(({ assignment }) => assignment.person === person))
    return { diff: { add: [], remove: [] }, swapped: [] };
  const given = own
    ? { ...own.assignment, person }
    : openPlaceFor(world, world.slot(from.shift), person);
  const taken = shift === from.shift ? given : moved(given);
  diff.add.push(taken);
  // A crew comes together, so the others move to the new time too.
  for (const { assignment } of shift === from.shift ? [] : crew) {
    diff.remove.push(assignment);
    diff.add.push(moved(assignment));
  }

  const giver = own?.assignment.person;
  if (giver === undefined || giver === person) return { diff, swapped: [] };
  const time = world.stintOf(taken);
  const swapped = world
    .line(person)
    .on(time.day)
    .filter(
      (stint) =>
        overlapMinutes(stint, time) > 0 &&
        !stint.assignment.pinned &&
        !world.find({ shift: stint.shift.id, person: giver }),
    );
  diff.remove.push(...swapped.map(({ assignment }) => assignment));
  diff.add.push(...swapped.map(({ assignment }) => ({ ...assignment, person: giver })));
  return { diff, swapped };
}

/** Moves a place to a person and a time. If they are busy then, the two swap. */
export function judgeMove(world: World, from: Place, to: Place): Verdict {
  const { diff, swapped } = samePlace(from, to)
    ? { diff: { add: [], remove: [] }, swapped: [] }
    : diffFor(world, from, to);
  const touched = [...diff.add, ...diff.remove];
  const [people, days] = [
    unique(touched.map(({ person }) => person)),
    unique(touched.map(({ shift }) => world.slot(shift).day)),
  ];
  const km = () => sum(people, (person) => sum(days, (day) => world.line(person).roundKm(day)));
  const broken = whatIf(world, diff)
    .broken.filter(({ rule }) => rule !== "open-place")
    .sort((a, b) => weightOf(b) - weightOf(a));
  return { diff, swapped, broken, km: world.trying(diff, km) - km(), legal: !broken[0]?.hard };
}

const FIRST_REASONS = ["travel-time", "overlap", "absence", "skill"];
const weightOf = ({ hard, rule }: Finding) => (hard ? 2 + FIRST_REASONS.indexOf(rule) : 0);

export const changesNothing = ({ diff }: Verdict) => diff.add.length + diff.remove.length === 0;

/** What keeps someone from a shift, as said of one person and of several. */
function obstacleOf(rule: string, { job }: Slot, person: Person): [one: string, many: string] {
  if (rule === "absence") return ["is away", "are away"];
  if (rule === "overlap") return ["is busy then", "are busy then"];
  if (rule === "restriction") return ["is restricted from it", "are restricted from it"];
  if (rule === "barred") return ["is not to be sent there", "are not to be sent there"];
  if (rule === "skill") {
    if (levelsAbove(person, job) >= 0) return ["is not allowed on it", "are not allowed on it"];
    const skill =
      (job.level ?? 1) === 1 ? `the skill ${job.skill}` : `${job.skill} level ${job.level}`;
    return [`lacks ${skill}`, `lack ${skill}`];
  }
  const name = RULE_NAMES.find((name) => name === rule);
  const words =
    rule === "travel-time"
      ? "cannot make the trip in time"
      : `would break ${name ? `the rule “${RULES[name].label}”` : "a rule"}`;
  return [words, words];
}

/** Why nobody can take an open place at any of its times, or nothing if someone can. */
export function whyNobody(world: World, shift: string): string | undefined {
  const options = world.crewOf(shift).length > 0 ? [world.slot(shift)] : optionsOf(world, shift);
  const obstacles: { name: string; words: [string, string] }[] = [];
  for (const [id, { name, person }] of world.lines) {
    if (world.find({ shift, person: id })) continue;
    const verdicts: Verdict[] = [];
    for (const option of options) {
      const verdict = judgeMove(world, { shift }, { shift: option.shift.id, person: id });
      if (verdict.legal) return undefined;
      verdicts.push(verdict);
    }
    obstacles.push({ name, words: obstacleOf(verdicts[0].broken[0].rule, options[0], person) });
  }
  if (obstacles.length === 0) return "there is nobody else on the team";
  return [...groupBy(obstacles, ({ words: [one] }) => one).values()]
    .map((alike) => {
      const [one, many] = alike[0].words;
      const who =
        alike.length > 3 ? `${alike.length} people` : listed(alike.map(({ name }) => name));
      return `${who} ${alike.length > 1 ? many : one}`;
    })
    .join("; ");
}
