import type { Member, Task } from "../../model/types.ts";
import { MOVES } from "../parameters.ts";
import type { Move, Walk } from "../walk.ts";

const [ones, others]: Task[][] = [[], []];

/** Swaps two members' tasks of one day that start from `from` up to `to`. */
function swapDay(walk: Walk, one: Member, other: Member, day: number, from: number, to: number) {
  const { state } = walk;
  let [given, taken] = [0, 0];
  for (const task of state.daysOf(one)[day]) {
    if (task.from >= from && task.from < to && !state.has(other, task)) ones[given++] = task;
  }
  for (const task of state.daysOf(other)[day]) {
    if (task.from >= from && task.from < to && !state.has(one, task)) others[taken++] = task;
  }
  while (given > 0) if (!walk.hand(ones[--given], one, other)) return false;
  while (taken > 0) if (!walk.hand(others[--taken], other, one)) return false;
  return true;
}

export function swapDays(walk: Walk, one: Member, other: Member, first: number, length: number) {
  const last = Math.min(walk.model.period.last, first + length - 1);
  for (let day = first; day <= last; day++) {
    if (!swapDay(walk, one, other, day, Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY))
      return false;
  }
  return true;
}

/** Two people swap all their work over some days in a row. */
export const blockSwap: Move = (walk) => {
  const { focus, random } = walk;
  const [one, other] = [focus.member(), focus.member()];
  return one !== other && swapDays(walk, one, other, focus.day(), random.pick(MOVES.swapLengths));
};

/** Two block swaps between the same people, of which the second can give back the hours of the first. */
export const doubleSwap: Move = (walk) => {
  const { focus, random, model } = walk;
  const [one, other] = [focus.member(), focus.member()];
  const length = 1 + random.below(3);
  const first = focus.day();
  return (
    one !== other &&
    swapDays(walk, one, other, first, length) &&
    swapDays(walk, one, other, walk.dayNear(first, random.chance(0.5) ? 7 : model.days), length)
  );
};

/** Two people swap the rest of a day, or its beginning. */
export const tailSwap: Move = (walk) => {
  const { focus, random } = walk;
  const [one, other] = [focus.member(), focus.member()];
  const task = walk.heldOn(one, focus.day());
  if (!task || one === other) return false;
  return random.chance(0.5)
    ? swapDay(walk, one, other, task.day, task.from, Number.POSITIVE_INFINITY)
    : swapDay(walk, one, other, task.day, Number.NEGATIVE_INFINITY, task.to);
};
