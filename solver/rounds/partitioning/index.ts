import { searchByGrasp } from "../../baselines/grasp.ts";
import type { Run, Strategy } from "../../run/run.ts";
import { aimsOf } from "../aims.ts";
import { Network } from "../network.ts";
import { peaksOf, peopleFor, sharePeakBound } from "../peak.ts";
import { withPacker } from "./packages.ts";
import { RoundCosts } from "./round-costs.ts";
import { shareOut } from "./share-out.ts";
import { shortenWorstDay } from "./worst-day.ts";

/** Cuts the days into packages and hands those to people. With no `staffSize`, it also proves a bound. */
export function packAndShare(run: Run, network: Network, staffSize?: number): void {
  const { minimisesTravel, perKm, perLongestKm } = aimsOf(run.model);
  const standsIn = minimisesTravel && !perKm;
  const costs = new RoundCosts(network, standsIn ? 1 : 0);
  const shortens = perLongestKm > 0;
  const proves = staffSize === undefined && !standsIn;
  const packing = run.share(shortens ? 0.4 : 0.85);
  const packages = withPacker(packing, network, { costs, staffSize }, (packer) => {
    if (proves) packer.shareBounds();
    const dived = packer.dive();
    shareOut(run, network, dived);
    const better = shortens ? undefined : packer.recombine(packing.share(0.5));
    if (better) shareOut(run, network, better);
    if (proves) packer.shareBounds();
    return dived;
  });
  if (packages && shortens) shortenWorstDay(run, network, packages, staffSize);
}

/** Moussavi's matheuristic: the size of the staff, then packages of visits for each day, then packages to people. */
export const threeStep: Strategy = {
  parallel: false,
  solve(run) {
    const network = new Network(run.model);
    sharePeakBound(run, network);
    // One quick construction gives the first packages, and a roster to fall back on.
    searchByGrasp(run, network, 1);
    packAndShare(run, network, peopleFor(peaksOf(network)));
  },
};
