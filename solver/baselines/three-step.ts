import { Network } from "../rounds/network.ts";
import { packAndShare } from "../rounds/partitioning/index.ts";
import { peaksOf, peopleFor, sharePeakBound } from "../rounds/peak.ts";
import type { Strategy } from "../run/run.ts";
import { searchByGrasp } from "./grasp.ts";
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
