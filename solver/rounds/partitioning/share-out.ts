import { count } from "../../../roster/collections.ts";
import { compareScores } from "../../model/score.ts";
import { fixedSolution } from "../../model/solution.ts";
import { isFree, type Member } from "../../model/types.ts";
import type { Run } from "../../run/run.ts";
import { fillOpen, offerState, shedBreaches } from "../../search/placing.ts";
import { State } from "../../state/state.ts";
import type { Network, Round } from "../network.ts";
import { HEURISTICS } from "../parameters.ts";
import type { Packages } from "./packages.ts";

const looseOn = (state: State, member: Member, day: number) =>
  state.daysOf(member)[day].filter((task) => isFree(member, task));

/** Gives a round to the member of its kind who has worked the fewest days of that week. */
function deal(state: State, { kind, day, tasks }: Round, people: number): void {
  const { calendar } = state.model.world;
  const { first } = state.model.period;
  const weekStart = Math.max(0, calendar.weeks(calendar.weekOf(day - first)).first + first);
  const worked = (member: Member) =>
    count(state.daysOf(member).slice(weekStart, day), (own) => own.length);
  const [member] = kind.members
    .slice(0, people)
    .filter((member) => looseOn(state, member, day).length === 0)
    .sort((a, b) => worked(a) - worked(b));
  if (!member) return;
  for (const task of tasks) if (isFree(member, task)) state.add(member, task);
  state.settle();
  state.commit();
}

function swapDays(state: State, a: Member, b: Member, day: number): boolean {
  const [ofA, ofB] = [looseOn(state, a, day), looseOn(state, b, day)];
  const takes = (member: Member, tasks: typeof ofA) =>
    tasks.every((task) => isFree(member, task) && !state.has(member, task));
  if (ofA.length + ofB.length === 0 || !takes(a, ofB) || !takes(b, ofA)) return false;
  for (const task of ofA) state.remove(a, task);
  for (const task of ofB) state.remove(b, task);
  for (const task of ofA) state.add(b, task);
  for (const task of ofB) state.add(a, task);
  return true;
}

/** Lets pairs swap whole days while that does no harm. Every rule and goal has its say here. */
function trade(state: State, run: Run, days: readonly number[], patience: number): void {
  const { random, model } = run;
  let score = state.score();
  for (let idle = 0; idle < patience && (idle % 64 !== 63 || !run.done); idle++) {
    const [a, b, day] = [random.pick(model.members), random.pick(model.members), random.pick(days)];
    // Swapping a second day at once trades a day off without anyone going over a limit.
    const second = day + 1 + random.below(6);
    if (a === b || !swapDays(state, a, b, day)) continue;
    if (second <= model.period.last && random.chance(0.4)) swapDays(state, a, b, second);
    state.settle();
    const order = compareScores(state.levels, score);
    if (order > 0) state.rollback();
    else {
      state.commit();
      score = state.score();
      if (order < 0) idle = 0;
    }
  }
}

/** Hands rounds to people, mends what the rounds could not foresee, and offers the result. */
export function shareOut(run: Run, network: Network, { rounds, people }: Packages): void {
  const state = new State(run.model, fixedSolution(run.model));
  const inOrder = [...rounds].sort((a, b) => a.day - b.day || b.tasks.length - a.tasks.length);
  for (const round of inOrder) deal(state, round, people[round.kind.id]);
  offerState(state, run);
  trade(state, run, network.days, HEURISTICS.sharingPatience * rounds.length + 200);
  shedBreaches(state);
  fillOpen(state, run);
  offerState(state, run);
}
