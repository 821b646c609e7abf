import { cached, EPSILON } from "../../roster/collections.ts";
import { grainOf } from "../model/grain.ts";
import type { Price } from "../model/score.ts";
import type { Days, Task } from "../model/task.ts";
import { alongDay } from "../model/trips.ts";
import type { Windows } from "../model/windows.ts";

/** What a day's work adds up to: so much for each task, and for the trips between them. */
export interface Measure {
  /** By task, and never below 0. */
  amounts: Float64Array;
  perKm: number;
  perTripMinute: number;
}

/** What a measure needs to know of a model. */
export interface Terrain {
  tripKm(a: Task, b: Task): number;
  tripMinutes(a: Task, b: Task): number;
  /** For each day, the other day of its weekend, or -1. */
  weekendPartner: Int32Array;
}

/** One member's total over each of some windows, kept within bounds. */
export interface Sum extends Measure {
  /** Adds up the measure, or counts the days or the two-day weekends with a task whose amount is not 0. */
  counts: "amounts" | "days" | "day-pairs";
  windows: Windows;
  min: Float64Array;
  max: Float64Array;
  /** A total of zero is not held to the minimum. */
  minIfWorked: boolean;
  /** Whether it counts all hours worked, so that what goes over its maximum is overtime. */
  isHours: boolean;
  price: Price;
}

/** A sum of plain amounts, with no minimum unless it is given one. */
export const sumWith = (
  given: Pick<Sum, "amounts" | "windows" | "max" | "price"> & Partial<Sum>,
): Sum => ({
  // Every sum has the same fields in the same order, which keeps the inner loops quick.
  counts: given.counts ?? "amounts",
  amounts: given.amounts,
  perKm: given.perKm ?? 0,
  perTripMinute: given.perTripMinute ?? 0,
  windows: given.windows,
  min: given.min ?? new Float64Array(given.max.length),
  max: given.max,
  minIfWorked: given.minIfWorked ?? false,
  isHours: given.isHours ?? false,
  price: given.price,
});

export const hasTrips = ({ perKm, perTripMinute }: Measure) => perKm + perTripMinute > 0;

export const tripAmount = ({ perKm, perTripMinute }: Measure, a: Task, b: Task, on: Terrain) =>
  perKm * on.tripKm(a, b) + perTripMinute * on.tripMinutes(a, b);

export function measureOf(measure: Measure, tasks: readonly Task[], on: Terrain): number {
  let total = 0;
  for (const task of tasks) total += measure.amounts[task.id];
  if (measure.perKm > 0) total += measure.perKm * alongDay(tasks, on.tripKm);
  if (measure.perTripMinute > 0) total += measure.perTripMinute * alongDay(tasks, on.tripMinutes);
  return total;
}

const grains = new WeakMap<Float64Array, number>();

/** The step in which a measure's totals come, or NaN if that is not known. */
export function stepOf(measure: Measure | Sum): number {
  if ("counts" in measure && measure.counts !== "amounts") return 1;
  const grain = cached(grains, measure.amounts, () => grainOf(measure.amounts));
  return hasTrips(measure) || grain === 0 ? Number.NaN : grain;
}

/** What a day's tasks add to a sum, unless the other day of their weekend has counted already. */
export function dutyAmount(sum: Sum, tasks: readonly Task[], on: Terrain): number {
  const amount = measureOf(sum, tasks, on);
  if (sum.counts === "amounts" || amount === 0) return amount;
  return sum.counts === "days" || on.weekendPartner[tasks[0].day] >= 0 ? 1 : 0;
}

/** What one day adds to a sum. A weekend counts on the first of its days that is worked. */
function dayAmount(sum: Sum, days: Days, day: number, on: Terrain): number {
  const isSecond = sum.counts === "day-pairs" && day > 0 && on.weekendPartner[day] === day - 1;
  return isSecond && dutyAmount(sum, days[day - 1], on) > 0 ? 0 : dutyAmount(sum, days[day], on);
}

/** A sum's total in each of its windows. */
export function totalsOf(sum: Sum, days: Days, on: Terrain): Float64Array {
  const before = new Float64Array(days.length + 1);
  for (let day = 0; day < days.length; day++)
    before[day + 1] = before[day] + dayAmount(sum, days, day, on);
  return Float64Array.from(
    sum.windows.spans,
    ({ first, last }) => before[last + 1] - before[first],
  );
}

/** The amount by which a total misses a sum's bounds. */
export function missOf(sum: Sum, window: number, total: number): number {
  if (total > sum.max[window]) return total - sum.max[window];
  return sum.minIfWorked && total < EPSILON ? 0 : Math.max(0, sum.min[window] - total);
}

export const isDaily = (sum: Sum) => sum.counts !== "day-pairs" && sum.windows.areSingleDays;
