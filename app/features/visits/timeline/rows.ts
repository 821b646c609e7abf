import { most } from "../../../../roster/collections.ts";
import type { AssignmentDiff } from "../../../../roster/diff.ts";
import type { Line } from "../../../../roster/line.ts";
import type { Slot, Stint } from "../../../../roster/slot.ts";
import type { World } from "../../../../roster/world.ts";
import { type Filters, slotMatches } from "../../../session/filters.ts";
import { inLanes, rowHeight, type Scale } from "./layout.ts";
import { openOn } from "./moves.ts";

export interface Item {
  slot: Slot | Stint;
  lane: number;
  /** `earlier` began the day before; `added` and `removed` are a preview's. */
  state: "open" | "held" | "earlier" | "added" | "removed";
  open?: number;
}

/** A person's row or, with no line, the row of open places. */
export interface Row {
  line?: Line;
  items: Item[];
  height: number;
}

const rowOf = (items: Omit<Item, "lane">[], line?: Line): Row => {
  const placed = inLanes(items);
  return { line, items: placed, height: rowHeight(most(placed, ({ lane }) => lane + 1)) };
};

export const openRow = (world: World, day: number, filters: Filters) =>
  rowOf(
    openOn(world, day)
      .filter(({ slot }) => slotMatches(slot, filters))
      .map((place) => ({ ...place, state: "open" })),
  );

export function personRow(
  world: World,
  person: string,
  day: number,
  scale: Scale,
  diff?: AssignmentDiff,
): Row {
  const line = world.line(person);
  const isAdded = ({ shift }: Stint) =>
    diff?.add.some((added) => added.person === person && added.shift === shift.id);
  const removed = (diff?.remove ?? [])
    .filter(
      (gone) =>
        gone.person === person && world.slots.get(gone.shift)?.day === day && !world.find(gone),
    )
    .map((gone) => world.stintOf(gone));
  return rowOf(
    [
      ...line
        .on(day - 1)
        .flatMap((slot) => (slot.to > scale.from ? { slot, state: "earlier" as const } : [])),
      ...line
        .on(day)
        .map((slot) => ({ slot, state: isAdded(slot) ? ("added" as const) : ("held" as const) })),
      ...removed.map((slot) => ({ slot, state: "removed" as const })),
    ],
    line,
  );
}
