import type { z } from "zod";
import { type Calendar, lengthOf, type Span } from "../calendar.ts";
import { cached, EPSILON, sum } from "../collections.ts";
import { isQualified } from "../fit.ts";
import type { Line } from "../line.ts";
import { RULE_SCHEMAS } from "../schema/rules.ts";
import { isNight } from "../select.ts";
import { overlapMinutes, type Slot } from "../slot.ts";
import { between, duration, during } from "../words.ts";
import type { World } from "../world.ts";
import { allowedHours } from "./average-hours.ts";
import { type Miss, PER_WORDS, type PersonRule, reachesPeriod } from "./definition.ts";

const schema = RULE_SCHEMAS["night-work"];

type Settings = z.infer<typeof schema>;

const HALF_A_MINUTE = 1 / 120;

/** The rule's own night. What it leaves out is as the roster has it. */
export const nightUnder = ({ start, end, above }: Settings, { night }: Calendar) => ({
  start: start ?? night.start,
  end: end ?? night.end,
  hours: above === undefined ? night.hours : above + HALF_A_MINUTE,
});

/** The roster's night or, if it has set none, that of its first rule on night work. */
export function nightOf({ plan, calendar }: World) {
  const rule = plan.rules?.find((one): one is Settings => one.rule === "night-work" && !one.off);
  return rule && !plan.night ? nightUnder(rule, calendar) : calendar.night;
}

const nightsByWorld = new WeakMap<World, Map<Settings, Slot[]>>();

/** The period's night shifts, by the clock. */
function nightsIn(world: World, rule: Settings): Slot[] {
  const byRule = cached(nightsByWorld, world, () => new Map<Settings, Slot[]>());
  return cached(byRule, rule, () => {
    const night = nightUnder(rule, world.calendar);
    const byTimes = new Map<string, boolean>();
    return [...world.slots.values()].filter((slot) => {
      const times = `${slot.shift.start} ${slot.to - slot.from}`;
      return cached(byTimes, times, () => isNight(slot, world.calendar, night)) && !slot.context;
    });
  });
}

/**
 * A night worker is anyone who can be given one of the period's nights. It does not go by the shifts
 * that they have, so it is settled before a solver begins, and the limit stays a plain sum.
 */
export function isNightWorker({ person, timeOff }: Line, rule: Settings, world: World): boolean {
  const everyWeek = timeOff.away.filter(({ absence }) => !absence);
  return nightsIn(world, rule).some(
    (slot) =>
      isQualified(person, slot.job, slot.shift) &&
      everyWeek.every((away) => overlapMinutes(away, slot) === 0),
  );
}

/** For each of a person's rules that asks. It can change with shifts that are not theirs. */
export const nightWorkerUnder = (line: Line, world: World) =>
  line.circumstances.rules.flatMap((rule) =>
    rule.rule === "night-work" && rule.allHours ? isNightWorker(line, rule, world) : [],
  );

export const nightWindows = (calendar: Calendar, { per, weeks = 1 }: Settings) =>
  per === "day" ? calendar.spans("day") : calendar.rollingWeeks(weeks);

export function nightLimit(line: Line, span: Span, { per, max, weeks = 1, allHours }: Settings) {
  if (per === "day") return max;
  return allHours ? allowedHours(line, span, weeks, max) : max * weeks;
}

export const nightWork: PersonRule<typeof schema> = {
  schema,
  label: "Night work",
  unit: "hours",
  describe(rule, { calendar }) {
    const { per, max, weeks = 1, allHours } = rule;
    const { start, end } = nightUnder(rule, calendar);
    const averaged = per === "week" && weeks > 1 ? `, averaged over ${weeks} weeks` : "";
    return allHours
      ? `At most ${duration(max)} ${PER_WORDS[per]} in all${averaged}, for anyone who can be given nights (${start}–${end})`
      : `At most ${duration(max)} on night shifts (${start}–${end}) ${PER_WORDS[per]}${averaged}`;
  },
  check(line, rule, world) {
    const { calendar } = line;
    if (rule.allHours && !isNightWorker(line, rule, world)) return [];
    const night = nightUnder(rule, calendar);
    const counted = new Set(
      line.stints.filter((slot) => rule.allHours || isNight(slot, calendar, night)),
    );
    return nightWindows(calendar, rule).flatMap((span): Miss[] => {
      const slots = line.within(span).filter((slot) => counted.has(slot));
      const worked = rule.allHours ? line.shiftHours(span) : sum(slots, (slot) => slot.hours);
      const limit = nightLimit(line, span, rule);
      if (worked <= limit + EPSILON || !reachesPeriod(slots)) return [];
      const when = lengthOf(span) > 7 ? between(span, calendar) : during(rule.per, span, calendar);
      const works = rule.allHours
        ? `${when}; the maximum for anyone who can be given nights`
        : `on night shifts ${when}; the maximum`;
      const amount = worked - limit;
      const message = `${line.name} works ${duration(worked)} ${works} is ${duration(limit)} (${duration(amount)} over)`;
      const at = calendar.dateOf(span.first);
      return [{ at, day: slots[0].day, slots, limit, amount, message }];
    });
  },
};
