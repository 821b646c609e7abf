import { unique } from "../collections.ts";
import { skillLevel } from "../fit.ts";
import { isFor, isForEveryone } from "../groups.ts";
import type { Person } from "../schema/index.ts";
import { RULE_SCHEMAS, type RuleOf } from "../schema/rules.ts";
import { selects } from "../select.ts";
import { overlapMinutes, type Slot, type Stint } from "../slot.ts";
import { capitalised, counted, figure, listed, longDate } from "../words.ts";
import type { World } from "../world.ts";
import { rangeWords, type TeamMiss, type TeamRule } from "./definition.ts";
import { atSite, type Piece, piecesOf } from "./open-times.ts";
import { type Watch, watchesOf } from "./watches.ts";
import { ofWords, shiftsOf, whomWords } from "./wording.ts";

const schema = RULE_SCHEMAS.present;

type Present = RuleOf<"present">;

/** Whether someone on a shift is one of those that the rule counts. */
export const isCounted = (rule: Present, person: Person, slot: Slot, { calendar }: World) =>
  isFor(rule, person) &&
  (!rule.skill || skillLevel(person, rule.skill, slot.shift.date) >= (rule.level ?? 1)) &&
  selects(rule.of, slot, calendar);

/** A watch cut wherever the number present changes, each piece with those who count. */
function attendance(rule: Present, watch: Watch, world: World): Piece<Stint>[] {
  const stints = watch.slots
    .flatMap(({ shift }) => world.crewOf(shift.id))
    .filter((stint) => isCounted(rule, world.line(stint.assignment.person).person, stint, world));
  const pieces: Piece<Stint>[] = [];
  for (const piece of piecesOf(watch, stints)) {
    const last = pieces.at(-1);
    if (last?.slots.length === piece.slots.length) last.to = piece.to;
    else pieces.push(piece);
  }
  return pieces;
}

/** "2 people", "1 person with first aid" or "1 of the group “senior”". */
function peopleWords(number: number, rule: Present, world: World): string {
  const { skill, level } = rule;
  const who = isForEveryone(rule)
    ? counted(number, "person", "people")
    : `${number} of ${whomWords(rule, world) || "nobody"}`;
  return `${who}${skill ? ` with ${skill}${level ? ` level ${figure(level)}` : ""}` : ""}`;
}

function missesIn(rule: Present, watch: Watch, world: World): TeamMiss[] {
  const { min = 0, max = Number.POSITIVE_INFINITY } = rule;
  const { zone } = world.calendar;
  return attendance(rule, watch, world).flatMap((piece): TeamMiss[] => {
    const present = piece.slots.length;
    if (present >= min && present <= max) return [];
    const isShort = present < min;
    const limit = isShort ? min : max;
    const miss = Math.abs(present - limit);
    const [date, start] = zone.dateTime(piece.from).split("T");
    const when = `${longDate(date)} from ${start} to ${zone.time(piece.to)}${atSite(watch.site, world)}`;
    const verdict = isShort
      ? `minimum is ${min} (${miss} short)`
      : `maximum is ${max} (${miss} over)`;
    return [
      {
        at: `${watch.site}|${piece.from}|${isShort ? "min" : "max"}`,
        day: watch.day,
        slots: watch.slots.filter((slot) => overlapMinutes(slot, piece) > 0),
        people: isShort
          ? []
          : unique(piece.slots.map(({ assignment }) => assignment.person)).sort(),
        limit,
        amount: (miss * (piece.to - piece.from)) / 60,
        message: `${when} has ${peopleWords(present, rule, world)}${ofWords("on", rule.of, world)}; the ${verdict}`,
      },
    ];
  });
}

/** A crew's list is replaced when it changes, so an edit re-checks only the watches that it touches. */
const checked = new WeakMap<Watch, { crews: (readonly Stint[])[]; misses: TeamMiss[] }>();

export const present: TeamRule<typeof schema> = {
  schema,
  label: "People present",
  unit: "hours",
  describe(rule, world) {
    const { of, start, end, weekdays } = rule;
    const who = rangeWords(rule, (number) => peopleWords(number, rule, world));
    const when = start
      ? `${ofWords("on", of, world)} from ${start} to ${end}`
      : ` on every ${shiftsOf(of, world, 1)}`;
    return `${who}${when}${weekdays ? ` on ${listed(weekdays.map(capitalised))}` : ""}`;
  },
  checkTeam: (_, rule, world, near) =>
    watchesOf(rule, world).flatMap((watch) => {
      if (near && overlapMinutes(watch, near) === 0) return [];
      const crews = watch.slots.map(({ shift }) => world.crewOf(shift.id));
      const known = checked.get(watch);
      if (known && crews.every((crew, at) => crew === known.crews[at])) return known.misses;
      const misses = missesIn(rule, watch, world);
      checked.set(watch, { crews, misses });
      return misses;
    }),
};
