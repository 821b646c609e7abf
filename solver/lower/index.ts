import { EPSILON } from "../../roster/collections.ts";
import { fitOf } from "../../roster/fit.ts";
import type { Line } from "../../roster/line.ts";
import type { RuleOf } from "../../roster/rules/index.ts";
import type { Rule } from "../../roster/schema/index.ts";
import type { Frame } from "../model/frame.ts";
import type { Sum } from "../model/types.ts";
import type { Term } from "../terms/term.ts";
import * as days from "./days.ts";
import * as sequences from "./sequences.ts";
import * as sums from "./sums.ts";

/** One person's rules as primitives. */
export interface Lowered {
  sums: Sum[];
  terms: Term[];
  /** By job: what each task of it costs; Infinity bans it. */
  jobPenalties: Float64Array;
}

function leastFit(
  rule: RuleOf<"least-fit">,
  line: Line,
  frame: Frame,
  penalties: Float64Array,
): void {
  [...frame.world.jobs.values()].forEach((job, index) => {
    const misfit = (fitOf(line.person, job) ?? 1) < rule.min - EPSILON;
    if (misfit && (rule.jobs?.includes(job.id) ?? true)) {
      penalties[index] += rule.weight ?? Number.POSITIVE_INFINITY;
    }
  });
}

function primitivesOf(rule: Rule, line: Line, frame: Frame): (Sum | Term)[] {
  const shared = (make: () => Term) => [frame.once(rule, make)];
  switch (rule.rule) {
    case "hours":
      return [sums.hours(rule, line, frame)];
    case "average-hours":
      return [sums.averageHours(rule, line, frame)];
    case "night-work":
      return [sums.nightWork(rule, line, frame)];
    case "working-days":
      return [sums.workingDays(rule, line, frame)];
    case "weekends":
      return [sums.weekends(rule, line, frame)];
    case "shift-count":
      return [sums.shiftCount(rule, line, frame)];
    case "daily-load":
      return [sums.dailyLoad(rule, line, frame)];
    case "days-in-a-row":
      return days.daysInARow(rule, line, frame);
    case "days-off-in-a-row":
      return days.daysOffInARow(rule, line, frame);
    case "whole-weekends":
      return [days.wholeWeekends(rule, line, frame)];
    case "daily-span":
      return shared(() => days.dailySpan(rule, frame));
    case "rest-after-double":
      return shared(() => days.restAfterDouble(rule, frame));
    case "one-site":
    case "one-station":
      return shared(() => days.onePlace(rule, frame));
    case "gap":
      return shared(() => sequences.gap(rule, frame));
    case "rest-between-days":
      return shared(() => sequences.restBetweenDays(rule, frame));
    case "red-after-red":
      return shared(() => sequences.redAfterRed(rule, frame));
    case "daily-rest":
      return shared(() => sequences.dailyRest(rule, frame));
    case "breaks":
      return shared(() => sequences.breaks(rule, frame));
    case "light-after-heavy":
      return shared(() => sequences.lightAfterHeavy(rule, frame));
    case "weekly-rest":
      return shared(() => sequences.weeklyRest(rule, frame));
    // `lowerRules` gathers the first two, and team rules become `Model.teamLimits`.
    case "succession":
    case "least-fit":
    case "load-spread":
    case "station-fit":
    case "level-present":
      return [];
  }
}

export function lowerRules(rules: readonly Rule[], line: Line, frame: Frame): Lowered {
  const lowered: Lowered = {
    sums: [],
    terms: [],
    jobPenalties: new Float64Array(frame.jobIndex.size),
  };
  for (const rule of rules) {
    if (rule.rule === "least-fit") leastFit(rule, line, frame, lowered.jobPenalties);
    for (const primitive of primitivesOf(rule, line, frame)) {
      if ("value" in primitive) lowered.terms.push(primitive);
      else lowered.sums.push(primitive);
    }
  }
  const successions = rules.filter((rule) => rule.rule === "succession");
  lowered.terms.push(
    ...frame.once(JSON.stringify(successions), () => days.successions(successions, frame)),
  );
  return lowered;
}
