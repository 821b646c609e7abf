import { isFreeFor, verdictOn } from "./check/verdict.ts";
import { groupBy, sum } from "./collections.ts";
import type { Slot, Stint } from "./slot.ts";
import { isAbsentFor, vacancyWithout } from "./vacancy.ts";
import type { World } from "./world.ts";

/** Whether one colleague could take all of someone's place, with nobody else moved. */
function isCoveredByOneCall(stint: Stint, world: World, likely: Set<string>): boolean {
  const { place, release } = vacancyWithout(stint, world);
  const canTake = (person: string) => {
    const assignment = { ...place, person };
    if (world.find(assignment) || !isFreeFor(world, assignment)) return false;
    // Judged as one change, so that a cover who lacks what the holder brought the team is none.
    const diff = { add: [assignment], remove: release.remove };
    const { obstacle, whose } = verdictOn(world, diff, { absent: [stint.assignment.person] });
    if (whose) likely.delete(person);
    return !obstacle;
  };
  return [...likely].some(canTake);
}

/** Those on a shift whose absence no single call could cover. */
export function irreplaceableOn(slot: Slot, world: World): Stint[] {
  const crew = world.crewOf(slot.shift.id).filter((stint) => !isAbsentFor(stint, world));
  const byTimes = groupBy(crew, ({ from, to }) => `${from} ${to}`);
  return [...byTimes.values()].flatMap((alike) => {
    // Whoever their own rules keep from a place is not tried again for the next one like it.
    const likely = new Set(world.lines.keys());
    return alike.filter((stint) => !isCoveredByOneCall(stint, world, likely));
  });
}

/** One person's absence for one day, and what of it nobody could cover. */
interface Exposure {
  person: string;
  day: number;
  stints: Stint[];
}

/** The absences that would hurt most come first: essential work, then work left to nobody, then hours. */
export function byHarm(irreplaceable: readonly Stint[], world: World): Exposure[] {
  const harmOf = (stints: Stint[]) => [
    sum(stints, ({ shift }) => Number(shift.essential ?? false)),
    sum(stints, ({ shift }) => 1 / world.crewOf(shift.id).length),
    sum(stints, ({ hours }) => hours),
    -stints[0].from,
  ];
  return [
    ...groupBy(irreplaceable, ({ assignment, day }) => `${day}|${assignment.person}`).values(),
  ]
    .map((stints) => ({ stints, harm: harmOf(stints) }))
    .sort((a, b) => b.harm.map((value, at) => value - a.harm[at]).find(Boolean) ?? 0)
    .map(({ stints }) => ({ person: stints[0].assignment.person, day: stints[0].day, stints }));
}
