import { count, most } from "../../roster/collections.ts";
import type { Model } from "../model/types.ts";
import type { Run, Strategy } from "../run/run.ts";
import { construct, search } from "../search/index.ts";
import { work } from "./agenda.ts";
import { withHeldStill } from "./held-still.ts";
import { isCarried } from "./lines/audit.ts";
import { settleOpenPlaces } from "./open-places.ts";
import { Planner } from "./planner.ts";

/** With more shifts than this on one day, the graph of a person's lines is too large. */
const MOST_TASKS_A_DAY = 150;
/** `auto` leaves rosters with more than this to other methods. */
const SUITABLE_TASKS_A_DAY = 60;
/** The part of the time that columns get where local search must see to the rest of the model. */
const PARTIAL_SHARE = 0.4;
/** The part of the time that local search gets, first and last, if someone has no legal line. */
const LINELESS_SHARE = 0.15;

const busiestDay = (model: Model) => most(model.tasksOn, (tasks) => tasks.length);

function obstacle(model: Model): string | undefined {
  if (model.works.some(({ options }) => options.length > 1))
    return "some of its work has a choice of times";
  if (busiestDay(model) > MOST_TASKS_A_DAY)
    return `it has more than ${MOST_TASKS_A_DAY} shifts on one day`;
  return undefined;
}

/** Whether people bear on each other through cover alone, as far as the COST level. */
function isCoupledByCoverAlone({ purpose, teamGoals, teamCaps, teamLimits }: Model): boolean {
  const hasGoals = purpose === "solve" && Object.values(teamGoals).some(Boolean);
  return !hasGoals && teamLimits.length === 0 && Object.keys(teamCaps).length === 0;
}

function solveByLines(run: Run): void {
  if (run.done || !run.model.members.some((member) => member.movable)) return;
  const planner = new Planner(run);
  if (planner.begin()) {
    work(planner, run);
    settleOpenPlaces(run.share(0.5), solveByLines);
  } else if (!planner.isHopeless && !run.done) planAround(planner.lineless, run);
}

/** Local search finds the lines that break least for those who have no legal one. The rest are then planned. */
function planAround(lineless: readonly number[], run: Run): void {
  const { incumbent, model } = run;
  construct(run);
  search(run.share(LINELESS_SHARE));
  // Each lane has its own model from here on, so neither can price for the other.
  const alone = run.share(1 - LINELESS_SHARE).aside(incumbent);
  const planner = new Planner(alone, withHeldStill(model, lineless, incumbent.best.solution));
  if (planner.begin()) work(planner, alone);
}

/** The method `columns`. Local search finishes whatever a choice of lines cannot settle. */
export const columns: Strategy = {
  parallel: true,
  obstacle,
  solve(run) {
    solveByLines(isCoupledByCoverAlone(run.model) ? run : run.share(PARTIAL_SHARE));
    if (!run.done) construct(run);
    if (!run.done) search(run);
  },
};

/** What `auto` does with rosters like a ward's, where most people work one shift a day. */
export const wardSpecialist = {
  suits(model: Model): boolean {
    const { members } = model;
    return (
      !obstacle(model) &&
      isCoupledByCoverAlone(model) &&
      busiestDay(model) <= SUITABLE_TASKS_A_DAY &&
      2 * count(members, (member) => member.oneTaskADay) > members.length
    );
  },
  solve(run: Run): void {
    const { model, lane, lanes } = run;
    const isExact = model.members.every(({ terms }) =>
      terms.every((term) => isCarried(term, model)),
    );
    // Where pricing is a relaxation, the general solver has a lane of its own, or half the time.
    if (isExact || (lane === 0 && lanes > 1)) solveByLines(run);
    else if (lane === 0) solveByLines(run.share(0.5));
  },
};
