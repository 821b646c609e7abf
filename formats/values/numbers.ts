/** A number with a decimal point or comma; "80%" is 0.8. */
export function parseNumber(text: string): number | undefined {
  const found = /^([+-]?(?:\d{1,15}(?:[.,]\d{0,20})?|[.,]\d{1,20})) ?(%?)$/.exec(text.trim());
  return found ? Number(found[1].replace(",", ".")) / (found[2] ? 100 : 1) : undefined;
}

/** A count or a sum, such as "12", "7,5 h", "37:30", "3/4" or "£92". */
export const isFigure = (text: string) =>
  /^[+-]?[£$€]?\d{1,6}([.,:/]\d{1,15}){0,2} ?([%€]|h|hrs?|hours|std\.?)?$/i.test(text);

/** The minutes of a break: "30", "30 min", "0:30", "1 h", or "0.5" for half an hour. */
export function parseMinutes(text: string, unit?: "hours" | "minutes"): number | undefined {
  const clock = /^(\d{1,2})[:h](\d\d)(:00)?$/.exec(text);
  if (clock) return Number(clock[1]) * 60 + Number(clock[2]);
  const [, digits = "", suffix] = /^([\d.,]{1,20}) ?(?:([hm])[a-z]*\.?)?$/i.exec(text) ?? [];
  const amount = parseNumber(digits);
  if (amount === undefined) return undefined;
  const inHours = suffix ? /h/i.test(suffix) : unit ? unit === "hours" : amount < 5;
  return Math.round(inHours ? amount * 60 : amount);
}
