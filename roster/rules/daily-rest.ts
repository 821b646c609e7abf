import { most, sum } from "../collections.ts";
import type { Line } from "../line.ts";
import { RULE_SCHEMAS } from "../schema/rules.ts";
import type { Interval, Stint } from "../slot.ts";
import { MINUTES_PER_DAY } from "../time.ts";
import { duration, listed, moment } from "../words.ts";
import { type Miss, type PersonRule, reachesPeriod } from "./definition.ts";
import { stretches } from "./sequences.ts";

const schema = RULE_SCHEMAS["daily-rest"];

interface ShortRest {
  minutes: number;
  /** Index in the duty of the first shift of the 24 hours that lack rest. */
  since: number;
  /** Index of the shift that cuts the rest short; the duty's length if the duty itself is too long. */
  before: number;
}

/**
 * Walks a duty 24 hours at a time and gives the longest rest in each stretch that has too little.
 * Together the shortfalls are the amount by which the duty misses the rule, so that chaining one
 * more short rest onto a duty always makes it worse.
 */
export function shortRests(duty: readonly Interval[], minMinutes: number): ShortRest[] {
  const found: ShortRest[] = [];
  let end = Number.NEGATIVE_INFINITY;
  for (const slot of duty) end = Math.max(end, slot.to);

  for (let since = 0; since < duty.length; ) {
    const leftOfDay = duty[since].from + MINUTES_PER_DAY - end;
    if (leftOfDay >= minMinutes) break;
    const longest = { minutes: Math.max(0, leftOfDay), since, before: duty.length };
    let reached = duty[since].to;
    for (let next = since + 1; next < duty.length; next++) {
      if (reached >= duty[since].from + MINUTES_PER_DAY) {
        if (longest.before === duty.length) longest.before = next;
        break;
      }
      if (duty[next].from - reached > longest.minutes) {
        longest.minutes = duty[next].from - reached;
        longest.before = next;
      }
      reached = Math.max(reached, duty[next].to);
    }
    found.push(longest);
    since = longest.before;
  }
  return found;
}

function restWords(line: Line, duty: Stint[], { minutes, since, before }: ShortRest): string {
  const rest = `${duration(minutes / 60)} of rest`;
  return minutes > 0 && before < duty.length
    ? `${rest} before ${moment(duty[before].from, line.calendar)}`
    : `${rest} in the 24 hours from ${moment(duty[since].from, line.calendar)}`;
}

export const dailyRest: PersonRule<typeof schema> = {
  schema,
  label: "Daily rest",
  unit: "hours",
  describe: ({ min }) => `At least ${duration(min)} of unbroken rest in every 24 hours`,
  check: (line, { min }) =>
    stretches(line.stints, min * 60).flatMap((duty): Miss[] => {
      const rests = shortRests(duty, min * 60);
      if (rests.length === 0 || !reachesPeriod(duty)) return [];
      const amount = sum(rests, (rest) => min - rest.minutes / 60);
      const had = listed(rests.map((rest) => restWords(line, duty, rest)));
      const { day } = duty[rests[0].before] ?? duty[0];
      const isUnbroken = duty.length > 1 && stretches(duty, 1).length === 1;
      const length = duration(most(duty, ({ to }) => to - duty[0].from) / 60);
      const cause = isUnbroken ? `works ${length} in a row, and ` : "";
      const message = `${line.name} ${cause}has ${had}; the minimum is ${duration(min)} (${duration(amount)} short${rests.length > 1 ? " in all" : ""})`;
      return [{ at: duty[0].shift.id, day, slots: duty, limit: min, amount, message }];
    }),
};
