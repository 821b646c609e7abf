import type { Move } from "../walk.ts";

/** Someone takes a task, mostly one that lacks people, and gives up what clashes with it. */
export const assign: Move = (walk) => {
  const day = walk.focus.day();
  const task = (walk.random.chance(0.6) && walk.lackingOn(day)) || walk.taskOn(day);
  const member = task && walk.takerFor(task);
  return !!task && !!member && walk.vacate(task) && walk.take(member, task);
};

/** Someone gives up a task, and nobody takes it. */
export const drop: Move = (walk) => {
  const member = walk.focus.member();
  const task = walk.heldOn(member, walk.focus.day());
  if (task) walk.state.remove(member, task);
  return task !== undefined;
};

/** Someone gives up a task for one on any day near it. */
export const reschedule: Move = (walk) => {
  const member = walk.focus.member();
  const old = walk.heldOn(member, walk.focus.day());
  if (!old) return false;
  const day = walk.focus.day();
  const task = walk.lackingOn(day, member) ?? walk.taskOn(day);
  if (!task || !walk.mayGain(member, task)) return false;
  walk.state.remove(member, old);
  return walk.vacate(task) && walk.take(member, task);
};
