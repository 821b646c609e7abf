import { count, neighbours, sum, unique } from "./collections.ts";
import { type Interval, needOf, partOf, type Slot, type Stint } from "./slot.ts";
import type { World } from "./world.ts";

/** How well a shift is staffed. Parts that cover it between them fill one place. */
interface Cover {
  /** The fewest people present at any moment. */
  fewest: number;
  /** The most people present at any moment. */
  most: number;
  open: number;
  over: number;
  openHours: number;
}

const hasNoParts = (slot: Slot, crew: readonly Stint[]) =>
  crew.every(({ from, to }) => from === slot.from && to === slot.to);

/** The shift cut wherever someone comes or goes, with the number present in each piece. */
function headcounts(slot: Slot, crew: readonly Stint[]): (Interval & { present: number })[] {
  if (hasNoParts(slot, crew)) return [{ from: slot.from, to: slot.to, present: crew.length }];
  const edges = unique([slot, ...crew].flatMap(({ from, to }) => [from, to])).sort((a, b) => a - b);
  return neighbours(edges).map(([from, to]) => ({
    from,
    to,
    present: count(crew, (stint) => stint.from <= from && stint.to >= to),
  }));
}

export function coverOf(slot: Slot, crew: readonly Stint[]): Cover {
  const need = needOf(slot.shift);
  if (hasNoParts(slot, crew)) {
    const [size, open] = [crew.length, Math.max(0, need - crew.length)];
    const over = Math.max(0, size - need);
    return { fewest: size, most: size, open, over, openHours: open * slot.hours };
  }
  const pieces = headcounts(slot, crew);
  const fewest = Math.min(...pieces.map((piece) => piece.present));
  const most = Math.max(...pieces.map((piece) => piece.present));
  const openHours = sum(
    pieces,
    (piece) => Math.max(0, need - piece.present) * partOf(slot, piece).hours,
  );
  return {
    fewest,
    most,
    open: Math.max(0, need - fewest),
    over: Math.max(0, most - need),
    openHours,
  };
}

/** The times that one more person would have to work for the shift to have `level` people throughout. */
export function gapsBelow(level: number, slot: Slot, crew: readonly Stint[]): Interval[] {
  const gaps: Interval[] = [];
  for (const { from, to, present } of headcounts(slot, crew)) {
    if (present >= level) continue;
    const last = gaps.at(-1);
    if (last?.to === from) last.to = to;
    else gaps.push({ from, to });
  }
  return gaps;
}

/** Of the options of one piece of work, the one whose places count: the first staffed, or the first. */
export const dueOption = (options: readonly Slot[], world: World) =>
  options.find((option) => world.crewOf(option.shift.id).length > 0) ?? options[0];
