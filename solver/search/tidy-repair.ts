import { count, sum, unique } from "../../roster/collections.ts";
import { compareScores } from "../model/score.ts";
import type { Placement } from "../model/types.ts";
import { isHeld, type Model, type Task } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import type { State } from "../state/state.ts";
import { TIDYING } from "./parameters.ts";
import { fillPlace } from "./placing.ts";

const isNewTime = ({ world }: Model, task: Task) => world.crewOf(task.slot.shift.id).length === 0;

const isNew = ({ member, task }: Placement) => !isHeld(member, task) && !task.isElapsed;

/** A moved piece of work outweighs any number of people to ring. */
const upheaval = (model: Model, gains: readonly Placement[]) =>
  count(gains, ({ task }) => isNewTime(model, task)) * model.members.length +
  unique(gains.map(({ member }) => member)).length;

function exchange(state: State, gone: readonly Placement[], come: readonly Placement[]): void {
  for (const { member, task } of gone) state.remove(member, task);
  for (const { member, task } of come) state.add(member, task);
  state.settle();
  state.commit();
}

/** Whole shares of one or two people, since one task less changes no headcount, and a few more. */
function drawToLift({ random }: Run, gains: readonly Placement[]): Placement[] {
  const people = [random.pick(gains).member, random.pick(gains).member];
  const share = random.next() ** 2;
  return random
    .shuffled(gains.filter(({ member }) => people.includes(member) || random.chance(share)))
    .slice(0, TIDYING.mostLifted);
}

/** Gives each task to whoever suits best: on a tie at its old time, and to someone who already helps. */
function giveOut(run: Run, state: State, lifted: readonly Placement[], kept: readonly Placement[]) {
  const { model, random } = run;
  const others = random.shuffled(model.members);
  const placed: Placement[] = [];
  for (const { task } of lifted) {
    const times = model.works[task.work].options.toSorted(
      (a, b) => Number(isNewTime(model, a)) - Number(isNewTime(model, b)),
    );
    const helpers = [...kept, ...placed].map(({ member }) => member);
    const placement = fillPlace(state, times, unique([...helpers, ...others]));
    if (placement) placed.push(placement);
  }
  return placed;
}

/**
 * Many repairs cost the same. This hands the new assignments out again, for the best
 * objective among them, and then for the least work moved to another time, and the fewest people to ring.
 */
export function tidyRepair(whole: Run): void {
  const { model, incumbent } = whole;
  if (whole.thread > 0 || model.purpose !== "repair") return;
  const run = whole.pastProof();
  const state = incumbent.workspace();
  let score = state.score();
  let gains = model.members
    .flatMap((member) => state.tasksOf(member).map((id) => ({ member, task: model.tasks[id] })))
    .filter(isNew);
  let effort = 0;
  for (
    let idle = 0;
    idle < TIDYING.patience * gains.length && effort < TIDYING.mostEffort && !run.done;
    idle++
  ) {
    const lifted = drawToLift(run, gains);
    effort +=
      model.members.length * sum(lifted, ({ task }) => model.works[task.work].options.length);
    const kept = gains.filter((gain) => !lifted.includes(gain));
    exchange(state, lifted, []);
    const placed = giveOut(run, state, lifted, kept);
    const next = [...kept, ...placed.filter(isNew)];
    const order =
      compareScores(state.levels, score) || upheaval(model, next) - upheaval(model, gains);
    if (order > 0) exchange(state, placed, lifted);
    else [score, gains] = [state.score(), next];
    if (order < 0) idle = 0;
  }
  incumbent.prefer(state.solution(), score);
}
