import { sum, unique } from "../../roster/collections.ts";
import { between, counted, duration, listed, longDate } from "../../roster/words.ts";
import type { Model, Solution, Task } from "../model/types.ts";
import type { Peak } from "../rounds/peak.ts";

const people = (count: number) => counted(count, "person", "people");

function when(instant: number, { world }: Model): string {
  const [date, time] = world.calendar.zone.dateTime(instant).split("T");
  return `${time} on ${longDate(date)}`;
}

function reasonOf(peak: Peak, model: Model): string {
  if (peak.cause === "at-once") {
    const at = when(peak.at, model);
    return peak.overlapping
      ? `At ${at}, there is work for ${people(peak.people)} at once`
      : `Around ${at}, there are ${peak.people} places of which nobody can take two, since they overlap or leave no time for the trip or the rest in between`;
  }
  const { calendar } = model.world;
  const [first, last] = [
    Math.max(peak.first, model.period.first),
    Math.min(peak.last, model.period.last),
  ].map((day) => day - model.period.first);
  const days =
    first === last ? `on ${longDate(calendar.dateOf(first))}` : between({ first, last }, calendar);
  return peak.cause === "workload"
    ? `The work ${days} comes to ${duration(peak.total)} and nobody may work more than ${duration(peak.each)}, which takes ${people(peak.people)}`
    : `The work ${days} takes at least ${peak.total} working days and nobody may work more than ${peak.each}, which takes ${people(peak.people)}`;
}

const shiftsOf = (tasks: readonly Task[]) => unique(tasks.map((task) => task.slot.shift.id));

/** The tasks under way when most people are at work. */
function busiest(model: Model, solution: Solution): Task[] {
  const worked = solution
    .flat()
    .map((id) => model.tasks[id])
    .filter((task) => !task.slot.context);
  let [best, crowd]: Task[][] = [[], []];
  for (const task of worked.sort((a, b) => a.from - b.from)) {
    crowd = [...crowd.filter(({ to }) => to > task.from), task];
    if (crowd.length > best.length) best = crowd;
  }
  return best;
}

/** What forces a lower bound: the peaks if they reach it, or else the proof as a whole and where it is tightest. */
export function explainBound(
  bound: number,
  peaks: readonly Peak[],
  model: Model,
  solution: Solution,
) {
  if (bound === 0) {
    const message = model.world.plan.orders?.length
      ? "No shift needs anyone. Orders are not counted here."
      : "There is no work that needs anyone.";
    return { message, shifts: [] };
  }
  if (sum(peaks, (peak) => peak.people) >= bound) {
    const inOrder = peaks.toSorted((a, b) => b.people - a.people);
    const sentences = inOrder.map((peak) => {
      const jobs = unique(peak.tasks.map(({ slot }) => slot.job.name ?? slot.job.id));
      return `${peaks.length > 1 ? `${listed(jobs)}: ` : ""}${reasonOf(peak, model)}.`;
    });
    if (peaks.length > 1)
      sentences.push("Nobody can do more than one of these kinds of work, so the numbers add up.");
    return {
      message: sentences.join(" "),
      shifts: shiftsOf(inOrder.flatMap((peak) => peak.tasks)),
    };
  }
  const crowd = busiest(model, solution);
  const at = when(crowd.at(-1)?.from ?? model.world.calendar.startOf(0), model);
  return {
    message: `With these skills, times and rules, no team of ${bound - 1} can cover everything, however the work is shared out. In the plan found, the peak is at ${at}, with ${people(crowd.length)} at work at once.`,
    shifts: shiftsOf(crowd),
  };
}
