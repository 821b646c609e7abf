import { z } from "zod";
import * as v from "./values.ts";

const percent = z.number().min(0).max(1000);

/** Extra pay for each hour that meets every field given, by the clock and the calendar. */
const premiumSchema = z.strictObject({
  percent,
  start: v.time.optional(),
  end: v.time.optional(),
  weekdays: z.array(v.weekday).min(1).optional(),
  /** True for the roster's holidays alone, and false for all other days. */
  holiday: z.boolean().optional(),
});

export const premiumsSchema = z.array(premiumSchema).max(50);

/** Extra pay for each hour of a week beyond `above`. */
export const overtimeSchema = z.strictObject({ above: z.number().min(0).max(168), percent });

export type Premium = z.infer<typeof premiumSchema>;
export type Overtime = z.infer<typeof overtimeSchema>;
