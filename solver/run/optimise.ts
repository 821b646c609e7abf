import { availableParallelism } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../roster/input-error.ts";
import type { Method } from "../../roster/protocol/jobs.ts";
import { compile } from "../compile/index.ts";
import { strategyOf } from "../methods.ts";
import { heldSolution } from "../model/solution.ts";
import type { Specification } from "../model/specification.ts";
import type { Model, Solution } from "../model/types.ts";
import { type Budget, sharedFlag, wallTime } from "./budget.ts";
import { Incumbent } from "./incumbent.ts";
import type { SolverJob } from "./job.ts";
import { Random } from "./random.ts";
import type { ThreadContext } from "./run.ts";
import { Run } from "./run.ts";
import { SecondThread } from "./second-thread.ts";

interface Attempt {
  method?: Method;
  budget?: Budget;
  /** The spec compiled, if it has been already. */
  model?: Model;
  /** By default, the roster as it stands. */
  start?: Solution;
  /** Called often, whether or not the incumbent has changed. */
  watch?(incumbent: Incumbent): void;
}

/** A run that goes on for this long gains more from a second thread than it loses to its start. */
const SECONDS_ALONE = 2;

/** Runs a method on a spec, on two threads if it can use them. */
export async function optimise(
  job: SolverJob,
  spec: Specification,
  attempt: Attempt = {},
): Promise<Incumbent> {
  const { method = "auto", start, watch } = attempt;
  const { roster, seed, highs, log } = job;
  const strategy = strategyOf(method);
  const finished = sharedFlag();
  const budget = (attempt.budget ?? job.budget).orWhen(finished);
  const cores = job.isRepeatable ? 1 : (job.options.threads ?? availableParallelism());
  const { deadline, flags } = budget;
  const second =
    strategy.parallel && cores > 1
      ? new SecondThread({ roster, spec, method, start, seed: ~seed, deadline, flags })
      : undefined;
  try {
    if (method !== "auto") second?.call();
    const model = attempt.model ?? compile(job.world, spec);
    const incumbent = new Incumbent(model, start ?? heldSolution(model));
    const link = second?.linkTo(incumbent, log);
    const aloneUntil = wallTime() + SECONDS_ALONE;
    const thread: ThreadContext = {
      ...{ incumbent, random: new Random(seed), highs, log },
      ...{ thread: 0, threads: second ? 2 : 1, mailbox: link?.mailbox },
      callSecond: () => second?.call(),
      sync() {
        if (wallTime() > aloneUntil) second?.call();
        second?.sync();
        watch?.(incumbent);
      },
    };
    const run = new Run(thread, budget);
    const obstacle = strategy.obstacle?.(model);
    if (obstacle)
      throw new InputError(`The method "${method}" does not suit this roster: ${obstacle}`);
    if (method !== "auto") log.ran(method);
    strategy.solve(run);
    while (second?.isAtWork && !run.done) await sleep(2);
    finished.fill(1);
    await second?.lastWord(incumbent.proven);
    return incumbent;
  } finally {
    finished.fill(1);
    void second?.release();
  }
}
