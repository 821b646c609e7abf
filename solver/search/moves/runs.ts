import type { Move } from "../walk.ts";

/** Moves on several days in a row, which pass over the breaches that one day alone would make. */

/** Someone works a run of days, on tasks that lack people where there are any. */
export const workRun: Move = (walk) => {
  const { focus, random, model } = walk;
  const member = focus.member();
  const first = focus.day();
  const last = Math.min(model.period.last, first + 1 + random.below(3));
  for (let day = first; day <= last; day++) {
    const task = walk.lackingOn(day, member) ?? walk.taskOn(day);
    if (!task || !walk.mayGain(member, task)) continue;
    if (!walk.vacate(task) || !walk.take(member, task)) return false;
  }
  return true;
};

/** Someone has a run of days off, and others may take their work. */
export const restRun: Move = (walk) => {
  const { focus, random, model, ejected } = walk;
  const member = focus.member();
  const first = focus.day();
  const last = Math.min(model.period.last, first + random.below(3));
  for (let day = first; day <= last; day++) walk.clearDay(member, day);
  if (random.chance(0.3)) return true;
  for (let task = ejected.pop(); task; task = ejected.pop()) {
    const taker = walk.takerFor(task);
    if (taker && taker !== member && walk.fits(taker, task)) walk.state.add(taker, task);
  }
  return true;
};
