import { count, groupBy, unique } from "../../roster/collections.ts";
import { HARD } from "../model/score.ts";
import { fixedSolution } from "../model/solution.ts";
import { isFree, type Member, type Task } from "../model/types.ts";
import { type Kind, Network } from "../rounds/network.ts";
import { sharePeakBound } from "../rounds/peak.ts";
import type { Run, Strategy } from "../run/run.ts";
import { isBusy, keepIfLegal, offerState, whileBuilding } from "../search/placing.ts";
import { State } from "../state/state.ts";
import { GRASP } from "./parameters.ts";

function tryAdding(state: State, member: Member, task: Task): boolean {
  if (!isFree(member, task) || isBusy(state, member, task)) return false;
  const hard = state.levels[HARD];
  state.add(member, task);
  return keepIfLegal(state, hard);
}

/** The only kind that can give some service, or else the one that can give most of what is wanted. */
function nextKind(state: State, kinds: readonly Kind[], network: Network): Kind | undefined {
  const wanted = state.model.tasks.filter((task) => state.cover.lacking(task.work) > 0);
  const offers = kinds.map(({ members }) =>
    wanted.filter((task) => network.mayTake(members[0], task)),
  );
  const providers = groupBy(
    offers.flatMap((tasks) => unique(tasks.map((task) => task.job))),
    (job) => job,
  );
  const rank = offers.map((tasks) => {
    const isSole = tasks.some((task) => providers.get(task.job)?.length === 1);
    return tasks.length + (isSole ? wanted.length : 0);
  });
  const best = Math.max(...rank);
  return best > 0 ? kinds[rank.indexOf(best)] : undefined;
}

/** Goes through the period, each time drawing one of the next few visits that the member can reach. */
function buildLine(state: State, run: Run, member: Member, kind: Kind): void {
  const ahead = kind.tasksOn.flat().filter((task) => isFree(member, task));
  let last: Task | undefined;
  const isNext = (task: Task) =>
    state.cover.lacking(task.work) > 0 &&
    (!last || last.to + run.model.tripMinutes(last, task) <= task.from);
  let candidates: Task[] = [];
  for (let next = 0; next < ahead.length || candidates.length > 0; ) {
    for (; next < ahead.length && candidates.length < GRASP.candidates; next++) {
      if (isNext(ahead[next])) candidates.push(ahead[next]);
    }
    const [task] = candidates.splice(run.random.below(candidates.length), 1);
    if (!task || !tryAdding(state, member, task)) continue;
    last = task;
    candidates = candidates.filter(isNext);
  }
}

function construct(state: State, run: Run, network: Network): void {
  const waiting = network.kinds.map(({ members }) => [...members]);
  const kindsLeft = () => network.kinds.filter(({ id }) => waiting[id].length > 0);
  for (let kind = nextKind(state, kindsLeft(), network); kind && !run.done; ) {
    buildLine(state, run, waiting[kind.id].splice(0, 1)[0], kind);
    kind = nextKind(state, kindsLeft(), network);
  }
}

/** Moves a task to another who is at work, at any of its times. */
function handOver(state: State, from: Member, task: Task, others: readonly Member[]): boolean {
  const hard = state.levels[HARD];
  for (const option of state.model.works[task.work].options) {
    for (const member of others) {
      if (member === from || !isFree(member, option) || isBusy(state, member, option)) continue;
      state.remove(from, task);
      state.add(member, option);
      if (keepIfLegal(state, hard)) return true;
    }
  }
  return false;
}

/** Tries to give each person's visits to the others, starting with whoever has fewest. */
function thinOut(state: State, run: Run): void {
  const load = (member: Member) => count(state.daysOf(member).flat(), (task) => !task.slot.context);
  let team = run.model.members.filter(load).sort((a, b) => load(a) - load(b));
  for (const member of [...team]) {
    if (run.done) return;
    const tasks = state
      .daysOf(member)
      .flat()
      .filter((task) => isFree(member, task));
    if (tasks.every((task) => handOver(state, member, task, team))) team = team.filter(load);
  }
}

/** The greedy randomised adaptive search of Novoa, Olarte, Barrera and González-Neira. */
export function searchByGrasp(run: Run, network: Network, starts = Number.POSITIVE_INFINITY): void {
  const empty = fixedSolution(run.model);
  const state = new State(run.model, empty);
  for (let start = 0; start < starts && !run.done; start++) {
    state.load(empty);
    whileBuilding(state, () => construct(state, run, network));
    offerState(state, run);
    thinOut(state, run);
    offerState(state, run);
  }
}

export const grasp: Strategy = {
  parallel: true,
  solve(run) {
    const network = new Network(run.model);
    sharePeakBound(run, network);
    searchByGrasp(run, network);
  },
};
