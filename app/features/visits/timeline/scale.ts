import type { Interval, Slot } from "../../../../roster/slot.ts";
import type { World } from "../../../../roster/world.ts";

/** The hours that a day's timeline shows. */
export interface Scale extends Interval {
  /** The instants of the hour marks that get a label. */
  marks: number[];
  /** In pixels: wide enough for the shortest shift to be read. */
  leastWidth: number;
}

export const LANE_HEIGHT = 44;
const ROW_PADDING = 4;
const LEAST_HOURS = 6;

export function scaleFor(world: World, day: number): Scale {
  const { calendar } = world;
  const slots = world.slotsOn(day);
  const dayStart = calendar.startOf(day);
  // Counted from the day's start, since some zones are not a whole number of hours from UTC.
  const hourOf = (instant: number) => (instant - dayStart + (calendar.dayStart % 60)) / 60;
  const instantOf = (hour: number) => dayStart - (calendar.dayStart % 60) + hour * 60;
  let [first, last, shortest] = slots.length > 0 ? [24, 0, 1440] : [8, 18, 60];
  for (const { from, to } of slots) {
    first = Math.min(first, Math.floor(hourOf(from)));
    last = Math.max(last, Math.ceil(hourOf(to)));
    shortest = Math.min(shortest, to - from);
  }
  const hours = Math.max(LEAST_HOURS, last - first);
  const perHour = Math.min(112, Math.max(36, (60 * 64) / Math.max(1, shortest)));
  const step = perHour < 64 ? 2 : 1;
  return {
    from: instantOf(first),
    to: instantOf(first + hours),
    marks: Array.from({ length: Math.ceil(hours / step) }, (_, index) =>
      instantOf(first + index * step),
    ),
    leastWidth: hours * perHour,
  };
}

const shareOf = (instant: number, { from, to }: Scale) =>
  Math.min(1, Math.max(0, (instant - from) / (to - from)));

export const leftOf = (instant: number, scale: Scale) => `${100 * shareOf(instant, scale)}%`;

export const spanStyle = ({ from, to }: Interval, scale: Scale) => ({
  left: leftOf(from, scale),
  width: `${100 * (shareOf(to, scale) - shareOf(from, scale))}%`,
});

export const laneTop = (lane: number) => ROW_PADDING + lane * LANE_HEIGHT;

export const rowHeight = (lanes: number) => 2 * ROW_PADDING + Math.max(1, lanes) * LANE_HEIGHT + 1;

/** Puts each item in the first lane that is free at its time. */
export function inLanes<T extends { slot: Slot }>(items: readonly T[]): (T & { lane: number })[] {
  const ends: number[] = [];
  return items
    .toSorted((a, b) => a.slot.from - b.slot.from)
    .map((item) => {
      const free = ends.findIndex((end) => end <= item.slot.from);
      const lane = free < 0 ? ends.length : free;
      ends[lane] = item.slot.to;
      return { ...item, lane };
    });
}
