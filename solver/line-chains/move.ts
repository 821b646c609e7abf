import { count, most, sum, unique } from "../../roster/collections.ts";
import { OPEN } from "../model/score.ts";
import type { Placement } from "../model/types.ts";
import { isFree } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import type { AnnealOptions } from "../search/anneal.ts";
import type { Move } from "../search/walk.ts";
import { ChainFinder } from "./chains.ts";
import { LINE } from "./parameters.ts";
import type { LineShape } from "./shape.ts";
import { lineTimeWeight } from "./shape.ts";

/** The usual step from one person's minutes on a job to the next quickest's. */
function typicalStep({ minutes, groups }: LineShape): number {
  const steps = unique(groups.flat().map((task) => task.job)).map((job) => {
    const times = unique(minutes.map((own) => own[job]).filter(Boolean));
    return times.length < 2 ? 0 : (Math.max(...times) - Math.min(...times)) / (times.length - 1);
  });
  return sum(steps, (step) => step) / count(steps, Boolean) || 1;
}

/** Takes the slowest people off a station, or now and then anyone, and refills their places by chains. */
function refillStation(shape: LineShape, chains: ChainFinder, noise: number): Move {
  const minutesOf = ({ member, task }: Placement) => shape.minutes[member.id][task.job];
  const any = Number.POSITIVE_INFINITY;
  return ({ state, random, allowance }) => {
    const tasks = random.pick(shape.groups);
    const short =
      state.levels[OPEN] > 0 && tasks.find((task) => state.crews[task.id].length < task.need);
    if (short)
      return chains.fill({ task: short, below: any, endsAnywhere: true }, any, noise) !== undefined;
    const crew = tasks.flatMap((task) => state.crews[task.id].map((member) => ({ member, task })));
    if (crew.length === 0) return false;

    const slowest = most(crew, minutesOf);
    const isShuffle = random.chance(LINE.shuffleShare);
    const leaving = isShuffle
      ? [random.pick(crew)]
      : crew.filter((placement) => minutesOf(placement) === slowest);
    if (!leaving.every(({ member, task }) => isFree(member, task))) return false;
    const block = shape.blockOf[leaving[0].task.day];
    const isShort = ({ member }: Placement) =>
      chains.daysWorked(member, block) < shape.quotas[member.id][block].min;
    const staying = crew.filter((placement) => !leaving.includes(placement));
    let left = allowance + slowest - most(staying, minutesOf);

    for (const { member, task } of leaving) state.remove(member, task);
    for (const [index, { member, task }] of leaving.entries()) {
      const endsAnywhere = leaving.length - index > count(leaving, isShort);
      const vacancy = { task, below: isShuffle ? any : slowest, barred: member, endsAnywhere };
      const cost = chains.fill(vacancy, left + 2 * noise, noise);
      if (cost === undefined) return false;
      left -= cost - noise;
    }
    return true;
  };
}

/** Annealing by that move alone, with the score counted in minutes of line time. */
export function byChains(shape: LineShape, { incumbent, random }: Run): AnnealOptions {
  const step = typicalStep(shape);
  const chains = new ChainFinder(shape, incumbent.workspace(), random);
  return {
    moves: [refillStation(shape, chains, LINE.noise * step)],
    effort: LINE.effort,
    scale: {
      weights: [1e9, 1e6, 1 / lineTimeWeight(shape.model), 0],
      hot: LINE.hot * step,
      cold: LINE.cold * step,
    },
  };
}
