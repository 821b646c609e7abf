import { EPSILON, groupBy, most, sum, unique } from "../../roster/collections.ts";
import { type Answer, Linear, Program } from "../mip/program.ts";
import type { Model, Solution, Task } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import { type Pattern, sortsOfWork } from "./patterns.ts";

/** One line of a pattern. */
export interface Column {
  pattern: Pattern;
  tasks: Task[];
}

/** A column for each member, by id. */
export type Choice = Column[];

/** Which patterns may be chosen, and what to minimise. */
export interface Question {
  patterns: readonly Pattern[];
  mostOpen: number;
  /** Adds any further rows, and gives the objective. */
  frame(master: Master): Linear;
  /** The value of an answer that is known already, which only a better one need replace. */
  toBeat?: number;
}

export const solutionOf = (choice: Choice): Solution =>
  choice.map(({ tasks }) => tasks.map((task) => task.id));

/** Where every place must be filled, a line must do at least what all the others together cannot. */
function withoutTooLight(model: Model, patterns: readonly Pattern[]): readonly Pattern[] {
  const due = model.works.filter(({ openWeight }) => openWeight > 0);
  const measures: [ofTask: (task: Task) => number, ofPattern: (pattern: Pattern) => number][] = [
    [() => 1, ({ lines }) => lines[0].length],
    [(task) => task.load, ({ load }) => load],
  ];
  return measures.reduce((left, [ofTask, ofPattern]) => {
    const needed = sum(due, ({ options }) => options[0].need * Math.min(...options.map(ofTask)));
    const heaviest = new Map(
      [...groupBy(left, ({ kind }) => kind)].map(([kind, own]) => [kind, most(own, ofPattern)]),
    );
    const spare = sum(heaviest, ([kind, amount]) => kind.length * amount) - needed;
    return left.filter(
      (pattern) => ofPattern(pattern) >= (heaviest.get(pattern.kind) ?? 0) - spare - 100 * EPSILON,
    );
  }, patterns);
}

/** Chooses a column for everyone. Work that shares a number in `rowOf` is covered as a whole. */
export class Master extends Program {
  readonly open = new Linear();
  /** The COST level, goals that take the worst aside. */
  readonly cost: Linear;

  constructor(
    private readonly model: Model,
    /** Each is the variable of its own index. */
    private readonly columns: readonly Column[],
    rowOf: readonly number[],
    mostOpen: number,
  ) {
    super();
    this.cost = new Linear(
      model.goalOffset + model.changeCost * sum(model.members, ({ held }) => held.length),
    );
    const staffed = model.works.map(() => new Linear());
    const chosen = model.members.map(() => new Linear());
    for (const { pattern, tasks } of columns) {
      const column = this.integer(0, pattern.kind.length);
      if (pattern.cost !== 0) this.cost.add(column, pattern.cost);
      chosen[pattern.kind[0].id].add(column);
      for (const task of tasks) staffed[rowOf[task.work]].add(column);
    }
    const kinds = new Set(columns.map(({ pattern }) => pattern.kind));
    for (const kind of kinds) this.equal(chosen[kind[0].id], kind.length);
    // Someone with no column left makes the program infeasible.
    this.equal(
      Linear.of(this.continuous(0, 0)),
      model.members.length - sum(kinds, (kind) => kind.length),
    );

    for (const [row, works] of groupBy(model.works, ({ options }) => rowOf[options[0].work])) {
      const {
        openWeight,
        options: [{ underCost, overCost }],
      } = works[0];
      const need = sum(works, ({ options }) => options[0].need);
      const short = this.continuous(0, openWeight > 0 && mostOpen < EPSILON ? 0 : need);
      const extra = this.continuous(
        0,
        sum(works, ({ options: [task] }) => Math.max(0, task.capacity - task.need)),
      );
      this.equal(staffed[row].add(short).add(extra, -1), need);
      this.open.add(short, openWeight);
      this.cost.add(short, underCost).add(extra, overCost);
    }
    this.atMost(this.open, mostOpen + EPSILON);
  }

  total(amountOf: (pattern: Pattern) => number): Linear {
    const total = new Linear();
    this.columns.forEach(({ pattern }, column) => {
      const amount = amountOf(pattern);
      if (amount !== 0) total.add(column, amount);
    });
    return total;
  }

  choiceAt(values: ArrayLike<number>): Choice {
    const taken = this.columns.flatMap((column, index) =>
      Array<Column>(Math.round(values[index])).fill(column),
    );
    const choice: Choice = Array(this.model.members.length);
    for (const [kind, own] of groupBy(taken, ({ pattern }) => pattern.kind)) {
      for (const [index, { id }] of kind.entries()) choice[id] = own[index];
    }
    return choice;
  }
}

const TOLERANCE = 1e-5;
/** With few rows and many columns, presolve and a jump start cost more than they save. */
const settings = {
  presolve: "off",
  mip_detect_symmetry: false,
  mip_heuristic_run_feasibility_jump: false,
};

export type Reply = Pick<Answer, "status" | "bound"> & { choice?: Choice };

function solveOver(
  run: Run,
  question: Question,
  columns: Column[],
  rowOf: number[],
  relaxed = false,
): Reply {
  const { mostOpen, toBeat = Number.POSITIVE_INFINITY } = question;
  const master = new Master(run.model, columns, rowOf, mostOpen);
  master.objective = question.frame(master);
  if (toBeat < Number.POSITIVE_INFINITY) master.atMost(master.objective, toBeat - TOLERANCE);
  const { status, bound, values } = master.solve(run, { settings, relaxed });
  return { status, bound, choice: values && !relaxed ? master.choiceAt(values) : undefined };
}

/**
 * First asks only how often each job is done on each day, which is a far smaller program. The
 * patterns of its answer can nearly always be put in an order; only if not are all lines needed.
 */
export function ask(run: Run, question: Question, relaxed = false): Reply {
  const { model } = run;
  const patterns =
    question.mostOpen < EPSILON ? withoutTooLight(model, question.patterns) : question.patterns;
  const oneOfEach = patterns.map((pattern) => ({ pattern, tasks: pattern.lines[0] }));
  const rough = solveOver(run, question, oneOfEach, sortsOfWork(model), relaxed);
  if (!rough.choice) return rough;
  const inOrder = (some: readonly Pattern[]) =>
    solveOver(
      run,
      question,
      some.flatMap((pattern) => pattern.lines.map((tasks) => ({ pattern, tasks }))),
      [...model.works.keys()],
    );
  const ordered = inOrder(unique(rough.choice.map(({ pattern }) => pattern)));
  const isAsGood = ordered.status === "optimal" && ordered.bound <= rough.bound + TOLERANCE;
  return isAsGood || rough.status === "stopped"
    ? { ...rough, choice: ordered.choice }
    : inOrder(patterns);
}
