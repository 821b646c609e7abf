import { createHash } from "node:crypto";
import { checkTouched, everythingIn, touchedBy } from "../../roster/check/checker.ts";
import { reportOn } from "../../roster/check/index.ts";
import { sum, unique } from "../../roster/collections.ts";
import { coverOf, dueOption } from "../../roster/cover.ts";
import { applyDiff, type RosterDiff } from "../../roster/diff.ts";
import { type Finding, worsened } from "../../roster/findings.ts";
import type { Proposal } from "../../roster/protocol/jobs.ts";
import type { Slot } from "../../roster/slot.ts";
import { World } from "../../roster/world.ts";
import { lossCostOf } from "../model/tasks.ts";
import { Budget, clock } from "../run/budget.ts";
import { type Job, standingOf } from "../run/job.ts";
import { countChanges, placesFilled, worksLeft } from "./cost.ts";
import { explainUnfilled } from "./unfilled.ts";
import { Wording } from "./wording.ts";

export interface ProposalOptions {
  proven?: boolean;
  /** The places to give reasons for: those that it loses, all that are open after it, or none. */
  explain?: "lost" | "open" | "none";
}

const EXPLAINING_SECONDS = 0.15;

const essentialFirst = ([a]: Slot[], [b]: Slot[]) =>
  Number(b.shift.essential ?? false) - Number(a.shift.essential ?? false);

const addedCost = (before: readonly Finding[], broken: readonly Finding[]) => {
  const costs = new Map(before.map(({ key, cost = 0 }) => [key, cost]));
  return sum(broken, ({ key, cost = 0 }) => Math.max(0, cost - (costs.get(key) ?? 0)));
};

/** Looks at the roster as a diff leaves it. */
export function afterDiff<T>(
  { world, roster }: Job,
  diff: RosterDiff,
  look: (after: World) => T,
): T {
  return diff.lots
    ? look(new World(applyDiff(roster, diff)))
    : world.trying(diff, () => look(world));
}

/** Judges a diff with the plain checker, which trusts no solver, and puts it into words. */
export function proposalOf(job: Job, diff: RosterDiff, options: ProposalOptions = {}): Proposal {
  const { world } = job;
  const { proven = false, explain = "lost" } = options;
  const moved = [...diff.add, ...diff.remove];
  const touched = diff.lots ? everythingIn(world) : touchedBy(moved, world);
  const left = worksLeft(diff, world);
  const filledBefore = left.map((work) => placesFilled(work, world));
  const { checker } = job;

  const { before, found, report, lost, unfilled } = afterDiff(job, diff, (after) => {
    const rechecked = checkTouched(after, touched);
    const lost = left.map((work, index) =>
      Math.max(0, filledBefore[index] - placesFilled(work, after)),
    );
    const isOpen = (work: (typeof left)[number]) => {
      const slot = dueOption(work, after);
      return coverOf(slot, after.crewOf(slot.shift.id)).open > 0;
    };
    const toExplain = {
      lost: () => left.filter((_, index) => lost[index] > 0),
      open: () => [...after.work.values()].filter(isOpen).sort(essentialFirst),
      none: () => [],
    }[explain]();
    return {
      before: [...rechecked.keys()].flatMap((subject) => checker.of(subject)),
      found: [...rechecked.values()].flat(),
      report: reportOn(after, checker.allWith(rechecked)),
      lost,
      unfilled: explainUnfilled(toExplain, after, new Budget(clock() + EXPLAINING_SECONDS)),
    };
  });

  const counts = ({ hard, cost }: Finding) => hard || cost !== undefined;
  const broken = worsened(before.filter(counts), found.filter(counts));
  const breaks = broken.filter(({ hard }) => hard);
  const changes = countChanges(diff, world);
  const lossCost = sum(left.entries(), ([index, [slot]]) =>
    slot ? lost[index] * lossCostOf(slot) : 0,
  );
  const wording = new Wording(world, diff);
  const shifts = unique(moved.map(({ shift }) => shift));
  return {
    id: createHash("sha256").update(JSON.stringify(diff)).digest("base64url").slice(0, 16),
    diff,
    expects: {
      breaks: breaks.map(({ key }) => key),
      crews: shifts.map((shift) => [shift, world.crewOf(shift).length]),
    },
    steps: wording.steps(),
    affected: wording.affected(),
    clients: wording.clients(),
    liftedPins: diff.remove.filter(({ pinned }) => pinned),
    unfilled,
    breaks: breaks.map(({ message }) => message),
    changes,
    lostPlaces: sum(lost, (places) => places),
    cost: changes + lossCost + addedCost(before, broken),
    after: standingOf(report),
    proven,
  };
}
