import { EPSILON, most } from "../../../roster/collections.ts";
import { OPEN } from "../../model/score.ts";
import { alongDay } from "../../model/trips.ts";
import type { Run } from "../../run/run.ts";
import { aimsOf } from "../aims.ts";
import type { Network } from "../network.ts";
import { BOUNDS } from "../parameters.ts";
import { type Packages, withPacker } from "./packages.ts";
import { RoundCosts } from "./round-costs.ts";
import { shareOut } from "./share-out.ts";

/** The step in which the lengths of rounds come, if there is one. */
function kmGrain({ model, stops }: Network): number | undefined {
  const trips = stops.flatMap((a) => stops.map((b) => model.tripKm(a, b)));
  return BOUNDS.grains.find((grain) =>
    trips.every((km) => Math.abs(km / grain - Math.round(km / grain)) < EPSILON),
  );
}

/** Searches by halves for the shortest that the longest round can be, covering as much as `first` does. */
export function shortenWorstDay(
  run: Run,
  network: Network,
  first: Packages,
  staffSize?: number,
): void {
  const { model, incumbent } = run;
  const longest = ({ rounds }: Packages) =>
    most(rounds, ({ tasks }) => alongDay(tasks, model.tripKm));
  const visits = ({ rounds }: Packages) => rounds.flatMap(({ tasks }) => tasks).length;
  const costs = new RoundCosts(network);
  const exactGrain = kmGrain(network);
  const grain = exactGrain ?? 0.01;
  for (
    let [low, high] = [0, Math.ceil(longest(first) / grain - EPSILON)];
    low < high && !run.done;
  ) {
    const middle = (low + high) >> 1;
    const mostKm = middle * grain;
    const found = withPacker(run, network, { costs, staffSize, mostKm }, (packer) => {
      const open = incumbent.best.score[OPEN];
      if (packer.leastOpen > open + 0.001) {
        const least = mostKm + (exactGrain ?? 0);
        if (staffSize === undefined) incumbent.raiseBound(least * aimsOf(model).perLongestKm, open);
        return undefined;
      }
      const dived = packer.dive();
      return visits(dived) >= visits(first) ? dived : packer.recombine(run.share(0.15));
    });
    if (found && visits(found) >= visits(first)) {
      shareOut(run, found);
      high = Math.min(middle, Math.ceil(longest(found) / grain - EPSILON));
    } else low = middle + 1;
  }
}
