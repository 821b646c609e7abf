import { count } from "../../../roster/collections.ts";
import { fixedSolution } from "../../model/solution.ts";
import { isFree, type Member } from "../../model/types.ts";
import { Incumbent } from "../../run/incumbent.ts";
import type { Run } from "../../run/run.ts";
import { anneal } from "../../search/anneal.ts";
import { blockSwap, doubleSwap } from "../../search/moves/swap.ts";
import { fillOpen, offerState, shedBreaches } from "../../search/placing.ts";
import { State } from "../../state/state.ts";
import type { Round } from "../network.ts";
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

/** Hands rounds to people, mends what the rounds could not foresee, and offers the result. */
export function shareOut(run: Run, { rounds, people }: Packages): void {
  const state = new State(run.model, fixedSolution(run.model));
  const inOrder = [...rounds].sort((a, b) => a.day - b.day || b.tasks.length - a.tasks.length);
  for (const round of inOrder) deal(state, round, people[round.kind.id]);
  offerState(state, run);
  // People trade whole days until their weekly rules hold. Every rule and goal has its say here.
  const trading = run.aside(new Incumbent(run.model, state.solution()));
  anneal(trading.within(HEURISTICS.secondsARound * (rounds.length + 50)), {
    moves: [blockSwap, doubleSwap],
    heat: 0,
  });
  state.load(trading.incumbent.best.solution);
  shedBreaches(state);
  fillOpen(state, run);
  offerState(state, run);
}
