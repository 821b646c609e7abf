import { z } from "zod";
import { ROSTER_LIMITS } from "../limits.ts";
import { isDate, isDateTime, isTime, WEEKDAYS, Zone } from "../time.ts";

const textThat = (holds: (text: string) => boolean, expected: string) =>
  z.string().refine(holds, {
    error: ({ input }) => `${JSON.stringify(input).slice(0, 60)} is not ${expected}`,
  });

export const text = z.string().max(ROSTER_LIMITS.text);
export const id = text.min(1, "an id cannot be empty").regex(/^[^|]*$/, 'an id cannot hold "|"');
export const date = textThat(isDate, "a date that exists, written as YYYY-MM-DD");
export const time = textThat(isTime, "a time from 00:00 to 24:00, written as HH:MM");
export const dateTime = textThat(isDateTime, "a date and time, written as YYYY-MM-DDTHH:MM");
export const dateOrDateTime = textThat(
  (value) => isDate(value) || isDateTime(value),
  "a date that exists, written as YYYY-MM-DD or YYYY-MM-DDTHH:MM",
);
export const timeZone = textThat(Zone.exists, "a time zone, such as Europe/Berlin");
export const weekday = z.enum(WEEKDAYS);

/** Far above any real figure, and low enough for sums of them to stay exact. */
const LARGEST = 1e9;
export const amount = z.number().min(0).max(LARGEST);
export const positive = z.number().positive().max(LARGEST);
export const whole = z.int().min(0).max(LARGEST);
export const share = z.number().min(0).max(1);

const RATE_ERROR = { error: "a rate must be above 0 and at most 1" };
export const rate = z.number().gt(0, RATE_ERROR).max(1, RATE_ERROR);

export const loadColor = z.enum(["green", "yellow", "red"]);
export type LoadColor = z.infer<typeof loadColor>;
