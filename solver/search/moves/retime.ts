import type { Move } from "../walk.ts";

/** Work moves to another of its possible times, with its people or with others. */
export const retime: Move = (walk) => {
  const { state, random, model } = walk;
  const old = walk.heldOn(walk.focus.member(), walk.focus.day());
  const task = old && random.pick(model.works[old.work].options);
  if (!old || !task || task === old) return false;
  const crew = state.crews[old.id].slice(0, task.capacity);
  if (!walk.clear(old)) return false;
  for (const holder of crew) {
    const stays = walk.mayGain(holder, task) && walk.fits(holder, task) && random.chance(0.7);
    const member = stays ? holder : walk.takerFor(task);
    if (!member || !walk.take(member, task)) return false;
  }
  return true;
};
