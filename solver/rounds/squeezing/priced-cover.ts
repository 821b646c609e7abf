import { EPSILON, sum } from "../../../roster/collections.ts";
import { HARD } from "../../model/score.ts";
import { fixedSolution } from "../../model/solution.ts";
import { fixedTasks, isFixed, type Member, type Solution, type Task } from "../../model/types.ts";
import type { Random } from "../../run/random.ts";
import { LoneSchedule } from "../../state/lone-schedule.ts";
import type { Network } from "../network.ts";
import { COLUMNS } from "../parameters.ts";
import { ChainFinder } from "./best-chain.ts";
import { longestWait, onlyWaits } from "./waits.ts";

const FIXED_VALUE = 1e12;

const NO_TASKS: readonly Task[] = [];

/** Adds as many tasks to a cleared day as the rules allow, the first ones first, and returns those. */
function putAllowed(schedule: LoneSchedule, day: number, tasks: Task[]): Task[] {
  const allowed = schedule.levels[HARD] + EPSILON;
  const tryPutting = (some: Task[]) => {
    schedule.exchange(day, NO_TASKS, some);
    const isLegal = schedule.levels[HARD] <= allowed;
    if (!isLegal) schedule.exchange(day, some, NO_TASKS);
    return isLegal;
  };
  return tryPutting(tasks) ? tasks : tasks.filter((task) => tryPutting([task]));
}

/**
 * Everyone's rounds, in which work may be covered too often or not at all. Each work has a price,
 * and a member who is re-routed takes the most valuable round that their rules allow.
 */
export class PricedCover {
  readonly prices: Float64Array;
  /** The works that lack people, in no order. */
  readonly short: number[] = [];
  /** By member and day, fixed tasks aside. */
  readonly rounds: (readonly Task[])[][];
  /** By work: how many more people it has than it needs. */
  private readonly surplus: Int32Array;
  private readonly finders: ChainFinder[][];
  private readonly checks: (LoneSchedule | undefined)[];
  private readonly wait: number;
  /** A crew must come at one time, so such a choice is settled beforehand. */
  private readonly ruledOut = new Set<Task>();

  constructor(
    private readonly network: Network,
    private readonly random: Random,
    start: Solution,
  ) {
    const { model, servable, kinds } = network;
    this.wait = longestWait(network.model);
    this.prices = new Float64Array(model.works.length);
    this.surplus = servable.map((places) => -places);
    this.finders = kinds.map(() => []);
    this.rounds = model.members.map(() => model.tasksOn.map(() => NO_TASKS));
    this.checks = model.members.map((member) =>
      onlyWaits(model, member, this.wait)
        ? undefined
        : new LoneSchedule(member, model, fixedTasks(member)),
    );
    const staffed = new Set(start.flat());
    model.works.forEach(({ options }, work) => {
      if (servable[work] > 0) this.short.push(work);
      if (servable[work] < 2) return;
      const chosen = options.find((task) => staffed.has(task.id)) ?? options[0];
      for (const task of options) if (task !== chosen) this.ruledOut.add(task);
    });
    for (const member of model.members) {
      const own = start[member.id]
        .map((id) => model.tasks[id])
        .filter((task) => this.mayTake(member, task));
      for (const day of network.days)
        this.put(
          member,
          day,
          own.filter((task) => task.day === day),
        );
    }
    this.resetPrices();
  }

  /** Whether some member has rules that tie one day to another, or cap a day. */
  get hasRules(): boolean {
    return this.checks.some(Boolean);
  }

  get lacking(): number {
    return sum(this.short, (work) => -this.surplus[work]);
  }

  get shortfall(): number {
    return sum(this.short, (work) => -this.surplus[work] * this.prices[work]);
  }

  isShort(work: number): boolean {
    return this.surplus[work] < 0;
  }

  mayTake(member: Member, task: Task): boolean {
    return this.network.mayTake(member, task) && !this.ruledOut.has(task);
  }

  resetPrices(): void {
    const { works } = this.network.model;
    const minutes = works.map(({ options: [task] }) => task.to - task.from + 1);
    const mean = sum(minutes, (value) => value) / works.length;
    this.prices.set(minutes.map((value) => (COLUMNS.firstPrice * value) / mean));
  }

  /** Empties a member's day, and returns what it held. */
  clear(member: Member, day: number): readonly Task[] {
    const round = this.rounds[member.id][day];
    if (round.length === 0) return round;
    for (const { work } of round) if (this.surplus[work]-- === 0) this.short.push(work);
    this.rounds[member.id][day] = NO_TASKS;
    this.checks[member.id]?.exchange(day, round, NO_TASKS);
    return round;
  }

  /** The day must be empty. */
  put(member: Member, day: number, round: readonly Task[]): void {
    this.checks[member.id]?.exchange(day, NO_TASKS, round);
    this.record(member, day, round);
  }

  reroute(member: Member, day: number): void {
    this.clear(member, day);
    const { prices, surplus, random } = this;
    const finder = this.finder(member, day);
    const { values, works, tasks } = finder;
    for (let index = 0; index < works.length; index++) {
      const spare = surplus[works[index]];
      const share =
        spare < 0
          ? 1 + 0.01 * random.next()
          : (COLUMNS.spareShare.least + COLUMNS.spareShare.spread * random.next()) / (spare + 1);
      values[index] = prices[works[index]] * share;
    }
    for (const task of this.network.kindOf[member.id].fixedOn[day])
      values[tasks.indexOf(task)] = FIXED_VALUE;

    const chain = finder.find();
    const check = this.checks[member.id];
    if (check) chain.sort((a, b) => values[b] - values[a]);
    const round = chain.map((index) => tasks[index]).filter((task) => !isFixed(member, task));
    this.record(member, day, check ? putAllowed(check, day, round) : round);
  }

  /** The rounds with each place given once; those who come first in `order` keep theirs. */
  solution(order: readonly Member[]): Solution {
    const left = this.network.servable.slice();
    const lines = fixedSolution(this.network.model).map((ids) => [...ids]);
    for (const { id } of order) {
      for (const task of this.rounds[id].flat()) if (left[task.work]-- > 0) lines[id].push(task.id);
      lines[id].sort((a, b) => a - b);
    }
    return lines;
  }

  private record(member: Member, day: number, round: readonly Task[]): void {
    const { short } = this;
    this.rounds[member.id][day] = round;
    for (const { work } of round) {
      if (++this.surplus[work] !== 0) continue;
      short[short.indexOf(work)] = short[short.length - 1];
      short.pop();
    }
  }

  private finder(member: Member, day: number): ChainFinder {
    const { model, kindOf } = this.network;
    const kind = kindOf[member.id];
    this.finders[kind.id][day] ??= new ChainFinder(
      model,
      member,
      kind.tasksOn[day].filter((task) => !this.ruledOut.has(task) || isFixed(member, task)),
      this.wait,
    );
    return this.finders[kind.id][day];
  }
}
