import type { Run } from "../../run/run.ts";
import { aimsOf } from "../aims.ts";
import type { Network } from "../network.ts";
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
    shareOut(run, dived);
    const better = shortens ? undefined : packer.recombine(packing.share(0.5));
    if (better) shareOut(run, better);
    if (proves) packer.shareBounds();
    return dived;
  });
  if (packages && shortens) shortenWorstDay(run, network, packages, staffSize);
}
