import { EPSILON } from "../../roster/collections.ts";
import { HARD, type Score } from "../model/score.ts";
import type { Solution } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import type { State } from "../state/state.ts";
import { Focus } from "./focus.ts";
import { MoveSelector, movesFor } from "./move-selector.ts";
import { ANNEALING } from "./parameters.ts";
import { Record } from "./record.ts";
import type { Scale } from "./scale.ts";
import { measureScale } from "./scale.ts";
import { type Move, Walk } from "./walk.ts";

export interface AnnealOptions {
  /** By default, the incumbent. */
  start?: Solution;
  /** From 1, hot enough to forget the start, down to 0, which only polishes it. */
  heat?: number;
  /** In place of the usual ones. */
  moves?: readonly Move[];
  /** How many times as long as the usual ones they take. */
  effort?: number;
  /** In place of the one that is sampled from the moves. */
  scale?: Scale;
}

const SECONDS_A_BATCH = 6e-4;

class Annealer {
  temperature = 1;
  private current: number;
  private readonly state: State;
  private readonly leastHardWeight: number;

  constructor(
    private readonly walk: Walk,
    private readonly weights: Score,
    private readonly record: Record,
  ) {
    this.state = walk.state;
    this.current = this.state.weighted(weights);
    this.leastHardWeight = weights[HARD];
  }

  /** Tries a move some times, and returns how far that moved the score, in steps of at most a few degrees. */
  batch(move: Move): number {
    const { walk, state, weights, temperature } = this;
    let progress = 0;
    for (let tries = 0; tries < ANNEALING.batch; tries++) {
      if (walk.ejected.length > 0) walk.ejected.length = 0;
      walk.allowance = -temperature * Math.log(1 - walk.random.next());
      const limit = this.current + walk.allowance;
      if (!move(walk) || state.changes === 0 || !state.settle(weights, limit)) {
        state.rollback();
        continue;
      }
      const score = state.weighted(weights);
      progress += Math.min(Math.abs(score - this.current) / temperature, 10);
      this.current = score;
      this.record.note();
      state.commit();
    }
    return progress;
  }

  /** Breaches grow dearer for as long as the walk has any, so it may pass through them but not stay. */
  priceBreaches(): void {
    const { state, weights, leastHardWeight } = this;
    weights[HARD] =
      state.levels[HARD] > EPSILON
        ? Math.min(weights[HARD] * 1.15, leastHardWeight * ANNEALING.dearestBreach)
        : Math.max(weights[HARD] / 1.3, leastHardWeight);
    this.current = state.weighted(weights);
  }
}

/** Simulated annealing that cools once, over the whole of the run's time. */
export function anneal(run: Run, options: AnnealOptions = {}): void {
  const { incumbent, random, model, budget } = run;
  const { start, heat = 1, effort = 1, moves = movesFor(model) } = options;
  if (run.done) return;
  const state = incumbent.workspace(start);
  const focus = new Focus(state, random);
  if (focus.isEmpty) return;
  run.log.ran("search");
  const walk = new Walk(state, random, focus);
  const { weights, hot, cold } =
    options.scale ?? measureScale(walk, moves, ANNEALING.samples / effort);
  const record = new Record(state, incumbent);
  const annealer = new Annealer(walk, [...weights], record);
  run.spend(SECONDS_A_BATCH * 20);
  const selector = new MoveSelector(moves, random);

  const began = run.now;
  const seconds = Math.max(EPSILON, budget.deadline - began);
  for (let now = began, nextUpkeep = began; now < budget.deadline; ) {
    annealer.temperature = cold * (hot / cold) ** (heat * (1 - (now - began) / seconds));
    focus.shift();
    const move = selector.next();
    const progress = annealer.batch(moves[move]);
    run.spend(SECONDS_A_BATCH * effort);
    const before = now;
    now = run.now;
    selector.reward(move, progress, Math.min(now - before, 0.002 * effort));
    if (now < nextUpkeep) continue;
    record.flush();
    focus.survey();
    annealer.priceBreaches();
    if (run.done) break;
    const upkeep = run.now - now;
    now += upkeep;
    nextUpkeep =
      now + Math.min(0.25, Math.max(upkeep / ANNEALING.upkeepShare, Math.min(0.02, seconds / 200)));
  }
  record.flush();
}
