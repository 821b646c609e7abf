import { sum } from "../../../roster/collections.ts";
import { OPEN } from "../../model/score.ts";
import { alongDay } from "../../model/trips.ts";
import { isFixed, type Solution, type Task } from "../../model/types.ts";
import type { Run } from "../../run/run.ts";
import { aimsOf } from "../aims.ts";
import type { Network, Round } from "../network.ts";
import { COLUMNS } from "../parameters.ts";
import { type Column, Master } from "./master.ts";
import { RoundPricer } from "./pricing.ts";
import type { RoundCosts } from "./round-costs.ts";

export interface Terms {
  costs: RoundCosts;
  staffSize?: number;
  /** Of any one round. */
  mostKm?: number;
}

/** Rounds that cover the work, and how many members of each kind are to share them. */
export interface Packages {
  rounds: Round[];
  people: number[];
}

const WHOLE = 1e-4;

/** Cuts each day's work into rounds by column generation. Call `dispose` when done. */
class Packer {
  /** On the cost of any legal roster within the terms, with each open place at `master.openCost`. */
  private floor = Number.NEGATIVE_INFINITY;
  private readonly master: Master;
  private readonly pricers: RoundPricer[];
  /** By work: the places that rounds fixed in a dive leave. */
  private readonly left: Int32Array;
  private readonly barred = new Set<Task>();
  private readonly fixed = new Map<Column, number>();

  constructor(
    private readonly run: Run,
    private readonly network: Network,
    private readonly terms: Terms,
  ) {
    const { model, kinds, days } = network;
    const aims = aimsOf(model);
    const { costs, staffSize = aims.mostPeople, mostKm = aims.mostKm } = terms;
    this.master = new Master(run, network, costs, staffSize);
    this.left = network.due.slice();
    // Their order decides among equal solutions of the relaxation, so no two dives are the same.
    this.pricers = run.random.shuffled(
      kinds.flatMap((kind) =>
        days
          .filter((day) => kind.tasksOn[day].length > 0)
          .map((day) => new RoundPricer(model, kind, day, mostKm)),
      ),
    );
    if (run.incumbent.isLegal) this.seed(run.incumbent.best.solution, mostKm);
  }

  dispose(): void {
    this.master.dispose();
  }

  /** Solves the relaxation, and says whether there is a solution to go on from. */
  relax(): boolean {
    if (!this.generate(Number.POSITIVE_INFINITY, true)) return false;
    const { master } = this;
    const gain = sum(this.pricers, (pricer) => {
      if (this.run.done) return Number.NEGATIVE_INFINITY;
      const prices = master.pricesFor(pricer.kind, pricer.day, () => false);
      return pricer.price(prices, true).least * pricer.kind.members.length;
    });
    if (this.network.coverIsPlain) this.floor = master.objective + gain;
    return true;
  }

  /** No legal roster within the terms has less on the OPEN level. */
  get leastOpen(): number {
    return (this.floor - this.terms.costs.ceiling) / this.master.openCost;
  }

  /** Tells the incumbent what the relaxation proves. The terms must be those of the model alone. */
  shareBounds(): void {
    const { incumbent } = this.run;
    incumbent.raiseOpenBound(this.leastOpen);
    for (const open of [Math.max(0, Math.ceil(this.leastOpen)), incumbent.best.score[OPEN]]) {
      const cost = this.floor - open * this.master.openCost;
      incumbent.raiseBound(this.terms.costs.areWhole ? Math.ceil(cost - 0.01) : cost, open);
    }
  }

  /** Fixes the rounds that the relaxation likes best, a few at a time, until all are whole. */
  dive(): Packages {
    const { master } = this;
    while (!this.run.done) {
      const part = (column: Column) => ((master.values[column.index] ?? 0) + WHOLE) % 1;
      const split = master.columns.filter((column) => part(column) > 2 * WHOLE);
      for (const column of master.columns)
        this.fix(column, Math.floor(master.values[column.index] + WHOLE));
      const next = split.sort((a, b) => part(b) - part(a)).find((column) => this.fits(column));
      // Whole rounds may still split a crew over two times, and then one of them was not fixed.
      const isFixedAsSolved = (column: Column) =>
        Math.abs((master.values[column.index] ?? 0) - (this.fixed.get(column) ?? 0)) < 0.5;
      if (split.length === 0 && master.columns.every(isFixedAsSolved)) break;
      if (next) {
        const copies = this.fixed.get(next) ?? 0;
        master.bound(next, copies + 1);
        if (master.solve(false)) this.fix(next, copies + 1);
        else master.bound(next, copies, copies);
      } else for (const column of split) this.close(column);
      if (!this.generate(COLUMNS.passesInADive, false)) break;
    }
    return this.packages();
  }

  /**
   * After a dive: the best choice among the rounds that have come up, and those whose reduced cost
   * leaves them a chance. Where that is all such rounds, the choice raises the bound.
   */
  recombine(run: Run): Packages | undefined {
    const { master } = this;
    const { values, objective } = master;
    if (run.done || objective - this.floor < WHOLE) return undefined;
    for (const column of master.columns) master.bound(column, 0);
    this.left.set(this.network.due);
    this.barred.clear();
    if (!this.relax()) return undefined;
    const { floor } = this;
    const reach = this.addRoundsWithin(objective - Math.max(floor, master.objective - 1), run);
    const bound = master.solveWhole(run, values);
    if (bound === undefined) return undefined;
    this.floor = Math.max(floor, Math.min(bound, floor + reach));
    return this.packages();
  }

  /** Adds all rounds up to as high a reduced cost as there is room for, and returns that cost. */
  private addRoundsWithin(gap: number, run: Run): number {
    const { master, pricers } = this;
    for (let reach = gap + WHOLE, tries = 0; tries < 8 && !run.done; reach /= 2, tries++) {
      const rounds: Round[] = [];
      const fit = pricers.every((pricer) => {
        const { kind, day } = pricer;
        const found = pricer.roundsBelow(
          master.pricesFor(kind, day, () => false),
          reach,
          COLUMNS.mostListed - rounds.length,
        );
        for (const tasks of found ?? []) rounds.push({ kind, day, tasks });
        return found;
      });
      if (!fit) continue;
      for (const round of rounds) master.add(round);
      return reach;
    }
    return 0;
  }

  private seed(solution: Solution, mostKm: number): void {
    const { model, kindOf, days } = this.network;
    for (const member of model.members) {
      const own = solution[member.id].map((id) => model.tasks[id]);
      const kind = kindOf[member.id];
      for (const day of days) {
        const tasks = own.filter((task) => task.day === day && kind.tasksOn[day].includes(task));
        if (alongDay(tasks, model.tripKm) <= mostKm) this.master.add({ kind, day, tasks });
      }
    }
  }

  private generate(passes: number, fresh: boolean): boolean {
    const { master, run } = this;
    const isBarred = (task: Task) => this.left[task.work] <= 0 || this.barred.has(task);
    for (let pass = 0; master.solve(fresh || pass > 0); pass++) {
      if (pass >= passes || run.done) return true;
      let added = 0;
      for (const pricer of this.pricers) {
        if (run.done) break;
        const { kind, day } = pricer;
        const { rounds } = pricer.price(master.pricesFor(kind, day, isBarred));
        for (const tasks of rounds.slice(0, COLUMNS.roundsAPass))
          added += Number(master.add({ kind, day, tasks }));
      }
      if (added === 0) return true;
    }
    return false;
  }

  private loose({ kind, tasks }: Round): Task[] {
    return tasks.filter((task) => !isFixed(kind.members[0], task));
  }

  private fits(column: Column): boolean {
    return this.loose(column).every((task) => this.left[task.work] > 0 && !this.barred.has(task));
  }

  private close(column: Column): void {
    const copies = this.fixed.get(column) ?? 0;
    this.master.bound(column, copies, copies);
  }

  private fix(column: Column, copies: number): void {
    const more = copies - (this.fixed.get(column) ?? 0);
    if (!(more > 0)) return;
    if (!this.fits(column)) {
      this.close(column);
      return;
    }
    this.fixed.set(column, copies);
    this.master.bound(column, copies);
    for (const task of this.loose(column)) {
      this.left[task.work] -= more;
      const others = this.network.model.works[task.work].options.filter(
        (option) => option !== task,
      );
      if (this.left[task.work] === 0 || others.length === 0) continue;
      // The rest of the crew must come at the same time.
      for (const option of others) this.barred.add(option);
      for (const other of this.master.columns)
        if (other.tasks.some((own) => others.includes(own))) this.close(other);
    }
  }

  private packages(): Packages {
    const { master } = this;
    const copiesOf = (column: Column) =>
      Math.floor((master.values[column.index] ?? 0) + 0.5 - WHOLE);
    return {
      rounds: master.columns.flatMap((column) =>
        Array<Round>(Math.max(0, copiesOf(column))).fill(column),
      ),
      people: this.network.kinds.map((kind) => Math.ceil(master.peopleOf(kind) - WHOLE)),
    };
  }
}

export function withPacker<T>(
  run: Run,
  network: Network,
  terms: Terms,
  work: (packer: Packer) => T,
): T | undefined {
  const packer = new Packer(run, network, terms);
  try {
    return packer.relax() ? work(packer) : undefined;
  } finally {
    packer.dispose();
  }
}
