import { count, most, sum, unique } from "../../roster/collections.ts";
import { COST, HARD, OPEN } from "../model/score.ts";
import type { Run } from "../run/run.ts";
import { ask, type Choice, type Master, type Question, type Reply, solutionOf } from "./master.ts";
import { type Pattern, peakGoals } from "./patterns.ts";

const TOLERANCE = 1e-5;

/** How often a pattern has some value of a goal, and how often the whole roster may have it. */
interface Frequency {
  timesOf(pattern: Pattern): number;
  times: number;
}

const rising = (values: number[]) => unique(values).sort((a, b) => a - b);

const levelsOf = (patterns: readonly Pattern[], goal: number) =>
  rising(patterns.map(({ peaks }) => peaks[goal]));

/**
 * Solves a small model with goals that take the worst, exactly. With all legal lines listed, a limit
 * on such a goal only strikes lines from the list, so each question is a tight set partitioning.
 */
export class Minimax {
  private readonly goals: ReturnType<typeof peakGoals>;
  /** False once the time has cut any answer short. */
  private isExact = true;

  constructor(
    private run: Run,
    private readonly patterns: Pattern[],
  ) {
    this.goals = peakGoals(run.model);
  }

  /** Finds the optimum, and says whether it is proved. */
  optimise(): boolean {
    const { incumbent } = this.run;
    const levelCount = (goal: number) => levelsOf(this.patterns, goal).length;
    const weighted = [...this.goals.keys()].filter((goal) => this.weightOf(goal) > 0);
    weighted.sort((a, b) => levelCount(a) - levelCount(b));
    const fewestOpen: Question = {
      patterns: this.patterns,
      mostOpen: Number.POSITIVE_INFINITY,
      frame: ({ open }) => open,
    };
    // The relaxation nearly always knows how many places must stay open.
    for (const relaxed of [true, false]) {
      if (!this.isFull) {
        const { bound } = this.ask(fewestOpen, relaxed);
        if (!Number.isFinite(bound)) return false;
        incumbent.raiseOpenBound(bound);
      }
      this.search(this.patterns, weighted, 0);
      if (this.isFull) break;
    }
    return this.isFull && this.isExact;
  }

  /**
   * Among the rosters that tie with the best, finds the one whose second worst person is best off,
   * then its third worst, and so on.
   */
  level(during: Run): void {
    this.run = during;
    const { incumbent } = this.run;
    const start = this.bestChoice();
    if (!start) return;
    const peaks = this.goals.map((_, goal) => most(start, ({ pattern }) => pattern.peaks[goal]));
    const added =
      this.bestCost - sum(peaks.entries(), ([goal, peak]) => this.weightOf(goal) * peak);
    const settled: Frequency[] = [];
    const tying =
      (objective: (master: Master) => ReturnType<Master["total"]>) => (master: Master) => {
        master.atMost(master.cost, added + TOLERANCE);
        for (const { timesOf, times } of settled) master.atMost(master.total(timesOf), times);
        return objective(master);
      };
    let choice = start;
    let patterns = this.patterns.filter((pattern) =>
      pattern.peaks.every((peak, goal) => peak <= peaks[goal] || this.weightOf(goal) === 0),
    );

    for (const [goal, peak] of this.goals.entries()) {
      if ("minutes" in peak || this.weightOf(goal) === 0) continue;
      const valuesIn = (some: readonly Pattern[]) => some.flatMap(({ values }) => values[goal]);
      for (let above = Number.POSITIVE_INFINITY; above > 0; ) {
        const held = valuesIn(choice.map(({ pattern }) => pattern));
        const present = most(held, (value) => (value < above ? value : 0));
        if (present === 0) break;
        const upTo = (level: number) =>
          patterns.filter(
            ({ values }) => !values[goal].some((value) => value > level && value < above),
          );
        const timesAt = (level: number) => (pattern: Pattern) =>
          count(pattern.values[goal], (value) => value === level);
        const fewestAt = (level: number, relaxed = false) => {
          const frame = tying((master) => master.total(timesAt(level)));
          const toBeat =
            level === present ? count(held, (value) => value === level) - 0.5 : undefined;
          return this.ask(
            { patterns: upTo(level), mostOpen: this.mostOpen, frame, toBeat },
            relaxed,
          );
        };
        const levels = rising(valuesIn(patterns).filter((value) => value <= present));
        let level = present;
        for (const lower of this.fromLowest(levels, (each) => fewestAt(each, true))) {
          const better = this.isExact && fewestAt(lower).choice;
          if (!better) continue;
          [choice, level] = [better, lower];
          break;
        }
        if (!this.isExact) return;
        patterns = upTo(level);
        settled.push({
          timesOf: timesAt(level),
          times: sum(choice, ({ pattern }) => timesAt(level)(pattern)),
        });
        above = level;
      }
    }
    // The TIE level only approximates this order, so the exact answer is ranked above all of it.
    const score = incumbent.scoreOf(solutionOf(choice));
    incumbent.offer(solutionOf(choice), [score[HARD], score[OPEN], score[COST], -1]);
  }

  private get isFull(): boolean {
    const { incumbent } = this.run;
    return incumbent.isLegal && incumbent.hasFewestOpen;
  }

  private get bestCost(): number {
    return this.isFull ? this.run.incumbent.best.score[COST] : Number.POSITIVE_INFINITY;
  }

  private get mostOpen(): number {
    return this.run.incumbent.proofs.leastOpen;
  }

  private weightOf(goal: number): number {
    return this.goals[goal].weight;
  }

  private ask(question: Question, relaxed = false): Reply {
    const reply = ask(this.run, question, relaxed);
    if (reply.choice) this.run.incumbent.offer(solutionOf(reply.choice));
    this.isExact &&= reply.status !== "stopped";
    return reply;
  }

  private bestChoice(): Choice | undefined {
    const { incumbent, model } = this.run;
    const choice = model.members.flatMap((member) => {
      const tasks = incumbent.best.solution[member.id].map((id) => model.tasks[id]);
      const pattern = this.patterns.find(
        ({ kind, lines }) =>
          kind.includes(member) &&
          lines.some(
            (line) => line.length === tasks.length && line.every((task, at) => task === tasks[at]),
          ),
      );
      return pattern ? { pattern, tasks } : [];
    });
    return choice.length === model.members.length ? choice : undefined;
  }

  /** Tries each limit on the first of `goals` that could beat the best, with `spent` on earlier goals. */
  private search(patterns: readonly Pattern[], goals: number[], spent: number): void {
    const cheapest = (some: readonly Pattern[], paid: number, relaxed = false) =>
      this.ask(
        {
          patterns: some,
          mostOpen: this.mostOpen,
          frame: ({ cost }) => cost,
          toBeat: this.bestCost - paid,
        },
        relaxed,
      );
    if (goals.length === 0) return void cheapest(patterns, spent);
    const [goal, ...rest] = goals;
    const priceOf = (level: number) => spent + this.weightOf(goal) * level;
    const couldWin = (level: number) => priceOf(level) < this.bestCost - TOLERANCE;
    const levels = levelsOf(patterns, goal).filter(couldWin);
    const within = (level: number) => patterns.filter(({ peaks }) => peaks[goal] <= level);

    for (const level of this.fromLowest(levels, (each) =>
      cheapest(within(each), priceOf(levels[0]), true),
    )) {
      if (this.isExact && couldWin(level)) this.search(within(level), rest, priceOf(level));
    }
  }

  /** The levels that a relaxation does not rule out. It gallops down, as a search has usually come close. */
  private fromLowest(levels: readonly number[], relax: (level: number) => Reply): number[] {
    let lowest = levels.length;
    for (let [floor, stride] = [0, 1]; floor < lowest && this.isExact; stride *= 4) {
      const probe = Math.max(lowest - stride, (floor + lowest) >> 1);
      if (relax(levels[probe]).status === "infeasible") floor = probe + 1;
      else lowest = probe;
    }
    return levels.slice(lowest);
  }
}
