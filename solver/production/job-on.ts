import type { Roster } from "../../roster/schema/index.ts";
import type { Budget } from "../run/budget.ts";
import { Job, type JobOptions } from "../run/job.ts";

/** One step of a job, on the roster as earlier steps have left it. */
export const jobOn = (job: Job, roster: Roster, { deadline }: Budget, options?: JobOptions) =>
  new Job(roster, job.highs, job.began, deadline - job.began, job.seed, {
    ...job.options,
    ...options,
  });
