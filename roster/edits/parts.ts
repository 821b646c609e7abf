import type { Assignment } from "../schema/index.ts";
import type { Interval, Slot } from "../slot.ts";
import type { World } from "../world.ts";

/** The assignment for a part of a shift. */
export function partAssignment(
  slot: Slot,
  part: Interval,
  person: string,
  world: World,
): Assignment {
  const { zone } = world.calendar;
  const whole = world.slot(slot.shift.id);
  const start = part.from === whole.from ? slot.shift.start : zone.time(part.from);
  const end = part.to === whole.to ? slot.shift.end : zone.time(part.to);
  return { shift: slot.shift.id, person, start, end };
}
