import { unique } from "../../roster/collections.ts";
import { skillLevel } from "../../roster/fit.ts";
import type { Person } from "../../roster/schema/index.ts";
import type { Slot } from "../../roster/slot.ts";
import { nameOf } from "../../roster/words.ts";
import type { World } from "../../roster/world.ts";

/** An empty string filters nothing. */
export interface Filters {
  site: string;
  skill: string;
  name: string;
}

export const NO_FILTERS: Filters = { site: "", skill: "", name: "" };

export const plainText = (text: string) =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Whatever the case and the accents. */
export const matchesText = (text: string, wanted: string) =>
  plainText(text).includes(plainText(wanted.trim()));

/** People belong to no site: a site keeps those who work there, and those with no shift yet. */
export function filterPeople(world: World, { site, skill, name }: Filters): Person[] {
  const couldBeAtSite = ({ id }: Person) => {
    const { stints } = world.line(id);
    return stints.length === 0 || stints.some((stint) => stint.shift.site === site);
  };
  return world.plan.people.filter(
    (person) =>
      (!name || matchesText(nameOf(person), name)) &&
      (!skill || skillLevel(person, skill) > 0) &&
      (!site || couldBeAtSite(person)),
  );
}

export const slotMatches = ({ shift, job }: Slot, { site, skill }: Filters) =>
  (!site || shift.site === site) && (!skill || job.skill === skill);

export const skillsIn = ({ plan }: World) =>
  unique([
    ...plan.jobs.flatMap((job) => job.skill ?? []),
    ...plan.people.flatMap((person) => Object.keys(person.skills ?? {})),
  ]).sort();
