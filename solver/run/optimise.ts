import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../roster/input-error.ts";
import type { Method } from "../../roster/protocol/jobs.ts";
import { strategyOf } from "../methods.ts";
import type { Brief } from "../model/brief.ts";
import { compile } from "../model/compile.ts";
import { heldSolution } from "../model/solution.ts";
import type { Model, Solution } from "../model/types.ts";
import { type Budget, clock, sharedFlag } from "./budget.ts";
import { Incumbent } from "./incumbent.ts";
import type { Job } from "./job.ts";
import { Link } from "./link.ts";
import { Partner } from "./partner.ts";
import { Random } from "./random.ts";
import { Run } from "./run.ts";

export interface Attempt {
  method?: Method;
  budget?: Budget;
  /** The brief compiled, if it has been already. */
  model?: Model;
  /** By default, the roster as it stands. */
  start?: Solution;
  /** Called often, whether or not the incumbent has changed. */
  watch?(incumbent: Incumbent): void;
}

/** How long a partner may take to hand in its last solution once time is up, and to be free again. */
const LAST_WORD_SECONDS = 0.05;
const RUNAWAY_SECONDS = 2;

/** Frees a partner for the next errand, which queues behind this one, but ends it if it runs on. */
async function reclaim(partner: Partner, link: Link): Promise<void> {
  partner.release();
  for (const limit = clock() + RUNAWAY_SECONDS; !link.end && clock() < limit; link.sync()) {
    await sleep(10, undefined, { ref: false });
  }
  if (!link.end || link.end.error) partner.dismiss();
}

/** Runs a method on a brief, on two threads if it can use them. */
export async function optimise(job: Job, brief: Brief, attempt: Attempt = {}): Promise<Incumbent> {
  const { method = "auto", start, watch } = attempt;
  const strategy = strategyOf(method);
  const finished = sharedFlag();
  const budget = (attempt.budget ?? job.budget).orWhen(finished);
  const threads = job.options.threads ?? availableParallelism();
  const partner = strategy.parallel && threads > 1 ? Partner.take() : undefined;
  const { roster, seed, highs } = job;
  const port = partner?.send({ roster, brief, method, start, seed: ~seed, ...budget });

  const model = attempt.model ?? compile(job.world, brief);
  const incumbent = new Incumbent(model, start ?? heldSolution(model));
  const link = port && new Link(port, incumbent);
  const sync = () => {
    link?.sync();
    watch?.(incumbent);
  };
  const lanes = link ? 2 : 1;
  const run = new Run(
    { incumbent, random: new Random(seed), highs, lane: 0, lanes, notes: link?.notes, sync },
    budget,
  );
  const isAwaited = () => link && !link.end && !partner?.failed;
  try {
    const obstacle = strategy.obstacle?.(model);
    if (obstacle)
      throw new InputError(`The method "${method}" does not suit this roster: ${obstacle}`);
    strategy.solve(run);
    while (isAwaited() && !run.done) await sleep(2);
    finished.fill(1);
    const limit = incumbent.proven ? 0 : clock() + LAST_WORD_SECONDS;
    for (; isAwaited() && clock() < limit; link?.sync()) await sleep(1);
    if (link?.end?.error) process.emitWarning(`A solver thread failed: ${link.end.error}`);
    return incumbent;
  } finally {
    finished.fill(1);
    if (partner && link) void reclaim(partner, link).finally(() => port.close());
  }
}
