import { groupBy } from "../../../../roster/collections.ts";
import type { Shift } from "../../../../roster/schema/index.ts";
import type { Slot } from "../../../../roster/slot.ts";
import { nameOf } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatTimes } from "../../../lib/locale.ts";
import { type Filters, slotMatches } from "../../../session/filters.ts";
import { type Code, codeOf } from "../cells/codes.ts";

/** The shifts of one job at one site, and of one type if they have types. */
export interface CoverRow {
  id: string;
  title: string;
  note: string;
  code: Code;
  byDay: Map<number, Slot[]>;
}

export const coverRowId = ({ site, job, type = "" }: Shift) => `${site}|${job}|${type}`;

export function coverRows(world: World, filters: Filters): CoverRow[] {
  const slots = [...world.slots.values()].filter((s) => !s.context && slotMatches(s, filters));
  const [sites, jobs] = [[...world.sites.keys()], [...world.jobs.keys()]];
  const groups = [...groupBy(slots, ({ shift }) => coverRowId(shift))];
  groups.sort(
    ([, [{ shift: a }]], [, [{ shift: b }]]) =>
      sites.indexOf(a.site) - sites.indexOf(b.site) ||
      jobs.indexOf(a.job) - jobs.indexOf(b.job) ||
      a.start.localeCompare(b.start),
  );
  return groups.map(([id, own]) => {
    const [{ shift, job }] = own;
    const code = codeOf(world, own[0]);
    const site = world.sites.size > 1 && world.sites.get(shift.site);
    const hasOneTime = own.every((s) => s.shift.start === shift.start && s.shift.end === shift.end);
    const [title = "", ...notes] = [
      site && nameOf(site),
      shift.type && world.jobs.size > 1 && nameOf(job),
      code.name,
    ].filter((part): part is string => Boolean(part));
    const note = notes.join(" · ") || (hasOneTime ? formatTimes(shift) : "");
    return { id, title, note, code, byDay: groupBy(own, (slot) => slot.day) };
  });
}
