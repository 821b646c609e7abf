import { sum } from "../../../roster/collections.ts";
import { alongDay } from "../../model/trips.ts";
import { isFree, type Member, type Task } from "../../model/types.ts";
import { swapDays } from "../../search/moves/swap.ts";
import type { Move, Walk } from "../../search/walk.ts";
import { REPEAT } from "../parameters.ts";
import type { Twins } from "./twins.ts";

/** Moves that keep a round the same from day to day. */

interface Change {
  member: Member;
  before: Task[];
  after: Task[];
}

/** The rounds that a move has changed, if it kept to one day. */
function changesOf({ state }: Walk): Change[] {
  const { members, tasks, signs } = state.log;
  const changes = new Map<Member, Change>();
  for (let index = state.changes - 1; index >= 0; index--) {
    const [member, task] = [members[index], tasks[index]];
    if (task.day !== tasks[0].day) return [];
    const after = state.daysOf(member)[task.day];
    const change = changes.get(member) ?? { member, before: [...after], after: [...after] };
    changes.set(member, change);
    if (signs[index] < 0) change.before.push(task);
    else change.before.splice(change.before.indexOf(task), 1);
  }
  return [...changes.values()].filter(({ before, after }) => {
    before.sort((a, b) => a.id - b.id);
    return before.length !== after.length || before.some((task, at) => task !== after[at]);
  });
}

/** Makes the same changes on another day, if those rounds run then too, whoever has them. */
function replay({ state }: Walk, changes: readonly Change[], twins: Twins, day: number): void {
  const copies: Change[] = [];
  for (const change of changes) {
    const [before, after] = [change.before, change.after].map((tasks) =>
      tasks.flatMap((task) => twins.on(day, task) ?? []),
    );
    if (before.length + after.length < change.before.length + change.after.length) return;
    const hasRound = (member: Member) =>
      state.daysOf(member)[day].length === before.length &&
      before.every((task) => state.has(member, task) && isFree(member, task)) &&
      !copies.some((copy) => copy.member === member);
    const member = (before.length > 0 ? state.crews[before[0].id] : [change.member]).find(hasRound);
    if (!member || !after.every((task) => isFree(member, task))) return;
    copies.push({ member, before, after });
  }
  for (const { member, before, after } of copies)
    for (const task of before) if (!after.includes(task)) state.remove(member, task);
  for (const { member, before, after } of copies)
    for (const task of after) if (!before.includes(task)) state.add(member, task);
}

/** A move on one day, repeated on every day that has the same rounds. */
export const everyDay =
  (move: Move, twins: Twins): Move =>
  (walk) => {
    const { model, state } = walk;
    const changes = move(walk) ? changesOf(walk) : [];
    const gain = (of: (round: Task[]) => number) =>
      sum(changes, ({ before, after }) => of(after) - of(before));
    const kmOf = (round: Task[]) => alongDay(round, model.tripKm);
    // Most tries are plainly worse, which one day is enough to tell.
    const mostKm = REPEAT.worthRepeating * sum(changes, ({ before }) => kmOf(before));
    if (changes.length === 0 || gain(({ length }) => length) < 0 || gain(kmOf) > mostKm)
      return false;
    const { day: own } = state.log.tasks[0];
    for (let day = model.period.first; day <= model.period.last; day++)
      if (day !== own) replay(walk, changes, twins, day);
    return true;
  };

/** Someone swaps a day or a few with one who has their round on another day, and may swap others back. */
export const shareRound =
  (twins: Twins): Move =>
  (walk) => {
    const { focus, random, model } = walk;
    const [one, day] = [focus.member(), focus.day()];
    const task = walk.heldOn(one, day);
    const twin = task && twins.on(walk.dayNear(day, 7), task);
    const other = twin && walk.holderOf(twin);
    if (!other || other === one) return false;
    const length = 1 + random.below(3);
    const firsts = [day - random.below(length), ...(random.chance(0.5) ? [twin.day] : [])];
    const days = new Set(
      firsts.flatMap((first) => [0, 1, 2].slice(0, length).map((at) => first + at)),
    );
    const { first, last } = model.period;
    return [...days].every(
      (each) => each < first || each > last || swapDays(walk, one, other, each, 1),
    );
  };
