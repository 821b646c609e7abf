import { hoursAround, kpi, kpiLimits } from "../../roster/candidates.ts";
import { checkLine } from "../../roster/check/rules.ts";
import type { Line } from "../../roster/line.ts";
import { overlapMinutes, type Slot } from "../../roster/slot.ts";
import type { World } from "../../roster/world.ts";

/** Those who are free at a shift's time: first those at its site that day, then by Afilal's indicator. */
export function likelyTakers(slot: Slot, world: World): Line[] {
  const isFree = (line: Line) =>
    !line.timeOff.collision(slot) &&
    line.on(slot.day).every((stint) => overlapMinutes(stint, slot) === 0) &&
    (!slot.job.skill || Object.hasOwn(line.person.skills ?? {}, slot.job.skill));
  const rank = (line: Line) => {
    const isElsewhere = line.on(slot.day).some(({ shift }) => shift.site !== slot.shift.site);
    return kpi(hoursAround(line, slot.day), kpiLimits(line), line.fte) - (isElsewhere ? 100 : 0);
  };
  return [...world.lines.values()]
    .filter(isFree)
    .map((line) => ({ line, rank: rank(line) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ line }) => line);
}

/** Someone's line with a whole shift added, unless it then has a hard breach. */
export function legalWith(line: Line, { shift }: Slot, world: World): Line | undefined {
  const longer = line.edited([world.stintOf({ shift: shift.id, person: line.person.id })]);
  return checkLine(longer, world).some(({ hard }) => hard) ? undefined : longer;
}
