import type { Member, Task } from "../../model/types.ts";
import type { Move, Walk } from "../walk.ts";

function exchange(walk: Walk, one: Member, given: Task, taken: Task | undefined): boolean {
  const other = taken && walk.holderOf(taken);
  if (!taken || !other || !walk.mayGain(one, taken) || !walk.mayGain(other, given)) return false;
  return walk.hand(given, one, other) && walk.hand(taken, other, one);
}

/** Moussavi's 2-exchange: two people swap the tasks that they have at the same time. */
export const twoExchange: Move = (walk) => {
  const member = walk.focus.member();
  const given = walk.heldOn(member, walk.focus.day());
  if (!given) return false;
  for (let tries = 0; tries < 8; tries++) {
    const taken = walk.taskOn(given.day);
    if (taken && taken !== given && taken.from < given.to && given.from < taken.to) {
      return exchange(walk, member, given, taken);
    }
  }
  return false;
};

/** Zaki's reciprocal exchange: any two assignments swap their people. */
export const reciprocalExchange: Move = (walk) => {
  const member = walk.focus.member();
  const given = walk.heldOn(member, walk.focus.day());
  if (!given) return false;
  return exchange(
    walk,
    member,
    given,
    walk.taskOn(walk.random.chance(0.5) ? given.day : walk.focus.day()),
  );
};
