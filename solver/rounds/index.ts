import { searchByGrasp } from "../baselines/grasp.ts";
import { HARD } from "../model/score.ts";
import type { Model } from "../model/types.ts";
import type { Run, Specialist } from "../run/run.ts";
import { aimsOf } from "./aims.ts";
import { Network } from "./network.ts";
import { COLUMNS } from "./parameters.ts";
import { packAndShare } from "./partitioning/index.ts";
import { withPacker } from "./partitioning/packages.ts";
import { RoundCosts } from "./partitioning/round-costs.ts";
import { shareOut } from "./partitioning/share-out.ts";
import { sharePeakBound } from "./peak.ts";
import { planRepeatedRounds } from "./repeating/index.ts";
import { squeeze } from "./squeezing/index.ts";
import { longestWait, onlyWaits } from "./squeezing/waits.ts";

function suitsRounds(model: Model): boolean {
  const { hasOtherLimits, minimisesTravel, perPerson } = aimsOf(model);
  const keepsCarers =
    model.world.travel.exists && model.headcounts.some(({ free, weight }) => free && weight);
  return (
    model.purpose === "solve" &&
    !hasOtherLimits &&
    (minimisesTravel || perPerson > 0 || keepsCarers)
  );
}

/** Whether all that counts adds up over rounds, so that packing each day by itself can be the best. */
const addsUpOverRounds = ({ aggregates, headcounts, crewSums, members }: Model) =>
  headcounts.length + crewSums.length === 0 &&
  aggregates.every(({ perKm }) => perKm > 0) &&
  members.every(
    ({ sums, terms, commute }) =>
      !commute &&
      [...sums, ...terms.map(({ term }) => term)].every(({ price }) => price.level === HARD),
  );

/** Whether a roster with the fewest people is the best one, and any chain of tasks is a legal day. */
function onlyCountsPeople(network: Network): boolean {
  const { model } = network;
  const wait = longestWait(model);
  return (
    aimsOf(model).onlyCountsPeople &&
    model.changeCost === 0 &&
    model.members.every(
      (member) =>
        onlyWaits(model, member, wait) &&
        member.sums.length + member.wishCosts.size === 0 &&
        member.terms.length === member.exclusive.length &&
        !member.dayCosts &&
        !member.jobPenalties &&
        !member.siteCosts &&
        member.jobCosts.every((cost) => cost === 0),
    )
  );
}

/** Where the bound leaves little slack, only some dives reach it. Ends early if they are too slow. */
function diveAndSqueeze(run: Run, network: Network): void {
  const costs = new RoundCosts(network);
  while (!run.done) {
    const [diving, before] = [run.share(0.3), run.budget.left];
    const packages = withPacker(diving, network, { costs }, (packer) => packer.dive());
    if (!packages || diving.done) return;
    shareOut(run, packages);
    // A second thread squeezes all the time.
    if (run.threads === 1) squeeze(run.within((before - run.budget.left) / 2), network);
  }
}

/** What `auto` does for travel and headcount. It returns early where the general search has more to add. */
function solveRounds(whole: Run): void {
  whole.log.ran("rounds");
  const { perPerson } = aimsOf(whole.model);
  if (!perPerson && !addsUpOverRounds(whole.model)) return void planRepeatedRounds(whole);
  const network = new Network(whole.model);
  const packs = whole.thread === whole.threads - 1 && network.arcs < COLUMNS.mostArcs;
  sharePeakBound(whole, network);
  if (!perPerson) {
    if (packs) {
      searchByGrasp(whole, network, 1);
      packAndShare(whole.share(0.7), network);
    }
    if (!whole.done) planRepeatedRounds(whole.share(0.8));
    return;
  }
  const run = onlyCountsPeople(network) ? whole : whole.share(0.6);
  if (packs) {
    // With fixed times and no trips, the peak is nearly always the best bound that there is.
    const needsBound =
      run.model.world.travel.exists || run.model.works.some(({ options }) => options.length > 1);
    const { left } = run.budget;
    squeeze(
      run.within(run === whole && !needsBound ? 0.7 * left : Math.min(0.5, left / 10)),
      network,
    );
    if (!run.done) packAndShare(run.share(run === whole ? 0.3 : 0.7), network);
    if (run === whole && needsBound) diveAndSqueeze(run, network);
  }
  if (!run.done) squeeze(run, network);
}

export const rounds: Specialist = { suits: suitsRounds, solve: solveRounds };
