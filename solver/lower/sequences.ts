import { EPSILON, sum } from "../../roster/collections.ts";
import { missingBreak } from "../../roster/rules/breaks.ts";
import { shortRests } from "../../roster/rules/daily-rest.ts";
import type { RuleOf } from "../../roster/rules/index.ts";
import { isHeavy } from "../../roster/rules/light-after-heavy.ts";
import { sharedReds } from "../../roster/rules/red-after-red.ts";
import { RECOVERY_MINUTES } from "../../roster/rules/sequences.ts";
import { restWindows } from "../../roster/rules/weekly-rest.ts";
import { overlapMinutes } from "../../roster/slot.ts";
import { MINUTES_PER_DAY } from "../../roster/time.ts";
import type { Frame } from "../model/frame.ts";
import { priceOf } from "../model/score.ts";
import type { Trips } from "../model/trips.ts";
import type { Task } from "../model/types.ts";
import { type HandoverRule, HandoverTerm } from "../terms/handover.ts";
import { LongRestTerm } from "../terms/long-rest.ts";
import { type StretchRule, StretchTerm } from "../terms/stretch.ts";
import type { Term } from "../terms/term.ts";

/** The rules on what may follow what, and how soon. */

type Priced = { rule: string; weight?: number };

/** Rest that is missed by this many hours is about as bad as one shift too many. */
const HOURS_A_BREACH = 4;

function handovers(
  rule: Priced,
  frame: Frame,
  within: number,
  units: number,
  handover: Omit<HandoverRule, "reach">,
): Term {
  const reach = frame.reach(within);
  return new HandoverTerm(rule.rule, priceOf(rule, units), frame.around(reach, 0), {
    ...handover,
    reach,
  });
}

function stretches(
  rule: Priced,
  frame: Frame,
  units: number,
  stretch: Omit<StretchRule, "reach">,
): Term {
  const reach = frame.reach(stretch.apart);
  return new StretchTerm(rule.rule, priceOf(rule, units), frame.around(reach, 0), {
    ...stretch,
    reach,
  });
}

const hoursShort = (a: Task, b: Task, minutes: number) =>
  Math.max(0, minutes - (b.from - a.to)) / 60;

/** Whether no task is short enough to come between two. */
function leavesNoRoom(frame: Frame) {
  const shortest = frame.once("shortest", () =>
    frame.tasks.reduce((least, task) => Math.min(least, task.to - task.from), MINUTES_PER_DAY),
  );
  return (a: Task, b: Task) => b.from - a.to < shortest;
}

export const overlap = (frame: Frame) =>
  handovers({ rule: "overlap" }, frame, 0, HOURS_A_BREACH, {
    anyPair: true,
    amount: (a, b) => (b.from < a.to ? Math.max(1, overlapMinutes(a, b)) / 60 : 0),
  });

export function travelTime(frame: Frame, trips: Trips): Term {
  const amount = (a: Task, b: Task) => (b.from < a.to ? 0 : hoursShort(a, b, trips.minutes(a, b)));
  const adjacent = leavesNoRoom(frame);
  // A task in between may shorten the way, since a table need not obey the triangle inequality.
  const excludes = (a: Task, b: Task) => adjacent(a, b) && amount(a, b) > 0;
  return handovers({ rule: "travel-time" }, frame, trips.longestMinutes(), 1, {
    anyPair: false,
    amount,
    excludes,
  });
}

export const gap = (rule: RuleOf<"gap">, frame: Frame) =>
  handovers(rule, frame, rule.minutes, HOURS_A_BREACH, {
    anyPair: true,
    amount: (a, b) => hoursShort(a, b, rule.minutes),
  });

export const restBetweenDays = (rule: RuleOf<"rest-between-days">, frame: Frame) =>
  handovers(rule, frame, rule.min * 60, HOURS_A_BREACH, {
    anyPair: true,
    amount: (a, b) => (a.day === b.day ? 0 : hoursShort(a, b, rule.min * 60)),
  });

export function redAfterRed(rule: RuleOf<"red-after-red">, frame: Frame): Term {
  const jobs = [...frame.world.jobs.values()];
  const shared: Uint8Array[] = [];
  const amount = (a: Task, b: Task) => {
    if (b.from - a.to >= RECOVERY_MINUTES) return 0;
    shared[a.job] ??= Uint8Array.from(jobs, (job) => sharedReds(jobs[a.job], job, rule.by).length);
    return shared[a.job][b.job];
  };
  const adjacent = leavesNoRoom(frame);
  const excludes = (a: Task, b: Task) => adjacent(a, b) && amount(a, b) > 0;
  return handovers(rule, frame, RECOVERY_MINUTES, 1, { anyPair: false, amount, excludes });
}

export function dailyRest(rule: RuleOf<"daily-rest">, frame: Frame): Term {
  const apart = rule.min * 60;
  const longest = MINUTES_PER_DAY - apart;
  return stretches(rule, frame, HOURS_A_BREACH, {
    apart,
    amount(duty) {
      let span = 0;
      for (const task of duty) span = Math.max(span, task.to - duty[0].from);
      return span <= longest
        ? 0
        : sum(shortRests(duty, apart), (rest) => rule.min - rest.minutes / 60);
    },
    excludes: (a, b) => b.from - a.to < apart && b.to - a.from > longest + EPSILON,
  });
}

export const breaks = (rule: RuleOf<"breaks">, frame: Frame) =>
  stretches(rule, frame, 0.5, {
    apart: rule.minutes,
    amount: (stretch) => missingBreak(stretch, rule) / 60,
  });

export const lightAfterHeavy = (rule: RuleOf<"light-after-heavy">, frame: Frame) =>
  stretches(rule, frame, 1, {
    apart: RECOVERY_MINUTES,
    amount(stretch) {
      let [misses, heavyInARow, sincePeriod] = [0, 0, 3];
      for (const { slot } of stretch) {
        heavyInARow = isHeavy(slot.job) ? heavyInARow + 1 : 0;
        sincePeriod = slot.context ? sincePeriod + 1 : 0;
        if (heavyInARow >= 3 && sincePeriod < 3) misses++;
      }
      return misses;
    },
  });

export function weeklyRest(rule: RuleOf<"weekly-rest">, frame: Frame): Term {
  const weeks = restWindows(frame.world.calendar, rule.weeks);
  const reach = frame.reach(rule.min * 60);
  const windows = frame.windows(
    weeks.map(({ first, last }) => ({ first: first - reach, last: last + reach })),
  );
  return new LongRestTerm(
    priceOf(rule, 24),
    windows,
    weeks.map((week) => frame.shifted(week)),
    rule.min,
  );
}
