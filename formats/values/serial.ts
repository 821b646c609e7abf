import { addDays, MINUTES_PER_DAY, timeOf } from "../../roster/time.ts";

const DAY_ZERO = "1899-12-30";
const YEAR_2200 = 109_575;

/** The date, or the date and time, that Excel means by a number. */
export function fromSerial(serial: number): string | undefined {
  if (!(serial >= 0 && serial < YEAR_2200)) return undefined;
  const minutes = Math.round(serial * MINUTES_PER_DAY);
  const date = addDays(DAY_ZERO, Math.floor(minutes / MINUTES_PER_DAY));
  return minutes % MINUTES_PER_DAY ? `${date} ${timeOf(minutes % MINUTES_PER_DAY)}` : date;
}
