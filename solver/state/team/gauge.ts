import type { Member, Task } from "../../model/types.ts";

/** Follows the changes of a state, for a goal or rule that looks at several members at once. */
export interface Tracker {
  /** Called for each change, after all of them have been made. */
  note(member: Member, task: Task, sign: number): void;
  /** Puts the result into the score. */
  finish(): void;
}

/** Keeps the value of one goal. */
export interface Gauge {
  note: Tracker["note"];
  value(): number;
  /**
   * A smooth stand-in for the value, in the same unit. It levels the next worst among rosters that
   * tie, and gives a search a slope to follow where the value is flat.
   */
  guide(): number;
}

/** The eighth power: high enough for the worst few to dominate a sum. */
export function steep(value: number): number {
  const fourth = value * value * value * value;
  return fourth * fourth;
}

export const unsteep = (total: number) => Math.sqrt(Math.sqrt(Math.sqrt(Math.max(0, total))));
