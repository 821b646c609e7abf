import { own } from "./collections.ts";
import type { Job, Person } from "./schema/index.ts";

/** How practice and rest change what a person's units cost and take, after Zaki. */

/** The share by which a person's unit costs more than an expert's, as measured (equation 20). */
function startingCoefficient(person: Person, job: Job): number {
  const performance = own(person.performance, job.id);
  if (!performance || !job.production) return 0;
  const { speed, quality, material } = performance;
  const { materialShare } = job.production;
  return (
    ((1 - speed) / (speed * quality)) * (1 - materialShare) +
    (1 - quality) / quality +
    ((1 - material) / (quality * material)) * materialShare
  );
}

function ratesOf(person: Person, job: Job) {
  const performance = own(person.performance, job.id);
  return {
    learning: performance?.learningRate ?? person.learningRate ?? 1,
    forgetting: performance?.forgettingRate ?? person.forgettingRate ?? 1,
  };
}

/** How much of the measured distance to an expert is left at the start of each week and, last, at the end. */
function distanceLeft(person: Person, job: Job, busyWeeks: readonly boolean[]): number[] {
  const { learning, forgetting } = ratesOf(person, job);
  const earlier = own(person.performance, job.id)?.practised ?? [];
  const weeks = [...earlier, ...busyWeeks];
  const left = [1];
  let stretchStart = 0;
  weeks.forEach((busy, week) => {
    if (busy !== weeks[stretchStart]) stretchStart = week;
    const slope = busy ? Math.log2(learning) : -Math.log2(forgetting);
    left.push(left[stretchStart] * (week - stretchStart + 2) ** slope);
  });
  return left.slice(earlier.length);
}

/** The coefficient at the start of each week and, last, at the end, given the weeks with practice. */
export function learningCurve(person: Person, job: Job, busyWeeks: readonly boolean[]): number[] {
  const measured = startingCoefficient(person, job);
  return distanceLeft(person, job, busyWeeks).map((left) => measured * left);
}

function hoursAt(left: number, person: Person, job: Job): number {
  const { speed = 1, quality = 1 } = own(person.performance, job.id) ?? {};
  const { unitsPerHour = 1, practiceSpeedsUp } = job.production ?? {};
  const beyondExpert = 1 / (speed * quality) - 1;
  return (1 + beyondExpert * (practiceSpeedsUp ? left : 1)) / unitsPerHour;
}

/** What a good unit takes in the week that follows `busyWeeks`. */
export const hoursPerUnit = (person: Person, job: Job, busyWeeks: readonly boolean[] = []) =>
  hoursAt(distanceLeft(person, job, busyWeeks)[busyWeeks.length], person, job);

/** No way of spending so many weeks makes a unit take less. */
export function leastHoursPerUnit(person: Person, job: Job, weeks: number): number {
  const [left] = distanceLeft(person, job, []);
  return hoursAt(left * ratesOf(person, job).learning ** weeks, person, job);
}
