import { groupBy } from "./collections.ts";
import type { Slot } from "./slot.ts";
import type { World } from "./world.ts";

/** The period's shifts at each station at each start time. */
export function stationPeriods(world: World): Slot[][] {
  const atStations = [...world.slots.values()].filter((slot) => !slot.context && slot.job.station);
  return [...groupBy(atStations, (slot) => `${slot.from}|${slot.job.station}`).values()];
}
