import { sameJson } from "../collections.ts";
import { type AssignmentDiff, applyDiff, type RosterDiff } from "../diff.ts";
import { type Finding, worsened } from "../findings.ts";
import { World } from "../world.ts";
import { checkTouched, everythingIn, type Touched, touchedBy } from "./checker.ts";

export interface Consequences {
  /** Findings that would be new or worse. */
  broken: Finding[];
  /** Findings that would be gone. */
  mended: Finding[];
}

const findingsOn = (world: World, touched: Touched) =>
  [...checkTouched(world, touched).values()].flat();

function compare(before: Finding[], after: Finding[]): Consequences {
  const remaining = new Set(after.map((finding) => finding.key));
  return {
    broken: worsened(before, after),
    mended: before.filter(({ key }) => !remaining.has(key)),
  };
}

/** What a change of assignments would break and mend. The world is left as it was. */
export function whatIf(world: World, diff: AssignmentDiff): Consequences {
  const touched = touchedBy([...diff.add, ...diff.remove], world);
  const before = findingsOn(world, touched);
  return world.trying(diff, () => compare(before, findingsOn(world, touched)));
}

function whatIfWithLots(world: World, diff: RosterDiff): Consequences {
  const after = new World(applyDiff(world.toRoster(), diff));
  return compare(findingsOn(world, everythingIn(world)), findingsOn(after, everythingIn(after)));
}

function missingGround(world: World, { add, remove, lots }: RosterDiff): boolean {
  const presentLots = world.plan.lots ?? [];
  const lotOf = ({ order, person }: { order: string; person: string }) =>
    presentLots.find((lot) => lot.order === order && lot.person === person);
  const isReplaced = (shift: string, person: string) =>
    remove.some((old) => old.shift === shift && old.person === person);
  return (
    remove.some((old) => !sameJson(world.find(old)?.assignment, old)) ||
    add.some(({ shift, person }) => !world.slots.has(shift) || !world.people.has(person)) ||
    add.some((fresh) => world.find(fresh) && !isReplaced(fresh.shift, fresh.person)) ||
    (lots?.remove ?? []).some((old) => !sameJson(lotOf(old), old)) ||
    (lots?.add ?? []).some(
      (lot) => !world.orders.has(lot.order) || !world.people.has(lot.person),
    ) ||
    (lots?.add ?? []).some(
      (lot) => lotOf(lot) && !lots?.remove.some((old) => lotOf(old) === lotOf(lot)),
    )
  );
}

/** What a proposal was made to do, so that it can be told later whether it still does. */
export interface Expectation {
  /** Keys of the hard findings that it was known to add or worsen. */
  breaks: string[];
  /** For each shift that it changes, how many people were on it. */
  crews: [shift: string, size: number][];
}

const consequencesOf = (world: World, diff: RosterDiff) =>
  diff.lots ? whatIfWithLots(world, diff) : whatIf(world, diff);

export function expectationOf(world: World, diff: RosterDiff): Expectation {
  const shifts = new Set([...diff.add, ...diff.remove].map(({ shift }) => shift));
  return {
    breaks: consequencesOf(world, diff).broken.flatMap(({ hard, key }) => (hard ? [key] : [])),
    crews: [...shifts].map((shift) => [shift, world.crewOf(shift).length]),
  };
}

/** Why a proposal must not be applied to the roster as it now stands, or nothing if it may. */
export function whyStale(
  world: World,
  diff: RosterDiff,
  expected: Expectation,
): string | undefined {
  const restaffed = expected.crews.some(([shift, size]) => world.crewOf(shift).length !== size);
  if (restaffed || missingGround(world, diff))
    return "Someone has since changed a shift that it changes.";
  const known = new Set(expected.breaks);
  const surprise = consequencesOf(world, diff).broken.find(
    ({ hard, key }) => hard && !known.has(key),
  );
  return surprise && `After a later edit it would break a rule: ${surprise.message}.`;
}
