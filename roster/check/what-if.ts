import { EPSILON, sameJson, unique } from "../collections.ts";
import { type AssignmentDiff, applyDiff, type RosterDiff } from "../diff.ts";
import { type Finding, isBlocking, worsened } from "../findings.ts";
import { partMisfit } from "../schema/references.ts";
import { needOf } from "../slot.ts";
import { datedShiftName } from "../words.ts";
import { World } from "../world.ts";
import { checkTouched, everythingIn, type Touched, touchedBy } from "./checker.ts";

interface Consequences {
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

/** The findings on all that a diff touches, without it and with it. The world is left as it was. */
function findingsAround(world: World, diff: RosterDiff): [before: Finding[], after: Finding[]] {
  if (diff.lots) {
    const after = new World(applyDiff(world.toRoster(), diff));
    return [findingsOn(world, everythingIn(world)), findingsOn(after, everythingIn(after))];
  }
  const touched = touchedBy([...diff.add, ...diff.remove], world);
  return [findingsOn(world, touched), world.trying(diff, () => findingsOn(world, touched))];
}

/** What a change of assignments would break and mend. */
export const whatIf = (world: World, diff: AssignmentDiff): Consequences =>
  compare(...findingsAround(world, diff));

function missingGround(world: World, { add, remove, lots }: RosterDiff): boolean {
  const presentLots = world.plan.lots ?? [];
  const lotOf = ({ order, person }: { order: string; person: string }) =>
    presentLots.find((lot) => lot.order === order && lot.person === person);
  const isReplaced = (shift: string, person: string) =>
    remove.some((old) => old.shift === shift && old.person === person);
  return (
    remove.some((old) => !sameJson(world.find(old)?.assignment, old)) ||
    add.some(({ shift, person }) => !world.slots.has(shift) || !world.people.has(person)) ||
    add.some((part) => partMisfit(world.slot(part.shift).shift, part)) ||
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
  /** Why it is worth making. A proposal that an earlier release stored has none. */
  reasons?: {
    /** The unaccepted hard breaches that it ends or lessens, with their amounts. */
    breaches: [key: string, amount: number][];
    /** Keys of the other findings that it ends or lessens. */
    others: string[];
    /** For each shift that it puts someone on, how many people were needed. */
    needs: [shift: string, need: number][];
  };
}

const amountsOf = (findings: readonly Finding[]) =>
  new Map(findings.map(({ key, amount }) => [key, amount]));

/** A caller that has checked what the diff touches, before and after, may pass those findings. */
export function expectationOf(
  world: World,
  diff: RosterDiff,
  [before, after]: [readonly Finding[], readonly Finding[]] = findingsAround(world, diff),
): Expectation {
  const shiftsIn = (list: RosterDiff["add"]) => unique(list.map(({ shift }) => shift));
  const left = amountsOf(after);
  const eased = before.filter(({ key, amount }) => (left.get(key) ?? 0) < amount - EPSILON);
  const hard = (findings: readonly Finding[]) => findings.filter((finding) => finding.hard);
  return {
    breaks: worsened(hard(before), hard(after)).map(({ key }) => key),
    crews: shiftsIn([...diff.add, ...diff.remove]).map((id) => [id, world.crewOf(id).length]),
    reasons: {
      breaches: [...amountsOf(eased.filter(isBlocking))],
      others: eased.filter((finding) => !isBlocking(finding)).map(({ key }) => key),
      needs: shiftsIn(diff.add).map((id) => [id, needOf(world.slot(id).shift)]),
    },
  };
}

function whyNeedless(world: World, present: Finding[], { reasons }: Expectation) {
  if (!reasons) return undefined;
  const { breaches, others, needs } = reasons;
  const lowered = needs.find(([id, need]) => needOf(world.slot(id).shift) < need);
  if (lowered) return `${datedShiftName(world.slot(lowered[0]), world)} now needs fewer people.`;
  const [blocking, all] = [amountsOf(present.filter(isBlocking)), amountsOf(present)];
  // Each breach is a reason by itself. Lesser findings come and go, so one that remains will do.
  const hasGone =
    breaches.length > 0
      ? breaches.some(([key, amount]) => (blocking.get(key) ?? 0) < amount - EPSILON)
      : others.length > 0 && !others.some((key) => all.has(key));
  return hasGone
    ? "Something that it was to repair has since been changed or withdrawn."
    : undefined;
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
  const [before, after] = findingsAround(world, diff);
  const known = new Set(expected.breaks);
  const surprise = worsened(before, after).find(({ hard, key }) => hard && !known.has(key));
  if (surprise) return `After a later edit it would break a rule: ${surprise.message}.`;
  return whyNeedless(world, before, expected);
}
