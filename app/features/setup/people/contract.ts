import { InputError } from "../../../../roster/input-error.ts";
import type { Roster } from "../../../../roster/schema/index.ts";

const HOURS_IN_A_WEEK = 168;

/** Throws unless these can be someone's hours in a week. */
export function weeklyHours(hours: number): number {
  if (hours > 0 && hours <= HOURS_IN_A_WEEK) return hours;
  throw new InputError(`enter hours above 0, up to ${HOURS_IN_A_WEEK}`);
}

/** A contract is stored as a share of full time, and typed as hours if full time is known. */
export function contractUnit({ fullTimeHours }: Pick<Roster, "fullTimeHours">) {
  const whole = fullTimeHours ?? 100;
  return {
    title: fullTimeHours ? "Hours a week" : "% of full time",
    shown: (fte = 1) => Math.round(fte * whole * 100) / 100,
    fteOf(typed = whole): number | undefined {
      if (typed === whole || typed === 1) return undefined;
      // Staff lists often give the share itself, and nobody is hired for under an hour a week.
      if (typed > 0 && typed < 1) return typed;
      return (fullTimeHours ? weeklyHours(typed) : typed) / whole;
    },
  };
}
