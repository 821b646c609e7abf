import { whatIf } from "../roster/check/what-if.ts";
import { byId, required } from "../roster/collections.ts";
import { fillPeriod } from "../roster/edits/demand.ts";
import { generatedId } from "../roster/edits/generated.ts";
import { PRESETS } from "../roster/edits/presets.ts";
import type { Line } from "../roster/line.ts";
import type { Demand, Person, Roster } from "../roster/schema/index.ts";
import { needOf, type Slot } from "../roster/slot.ts";
import { addDays, WEEKDAYS } from "../roster/time.ts";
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

export const demandId = (site: string, job: string, type: string) => `${site}-${job}-${type}`;

/** A demand line, with its needs from Monday on. */
export function weekly(site: string, job: string, type: string, needs: number[]): Demand {
  const need = Object.fromEntries(needs.map((people, day) => [WEEKDAYS[day], people]));
  return { id: demandId(site, job, type), site, job, type, need };
}

/**
 * Makes the period's shifts and staffs them from a grid. Each row is a person's id and then a letter
 * for each day, or a dot for a day off. `demandOf` says which line of demand a letter stands for.
 */
export function rostered(
  plan: Roster,
  grid: string,
  demandOf: (letter: string, person: Person) => string,
): Roster {
  const people = byId(plan.people);
  const assignments = grid
    .trim()
    .split("\n")
    .flatMap((row) => {
      const [person, ...weeks] = row.trim().split(/ +/);
      return [...weeks.join("")].flatMap((letter, day) => {
        if (letter === ".") return [];
        const demand = demandOf(letter, required(people, person));
        return { shift: generatedId(demand, addDays(plan.start, day)), person };
      });
    });
  return new World({ ...fillPeriod(plan), assignments }).toRoster();
}

/** How unwelcome a shift is to someone; the lowest is asked first. */
type Reluctance = (line: Line, slot: Slot, world: World) => number;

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
