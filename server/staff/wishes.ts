import { isPartOfDay, markOn } from "../../formats/staff/marks.ts";
import type { DayMark, DayPart, Mark, MyPage } from "../../formats/staff/protocol.ts";
import { groupBy, range } from "../../roster/collections.ts";
import { hasSkillFor } from "../../roster/fit.ts";
import type { Absence, Wish } from "../../roster/schema/index.ts";
import { overlapMinutes } from "../../roster/slot.ts";
import { addDays, minutesOf } from "../../roster/time.ts";
import { intervalOf } from "../../roster/time-off.ts";
import { nameOf } from "../../roster/words.ts";
import type { World } from "../../roster/world.ts";
import { Refusal } from "../refusal.ts";
import type { Transaction } from "./transaction.ts";
import type { Worlds } from "./worlds.ts";

/**
 * A person's marks on days, on one type of shift on a day, and on hours. They are the roster's own
 * wishes, and its absences of a day or less.
 */

const MOST_SPANS_A_DAY = 4;

/** The days that can be marked, or nothing if the period is closed. */
function openDays({ draft: { calendar, plan }, published }: Worlds) {
  const today = calendar.zone.now().slice(0, 10);
  const [from, to] = [[today, plan.start].sort()[1], calendar.dateOf(plan.days - 1)];
  const isClosed = plan.wishesUntil ? today > plan.wishesUntil : published !== undefined;
  return isClosed || from > to ? undefined : { from, to };
}

/** An end that is not after the start is on the next day. */
function spanOf(date: string, { start, end }: DayPart): Pick<Absence, "from" | "to"> {
  if (!start || !end) return { from: date, to: date };
  const lastDay = minutesOf(end) > minutesOf(start) ? date : addDays(date, 1);
  return { from: `${date}T${start}`, to: `${lastDay}T${end}` };
}

/** The mark that an absence is, if it is one. */
function asMark({ kind, from, to }: Absence): DayMark | undefined {
  const [[date, start], [, end]] = [from.split("T"), to.split("T")];
  const span = spanOf(date, { start, end });
  if (kind === "unavailable" && span.from === from && span.to === to)
    return { date, mark: kind, start, end };
}

const markOf = ({ want, declined }: Wish): Mark =>
  declined ? "unavailable" : want ? "keen" : "rather-not";

/** The ids of a day's shifts that a person has the skill for, by their type. */
function shiftsByType(world: World, person: string, date: string): Map<string, string[]> {
  const theirs = world
    .slotsOn(world.calendar.dayOf(date))
    .filter(
      ({ context, job, shift }) => !context && hasSkillFor(world.line(person).person, job, shift),
    );
  const byType = [...groupBy(theirs, ({ shift }) => shift.type ?? "")].filter(([type]) => type);
  return new Map(byType.map(([type, slots]) => [type, slots.map(({ shift }) => shift.id)]));
}

export function marksOf(worlds: Worlds, person: string): MyPage["wishes"][number] | undefined {
  const open = openDays(worlds);
  if (!open) return undefined;
  const { draft } = worlds;
  const { calendar, plan } = draft;
  const { wishes } = draft.line(person).circumstances;
  const byShift = new Map(wishes.map((wish) => [wish.shift, markOf(wish)]));
  const typed = range(calendar.dayOf(open.from), calendar.dayOf(open.to))
    .map((day) => calendar.dateOf(day))
    .flatMap((date) =>
      [...shiftsByType(draft, person, date)].map(([type, shifts]) => ({ date, type, shifts })),
    );
  const all: DayMark[] = [
    ...wishes.flatMap((wish) => (wish.date ? { date: wish.date, mark: markOf(wish) } : [])),
    ...typed.flatMap(({ date, type, shifts }) => {
      const mark = byShift.get(shifts[0]);
      return mark && shifts.every((id) => byShift.get(id) === mark) ? { date, type, mark } : [];
    }),
    ...(plan.absences ?? []).flatMap((one) => (one.person === person && asMark(one)) || []),
  ];
  const marks = all.filter(({ date }) => open.from <= date && date <= open.to);
  return {
    ...open,
    until: plan.wishesUntil,
    marks: Object.fromEntries(
      marks.filter((one) => !isPartOfDay(one)).map(({ date, mark }) => [date, mark]),
    ),
    parts: marks.filter(isPartOfDay).sort((a, b) => a.date.localeCompare(b.date)),
    types: (plan.shiftTypes ?? [])
      .map((type) => ({
        id: type.id,
        name: nameOf(type),
        dates: typed.filter((one) => one.type === type.id).map(({ date }) => date),
      }))
      .filter(({ dates }) => dates.length > 0),
  };
}

const hasShiftThen = () => new Refusal(409, "You have a shift then. Swap it, or ask for leave.");

/** The shifts are named, since their hours may also belong to shifts of other types. */
function markType(t: Transaction, person: string, date: string, type: string, mark?: Mark): void {
  const shifts = shiftsByType(t.worlds.draft, person, date).get(type);
  if (!shifts) throw new Refusal(409, "That day has no such shift.");
  const declined = mark === "unavailable";
  if (declined && shifts.some((shift) => t.worlds.published?.find({ shift, person })))
    throw hasShiftThen();
  const added = (mark ? shifts : []).map((shift) => ({
    ...{ person, shift, want: mark === "keen" },
    ...(declined && { declined }),
  }));
  t.edit(({ wishes = [], ...roster }) => ({
    ...roster,
    wishes: [
      ...wishes.filter((one) => one.person !== person || !shifts.includes(one.shift ?? "")),
      ...added,
    ],
  }));
}

function markTime(t: Transaction, person: string, date: string, part: DayPart, mark?: Mark): void {
  const { published, draft } = t.worlds;
  const span = spanOf(date, part);
  const spans = (draft.plan.absences ?? []).filter(
    (one) => one.person === person && one.from.startsWith(`${date}T`) && asMark(one),
  );
  if (mark === "unavailable") {
    const time = intervalOf(span, draft.calendar);
    if (published?.lines.get(person)?.stints.some((stint) => overlapMinutes(stint, time) > 0))
      throw hasShiftThen();
    if (part.start && spans.length >= MOST_SPANS_A_DAY)
      throw new Refusal(409, `A day takes ${MOST_SPANS_A_DAY} spans of hours. Clear one first.`);
  }
  const wish: Wish[] =
    mark && mark !== "unavailable" ? [{ person, date, want: mark === "keen" }] : [];
  const absence: Absence[] = mark === "unavailable" ? [{ person, ...span, kind: mark }] : [];
  const isReplaced = (one: Absence) =>
    one.person === person &&
    one.kind === "unavailable" &&
    one.from === span.from &&
    one.to === span.to;
  t.edit(({ wishes = [], absences = [], ...roster }) => ({
    ...roster,
    wishes: [
      ...wishes.filter((one) => part.start || one.person !== person || one.date !== date),
      ...wish,
    ],
    absences: [...absences.filter((one) => !isReplaced(one)), ...absence],
  }));
}

/** With no mark, clears the day or that part of it. */
export function markDay(
  t: Transaction,
  person: string,
  date: string,
  part: DayPart,
  mark?: Mark,
): void {
  const open = marksOf(t.worlds, person);
  if (!open || date < open.from || date > open.to)
    throw new Refusal(409, "That day is closed for availability and wishes.");
  if (markOn(open, date, part) === mark) return;
  if (part.type) markType(t, person, date, part.type, mark);
  else markTime(t, person, date, part, mark);
}
