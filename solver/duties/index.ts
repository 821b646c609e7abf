import { count } from "../../roster/collections.ts";
import { general } from "../general.ts";
import { HARD } from "../model/score.ts";
import type { Model } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import { anneal, construct, placesIn } from "../search/index.ts";
import { fillPersonByPerson } from "../search/kpi.ts";
import { trade } from "./trade.ts";

const TRADING_SHARE = 0.92;
/** Up to this size the general solver may find a proof, so the second lane is left to it. */
const MOST_PLACES_TO_PROVE = 300;
/** Beyond this size the usual first roster takes over a second, so a rougher one comes before it. */
const MOST_PLACES_TO_WAIT_FOR = 50_000;

/** A task is short if a day can hold a few like it. */
const SHORT_HOURS = 5;

/** Rosters of many short tasks, in which people compete only for cover and all rules are hard. */
function suits(model: Model): boolean {
  const { tasks, members, works, period } = model;
  return (
    model.purpose === "solve" &&
    model.changeCost === 0 &&
    model.reach <= 1 &&
    period.last - period.first >= 2 &&
    model.teamLimits.length + Object.keys(model.teamCaps).length === 0 &&
    Object.keys(model.teamGoals).every((goal) => goal === "hours-spread") &&
    !model.world.travel.exists &&
    works.every(({ options }) => options.length === 1) &&
    count(tasks, (task) => task.hours <= SHORT_HOURS && !task.isPart) > tasks.length / 2 &&
    members.every(
      ({ sums, terms, oneTaskADay, jobPenalties }) =>
        !oneTaskADay &&
        !jobPenalties &&
        sums.every(({ price }) => price.level === HARD) &&
        terms.every(({ term }) => term.price.level === HARD),
    )
  );
}

export const dutiesSpecialist = {
  suits,
  solve(run: Run): void {
    if (run.lane === 1 && placesIn(run.model) <= MOST_PLACES_TO_PROVE) return void general(run);
    const start = run.incumbent.best.solution;
    if (run.lane === 0 && placesIn(run.model) > MOST_PLACES_TO_WAIT_FOR) fillPersonByPerson(run);
    if (!run.done) construct(run, start);
    if (run.done) return;
    const trading = run.share(TRADING_SHARE);
    trade(trading);
    if (trading.budget.over) anneal(run, { heat: 0 });
  },
};
