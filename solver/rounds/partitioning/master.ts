import type { Highs } from "highs";
import { range, sum } from "../../../roster/collections.ts";
import { isFixed, type Task } from "../../model/types.ts";
import type { Run } from "../../run/run.ts";
import { type Allowance, allowancesOf, useOf } from "../allowances.ts";
import type { Kind, Network, Round } from "../network.ts";
import type { Prices } from "./pricing.ts";
import type { RoundCosts } from "./round-costs.ts";

export interface Column extends Round {
  index: number;
}

/** The work of one solve, or of one step of a search for whole rounds. */
const SECONDS_A_COLUMN = 5e-6;
const NONE = Number.POSITIVE_INFINITY;

/**
 * Set partitioning over rounds, as one HiGHS model that grows. Its rows cover each work, give each
 * kind no more rounds a day than it has people at work, and hold a kind to its allowances.
 */
export class Master {
  readonly columns: Column[] = [];
  /** What one open place costs: more than any roster. */
  readonly openCost: number;
  values: Float64Array = new Float64Array();
  objective = NONE;
  private duals: Float64Array = new Float64Array();
  private readonly lp: ReturnType<Highs["createModel"]>;
  private readonly known = new Set<string>();
  private readonly workRows: number[];
  /** For the options of a crew, which must all come at the one time that is chosen. */
  private readonly optionRows = new Map<Task, number>();
  private readonly dayRows: number[][];
  private readonly allowances: (Allowance & { row: number })[][];
  private readonly staffRow: number;
  private rowCount = 0;
  private columnCount = 0;

  /** Each person at work beyond `staffSize` costs more than any travel, and less than an open place. */
  constructor(
    private readonly run: Run,
    private readonly network: Network,
    private readonly costs: RoundCosts,
    staffSize = NONE,
  ) {
    const { model, kinds, due } = network;
    const extraCost = Number.isFinite(staffSize) ? costs.ceiling + 1 : 0;
    this.openCost = 2 * (costs.ceiling + extraCost + 1);
    this.lp = run.highs.createModel();
    this.lp.options.set({ output_flag: false, mip_rel_gap: 0 });
    this.workRows = [...due].map((places) => (places > 0 ? this.addRow(places, places) : -1));
    this.dayRows = kinds.map(({ tasksOn, fixedOn }) =>
      tasksOn.map((tasks, day) =>
        tasks.length > 0 ? this.addRow(fixedOn[day].length > 0 ? 0 : -NONE, 0) : -1,
      ),
    );
    this.allowances = kinds.map((kind) =>
      allowancesOf(kind).map((allowance) => {
        // Fixed tasks may already have used more than is allowed.
        const fixedDays = kind.fixedOn.slice(allowance.first, allowance.last + 1);
        const max = Math.max(
          allowance.max,
          sum(fixedDays, (tasks) => useOf(allowance, tasks, model)),
        );
        return { ...allowance, max, row: this.addRow(-NONE, 0) };
      }),
    );
    this.staffRow = this.addRow(-NONE, staffSize);

    for (const kind of kinds) this.addPeople(kind);
    this.addColumn(extraCost, 0, NONE, [[this.staffRow, -1]]);
    model.works.forEach(({ options, openWeight }, work) => {
      const cost = this.openCost * openWeight + Math.min(...options.map((task) => task.underCost));
      if (due[work] > 0) this.addColumn(cost, 0, NONE, [[this.workRows[work], 1]]);
      if (due[work] > 1 && options.length > 1) this.addChoice(options, due[work]);
    });
    for (const kind of kinds) {
      for (const day of network.days) this.add({ kind, day, tasks: kind.fixedOn[day] });
    }
  }

  dispose(): void {
    this.lp.dispose();
  }

  /** Says whether the round was new. */
  add(round: Round): boolean {
    const { kind, day, tasks } = round;
    const key = `${kind.id} ${tasks.map((task) => task.id).join()}`;
    if (tasks.length === 0 || this.known.has(key)) return false;
    this.known.add(key);
    const loose = tasks.filter((task) => !isFixed(kind.members[0], task));
    const index = this.addColumn(this.costs.ofRound(round), 0, NONE, [
      ...loose.flatMap((task) => this.rowsOf(task).map((row): Entry => [row, 1])),
      [this.dayRows[kind.id][day], 1],
      ...this.allowancesOn(kind, day).map(
        (allowance): Entry => [allowance.row, useOf(allowance, tasks, this.network.model)],
      ),
    ]);
    this.columns.push({ ...round, index });
    return true;
  }

  /** How many members of a kind are at work in the last solution. */
  peopleOf(kind: Kind): number {
    return this.values[kind.id];
  }

  bound({ index }: { index: number }, least: number, most = NONE): void {
    this.lp.changeColBounds(index, least, most);
  }

  /** Solves the relaxation, and says whether it reached the optimum. */
  solve(afterNewColumns: boolean): boolean {
    const { lp, run } = this;
    lp.zeroAllClocks();
    // New columns leave the basis feasible, which suits the primal simplex; new bounds suit the dual.
    lp.options.set({
      time_limit: run.budget.wallSeconds,
      simplex_strategy: afterNewColumns ? 4 : 1,
    });
    run.spend(SECONDS_A_COLUMN * this.columnCount);
    if (lp.run().modelStatus !== run.highs.constants.modelStatus.optimal) return false;
    const { colValue, rowDual } = lp.getSolution();
    [this.values, this.duals] = [colValue, rowDual];
    this.objective = lp.getObjectiveValue() + this.costs.base;
    return true;
  }

  /** The parts of a round's reduced cost. */
  pricesFor(kind: Kind, day: number, isBarred: (task: Task) => boolean): Prices {
    const { duals, costs } = this;
    const binding = this.allowancesOn(kind, day).filter(({ row }) => duals[row] !== 0);
    const charged = (amountOf: (allowance: Allowance) => number) =>
      -sum(binding, (allowance) => duals[allowance.row] * amountOf(allowance));
    return {
      perKm: costs.perKm,
      perTripMinute: charged(({ perTripMinute }) => perTripMinute),
      perRound:
        costs.ofDay(kind, day) -
        duals[this.dayRows[kind.id][day]] +
        charged(({ perRound }) => perRound),
      ofTask: (task) => {
        const own = costs.ofTask(kind, task) + charged(({ amounts }) => amounts?.[task.id] ?? 0);
        if (isFixed(kind.members[0], task)) return own;
        return isBarred(task) ? NONE : own - sum(this.rowsOf(task), (row) => duals[row]);
      },
    };
  }

  /**
   * Picks whole rounds among those known, from a start, and gives a bound on that choice; nothing if
   * it finds none. The relaxation cannot be solved again afterwards.
   */
  solveWhole(run: Run, start: Float64Array): number | undefined {
    const { lp } = this;
    const { callbackType, solutionStatus, variableType } = run.highs.constants;
    const indices = range(0, this.columnCount - 1);
    for (const index of indices) lp.changeColIntegrality(index, variableType.integer);
    lp.zeroAllClocks();
    lp.options.set({ time_limit: run.budget.wallSeconds, simplex_strategy: 1 });
    lp.setSolution({
      indices,
      values: indices.map((index) => Math.ceil((start[index] ?? 0) - 1e-4)),
    });
    lp.run({
      [callbackType.mipInterrupt](event) {
        run.spend(SECONDS_A_COLUMN * indices.length);
        if (run.done) event.interrupt();
      },
    });
    if (lp.info.get("primal_solution_status") !== solutionStatus.feasible) return undefined;
    this.values = lp.getSolution().colValue;
    return Number(lp.info.get("mip_dual_bound")) + this.costs.base;
  }

  private allowancesOn(kind: Kind, day: number) {
    return this.allowances[kind.id].filter(({ first, last }) => first <= day && day <= last);
  }

  private rowsOf(task: Task): number[] {
    const [ofWork, ofOption] = [this.workRows[task.work], this.optionRows.get(task)];
    return ofOption === undefined ? [ofWork] : [ofWork, ofOption];
  }

  private addChoice(options: readonly Task[], places: number): void {
    const oneOf = this.addRow(-NONE, 1);
    for (const task of options) {
      const row = this.addRow(-NONE, 0);
      this.optionRows.set(task, row);
      this.addColumn(0, 0, 1, [
        [row, -places],
        [oneOf, 1],
      ]);
    }
  }

  private addPeople(kind: Kind): void {
    const size = kind.members.length;
    const mustWork = kind.fixedOn.some((tasks) => tasks.length > 0);
    this.addColumn(this.costs.perPerson, mustWork ? size : 0, size, [
      ...this.dayRows[kind.id].filter((row) => row >= 0).map((row): Entry => [row, -1]),
      ...this.allowances[kind.id].map(({ row, max }): Entry => [row, -max]),
      [this.staffRow, 1],
    ]);
  }

  private addRow(least: number, most: number): number {
    this.lp.addRow(least, most, { indices: [], values: [] });
    return this.rowCount++;
  }

  private addColumn(cost: number, least: number, most: number, entries: Entry[]): number {
    const used = entries.filter(([, value]) => value !== 0);
    this.lp.addCol(cost, least, most, {
      indices: used.map(([row]) => row),
      values: used.map(([, value]) => value),
    });
    return this.columnCount++;
  }
}

type Entry = [row: number, value: number];
