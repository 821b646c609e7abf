import type { InboxEntry } from "../../formats/staff/protocol.ts";
import { spanWords } from "../../formats/staff/wording.ts";
import { whatIf } from "../../roster/check/what-if.ts";
import { unique } from "../../roster/collections.ts";
import { overlapMinutes } from "../../roster/slot.ts";
import { intervalOf } from "../../roster/time-off.ts";
import { datedShiftName } from "../../roster/words.ts";
import type { World } from "../../roster/world.ts";
import { recordOf } from "./asks.ts";
import type { Period } from "./periods.ts";
import type { TimeAway } from "./requests.ts";
import { nameIn } from "./words.ts";

/** What sickness or leave does to its own period, and to the others that it reaches into. */

function missedIn(world: World, away: TimeAway) {
  const span = intervalOf(away, world.calendar);
  return (world.lines.get(away.person)?.stints ?? []).filter(
    (stint) => !stint.context && stint.to * 60_000 > Date.now() && overlapMinutes(stint, span) > 0,
  );
}

const uncoveredIn = (world: World, away: TimeAway) =>
  missedIn(world, away).map((stint) => ({
    shift: stint.shift.id,
    name: datedShiftName(stint, world),
  }));

export const shortagesOf = (away: TimeAway, world: World, others: Period[]) => ({
  uncovered: uncoveredIn(world, away),
  otherPeriods: others
    .map(({ id, worlds: { draft } }) => ({
      roster: id,
      from: draft.plan.start,
      to: draft.calendar.dateOf(draft.plan.days - 1),
      uncovered: uncoveredIn(draft, away),
    }))
    .filter(({ uncovered }) => uncovered.length > 0),
});

/** Their own minimums are met by the credit, and the open places are listed as such. */
function breaksIn(world: World, away: TimeAway): string[] {
  const remove = missedIn(world, away).map(({ assignment }) => assignment);
  if (remove.length === 0) return [];
  return whatIf(world, { add: [], remove })
    .broken.filter(
      ({ hard, people }) => hard && !(people.length === 1 && people[0] === away.person),
    )
    .map(({ message }) => message);
}

/** `asked` is the leave that is still to be decided. */
export function weighTimeAway(
  away: TimeAway,
  world: World,
  others: Period[],
  asked: TimeAway[],
): Partial<InboxEntry> {
  if (!world.people.has(away.person))
    return { obstacle: "That person is no longer in the roster." };
  const worlds = [world, ...others.map(({ worlds }) => worlds.draft)];
  const span = intervalOf(away, world.calendar);
  const isMeanwhile = (other: Omit<TimeAway, "kind">) =>
    other.person !== away.person && overlapMinutes(intervalOf(other, world.calendar), span) > 0;
  const off = worlds.flatMap((one) =>
    (one.plan.absences ?? [])
      .filter(isMeanwhile)
      .map((absence) => `${nameIn(one, absence.person)}, ${spanWords(absence)}`),
  );
  return {
    absence: recordOf(world, away),
    ...shortagesOf(away, world, others),
    breaks: unique(worlds.flatMap((one) => breaksIn(one, away))),
    alsoOff: [
      ...unique(off),
      ...asked
        .filter(isMeanwhile)
        .map((other) => `${nameIn(world, other.person)} has asked, ${spanWords(other)}`),
    ],
  };
}
