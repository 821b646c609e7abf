import { range } from "../collections.ts";
import { InputError } from "../input-error.ts";
import type { Roster } from "../schema/index.ts";
import { startOfWeek } from "../time.ts";
import { World } from "../world.ts";
import { clearDays, obstacleTo, type Placed, type Skipped, type SkipReason } from "./placing.ts";

export interface Pattern {
  /** A shift type's id for each day of the cycle, or null for a day off. */
  cycle: (string | null)[];
  people: string[];
  from: string;
  to: string;
  /** Days by which each person runs behind the one before. */
  stagger?: number;
  /** Narrow the choice where several shifts of a day have one type. */
  site?: string;
  job?: string;
  /** Clears what these people have on these days first, apart from pins. */
  replace?: boolean;
}

/** A cycle of whole weeks begins on the week's first day, so that its weekdays stay weekdays. */
export const cycleStart = (roster: Roster, { cycle, from }: Pick<Pattern, "cycle" | "from">) =>
  cycle.length % 7 === 0 ? startOfWeek(from, roster.weekStart) : from;

function place(world: World, person: string, shifts: string[]): SkipReason | undefined {
  const obstacles = shifts.map((shift) => obstacleTo(world, { shift, person }));
  const free = obstacles.indexOf(undefined);
  if (free < 0) return obstacles.includes("full") ? "full" : (obstacles[0] ?? "no-shift");
  world.apply({ add: [{ shift: shifts[free], person }], remove: [] });
  return undefined;
}

/** Gives people a repeating cycle of shift types, wherever there is an open place for them. */
export function applyPattern(roster: Roster, pattern: Pattern): Placed {
  const { cycle, people, stagger = 0, site, job } = pattern;
  if (cycle.length === 0) throw new InputError("A pattern needs at least one day.");
  const world = new World(roster);
  const { calendar } = world;
  const origin = calendar.dayOf(cycleStart(roster, pattern));
  const days = range(
    Math.max(0, calendar.dayOf(pattern.from)),
    Math.min(calendar.period.last, calendar.dayOf(pattern.to)),
  );
  if (pattern.replace) clearDays(world, people, days);

  let added = 0;
  const skipped: Skipped[] = [];
  people.forEach((person, index) => {
    for (const day of days) {
      const type = cycle.at((day - origin - index * stagger) % cycle.length);
      const worked = world.line(person).on(day);
      if (!type || worked.some(({ shift }) => shift.type === type)) continue;
      const shifts = world
        .slotsOn(day)
        .map((slot) => slot.shift)
        .filter((shift) => shift.type === type)
        .filter((shift) => (site ?? shift.site) === shift.site && (job ?? shift.job) === shift.job)
        .map((shift) => shift.id);
      const reason = worked.length > 0 ? "busy" : place(world, person, shifts);
      if (reason) skipped.push({ person, date: calendar.dateOf(day), reason });
      else added++;
    }
  });
  return { roster: world.toRoster(), added, skipped };
}
