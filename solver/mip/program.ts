import type { Highs, ModelData, OptionValue } from "highs";
import { count } from "../../roster/collections.ts";
import type { Budget } from "../run/budget.ts";

/** A sum of variables with coefficients, and a constant. A variable may be added more than once. */
export class Linear {
  readonly columns: number[] = [];
  readonly factors: number[] = [];

  constructor(public constant = 0) {}

  static of(column: number, factor = 1): Linear {
    return new Linear().add(column, factor);
  }

  add(column: number, factor = 1): this {
    this.columns.push(column);
    this.factors.push(factor);
    return this;
  }

  plus(other: Linear, factor = 1): this {
    this.constant += factor * other.constant;
    for (let index = 0; index < other.columns.length; index++) {
      this.add(other.columns[index], factor * other.factors[index]);
    }
    return this;
  }

  get isConstant(): boolean {
    return this.columns.length === 0;
  }

  valueAt(values: ArrayLike<number>): number {
    let total = this.constant;
    for (let index = 0; index < this.columns.length; index++) {
      total += this.factors[index] * values[this.columns[index]];
    }
    return total;
  }
}

/** What stops a solve, and what it runs on. A `Run` is one. */
export interface Runner {
  highs: Highs;
  budget: Budget;
  readonly done: boolean;
}

interface SolveOptions {
  /** Values of some variables; HiGHS completes them. */
  start?: { indices: number[]; values: number[] };
  /** Lets the integer variables take any value. */
  relaxed?: boolean;
  settings?: Record<string, OptionValue>;
  /** Called with each solution that is better than the last. */
  onSolution?(values: Float64Array): void;
  onBound?(bound: number): void;
}

export interface Answer {
  status: "optimal" | "infeasible" | "stopped";
  /** The best solution, if there is one. */
  values?: Float64Array;
  /** No solution has a lower objective. */
  bound: number;
}

/** The work of HiGHS: to start on a program, and between two calls back, with more for each entry. */
const SECONDS = { start: 3e-3, startForEntry: 1e-5, step: 5e-3, stepForEntry: 7e-6 };

/** A mixed-integer program to minimise. */
export class Program {
  objective = new Linear();
  private readonly lower: number[] = [];
  private readonly upper: number[] = [];
  private readonly kinds: (0 | 1)[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];
  /** By variable: where it last stood in `indices`, so that repeats within a row can be merged. */
  private readonly lastEntry: number[] = [];

  get size() {
    return { columns: this.lower.length, rows: this.rowLower.length, entries: this.values.length };
  }

  continuous(lower = 0, upper = Number.POSITIVE_INFINITY): number {
    this.lower.push(lower);
    this.upper.push(upper);
    this.lastEntry.push(-1);
    return this.kinds.push(0) - 1;
  }

  integer(lower = 0, upper = Number.POSITIVE_INFINITY): number {
    const column = this.continuous(lower, upper);
    this.kinds[column] = 1;
    return column;
  }

  binary(): number {
    return this.integer(0, 1);
  }

  between(lower: number, sum: Linear, upper: number): void {
    const { indices, values, lastEntry } = this;
    const first = indices.length;
    sum.columns.forEach((column, index) => {
      if (lastEntry[column] >= first) values[lastEntry[column]] += sum.factors[index];
      else {
        lastEntry[column] = indices.push(column) - 1;
        values.push(sum.factors[index]);
      }
    });
    this.starts.push(indices.length);
    this.rowLower.push(lower - sum.constant);
    this.rowUpper.push(upper - sum.constant);
  }

  atMost(sum: Linear, limit: number): void {
    this.between(Number.NEGATIVE_INFINITY, sum, limit);
  }

  atLeast(sum: Linear, limit: number): void {
    this.between(limit, sum, Number.POSITIVE_INFINITY);
  }

  equal(sum: Linear, value: number): void {
    this.between(value, sum, value);
  }

  solve(runner: Runner, options: SolveOptions = {}): Answer {
    if (this.size.columns === 0) this.continuous(0, 0);
    const unknown: Answer = { status: "stopped", bound: Number.NEGATIVE_INFINITY };
    if (runner.done) return unknown;
    const { start, relaxed, settings, onSolution, onBound } = options;
    const { callbackType, modelStatus, solutionStatus } = runner.highs.constants;
    const isMip = !relaxed && this.kinds.includes(1);
    // HiGHS completes a start by a search of its own, whose bounds hold only near that start.
    const isStartWhole = !start || start.indices.length >= count(this.kinds, Boolean);
    const model = runner.highs.createModel(this.data(isMip));
    const { clock } = runner.budget;
    const secondsAStep = SECONDS.step + SECONDS.stepForEntry * this.size.entries;
    clock.spend(SECONDS.start + SECONDS.startForEntry * this.size.entries);
    try {
      const time_limit = runner.budget.wallSeconds;
      model.options.set({ output_flag: false, mip_rel_gap: 0, time_limit, ...settings });
      if (start && isMip && start.indices.length > 0) model.setSolution(start);
      const { modelStatus: status } = model.run(
        isMip
          ? {
              [callbackType.mipImprovingSolution]({ data }) {
                if (data.mip_solution) onSolution?.(data.mip_solution);
              },
              [callbackType.mipInterrupt](event) {
                clock.spend(secondsAStep);
                if (isStartWhole) onBound?.(event.data.mip_dual_bound ?? Number.NEGATIVE_INFINITY);
                if (runner.done) event.interrupt();
              },
            }
          : {
              [callbackType.simplexInterrupt](event) {
                if (runner.done) event.interrupt();
              },
            },
      );
      if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible) {
        return { status: "infeasible", bound: Number.POSITIVE_INFINITY };
      }
      const isSolved = model.info.get("primal_solution_status") === solutionStatus.feasible;
      const values = isSolved ? model.getSolution().colValue : undefined;
      const isOptimal = status === modelStatus.optimal;
      const lpBound = isOptimal ? model.getObjectiveValue() : unknown.bound;
      const bound = isMip ? Number(model.info.get("mip_dual_bound")) : lpBound;
      return { status: isOptimal ? "optimal" : "stopped", values, bound };
    } finally {
      model.dispose();
    }
  }

  private data(isMip: boolean): ModelData {
    const { columns: numCols, rows: numRows } = this.size;
    const { objective, starts, indices, values } = this;
    const colCost = new Float64Array(numCols);
    objective.columns.forEach((column, index) => {
      colCost[column] += objective.factors[index];
    });
    return {
      numCols,
      numRows,
      offset: objective.constant,
      colCost,
      colLower: this.lower,
      colUpper: this.upper,
      rowLower: this.rowLower,
      rowUpper: this.rowUpper,
      matrix: { format: "csr", numRows, numCols, starts, indices, values },
      ...(isMip && { integrality: this.kinds }),
    };
  }
}
