import { most, sum, unique } from "../../../../roster/collections.ts";
import type { AssignmentDiff } from "../../../../roster/diff.ts";
import { duration } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatDate } from "../../../lib/locale.ts";

const LONG_HOURS = 10;

/** The long days that a change makes by adding to someone's other work, which the rules may well allow. */
export function longDays(world: World, { add, remove }: AssignmentDiff): string[] {
  const known = add.filter(
    ({ shift, person }) => world.slots.has(shift) && world.lines.has(person),
  );
  return unique(known.map(({ person }) => person)).flatMap((person) => {
    const gained = known.filter((one) => one.person === person).map((one) => world.stintOf(one));
    const dropped = remove.filter((one) => one.person === person).map(({ shift }) => shift);
    const line = world.line(person).edited(gained, dropped);
    return unique(gained.map(({ day }) => day)).flatMap((day) => {
      const stints = line.on(day);
      const hours = sum(stints, (stint) => stint.hours);
      if (stints.length < 2 || hours <= LONG_HOURS) return [];
      const { calendar } = world;
      const end = calendar.zone.time(most(stints, ({ to }) => to));
      return `${line.name} then works ${duration(hours)} on ${formatDate(calendar.dateOf(day))}, until ${end}`;
    });
  });
}
