import { sum } from "./collections.ts";
import type { Job, LoadColor } from "./schema/index.ts";

export const COLOR_WORTH: Record<LoadColor, number> = { green: 1, yellow: 1.57, red: 2.67 };

/** The load of two hours on a job. */
export function loadScore({ load }: Job): number {
  if (!load) return 0;
  if (load.score !== undefined) return load.score;
  if (load.criteria) return sum(Object.values(load.criteria), (color) => COLOR_WORTH[color]);
  return 5 * COLOR_WORTH[load.color];
}
