import type { Member } from "../../model/types.ts";
import type { Move, Walk } from "../walk.ts";

/** Gives a member every task of a day that lacks people and still fits, beginning at a random one. */
function fillDay(walk: Walk, member: Member, day: number): void {
  const { random, state } = walk;
  const tasks = walk.model.tasksOn[day];
  const offset = random.below(tasks.length);
  const step = random.chance(0.5) ? 1 : tasks.length - 1;
  for (let count = 0; count < tasks.length; count++) {
    const task = tasks[(offset + count * step) % tasks.length];
    if (walk.isLacking(task) && walk.mayGain(member, task) && walk.fits(member, task)) {
      state.add(member, task);
    }
  }
}

/** Someone's day is emptied and filled afresh. */
export const refillDay: Move = (walk) => {
  const [member, day] = [walk.focus.member(), walk.focus.day()];
  walk.clearDay(member, day);
  fillDay(walk, member, day);
  return true;
};

/** Someone takes a task from another, who fills the gap with what lacks people. */
export const displace: Move = (walk) => {
  const task = walk.taskOn(walk.focus.day());
  const holder = task && walk.holderOf(task);
  const taker = task && holder && walk.takerFor(task);
  if (!task || !holder || !taker) return false;
  walk.state.remove(holder, task);
  if (!walk.take(taker, task)) return false;
  fillDay(walk, holder, task.day);
  return true;
};
