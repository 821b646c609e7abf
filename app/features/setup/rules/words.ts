import type { Unit } from "../../../../roster/findings.ts";
import { definitionOf, type Rule } from "../../../../roster/rules/index.ts";
import { counted, listed } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";

const ONE: Record<Unit, string> = {
  hours: "hour",
  days: "day",
  shifts: "shift",
  weekends: "weekend",
  load: "point of load",
  places: "place",
  units: "unit",
  times: "time",
};

/** What a soft rule's weight is paid for: "hour". */
export const unitOf = (rule: Pick<Rule, "rule">) => ONE[definitionOf(rule).unit];

const MOST_NAMED = 3;

/** "Everyone", "Ana and Ben", "Everyone but Cy" or "12 people". */
export function whomFor({ people }: Rule, world: World): string {
  if (!people) return "Everyone";
  const names = (ids: string[]) => listed(ids.map((id) => world.line(id).name));
  const chosen = new Set(people);
  const others = [...world.people.keys()].filter((id) => !chosen.has(id));
  if (people.length <= MOST_NAMED) return names(people) || "Nobody";
  const isNearlyAll = others.length > 0 && others.length <= MOST_NAMED;
  return isNearlyAll ? `Everyone but ${names(others)}` : counted(people.length, "person", "people");
}
