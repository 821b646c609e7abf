import type { Slot } from "../../../../roster/slot.ts";
import { listed, nameOf } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatTimes } from "../../../lib/locale.ts";
import { codeOf } from "../../planning/cells/codes.ts";
import { formatKm, siteName } from "../trips.ts";
import { changesNothing, type Place, type Verdict } from "./moves.ts";

const LOADS = {
  green: { color: "green", word: "Light" },
  yellow: { color: "amber", word: "Medium" },
  red: { color: "rose", word: "Heavy" },
} as const;

export const timesOf = ({ from, to }: Slot, { calendar: { zone } }: World) =>
  formatTimes({ start: zone.time(from), end: zone.time(to) });

/** How a shift looks on the timeline: a visit goes by its client, any other by its job or type. */
export function lookOf(slot: Slot, world: World) {
  const { shift, job } = slot;
  const type = world.plan.shiftTypes?.find(({ id }) => id === shift.type);
  const load = job.load && LOADS[job.load.color];
  const site = world.sites.size > 1 ? siteName(world, shift.site) : undefined;
  const isVisit = world.sites.get(shift.site)?.client || (site && !type && world.travel.exists);
  const work = type && world.jobs.size === 1 ? nameOf(type) : nameOf(job);
  return {
    title: isVisit ? siteName(world, shift.site) : work,
    notes: [isVisit ? work : site, load?.word].filter((note) => note !== undefined),
    color: load?.color ?? codeOf(world, slot).color,
  };
}

export function describeSlot(slot: Slot, world: World): string {
  const { title, notes } = lookOf(slot, world);
  return [title, ...notes, timesOf(slot, world)].join(", ");
}

/** "+2.4 km" or "−1 km". */
export const kmChange = (km: number) => `${km < -0.05 ? "−" : "+"}${formatKm(Math.abs(km))}`;

/** What a move does, in a sentence or two. */
export function describeMove(world: World, to: Place, verdict: Verdict): string {
  if (changesNothing(verdict)) return "No change.";
  const slot = world.slot(to.shift);
  const what = `${lookOf(slot, world).title}, ${timesOf(slot, world)}`;
  const swap = listed(verdict.swapped.map((stint) => lookOf(stint, world).title));
  const action =
    to.person === undefined
      ? `${what} is left open`
      : `${world.line(to.person).name} takes ${what}${swap && `, in exchange for ${swap}`}`;
  const km = world.travel.exists ? `: ${kmChange(verdict.km)}` : "";
  const shown = verdict.broken.filter(
    (finding, index) => index === 0 || finding.rule === "travel-time",
  );
  return [action + km, ...shown.map(({ message }) => message)]
    .map((sentence) => `${sentence}.`)
    .join(" ");
}
