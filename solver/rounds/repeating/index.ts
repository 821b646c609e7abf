import { sum } from "../../../roster/collections.ts";
import { HARD, OPEN } from "../../model/score.ts";
import { fixedSolution } from "../../model/solution.ts";
import { isFree, type Member, type Solution, type Task } from "../../model/types.ts";
import { Incumbent } from "../../run/incumbent.ts";
import type { Run } from "../../run/run.ts";
import { anneal, construct, placesIn } from "../../search/index.ts";
import { movesFor } from "../../search/move-selector.ts";
import { retime } from "../../search/moves/retime.ts";
import { blockSwap, doubleSwap, tailSwap } from "../../search/moves/swap.ts";
import { fillOpen, whileBuilding } from "../../search/placing.ts";
import type { Move } from "../../search/walk.ts";
import type { State } from "../../state/state.ts";
import { REPEAT } from "../parameters.ts";
import { availableOn, dayModel, workingShare } from "./day-model.ts";
import { rebuildMove } from "./rebuild.ts";
import { everyDay, shareRound } from "./series-moves.ts";
import { Twins } from "./twins.ts";

/** Rounds under ordinary rules: each kind of day is routed once, repeated, and shared out among people. */

/** By member. */
type Rounds = readonly (readonly Task[])[];

/** Gives a member as much of a round, on another day, as is still open and fits. */
function copyRound(
  state: State,
  twins: Twins,
  round: readonly Task[],
  member: Member,
  day: number,
) {
  const schedule = state.schedules[member.id];
  for (const task of round.flatMap((each) => twins.on(day, each) ?? [])) {
    const { options } = state.model.works[task.work];
    const isOpen =
      state.cover.lacking(task.work) > 0 &&
      options.every((option) => option === task || state.crews[option.id].length === 0);
    if (isOpen && isFree(member, task) && !schedule.has(task) && !schedule.clashWith(task))
      state.add(member, task);
  }
  state.settle();
  state.commit();
}

/** Routes the first of some alike days, starting from the rounds of another day if there are any. */
function route(run: Run, twins: Twins, days: number[], settled: Solution, like?: Rounds): Solution {
  const [day] = days;
  const available = availableOn(run.model, day);
  const onDuty = sum(available, (member) => workingShare(member, run.model));
  const rounds = Math.max(1, Math.floor(onDuty * REPEAT.onDuty[run.thread] + 1e-6));
  const model = dayModel(run.model, twins, days, settled, rounds);
  const own = run.aside(new Incumbent(model, settled));
  const state = own.incumbent.workspace();
  whileBuilding(state, () => {
    for (const member of model.members)
      copyRound(state, twins, like?.[member.id] ?? [], member, day);
  });
  fillOpen(state, own);
  const start = state.solution();
  own.incumbent.offer(start);
  const moves = [rebuildMove(model), tailSwap, blockSwap, retime];
  anneal(own, {
    start,
    moves,
    heat: like ? REPEAT.laterHeat : REPEAT.firstHeat,
    effort: REPEAT.effort.route,
  });
  return own.incumbent.best.solution;
}

/** Days off come in pairs and go round the team. A round goes to its owner, or else to who had it last. */
function deal(state: State, twins: Twins, roundsOn: ReadonlyMap<number, Rounds>): void {
  const { model } = state;
  const lastHolders = new Map<number, Member[]>();
  let [nextOff, off] = [0, new Set<Member>()];
  for (const [day, byMember] of [...roundsOn].sort(([a], [b]) => a - b)) {
    const available = availableOn(model, day);
    const rounds = [...byMember.entries()].filter(([, round]) => round.length > 0);
    const spare = Math.max(0, available.length - rounds.length);
    const partner = model.weekendPartner[day];
    const beginsPair = partner < 0 ? (day - model.period.first) % 2 === 0 : partner > day;
    if (beginsPair)
      off = new Set(Array.from({ length: spare }, () => available[nextOff++ % available.length]));
    const idle = new Set(available);
    const give = (owner: number, candidates: Iterable<Member>, mayBeOff: boolean) => {
      const round = byMember[owner].flatMap((task) => twins.on(day, task) ?? []);
      const suits = (member: Member) =>
        idle.has(member) &&
        (mayBeOff || !off.has(member)) &&
        round.every((task) => isFree(member, task));
      const member = [...candidates].find(suits);
      if (!member) return false;
      idle.delete(member);
      lastHolders.set(owner, [
        member,
        ...(lastHolders.get(owner) ?? []).filter((each) => each !== member),
      ]);
      copyRound(state, twins, round, member, day);
      return true;
    };
    const left = rounds
      .filter(([owner]) => !give(owner, [model.members[owner]], false))
      .filter(([owner]) => !give(owner, lastHolders.get(owner) ?? [], false))
      .filter(([owner]) => !give(owner, idle, false));
    for (const [owner] of left) give(owner, idle, true);
  }
}

function repeatedRoster(whole: Run, twins: Twins): Solution {
  const run = whole.share(REPEAT.shares.routing);
  const { model } = run;
  const sizeOf = (days: number[]) => days.length * model.tasksOn[days[0]].length;
  const roundsOn = new Map<number, Rounds>();
  let settled = fixedSolution(model);
  let first: Rounds | undefined;
  for (const [index, days] of twins.alikeDays.entries()) {
    const share = sizeOf(days) / sum(twins.alikeDays.slice(index), sizeOf);
    settled = route(run.share(first ? share : Math.max(share, 0.5)), twins, days, settled, first);
    const rounds = settled.map((ids) =>
      ids.map((id) => model.tasks[id]).filter(({ day }) => day === days[0]),
    );
    first ??= rounds;
    for (const day of days) roundsOn.set(day, rounds);
  }
  const state = run.incumbent.workspace(fixedSolution(model));
  whileBuilding(state, () => deal(state, twins, roundsOn));
  fillOpen(state, whole);
  return state.solution();
}

/** A team that is stretched cannot keep its rounds the same every day. It is searched as hot as there is time for. */
function searchForCover(run: Run, rebuild: Move): void {
  const ample = REPEAT.secondsAPlace * placesIn(run.model);
  const heat = Math.min(1, REPEAT.heats.polish + run.budget.left / ample);
  anneal(run, { moves: [...movesFor(run.model), rebuild], heat });
}

export function planRepeatedRounds(run: Run): void {
  const { model, incumbent } = run;
  const twins = new Twins(model);
  const rebuild = rebuildMove(model);
  const { shares, heats, effort } = REPEAT;
  const sharing = [shareRound(twins), blockSwap, doubleSwap];
  const inSeries = [rebuild, tailSwap, retime].map((move) => everyDay(move, twins));
  // However little time there turns out to be, there is a roster.
  construct(run);
  // With a cost on changes, the roster as it stands is the only sensible start.
  if (model.changeCost === 0 && twins.alikeDays.length > 0) {
    const start = repeatedRoster(run, twins);
    const own = run.aside(new Incumbent(model, start));
    incumbent.offer(start);
    anneal(own.share(shares.sharing), {
      moves: sharing,
      heat: heats.sharing,
      effort: effort.share,
    });
    incumbent.offer(own.incumbent.best.solution);
    const { best } = own.incumbent;
    // Changes on all days at once need a start that is nearly right.
    if (best.score[HARD] + best.score[OPEN] <= REPEAT.nearlyRight * placesIn(model)) {
      anneal(own.share(shares.series), {
        moves: [...sharing, ...inSeries],
        heat: heats.series,
        effort: effort.series,
      });
      incumbent.offer(own.incumbent.best.solution);
    } else searchForCover(run.share(shares.cover), rebuild);
  }
  const moves = [...movesFor(model), rebuild, ...sharing, ...inSeries];
  anneal(run, { moves, heat: model.changeCost > 0 ? 0.5 : heats.polish, effort: effort.polish });
}
