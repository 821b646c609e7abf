import { most, sum } from "../../../../roster/collections.ts";
import type { AssignmentDiff } from "../../../../roster/diff.ts";
import type { Line } from "../../../../roster/line.ts";
import type { Slot, Stint } from "../../../../roster/slot.ts";
import type { World } from "../../../../roster/world.ts";
import { type Filters, slotMatches } from "../../../session/filters.ts";
import { openOn } from "./moves.ts";
import { inLanes, rowHeight, type Scale } from "./scale.ts";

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
  /** Of the row of open places, all of them, whether or not there is room to draw them. */
  open?: { places: number; isCrowded: boolean; isFolded: boolean };
}

/** More lanes of open places than this would push the people out of sight. */
const FOLDED_LANES = 3;

const heightOf = (items: readonly Item[]) => rowHeight(most(items, ({ lane }) => lane + 1));

export function openRow(world: World, day: number, filters: Filters, isFolded: boolean): Row {
  const all = inLanes(
    openOn(world, day)
      .filter(({ slot }) => slotMatches(slot, filters))
      .map((place) => ({ ...place, state: "open" as const })),
  );
  const first = all.filter(({ lane }) => lane < FOLDED_LANES);
  const items = isFolded ? first : all;
  const places = sum(all, ({ open }) => open);
  return {
    items,
    height: heightOf(items),
    open: { places, isFolded, isCrowded: first.length < all.length },
  };
}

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
  const items = inLanes<Omit<Item, "lane">>([
    ...line
      .on(day - 1)
      .flatMap((slot) => (slot.to > scale.from ? { slot, state: "earlier" as const } : [])),
    ...line
      .on(day)
      .map((slot) => ({ slot, state: isAdded(slot) ? ("added" as const) : ("held" as const) })),
    ...removed.map((slot) => ({ slot, state: "removed" as const })),
  ]);
  return { line, items, height: heightOf(items) };
}
