import { levelsAbove } from "../fit.ts";
import type { Job, Person, Roster } from "../schema/index.ts";
import { nameOf } from "../words.ts";
import { patchRecord } from "./records.ts";

/**
 * Makes exactly these people able to do a job, by moving their skill just to or just below its level.
 * A job that asks for no skill gets one of its own name, unless everyone is to do it.
 */
export function setQualified(roster: Roster, job: Job, people: readonly string[]): Roster {
  const chosen = new Set(people);
  if (!job.skill && roster.people.every(({ id }) => chosen.has(id))) return roster;
  const { skill = nameOf(job).replaceAll("|", "/"), level = 1 } = job;
  const adjusted = (person: Person): Person => {
    const shouldBeAble = chosen.has(person.id);
    if (shouldBeAble === levelsAbove(person, { ...job, skill }) >= 0) return person;
    const skills = new Map(Object.entries(person.skills ?? {}));
    if (shouldBeAble || level > 1) skills.set(skill, shouldBeAble ? level : level - 1);
    else skills.delete(skill);
    return { ...person, skills: Object.fromEntries(skills) };
  };
  return { ...patchRecord(roster, "jobs", job, { skill }), people: roster.people.map(adjusted) };
}
