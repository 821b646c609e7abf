import { findTimes, showTimes, type Times } from "../../../../formats/values/times.ts";
import { groupBy } from "../../../../roster/collections.ts";
import { applyDiff } from "../../../../roster/diff.ts";
import { dateOfStart } from "../../../../roster/edits/generated.ts";
import { isQualified } from "../../../../roster/fit.ts";
import type { Assignment, Roster, Shift } from "../../../../roster/schema/index.ts";
import { clockLength, MINUTES_PER_DAY, minutesOf, timeOf } from "../../../../roster/time.ts";
import { World } from "../../../../roster/world.ts";
import { isTyped, TYPED } from "./codes.ts";
import { shiftsMatching } from "./match.ts";
import { type Cell, type Entry, writing } from "./write.ts";

/** Times that are typed into a cell, which make whatever shift they need. */

/** The times that a text is made of: "9-2", or "9-2 + 17-21" for a split day. */
export function timesTyped(text: string): Times[] {
  const { times, rest } = findTimes(text);
  return rest || times.some(({ start, end }) => start === end) ? [] : times;
}

/** Minutes from the midnight that begins the day. */
function spanOf({ start, end }: Times): [number, number] {
  return [minutesOf(start), minutesOf(start) + clockLength(start, end)];
}

const clockAt = (minutes: number) => timeOf(minutes % MINUTES_PER_DAY);
const endAt = (minutes: number) => (minutes === MINUTES_PER_DAY ? "24:00" : clockAt(minutes));

/** The planned shift that someone holds, if these times are that one begun or ended a little differently. */
function shiftAdjusted(world: World, { person, day }: Cell, [from, to]: [number, number]) {
  return world
    .line(person)
    .on(day)
    .map(({ shift }) => shift)
    .find((shift) => {
      const [start, end] = spanOf(shift);
      const shared = Math.min(to, end) - Math.max(from, start);
      return (
        !isTyped(shift) &&
        !shift.endDate &&
        shared > 0 &&
        (from === start || to === end || shared >= (end - start) / 2)
      );
    });
}

function typedShift(
  world: World,
  { person, day }: Cell,
  [from, to]: [number, number],
  like?: Shift,
  site?: string,
): Shift {
  const { plan, calendar } = world;
  const line = world.line(person);
  const model = like ?? line.on(day).at(0)?.shift;
  const [start, end] = [clockAt(from), endAt(to)];
  const date =
    from >= MINUTES_PER_DAY
      ? calendar.dateOf(day + 1)
      : dateOfStart(plan, calendar.dateOf(day), start);
  const place = { date, start, end, site: model?.site ?? (site || plan.sites[0].id) };
  const suits = (job: Roster["jobs"][number]) =>
    isQualified(line.person, job, { ...place, id: "", job: job.id });
  const job = model?.job ?? (plan.jobs.find(suits) ?? plan.jobs[0]).id;
  return { id: `${TYPED}${date} ${start}-${end} ${job}@${place.site}`, job, ...place };
}

interface Plan {
  assignments: Assignment[];
  /** Those of their shifts that are made for them. */
  shifts: Shift[];
  /** The planned shift that they keep a place on, at other times. */
  adjusts?: Shift;
}

/** What it takes for someone to work some times. Time beyond their planned shift is a shift of its own. */
export function planFor(world: World, cell: Cell, times: Times, site?: string): Plan {
  const { person } = cell;
  const [from, to] = spanOf(times);
  const same = shiftsMatching(world, "", { ...cell, site }).find(
    ({ shift }) =>
      !shift.endDate && (!site || shift.site === site) && spanOf(shift).join() === `${from},${to}`,
  );
  if (same) return { assignments: [{ shift: same.shift.id, person }], shifts: [] };
  const adjusts = shiftAdjusted(world, cell, [from, to]);
  const [start, end] = adjusts ? spanOf(adjusts) : [to, to];
  const beyond: [number, number][] = [
    [from, start],
    [end, to],
  ];
  const shifts = beyond
    .filter(([a, b]) => a < b)
    .map((span) => typedShift(world, cell, span, adjusts, site));
  const part = {
    ...(from > start && { start: clockAt(from) }),
    ...(to < end && { end: endAt(to) }),
  };
  const kept = adjusts ? [{ shift: adjusts.id, person, ...part }] : [];
  return {
    assignments: [...kept, ...shifts.map(({ id }) => ({ shift: id, person }))],
    shifts,
    adjusts,
  };
}

/** A typed shift needs just those who were typed onto it, and goes when the last of them does. */
export function settled(roster: Roster, touched: readonly Assignment[]): Roster {
  const ids = new Set(touched.map(({ shift }) => shift));
  const crews = groupBy(roster.assignments ?? [], ({ shift }) => shift);
  const isWished = new Set(roster.wishes?.map(({ shift }) => shift));
  const shifts = roster.shifts.flatMap((shift) => {
    if (!ids.has(shift.id) || !isTyped(shift) || shift.least || shift.most) return shift;
    const need = crews.get(shift.id)?.length ?? 0;
    return need > 0 || isWished.has(shift.id) ? { ...shift, need } : [];
  });
  return { ...roster, shifts };
}

/** Makes each cell hold its text, like `writing`, and makes the shifts that typed times call for. */
export function typing(roster: Roster, entries: readonly Entry[], site?: string) {
  const world = new World(roster);
  const canMake = world.jobs.size > 0 && world.sites.size > 0;
  const timed = entries.filter(({ text }) => canMake && timesTyped(text).length > 0);
  const isTimed = new Set(timed);
  const { diff, unknown } = writing(
    world,
    entries.filter((entry) => !isTimed.has(entry)),
    site,
  );
  const made = new Map<string, Shift>();
  for (const entry of timed) {
    const plans = timesTyped(entry.text).map((times) => planFor(world, entry, times, site));
    const held = world
      .line(entry.person)
      .on(entry.day)
      .map(({ assignment }) => assignment);
    const wanted = new Map(
      plans.flatMap(({ assignments }) => assignments).map((one) => [one.shift, one]),
    );
    for (const shift of plans.flatMap(({ shifts }) => shifts))
      if (!world.slots.has(shift.id)) made.set(shift.id, shift);
    diff.remove.push(...held);
    for (const one of wanted.values()) {
      const isPinned = held.some(({ shift, pinned }) => pinned && shift === one.shift);
      diff.add.push(isPinned ? { ...one, pinned: true } : one);
    }
  }
  const changed = applyDiff({ ...roster, shifts: [...roster.shifts, ...made.values()] }, diff);
  return { roster: settled(changed, [...diff.add, ...diff.remove]), unknown };
}

export const textOfTimes = (times: Times[]) => times.map(showTimes).join(" + ");
