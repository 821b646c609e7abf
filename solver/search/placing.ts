import { EPSILON } from "../../roster/collections.ts";
import { COST, compareScores, HARD, OPEN, type Score } from "../model/score.ts";
import type { Placement } from "../model/types.ts";
import { isFree, type Member, type Task } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import type { State } from "../state/state.ts";

/** Small steps on a `State`, which has the last word on every rule. */

/** The levels as one number, by which a try that is already worse need not be scored in full. */
const COSTS: Score = [1e9, 1e6, 1, 0];
const SECONDS_A_TRY = 3e-6;

/** Settles the pending changes, and keeps them only if they break nothing more than `hardBefore`. */
export function keepIfLegal(state: State, hardBefore: number): boolean {
  state.settle();
  const legal = state.levels[HARD] <= hardBefore + EPSILON;
  if (legal) state.commit();
  else state.rollback();
  return legal;
}

/** A quick no, which saves scoring most hopeless moves. */
export const isBusy = (state: State, member: Member, task: Task) =>
  state
    .daysOf(member)
    [task.day].some((own) => own === task || (own.from < task.to && task.from < own.to));

/** Lets `build` fill crews one person at a time, and then sends home those that stayed short. */
export function whileBuilding(state: State, build: () => void): void {
  const { cover } = state;
  cover.allowShortCrews(true);
  state.commit();
  build();
  cover.allowShortCrews(false);
  state.commit();
  for (const task of cover.wholeCrews) sendShortCrewHome(state, task);
}

function sendShortCrewHome(state: State, task: Task): void {
  const crew = state.crews[task.id];
  if (!task.needsWholeCrew || crew.length === 0 || crew.length >= task.need) return;
  if (!crew.every((member) => isFree(member, task))) return;
  for (const member of [...crew]) state.remove(member, task);
  state.settle();
  state.commit();
}

/** Fills one place in the way that scores best. Of equals, the first option and member win. */
export function fillPlace(
  state: State,
  options: readonly Task[],
  members: readonly Member[] = state.model.members,
): Placement | undefined {
  let best = state.score();
  let choice: Placement | undefined;
  for (const task of options) {
    for (const member of members) {
      if (!task.changeable || !isFree(member, task) || isBusy(state, member, task)) continue;
      if (best[HARD] < EPSILON && state.schedules[member.id].clashWith(task)) continue;
      state.add(member, task);
      const isInReach = state.settle(
        COSTS,
        best[HARD] * COSTS[HARD] + best[OPEN] * COSTS[OPEN] + best[COST] + 1e-3,
      );
      if (isInReach && compareScores(state.levels, best) < 0)
        [best, choice] = [state.score(), { member, task }];
      state.rollback();
    }
  }
  if (!choice) return undefined;
  state.add(choice.member, choice.task);
  state.settle();
  state.commit();
  return choice;
}

/** Gives each open place, in order of time, to whoever it costs least. */
export const fillOpen = (state: State, run: Run) =>
  whileBuilding(state, () => fillEach(state, run));

function fillEach(state: State, run: Run): void {
  const { tasks, works } = state.model;
  for (const task of tasks) {
    const { options } = works[task.work];
    if (task !== options[0] || state.cover.lacking(task.work) === 0) continue;
    run.spend(SECONDS_A_TRY * state.model.members.length);
    if (run.budget.cancelled || (run.model.purpose === "solve" && run.done)) return;
    while (state.cover.lacking(task.work) > 0 && fillPlace(state, options));
    // Those who cannot go alone are free to complete a later crew.
    for (const option of options) sendShortCrewHome(state, option);
  }
}

/** Takes people off tasks for as long as that mends hard breaches. */
export function shedBreaches(state: State): void {
  for (const member of state.model.members) {
    for (const task of state.daysOf(member).flat()) {
      const hard = state.levels[HARD];
      if (hard < EPSILON) return;
      if (!isFree(member, task)) continue;
      state.remove(member, task);
      keepIfLegal(state, hard - 2 * EPSILON);
    }
  }
}

export const offerState = (state: State, run: Run) =>
  run.incumbent.isBeatenBy(state.levels) && run.incumbent.offer(state.solution());
