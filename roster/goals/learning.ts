import { own, range, required, sum } from "../collections.ts";
import type { Line } from "../line.ts";
import type { Job, Person } from "../schema/index.ts";
import type { World } from "../world.ts";

/** The share by which a person's unit costs more than an expert's, today (Zaki, equation 20). */
export function startingCoefficient(person: Person, job: Job): number {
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

/** The coefficient at the start of each week and, last, at the end, given the weeks with practice. */
export function learningCurve(person: Person, job: Job, busyWeeks: readonly boolean[]): number[] {
  const curve = [startingCoefficient(person, job)];
  let stretchStart = 0;
  busyWeeks.forEach((busy, week) => {
    if (busy !== busyWeeks[stretchStart]) stretchStart = week;
    const slope = busy
      ? Math.log2(person.learningRate ?? 1)
      : -Math.log2(person.forgettingRate ?? 1);
    curve.push(curve[stretchStart] * (week - stretchStart + 2) ** slope);
  });
  return curve;
}

/** Week numbers as orders count them, from 1. */
export const orderWeeks = (world: World) => range(1, world.calendar.spans("week").length);

export function unitsByWeek(line: Line, job: string, world: World): number[] {
  const lots = line.circumstances.lots.filter((lot) => lot.of.job === job);
  return orderWeeks(world).map((week) =>
    sum(lots, (lot) => (lot.of.week === week ? lot.quantity : 0)),
  );
}

export function measureLearning(world: World) {
  const lines = [...world.lines.values()];
  let [cost, gap] = [0, 0];
  for (const line of lines) {
    for (const id of Object.keys(line.person.performance ?? {})) {
      const job = required(world.jobs, id);
      if (!job.production) continue;
      const { unitCost, target } = job.production;
      const units = unitsByWeek(line, id, world);
      const curve = learningCurve(
        line.person,
        job,
        units.map((made) => made > 0),
      );
      cost += sum(units.entries(), ([week, made]) => unitCost * curve[week] * made);
      gap += Math.max(0, curve[units.length] - target);
    }
  }
  const deviation = sum(world.plan.lots?.length ? orderWeeks(world) : [], (week) => {
    const hours = lines.map((line) =>
      sum(line.circumstances.lots, (lot) => (lot.of.week === week ? lot.hours : 0)),
    );
    const mean = sum(hours, (h) => h) / hours.length;
    return sum(hours, (h) => Math.abs(h - mean));
  });
  return { "learning-cost": cost, "workload-deviation": deviation, "skill-gap": gap };
}
