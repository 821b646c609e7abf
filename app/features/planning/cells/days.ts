import { groupBy, range } from "../../../../roster/collections.ts";
import type { Finding } from "../../../../roster/findings.ts";
import type { Circumstances, Line } from "../../../../roster/line.ts";
import { overlapMinutes } from "../../../../roster/slot.ts";
import type { Away } from "../../../../roster/time-off.ts";
import type { World } from "../../../../roster/world.ts";

/** What a person's row shows on each day besides their shifts. */

export type DayAway = Away & { isWholeDay: boolean };

function readDays({ calendar, wishes, ...own }: Circumstances, world: World) {
  const { timeOff } = own.elsewhere ?? own;
  const away = new Map<number, DayAway>();
  const dayAt = (instant: number) => calendar.dayOf(calendar.zone.dateTime(instant).slice(0, 10));
  for (const time of timeOff.away) {
    const days = range(Math.max(0, dayAt(time.from)), Math.min(calendar.days, dayAt(time.to - 1)));
    for (const day of days) {
      const midnight = (after: number) => calendar.zone.parse(calendar.dateOf(day + after));
      const whole = { from: midnight(0), to: midnight(1) };
      const isWholeDay = overlapMinutes(time, whole) === whole.to - whole.from;
      if (!away.get(day)?.isWholeDay) away.set(day, { ...time, isWholeDay });
    }
  }
  const wished = groupBy(wishes, ({ date, shift = "" }) =>
    date ? calendar.dayOf(date) : world.slot(shift).day,
  );
  return { away, wishes: wished };
}

const read = new WeakMap<Circumstances, ReturnType<typeof readDays>>();

export function daysOfLine({ circumstances }: Line, world: World) {
  const days = read.get(circumstances) ?? readDays(circumstances, world);
  read.set(circumstances, days);
  return days;
}

/** A finding about more days than this is about the row, and would only redden all its cells. */
const MOST_MARKED_DAYS = 8;

const daysIn = ({ shifts }: Finding, world: World) =>
  new Set(shifts.flatMap((shift) => world.slots.get(shift)?.day ?? []));

export const isAboutRow = (finding: Finding, world: World) =>
  daysIn(finding, world).size > MOST_MARKED_DAYS;

export function findingsByDay(findings: readonly Finding[], world: World): Map<number, Finding[]> {
  const byDay = new Map<number, Finding[]>();
  for (const finding of findings) {
    if (isAboutRow(finding, world)) continue;
    for (const day of daysIn(finding, world)) byDay.set(day, [...(byDay.get(day) ?? []), finding]);
  }
  return byDay;
}

export function findingsByPerson(findings: readonly Finding[]): Map<string, Finding[]> {
  const byPerson = new Map<string, Finding[]>();
  for (const finding of findings) {
    for (const person of finding.people) {
      if (!byPerson.get(person)?.push(finding)) byPerson.set(person, [finding]);
    }
  }
  return byPerson;
}

type Severity = "broken" | "warning";

/** The worst of some findings; an accepted one no longer counts. */
export function severityOf(findings: readonly Finding[] = []): Severity | undefined {
  const standing = findings.filter((finding) => !finding.accepted);
  if (standing.length === 0) return undefined;
  return standing.some((finding) => finding.hard) ? "broken" : "warning";
}

export interface Remark {
  tone: Severity | "fine";
  text: string;
}

export function remarkOn(findings: readonly Finding[] = []): Remark | undefined {
  const tone = severityOf(findings);
  const standing = findings.filter(({ accepted }) => !accepted);
  const worst = standing.find(({ hard }) => hard) ?? standing[0];
  const more = standing.length > 1 ? ` · and ${standing.length - 1} more` : "";
  return tone && { tone, text: worst.message + more };
}
