import { candidatesFor } from "../../roster/candidates.ts";
import { dueOption } from "../../roster/cover.ts";
import type { Unfilled } from "../../roster/protocol/jobs.ts";
import type { Slot } from "../../roster/slot.ts";
import { datedShiftName } from "../../roster/words.ts";
import type { World } from "../../roster/world.ts";
import type { Budget } from "../run/budget.ts";

const MOST_EXPLAINED = 20;

/** What keeps each person from each piece of work, in the world as a proposal leaves it. */
export function explainUnfilled(
  works: readonly Slot[][],
  world: World,
  budget: Budget,
): Unfilled[] {
  return works.slice(0, MOST_EXPLAINED).map((options, index) => {
    const slot = dueOption(options, world);
    const message = `${datedShiftName(slot, world)} stays open`;
    if (index > 0 && budget.over) return { shift: slot.shift.id, message, reasons: [] };
    const reasons = candidatesFor(world, slot.shift.id).map(({ person, legal, reason, breaks }) => {
      const cost = breaks[0] ? `, but then ${breaks[0].message}` : "";
      return { person, reason: legal ? `${world.line(person).name} could take it${cost}` : reason };
    });
    return { shift: slot.shift.id, message, reasons };
  });
}
