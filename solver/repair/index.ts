import { EPSILON } from "../../roster/collections.ts";
import { diffSize } from "../../roster/diff.ts";
import { InputError } from "../../roster/input-error.ts";
import type { RepairRequest, RepairResult } from "../../roster/protocol/jobs.ts";
import type { Brief } from "../model/brief.ts";
import { compile, variantOf } from "../model/compile.ts";
import { costOfPlainCover } from "../model/costs.ts";
import { OPEN } from "../model/score.ts";
import { diffOf, heldSolution } from "../model/solution.ts";
import { isHeld, type Model, type Solution } from "../model/types.ts";
import type { Job } from "../run/job.ts";
import { optimise } from "../run/optimise.ts";
import { excerptFor, needsExcerpt } from "./excerpt.ts";
import { Shortlist } from "./shortlist.ts";
import { stopgapFor } from "./stopgap.ts";

/** The share of the time that goes to the best option, when others are wanted too. */
const BEST_SHARE = 0.6;

function findingsToMend(job: Job, keys: readonly string[] = []) {
  if (keys.length === 0) return [];
  const found = job.findings(keys);
  if (found.length === 0) throw new InputError("The findings to mend are no longer in the roster");
  return found;
}

/**
 * What the next option may not do, so that it really differs: whoever covers for the absence in this
 * one gets none of that work. Where nobody does, its other new assignments are ruled out.
 */
function bansAfter(solution: Solution, model: Model): NonNullable<Brief["bans"]> {
  const gains = model.members.flatMap((member) =>
    solution[member.id].flatMap((id) =>
      isHeld(member, model.tasks[id]) ? [] : { member, work: model.works[model.tasks[id].work] },
    ),
  );
  const covers = gains.filter(({ work }) => work.vacated > 0);
  const [first] = covers;
  const chosen = first ? covers.filter(({ member }) => member === first.member) : gains;
  return chosen.flatMap(({ member, work }) =>
    work.options.map((task): [number, number] => [member.id, task.id]),
  );
}

/** Finds the cheapest repair, then one that loses fewer places, then others that differ. */
export async function runRepair(job: Job, request: RepairRequest): Promise<RepairResult> {
  const { now, method = "auto", options: wanted = 3 } = request;
  const brief: Brief = { purpose: "repair", now, mend: findingsToMend(job, request.findings) };
  const shortlist = new Shortlist(job, wanted);
  if (needsExcerpt(job.world, job.seconds)) {
    const isLegal = shortlist.beginWith(stopgapFor(job.world, brief));
    if (isLegal && !brief.mend?.length && job.budget.over) return shortlist.finish();
  }
  const excerpt = excerptFor(job.world, brief, job.seconds);
  const stage = excerpt ? job.on(excerpt) : job;
  const model = compile(stage.world, brief);
  if (!brief.mend?.length && diffSize(diffOf(model, heldSolution(model))) === 0)
    return shortlist.finish();

  const attempt = (
    variant: Pick<Brief, "bans" | "fewestLost">,
    share: number,
    start?: Solution,
  ) => {
    const budget = job.budget.less(stage.secondsToWord).share(share);
    const watch = shortlist.watcher();
    return optimise(
      stage,
      { ...brief, ...variant },
      { method, budget, start, model: variantOf(model, variant), watch },
    ).then((incumbent) => {
      watch(incumbent, true);
      return incumbent;
    });
  };

  const best = await attempt({}, wanted > 1 ? BEST_SHARE : 1);
  // What is proved of an excerpt says nothing of the people left out of it.
  if (best.proven) shortlist.prove(excerpt ? costOfPlainCover(model) : best.bound);
  let bans = bansAfter(best.best.solution, model);
  const hasTime = () => shortlist.size < wanted && !job.budget.less(2 * stage.secondsToWord).over;
  if (best.best.score[OPEN] > EPSILON && hasTime()) {
    const fullest = await attempt({ fewestLost: true }, 0.5, best.best.solution);
    bans = [...bans, ...bansAfter(fullest.best.solution, model)];
  }
  for (let tries = 0; tries < wanted && bans.length > 0 && hasTime(); tries++) {
    const other = await attempt({ bans }, 1 / (wanted - shortlist.size));
    const more = bansAfter(other.best.solution, model);
    if (more.length === 0) break;
    bans = [...bans, ...more];
  }
  return shortlist.finish();
}
