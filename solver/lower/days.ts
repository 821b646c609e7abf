import { range } from "../../roster/collections.ts";
import type { Line } from "../../roster/line.ts";
import type { RuleOf } from "../../roster/rules/index.ts";
import { weekendsHeldWhole } from "../../roster/rules/whole-weekends.ts";
import type { Frame } from "../model/frame.ts";
import { priceOf } from "../model/score.ts";
import { RestAfterDoubleTerm, SuccessionTerm } from "../terms/next-day.ts";
import { LongRunTerm, ShortRunTerm, WholeWeekendTerm } from "../terms/runs.ts";
import { OnePlaceTerm, SpanTerm } from "../terms/same-day.ts";
import type { Term } from "../terms/term.ts";

/** The rules on whole days and their patterns. */

/** Every known stretch of `length` days that reaches into the period. */
function stretchesOf(length: number, frame: Frame) {
  const { known, period } = frame.world.calendar;
  const firsts = range(
    Math.max(known.first, 1 - length),
    Math.min(known.last - length + 1, period.last),
  );
  return frame.once(`stretches ${length}`, () =>
    frame.windows(firsts.map((first) => ({ first, last: first + length - 1 }))),
  );
}

function shortRuns(
  rule: RuleOf<"days-in-a-row" | "days-off-in-a-row">,
  line: Line,
  frame: Frame,
): Term[] {
  const { min = 0 } = rule;
  if (min < 2) return [];
  const excused = Uint8Array.from({ length: frame.days }, (_, day) =>
    Number(line.timeOff.excusedDays.has(day - frame.offset)),
  );
  const worked = rule.rule === "days-in-a-row";
  return [
    new ShortRunTerm(
      rule.rule,
      priceOf(rule),
      frame.around(1, min - 1),
      worked,
      min,
      frame.period,
      excused,
    ),
  ];
}

export function daysInARow(rule: RuleOf<"days-in-a-row">, line: Line, frame: Frame): Term[] {
  const { max } = rule;
  const long =
    max === undefined ? [] : [new LongRunTerm(priceOf(rule), stretchesOf(max + 1, frame), max)];
  return [...long, ...shortRuns(rule, line, frame)];
}

export const daysOffInARow = shortRuns;

export const wholeWeekends = (rule: RuleOf<"whole-weekends">, line: Line, frame: Frame) =>
  new WholeWeekendTerm(priceOf(rule), frame.windows(weekendsHeldWhole(line)));

export const dailySpan = (rule: RuleOf<"daily-span">, frame: Frame) =>
  new SpanTerm(priceOf(rule, 4), frame.per("day"), rule.max);

export const restAfterDouble = (rule: RuleOf<"rest-after-double">, frame: Frame) =>
  new RestAfterDoubleTerm(priceOf(rule), stretchesOf(2, frame));

export function onePlace(rule: RuleOf<"one-site" | "one-station">, frame: Frame): Term {
  const places = frame.once(`places ${rule.rule}`, () => {
    const stations = [
      ...new Set([...frame.world.jobs.values()].flatMap((job) => job.station ?? [])),
    ];
    return Int32Array.from(frame.tasks, (task) =>
      rule.rule === "one-site" ? task.site : stations.indexOf(task.slot.job.station ?? ""),
    );
  });
  return new OnePlaceTerm(rule.rule, priceOf(rule), frame.per(rule.per), places);
}

/** Entries with the same weight and different `after` jobs share one table, which is much faster. */
export function successions(rules: readonly RuleOf<"succession">[], frame: Frame): Term[] {
  const tables: { weight?: number; never: (Uint8Array | undefined)[] }[] = [];
  const jobs = [...frame.jobIndex.keys()];
  for (const { after, never, weight } of rules) {
    const job = jobs.indexOf(after);
    let table = tables.find((other) => other.weight === weight && !other.never[job]);
    if (!table) {
      table = { weight, never: jobs.map(() => undefined) };
      tables.push(table);
    }
    table.never[job] = Uint8Array.from(jobs, (id) => Number(never.includes(id)));
  }
  return tables.map(
    (table) => new SuccessionTerm(priceOf(table), stretchesOf(2, frame), table.never),
  );
}
