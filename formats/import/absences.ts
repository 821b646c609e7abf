import { groupBy } from "../../roster/collections.ts";
import type { Absence } from "../../roster/schema/index.ts";
import { addDays } from "../../roster/time.ts";

export const isWholeDays = ({ from, to }: Absence) => from.length === 10 && to.length === 10;

/** Makes one absence of the days in a row that a person is away for one reason. */
export function joinAbsences(absences: Absence[]): Absence[] {
  const groups = groupBy(absences, ({ person, kind }) => `${person}|${kind}`);
  return [...groups.values()].flatMap((group) => {
    const runs: Absence[] = [];
    for (const next of group.filter(isWholeDays).sort((a, b) => a.from.localeCompare(b.from))) {
      const run = runs.at(-1);
      if (!run || next.from > addDays(run.to, 1)) runs.push({ ...next });
      else if (next.to > run.to) run.to = next.to;
    }
    const parts = group.filter((absence) => !isWholeDays(absence));
    return [...runs, ...new Map(parts.map((part) => [part.from + part.to, part])).values()];
  });
}
