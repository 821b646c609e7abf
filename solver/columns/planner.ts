import { EPSILON } from "../../roster/collections.ts";
import { OPEN } from "../model/score.ts";
import type { Model } from "../model/types.ts";
import { clock } from "../run/budget.ts";
import type { Found } from "../run/incumbent.ts";
import type { Run } from "../run/run.ts";
import { Assistant, assist } from "./assistant.ts";
import type { Column } from "./lines/leg.ts";
import type { Master, Seat, Snapshot } from "./master/master.ts";
import { Problem } from "./problem.ts";
import { type Patch, revisit } from "./revisit.ts";
import {
  descend,
  type Gait,
  LIGHT_GAIT,
  QUICK,
  REPAIR_GAIT,
  relax,
  round,
  spread,
  USUAL_GAIT,
} from "./rounding.ts";
import { type Keeper, THOROUGH, Tree } from "./tree.ts";

/** Over more days than this, finding each person's very best line takes too long to branch on. */
const MOST_DAYS_TO_PROVE = 100;
/** The part of a pass that goes to the linear program, and the most rounds that a later one needs. */
const RELAX_SHARE = 0.4;
const LATER_RELAX_ROUNDS = 50;
const WIDEST = 32;
/** Where no search is wide enough for a proof, a bound is as good as its multipliers. */
const PATIENT = { ...QUICK, rounds: 20 };
/** How often the search for someone's first line is widened before they are taken to have none. */
const FIRST_LINE_TRIES = 6;
const MOST_LINELESS = 0.25;
/** How many of its latest gains a thread tries again on a roster from the other thread. */
const REMEMBERED_GAINS = 16;

const isSame = (a: ArrayLike<number>, b: Int32Array) =>
  a.length === b.length && b.every((value, index) => value === a[index]);

/** One thread's work by columns: the best lines that it knows, and the steps that improve on them. */
export class Planner implements Keeper {
  /** What pricing everyone once has been taking. */
  secondsARound = 0;
  /** The members for whom `begin` found no legal line. */
  readonly lineless: number[] = [];
  private readonly problem: Problem;
  private readonly master: Master;
  private columns: Column[] = [];
  private cost = Number.POSITIVE_INFINITY;
  private bound = Number.NEGATIVE_INFINITY;
  private seen?: Found;
  /** The master at its linear optimum, or as near as it has come. */
  private relaxed?: Snapshot;
  /** Where revisits start from. */
  private duals?: Float64Array;
  private tree?: Tree;
  private readonly assistant?: Assistant;
  private readonly gains: Patch[][] = [];

  /** A `model` other than the run's must have the same tasks and members. Its bounds are not published. */
  constructor(
    private readonly run: Run,
    model: Model = run.model,
  ) {
    this.problem = new Problem(model);
    this.master = this.problem.whole(run.random);
    if (this.isLarge && run.lane === 0) this.assistant = new Assistant(this.master);
  }

  get isLarge(): boolean {
    return this.problem.isLarge;
  }

  get cutoff(): number {
    return this.cost - this.problem.leastGain;
  }

  /** Whether no lines are better, rules and goals over several members aside. */
  get isFinished(): boolean {
    return this.bound >= this.cutoff;
  }

  /** Whether so many have no legal line that planning the rest is of little use. */
  get isHopeless(): boolean {
    return this.lineless.length > MOST_LINELESS * this.master.seats.length;
  }

  get canBranch(): boolean {
    return this.isProvable && this.relaxed !== undefined && !this.tree?.isOver;
  }

  /** Gives everyone a legal line, and says whether it could. */
  begin(): boolean {
    const { master, problem, run } = this;
    const began = clock();
    master.stiffness = problem.stiffest;
    master.reprice();
    const given = run.incumbent.best.solution;
    const lacking = master.seats.filter((seat, member) => {
      const duties = given[member].length > 0 && problem.menu.dutiesOf(given[member]);
      const column = duties && seat.leg.columnOf(duties);
      if (column) master.add(seat, column);
      return !column;
    });
    for (const seat of run.random.shuffled(lacking)) {
      if (!this.findFirstLine(seat)) this.lineless.push(seat.leg.course.member.id);
      if (this.isHopeless) break;
    }
    if (this.lineless.length > 0) return false;
    this.secondsARound = (clock() - began) / 4;
    this.keep(master.rounded());
    return true;
  }

  keep(columns: Column[]): void {
    const cost = this.master.costOf(columns);
    if (cost > this.cost + EPSILON) return;
    [this.columns, this.cost] = [columns, cost];
    this.run.incumbent.offer(columns.map(({ tasks }) => [...tasks]));
    this.publishBound();
  }

  /** Takes over what another method or thread has found, and adds any gains that it had not heard of. */
  catchUp(): void {
    const { best } = this.run.incumbent;
    if (best === this.seen) return;
    this.seen = best;
    const columns = this.master.seats.flatMap(({ leg }, member) => {
      if (isSame(best.solution[member], this.columns[member].tasks)) return this.columns[member];
      const duties = this.problem.menu.dutiesOf(best.solution[member]);
      return (duties && leg.columnOf(duties)) ?? [];
    });
    if (columns.length < this.columns.length || this.master.costOf(columns) >= this.cost) return;
    this.keep(
      this.gains.reduce((lines, patches) => {
        const patched = this.patched(lines, patches);
        return this.master.costOf(patched) < this.master.costOf(lines) ? patched : lines;
      }, columns),
    );
  }

  /** Prices for the other thread's pass, if it has begun one. */
  assist(): void {
    this.duals = assist(this.master, this.run) ?? this.duals;
  }

  /** Solves the linear program further, and rounds it to a new roster. */
  pass(run: Run, rounds: number): void {
    const { master, problem, relaxed, assistant } = this;
    // A repair's mix is often whole long before the pass ends.
    const afterRound = () => this.keepIfBetter(master.rounded());
    const gait = { ...this.gaitFor(rounds), afterRound };
    const stiffness = problem.stiffness * (relaxed ? spread(run.random) : 1);
    const from = relaxed ? Math.min(problem.stiffest, 4 * stiffness) : problem.stiffest;
    const relaxRounds = relaxed ? Math.min(rounds, LATER_RELAX_ROUNDS) : rounds;
    if (relaxed) master.restore(relaxed);
    const began = clock();
    const made = relax(master, run.share(RELAX_SHARE), relaxRounds, from, stiffness, gait);
    this.secondsARound = (clock() - began) / Math.max(1, made);
    this.prove(master.bound(this.isProvable ? THOROUGH : PATIENT, run.share(0.2)));
    this.relaxed = master.save();
    this.duals = this.relaxed.duals;
    const rounded = this.isFinished ? undefined : round(master, run.share(0.9), rounds, gait);
    assistant?.dismiss(run, this.duals);
    if (!rounded) return;
    this.keep(rounded);
    this.keep(descend(master, rounded, run));
  }

  /** Plans some days of some members anew. */
  revisit(): void {
    const lines = this.columns.map(({ duties }) => duties);
    const patches = revisit(this.problem, lines, this.run, this.duals);
    if (patches.length === 0) return;
    // The other thread has most likely been at work elsewhere, so both gains can be kept.
    this.catchUp();
    const { cost } = this;
    this.keep(this.patched(this.columns, patches));
    if (this.cost < cost && this.gains.push(patches) > REMEMBERED_GAINS) this.gains.shift();
  }

  /** Works on the search tree for a while, once a pass has been made. */
  branch(run: Run): void {
    if (!this.relaxed) return;
    this.tree ??= new Tree(this.master, this, this.relaxed, this.bound);
    this.master.stiffness = this.problem.stiffness;
    while (!this.tree.isOver && !run.done) this.tree.advance(this.run, run);
    this.prove(this.tree.bound);
  }

  private get isProvable(): boolean {
    return this.problem.menu.isComplete && this.run.model.days <= MOST_DAYS_TO_PROVE;
  }

  private keepIfBetter(columns: Column[]): void {
    if (this.master.costOf(columns) < this.cost - EPSILON) this.keep(columns);
  }

  private gaitFor(rounds: number): Gait {
    if (this.isLarge) return { ...LIGHT_GAIT, assistant: this.assistant };
    const gait = this.run.model.purpose === "repair" ? REPAIR_GAIT : USUAL_GAIT;
    const width = Math.max(gait.effort.width, this.relaxed ? Math.min(WIDEST, rounds >> 2) : 0);
    return { ...gait, effort: { ...gait.effort, width } };
  }

  private patched(start: readonly Column[], patches: readonly Patch[]): Column[] {
    const columns = [...start];
    for (const { member, first, duties } of patches) {
      const line = columns[member].duties.slice();
      line.set(duties, first);
      if (isSame(line, columns[member].duties)) continue;
      columns[member] = this.master.seats[member].leg.columnOf(line) ?? columns[member];
    }
    return columns;
  }

  private findFirstLine(seat: Seat): boolean {
    for (let tries = 0; tries < FIRST_LINE_TRIES && !this.run.done; tries++) {
      const effort = { rounds: 4 << tries, width: 8 << tries, proofWidth: 0 };
      const { column, bound } = seat.pricer.price(
        this.master.prices,
        Number.POSITIVE_INFINITY,
        effort,
      );
      if (column) this.master.add(seat, column);
      if (column || bound === Number.POSITIVE_INFINITY) return column !== undefined;
    }
    return false;
  }

  private prove(bound: number): void {
    if (this.problem.menu.isComplete) this.bound = Math.max(this.bound, bound);
    this.publishBound();
  }

  /** The bound is on cost and open places together, so what it says of cost depends on the incumbent. */
  private publishBound(): void {
    const { cover, offset, model } = this.problem;
    const { incumbent } = this.run;
    if (model !== incumbent.model) return;
    const open = model.ranksOpen ? incumbent.best.score[OPEN] : 0;
    const cost = Math.min(this.bound, this.cost) + offset - cover.openWeight * open;
    incumbent.raiseBound(cost, model.ranksOpen ? open : undefined);
  }
}
