import { lengthOf } from "../../../roster/calendar.ts";
import { count } from "../../../roster/collections.ts";
import { COST } from "../../model/score.ts";
import { FREE, HELD, isFree, type Member, type Model, type Solution } from "../../model/types.ts";
import { Windows } from "../../model/windows.ts";
import type { Sum } from "../../primitives/sum.ts";
import { REPEAT } from "../parameters.ts";
import type { Twins } from "./twins.ts";

/** Whoever has any work to choose from on a day. */
export const availableOn = ({ members, tasksOn }: Model, day: number) =>
  members.filter((member) => tasksOn[day].some((task) => isFree(member, task)));

/** The share of the days with work on which a member can come, and still have their days off. */
export function workingShare({ terms }: Member, { tasksOn, period }: Model): number {
  const inARow = Math.min(6, ...terms.flatMap(({ term }) => term.traits.mostDays ?? []));
  const busyDays = count(tasksOn, (tasks) => tasks.some((task) => task.changeable));
  return Math.min(1, (inARow * Math.max(1, lengthOf(period) / 7)) / busyDays);
}

/** A sum's maximum for one of the days that are worked in its window. */
function forOneDay(sum: Sum, day: number, share: number, days: number): Sum[] {
  const window = sum.windows.firstAt[day];
  if (sum.counts !== "amounts" || window > sum.windows.lastAt[day]) return [];
  const worked = Math.max(1, share * lengthOf(sum.windows.spans[window]));
  const { price } = sum;
  return [
    {
      ...sum,
      windows: new Windows([{ first: day, last: day }], days),
      min: Float64Array.of(0),
      max: Float64Array.of(sum.max[window] / worked),
      price: price.isSquared ? { ...price, weight: price.weight * worked } : price,
    },
  ];
}

/**
 * The first of some alike days, as a model that stands for them all. The tasks of `settled` stay, so
 * that it sees who knows which client. It has at most `rounds` people at work, if that covers it.
 */
export function dayModel(
  model: Model,
  twins: Twins,
  [day, ...others]: readonly number[],
  settled: Solution,
  rounds: number,
): Model {
  const members = model.members.map((member): Member => {
    const flags = member.flags.map((flag) => flag & ~(FREE | HELD));
    for (const task of model.tasksOn[day])
      if (twins.on(day, task)) flags[task.id] |= member.flags[task.id] & FREE;
    for (const id of settled[member.id]) flags[id] = (flags[id] & ~FREE) | HELD;
    const share = workingShare(member, model);
    const terms = member.terms.filter(
      ({ term: { traits, excludes } }) =>
        traits.isMonotone !== false && (traits.bindsWithinDay || excludes),
    );
    return {
      ...{ ...member, flags, terms, dayCosts: undefined },
      held: settled[member.id].map((id) => model.tasks[id]),
      movable: flags.some((flag) => flag & FREE),
      sums: member.sums.flatMap((sum) => forOneDay(sum, day, share, model.days)),
    };
  });
  const dearestTrip = Math.max(
    1,
    ...model.tasksOn[day].map((task) => model.tripKm(model.tasksOn[day][0], task)),
  );
  const aggregates = model.aggregates.filter(({ perKm }) => perKm > 0);
  const weight =
    REPEAT.extraRoundTrips * dearestTrip * Math.max(1, ...aggregates.map((each) => each.weight));
  const limit = { max: rounds, price: { level: COST, step: 0, weight } } as const;
  return {
    ...{ ...model, members, aggregates, bottlenecks: [], costCaps: [] },
    period: { first: day, last: day },
    headcounts: [
      // A new face is counted once for all those days, but each round has a relief as well.
      ...model.headcounts.map((each) => ({
        ...each,
        weight: (2 * each.weight) / (2 + others.length),
      })),
      { groups: [model.tasksOn[day]], free: 0, weight: 0, limit },
    ],
  };
}
