import type { Move } from "../walk.ts";

/** Someone gets back the tasks that they were given on a day or two. */
export const restore: Move = (walk) => {
  const member = walk.focus.member();
  const first = walk.focus.day();
  const last = Math.min(walk.model.period.last, first + walk.random.below(2));
  for (let day = first; day <= last; day++) walk.clearDay(member, day);
  for (let day = first; day <= last; day++) {
    for (const task of walk.state.schedules[member.id].heldDays[day]) {
      if (!walk.mayGain(member, task)) continue;
      if (!walk.vacate(task)) return false;
      walk.state.add(member, task);
    }
  }
  return true;
};
