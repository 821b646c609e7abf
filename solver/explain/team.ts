import { count, groupBy } from "../../roster/collections.ts";
import type { StaffingResult } from "../../roster/protocol/jobs.ts";

/** Counts the people who have the same skills, the largest group first. */
export function groupsOf(
  people: readonly { skills: string[]; isHire?: boolean }[],
): StaffingResult["people"] {
  return [...groupBy(people, ({ skills }) => JSON.stringify(skills)).values()]
    .map((alike) => {
      const hires = count(alike, ({ isHire }) => Boolean(isHire));
      return { skills: alike[0].skills, count: alike.length, ...(hires > 0 && { hires }) };
    })
    .sort((a, b) => b.count - a.count);
}
