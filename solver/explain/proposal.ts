import { createHash } from "node:crypto";
import {
  checkTouched,
  everythingIn,
  touchedBy,
  withoutOpenWork,
} from "../../roster/check/checker.ts";
import { expectationOf } from "../../roster/check/what-if.ts";
import { count, EPSILON, sum } from "../../roster/collections.ts";
import { coverOf, dueOption } from "../../roster/cover.ts";
import { applyDiff, type RosterDiff } from "../../roster/diff.ts";
import { burdenOf, type Finding, worsened } from "../../roster/findings.ts";
import type { Proposal } from "../../roster/protocol/jobs.ts";
import type { Slot } from "../../roster/slot.ts";
import { movesAnotherVisit } from "../../roster/visits.ts";
import { World } from "../../roster/world.ts";
import { isTradable, lossCostOf, openWeightOf } from "../compile/tasks.ts";
import type { Scope } from "../model/specification.ts";
import { type SolverJob, standingOf } from "../run/job.ts";
import { countChanges, placesFilled, worksLeft } from "./cost.ts";
import { explainUnfilled } from "./unfilled.ts";
import { Wording } from "./wording.ts";

interface ProposalOptions {
  proven?: boolean;
  /** The places to give reasons for: those that it loses, all that are open after it, or none. */
  explain?: "lost" | "open" | "none";
  /** Of those that are open, only the places within this. */
  scope?: Scope;
}

const EXPLAINING_SECONDS = 0.15;
const MOST_BENDS = 100;

const essentialFirst = ([a]: Slot[], [b]: Slot[]) =>
  Number(b.shift.essential ?? false) - Number(a.shift.essential ?? false);

/** A run that gains a day at its start has a new key, but is the same finding. */
const hasGrownFrom = (finding: Finding, earlier: Finding) =>
  finding.rule === earlier.rule &&
  finding.limit === earlier.limit &&
  finding.people[0] === earlier.people[0] &&
  earlier.shifts.length > 0 &&
  earlier.shifts.every((shift) => finding.shifts.includes(shift));

/** The soft findings among some that are new or worse, each with just what has been added to it. */
function addedTo(
  before: readonly Finding[],
  broken: readonly Finding[],
  after: readonly Finding[],
) {
  const [earlier, kept] = [
    new Map(before.map((found) => [found.key, found])),
    new Set(after.map(({ key }) => key)),
  ];
  const gone = before.filter(({ key, cost }) => cost && !kept.has(key));
  return broken.flatMap((finding) => {
    const was = earlier.get(finding.key) ?? gone.find((other) => hasGrownFrom(finding, other));
    const [cost, amount] = [
      (finding.cost ?? 0) - (was?.cost ?? 0),
      finding.amount - (was?.amount ?? 0),
    ];
    return cost > EPSILON ? { ...finding, cost, amount } : [];
  });
}

const isOvertime = ({ rule, key }: Finding) =>
  rule === "average-hours" || (rule === "hours" && key.endsWith("|max"));

/** Looks at the roster as a diff leaves it. */
export function afterDiff<T>(
  { world, roster }: SolverJob,
  diff: RosterDiff,
  look: (after: World) => T,
): T {
  return diff.lots
    ? look(new World(applyDiff(roster, diff)))
    : world.trying(diff, () => look(world));
}

export const proposalOf = (job: SolverJob, diff: RosterDiff, options?: ProposalOptions) =>
  judge(job, diff, options).proposal;

/**
 * Judges a diff with the plain checker, which trusts no solver, and puts it into words. `open` weighs
 * the places that it loses, of those that have no price.
 */
export function judge(job: SolverJob, diff: RosterDiff, options: ProposalOptions = {}) {
  const { world } = job;
  const { proven = false, explain = "lost", scope } = options;
  const moved = [...diff.add, ...diff.remove];
  const touched = diff.lots ? everythingIn(world) : touchedBy(moved, world);
  const left = worksLeft(diff, world);
  const filledBefore = left.map((work) => placesFilled(work, world));
  const before = [...checkTouched(world, withoutOpenWork(touched, world)).values()].flat();
  const [all, replaced] = [job.burden, burdenOf(before)];
  const untouched = {
    hardBreaches: all.hardBreaches - replaced.hardBreaches,
    cost: all.cost - replaced.cost > EPSILON ? all.cost - replaced.cost : 0,
  };

  const { found, standing, lost, unfilled } = afterDiff(job, diff, (after) => {
    const found = [...checkTouched(after, touched).values()].flat();
    const lost = left.map((work, index) =>
      Math.max(0, filledBefore[index] - placesFilled(work, after)),
    );
    const isOpen = (work: (typeof left)[number]) => {
      const slot = dueOption(work, after);
      return (scope?.covers(slot) ?? true) && coverOf(slot, after.crewOf(slot.shift.id)).open > 0;
    };
    const toExplain = {
      lost: () => left.filter((_, index) => lost[index] > 0),
      open: () => [...after.work.values()].filter(isOpen).sort(essentialFirst),
      none: () => [],
    }[explain]();
    return {
      found,
      standing: standingOf(after, burdenOf(found, untouched)),
      lost,
      unfilled: explainUnfilled(toExplain, after, job.budget.afresh(EXPLAINING_SECONDS)),
    };
  });

  const counts = ({ hard, cost }: Finding) => hard || cost !== undefined;
  const broken = worsened(before.filter(counts), found.filter(counts));
  const breaks = broken.filter(({ hard }) => hard);
  const changes = countChanges(diff, world);
  const moves = count(diff.add, ({ shift }) => movesAnotherVisit(world.slot(shift), world));
  const lossCost = sum(left.entries(), ([index, [slot]]) =>
    slot ? lost[index] * lossCostOf(slot) : 0,
  );
  const wording = new Wording(world, diff);

  const added = addedTo(before, broken, found);
  const affected = wording.affected();
  const goals = world.plan.goals?.map(({ goal }) => goal) ?? [];
  const open = sum(left.entries(), ([index, [slot]]) =>
    slot && !isTradable(slot, goals, true) ? lost[index] * openWeightOf(slot) : 0,
  );
  const proposal: Proposal = {
    id: createHash("sha256").update(JSON.stringify(diff)).digest("base64url").slice(0, 16),
    diff,
    expects: expectationOf(world, diff, [before, found]),
    steps: wording.steps(),
    affected,
    clients: wording.clients(),
    liftedPins: diff.remove.filter(({ pinned }) => pinned),
    unfilled,
    breaks: breaks.map(({ message }) => message),
    changes,
    people: count(affected, ({ absent }) => !absent),
    overtime: sum(added.filter(isOvertime), ({ amount }) => amount),
    bends: added.slice(0, MOST_BENDS).map(({ message }) => message),
    lostPlaces: sum(lost, (places) => places),
    cost: changes + moves + lossCost + sum(added, ({ cost }) => cost),
    after: standing,
    proven,
  };
  return { proposal, open };
}
