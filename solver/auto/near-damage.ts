import type { Span } from "../../roster/calendar.ts";
import { isWithin, lengthOf, overlapOf } from "../../roster/calendar.ts";
import { Decomposition } from "../columns/decomposition.ts";
import { DutySet } from "../columns/graph/duties.ts";
import { plan } from "../columns/index.ts";
import { NEAR_DAMAGE, SIZES } from "../columns/parameters.ts";
import { relaxedTo } from "../model/relaxation.ts";
import { heldSolution } from "../model/solution.ts";
import type { Solution } from "../model/types.ts";
import { Incumbent } from "../run/incumbent.ts";
import type { Run } from "../run/run.ts";
import { chooseMethod } from "./choice.ts";

/** The weeks with a place to fill or a breach to mend, and enough days around them for their rules. */
function daysNearDamage({ model, incumbent }: Run): Span | undefined {
  const { works, period, world } = model;
  const { schedules } = incumbent.workspace(heldSolution(model));
  const damaged = [
    ...works.flatMap(({ options, vacated }) => (vacated ? options.map(({ day }) => day) : [])),
    ...schedules.flatMap((own) => own.breachedSpans().flatMap(({ first, last }) => [first, last])),
  ];
  if (damaged.length === 0) return undefined;
  const weekOf = (day: number) => world.calendar.weeks(world.calendar.weekOf(day - period.first));
  const first = period.first + weekOf(Math.min(...damaged)).first - NEAR_DAMAGE.daysBefore;
  const last = period.first + weekOf(Math.max(...damaged)).last + NEAR_DAMAGE.daysAfter;
  if (lengthOf(overlapOf({ first, last }, period)) > NEAR_DAMAGE.mostShare * lengthOf(period))
    return undefined;
  return {
    first: first > period.first ? first : 0,
    last: last < period.last ? last : model.days - 1,
  };
}

/** Plans some days alone, and trades what it finds with the whole model's incumbent as it goes. */
function planWithin(run: Run, days: Span, keepsTotals: boolean): void {
  const { model, incumbent } = run;
  const isInside = (id: number) => isWithin(days, model.tasks[id].day);
  const cut = (solution: Solution) => solution.map((ids) => ids.filter(isInside));
  const outside = heldSolution(model).map((ids) => ids.filter((id) => !isInside(id)));
  const joined = (solution: Solution) =>
    solution.map((ids, member) => [...ids, ...outside[member]].sort((a, b) => a - b));

  const near = new Incumbent(relaxedTo(model, days, keepsTotals), cut(incumbent.best.solution));
  let [sent, taken] = [near.best, incumbent.best];
  const trade = () => {
    if (near.best !== sent) incumbent.offer(joined(near.best.solution));
    if (incumbent.best !== taken) near.offer(cut(incumbent.best.solution));
    [sent, taken] = [near.best, incumbent.best];
    if (!keepsTotals) incumbent.adopt(near.proofs);
  };
  const aside = run.aside(near, trade);
  const duties = new DutySet(near.model);
  if (chooseMethod(duties).method === "columns")
    plan(aside, new Decomposition(duties, aside.budget));
  trade();
}

/**
 * A repair in a long roster is first planned on the days near the damage, in a time that follows their
 * number. That is a relaxation, so if the best of it holds in the whole roster, it is proved.
 */
export function repairNearDamage(run: Run): void {
  const days = run.model.purpose === "repair" && daysNearDamage(run);
  if (!days) return;
  planWithin(run.share(NEAR_DAMAGE.timeShare), days, false);
  if (!run.done && lengthOf(run.model.period) > SIZES.daysToProve)
    planWithin(run.share(NEAR_DAMAGE.timeShare), days, true);
}
