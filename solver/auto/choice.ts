import { count } from "../../roster/collections.ts";
import type { DutySet } from "../columns/graph/duties.ts";
import { blindSpot } from "../columns/index.ts";
import { SIZES } from "../columns/parameters.ts";
import { suitsLagrangian } from "../lagrangian/index.ts";

/** A method, and why it is not column generation alone. */
interface Choice {
  method: "columns" | "columns-and-search" | "lagrangian" | "search";
  reason?: string;
}

export const unsuited = (cause: string) => `Column generation does not suit this roster: ${cause}`;

/** For a roster whose days' duties have been listed. */
export function chooseMethod({ model, tasks: duties, isComplete }: DutySet): Choice {
  const search = (cause: string): Choice => ({ method: "search", reason: unsuited(cause) });
  const shared = (weakness: string): Choice => ({
    method: "columns-and-search",
    reason: `Column generation ${weakness}, so local search shared the time`,
  });
  if (!isComplete) return search("one person could combine a day's shifts in too many ways");

  const size = model.members.length * duties.length;
  const tasks = model.tasksOn.flat();
  const changeable = count(tasks, (task) => task.changeable);
  const dutiesOnQuietDays = SIZES.busyDay * changeable + tasks.length - changeable;
  const isBusy = duties.length > dutiesOnQuietDays && size > SIZES.large;
  if (isBusy && model.purpose === "solve" && suitsLagrangian(model)) {
    return {
      method: "lagrangian",
      reason:
        "Days have too many combinations of shifts to price whole schedules in time, so a Lagrangian heuristic was used",
    };
  }
  if (isBusy && (model.purpose === "repair" || size > SIZES.hopeless))
    return search("it has too many combinations of shifts for so many people and days");
  const unseen = blindSpot(model);
  if (unseen) return shared(`does not fully see ${unseen}`);
  return isBusy
    ? shared("is slow where days have so many combinations of shifts")
    : { method: "columns" };
}
