import { CircleDashed } from "lucide-react";
import { sum } from "../../../../roster/collections.ts";
import type { Finding } from "../../../../roster/findings.ts";
import { counted } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatDate } from "../../../lib/locale.ts";
import { type Filters, slotMatches } from "../../../session/filters.ts";
import { placesIn } from "../cells/places.ts";
import type { RowLook } from "./row.tsx";

/** The id of the footer's row, which no record can have. */
export const OPEN_ROW = "|open";

export const placesOn = (world: World, day: number, filters: Filters) =>
  placesIn(
    world,
    world.slotsOn(day).filter((slot) => slotMatches(slot, filters)),
  );

/** The footer of a sheet: each day's open places. Without `findings`, it gives no total. */
export function openRow(world: World, filters: Filters, findings?: Finding[]): RowLook {
  const openIn = ({ rule, shifts, amount }: Finding) => {
    const slot = rule === "open-place" && world.slots.get(shifts[0]);
    return slot && slotMatches(slot, filters) ? amount : 0;
  };
  return {
    header: (
      <>
        <CircleDashed className="mx-0.5 text-muted max-md:hidden" />
        <span className="truncate font-medium text-muted text-xs">Open places</span>
      </>
    ),
    total: findings && <span className="text-muted text-xs">{sum(findings, openIn)}</span>,
    cell(day) {
      const { open } = placesOn(world, day, filters);
      return {
        label: `${formatDate(world.calendar.dateOf(day), "long")}: ${counted(open, "open place")}`,
        className: "cursor-pointer",
        content:
          open > 0 ? (
            <span className="chip border border-warn/60 border-dashed bg-warn-soft text-warn">
              {open}
            </span>
          ) : (
            <span className="m-auto h-px w-1.5 bg-line-strong" />
          ),
      };
    },
  };
}
