import { whatIf } from "../roster/check/what-if.ts";
import { fillPeriod } from "../roster/edits/demand.ts";
import { PRESETS } from "../roster/edits/presets.ts";
import type { Line } from "../roster/line.ts";
import type { Demand, Person, Roster } from "../roster/schema/index.ts";
import { needOf, type Slot } from "../roster/slot.ts";
import { WEEKDAYS } from "../roster/time.ts";
import { World } from "../roster/world.ts";

export const EU_RULES = PRESETS.find(({ id }) => id === "eu")?.rules ?? [];

/** People with their name as id, and phone numbers from a range that is reserved for fiction. */
export const team = (members: [name: string, details?: Omit<Person, "id">][]): Person[] =>
  members.map(([name, details], index) => ({
    id: name.toLowerCase(),
    name,
    phone: `+44 7700 900${101 + index * 7}`,
    ...details,
  }));

/** A demand line, with its needs from Monday on. */
export function weekly(site: string, job: string, type: string, needs: number[]): Demand {
  const need = Object.fromEntries(needs.map((people, day) => [WEEKDAYS[day], people]));
  return { id: `${site}-${job}-${type}`, site, job, type, need };
}

/** How unwelcome a shift is to someone; the lowest is asked first. */
type Reluctance = (line: Line, slot: Slot, world: World) => number;

/** Favours whoever is furthest below their contract, runs of like shifts, and wishes. */
export const inTurn: Reluctance = (line, { day, shift }) => {
  const soFar = { first: 0, last: day };
  const yesterday = line.on(day - 1).at(0)?.shift;
  const inLongRun = line.works(day - 3) && line.works(day - 2);
  const carriesOn = yesterday && !inLongRun ? (yesterday.type === shift.type ? 22 : 12) : 0;
  const afterOneDayOff = !yesterday && line.works(day - 2) ? 8 : 0;
  const wish = line.circumstances.wishes.find(({ date }) => date === shift.date);
  const wished = wish ? (wish.want ? 40 : -40) : 0;
  const hours = (line.shiftHours(soFar) + line.creditHours(soFar)) / line.fte;
  return hours + afterOneDayOff - carriesOn - wished;
};

/** Makes the period's shifts and fills them day by day, never breaking a hard rule. */
export function staffed(plan: Roster, reluctance: Reluctance): Roster {
  const world = new World(fillPeriod(plan));
  const fill = (slot: Slot) => {
    const offer = (line: Line) => ({
      add: [{ shift: slot.shift.id, person: line.person.id }],
      remove: [],
    });
    const taker = [...world.lines.values()]
      .filter((line) => !world.find(offer(line).add[0]))
      .map((line) => ({ line, rank: reluctance(line, slot, world) }))
      .sort((a, b) => a.rank - b.rank)
      .find(({ line }) => !whatIf(world, offer(line)).broken.some(({ hard }) => hard));
    if (taker) world.apply(offer(taker.line));
    return Boolean(taker);
  };
  for (const options of world.work.values()) {
    const chosen = options.find(fill);
    for (let place = 1; chosen && place < needOf(chosen.shift); place++) fill(chosen);
  }
  return world.toRoster();
}
