import { applyDiff } from "../../../roster/diff.ts";
import type { Roster } from "../../../roster/schema/index.ts";
import type { World } from "../../../roster/world.ts";
import type { Brief } from "../../model/brief.ts";
import { compile } from "../../model/compile.ts";
import { diffOf, heldSolution } from "../../model/solution.ts";
import type { Budget } from "../../run/budget.ts";
import { Incumbent } from "../../run/incumbent.ts";
import type { Job } from "../../run/job.ts";
import { Random } from "../../run/random.ts";
import { Run } from "../../run/run.ts";
import { anneal } from "../../search/index.ts";

/** Searches a brief whose goal has a negative weight. No bound holds for that, so it ignores proofs. */
export function worstRoster(job: Job, world: World, brief: Brief, budget: Budget): Roster {
  const model = compile(world, brief);
  const incumbent = new Incumbent(model, heldSolution(model));
  const random = new Random(job.seed);
  anneal(
    new Run(
      { incumbent, random, highs: job.highs, lane: 0, lanes: 1, sync() {} },
      budget,
    ).pastProof(),
  );
  return applyDiff(world.toRoster(), diffOf(model, incumbent.best.solution));
}
