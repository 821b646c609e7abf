import { count, sum, unique } from "../../roster/collections.ts";
import type { Placement } from "../baselines/day-by-day.ts";
import { LINE } from "../lots/parameters.ts";
import { OPEN, type Score } from "../model/score.ts";
import { isFree, type Solution, type Task } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import { State } from "../state/state.ts";
import { ChainFinder } from "./chains.ts";
import { type LineShape, lineTimeWeight } from "./shape.ts";

const SECONDS_A_POLL = 1.6e-3;

/** The usual step from one person's minutes on a job to the next quickest's. */
function typicalStep({ minutes, groups }: LineShape): number {
  const steps = unique(groups.flat().map((task) => task.job)).map((job) => {
    const times = unique(minutes.map((own) => own[job]).filter(Boolean));
    return times.length < 2 ? 0 : (Math.max(...times) - Math.min(...times)) / (times.length - 1);
  });
  return sum(steps, (step) => step) / count(steps, Boolean) || 1;
}

/** Anneals line time. A move takes the slowest people off a station and refills their places by chains. */
export class LineAnnealer {
  private readonly state: State;
  private readonly chains: ChainFinder;
  private readonly step: number;
  private readonly weight: number;
  private readonly weights: Score;

  constructor(
    private readonly shape: LineShape,
    private readonly run: Run,
    start: Solution,
  ) {
    this.state = new State(shape.model, start);
    this.chains = new ChainFinder(shape, this.state, run.random);
    this.step = typicalStep(shape);
    this.weight = lineTimeWeight(shape.model) || 1;
    this.weights = [1e9, 1e6, 1 / this.weight, 0];
  }

  anneal(heat: number): void {
    const { run, state, weights } = this;
    const seconds = run.budget.left;
    while (!run.done) {
      const temperature =
        this.step * LINE.cold * (LINE.hot / LINE.cold) ** ((heat * run.budget.left) / seconds);
      run.spend(SECONDS_A_POLL);
      for (let move = 0; move < LINE.movesAPoll; move++) {
        const allowance = -temperature * Math.log(1 - run.random.next());
        const limit = state.weighted(weights) + allowance;
        if (!this.move(allowance) || !state.settle(weights, limit)) {
          state.rollback();
          continue;
        }
        state.commit();
        if (run.incumbent.isBeatenBy(state.levels))
          run.incumbent.offer(state.solution(), state.score());
      }
    }
  }

  private move(allowance: number): boolean {
    const { shape, state } = this;
    const { random } = this.run;
    const tasks = random.pick(shape.groups);
    const short =
      state.levels[OPEN] > 0 && tasks.find((task) => state.crews[task.id].length < task.need);
    if (short) return this.fillOpen(short);
    const placements = tasks.flatMap((task) =>
      state.crews[task.id].map((member) => ({ member, task })),
    );
    if (placements.length === 0) return false;
    const slowest = this.slowestOf(placements);
    if (random.chance(LINE.shuffleShare))
      return this.refill(
        [random.pick(placements)],
        placements,
        Number.POSITIVE_INFINITY,
        allowance,
      );
    return this.refill(
      placements.filter((placement) => this.minutesOf(placement) === slowest),
      placements,
      slowest,
      allowance,
    );
  }

  private fillOpen(task: Task): boolean {
    const any = Number.POSITIVE_INFINITY;
    return (
      this.chains.fill({ task, below: any, endsAnywhere: true }, any, LINE.noise * this.step) !==
      undefined
    );
  }

  private minutesOf({ member, task }: Placement): number {
    return this.shape.minutes[member.id][task.job];
  }

  private slowestOf(placements: readonly Placement[]): number {
    return placements.reduce(
      (slowest, placement) => Math.max(slowest, this.minutesOf(placement)),
      0,
    );
  }

  private refill(
    leaving: Placement[],
    placements: Placement[],
    below: number,
    allowance: number,
  ): boolean {
    const { shape, state, chains } = this;
    if (!leaving.every(({ member, task }) => isFree(member, task))) return false;
    const block = shape.blockOf[leaving[0].task.day];
    const isShort = ({ member }: Placement) =>
      chains.daysWorked(member, block) < shape.quotas[member.id][block].min;
    let left =
      allowance +
      this.slowestOf(placements) -
      this.slowestOf(placements.filter((placement) => !leaving.includes(placement)));
    for (const { member, task } of leaving) state.remove(member, task);
    const noise = LINE.noise * this.step;
    for (const [index, { member, task }] of leaving.entries()) {
      const endsAnywhere = leaving.length - index > count(leaving, isShort);
      const cost = chains.fill(
        { task, below, barred: member, endsAnywhere },
        left + 2 * noise,
        noise,
      );
      if (cost === undefined) return false;
      left -= cost - noise;
    }
    return true;
  }
}
