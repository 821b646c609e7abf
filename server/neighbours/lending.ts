import { checkLine } from "../../roster/check/rules.ts";
import { groupBy, sum } from "../../roster/collections.ts";
import { type Finding, worsened } from "../../roster/findings.ts";
import { isQualified } from "../../roster/fit.ts";
import { breaksAsGuests, type Guest, guestFrom } from "../../roster/neighbours/guests.ts";
import {
  elsewhereFrom,
  numberOf,
  type SharedShift,
  type Source,
  sharedShift,
} from "../../roster/neighbours/shared.ts";
import type { Lendable } from "../../roster/protocol/neighbours.ts";
import type { Roster } from "../../roster/schema/index.ts";
import { overlapMinutes } from "../../roster/slot.ts";
import { MINUTES_PER_DAY } from "../../roster/time.ts";
import { nameOf } from "../../roster/words.ts";
import { World } from "../../roster/world.ts";
import { Refusal } from "../refusal.ts";
import type { Services } from "../services.ts";
import { type Found, membershipOf, neighboursOn, peopleOnNeighbours } from "./store.ts";

/** Who on a neighbouring roster could take a place, by the rules of both rosters. */

type Context = Pick<Services, "db" | "rooms">;

/** How many are tried under this roster's rules, and how many are offered. */
const SHORTLIST = 40;
const OFFERED = 5;
const HALF_A_WEEK = 3.5 * MINUTES_PER_DAY;

/** A shift for which someone is wanted, as its lender would be told of it. */
export interface Wanted {
  shift: SharedShift;
  neighbour: string;
  at: string;
}

export async function wantedFor({ db, rooms }: Context, id: string, shift: string) {
  const [roster, world] = await rooms.use(id, ({ live }) => [live.roster(), live.world] as const);
  const slot = world.slots.get(shift);
  if (!slot || slot.context) throw new Refusal(404, "There is no such shift in this period.");
  const membership = await membershipOf(db, id);
  const wanted: Wanted = {
    shift: sharedShift({ ...slot, assignment: { shift, person: "" } }, world),
    neighbour: membership?.key ?? "",
    at: roster.name,
  };
  return { roster, slot, wanted, travelMinutes: membership?.travelMinutes };
}

/** What lending someone would break or worsen on their own roster; nothing if they have left it. */
export async function breaksAtHome(
  { db, rooms }: Context,
  lender: string,
  person: string,
  { shift, neighbour, at }: Wanted,
): Promise<Finding[] | undefined> {
  const [roster, world] = await rooms.use(
    lender,
    ({ live }) => [live.roster(), live.world] as const,
  );
  const line = world.lines.get(person);
  if (!line) return undefined;
  const tell = elsewhereFrom(roster, (await membershipOf(db, lender))?.travelMinutes);
  const source: Source = { neighbour, at, person: line.person, shifts: [shift], absences: [] };
  const after = new World({
    ...roster,
    elsewhere: [...(roster.elsewhere ?? []), ...tell(person, [source])],
  });
  return worsened(checkLine(line, world), checkLine(after.line(person), after));
}

/** Someone as a roster would have them, given all their records on its neighbours. */
export function asGuest(
  lent: Found,
  records: readonly Found[],
  roster: Roster,
  tell: ReturnType<typeof elsewhereFrom>,
): Guest {
  const person = guestFrom(
    lent.person,
    `guest-${lent.neighbour}-${lent.person.id}`.slice(0, 200),
    roster,
  );
  return { person, elsewhere: tell(person.id, records) };
}

/** All the records of one person go by one key. */
const identityOf = ({ neighbour, person }: Found) =>
  JSON.stringify(numberOf(person) ?? [neighbour, person.id]);

/** The best few, by what they would break here and then by how little they work that week. */
export async function lendableFor(
  context: Context,
  id: string,
  shift: string,
): Promise<Lendable[]> {
  const { roster, slot, wanted, travelMinutes } = await wantedFor(context, id, shift);
  const { date } = slot.shift;
  const lenders = new Set((await neighboursOn(context.db, id, date)).map((period) => period.id));
  const own = new Set(
    roster.people.flatMap((person) => (person.guest ? [] : (numberOf(person) ?? []))),
  );
  const week = { from: slot.from - HALF_A_WEEK, to: slot.to + HALF_A_WEEK };

  const free = [...groupBy(await peopleOnNeighbours(context.db, id), identityOf).values()].flatMap(
    (records) => {
      const lent = records.find(({ roster, person }) => lenders.has(roster) && !person.guest);
      if (!lent || own.has(numberOf(lent.person) ?? "")) return [];
      // Their sites are their own roster's, and say nothing of this one's.
      const { sites: _, barredFrom: _barred, ...person } = lent.person;
      const isEmployed = (person.from ?? date) <= date && date <= (person.until ?? date);
      const times = records.flatMap(({ shifts, absences }) => [...shifts, ...absences]);
      const isFree = isEmployed && !times.some((time) => overlapMinutes(time, slot) > 0);
      if (!isFree || !isQualified(person, slot.job, slot.shift)) return [];
      return { lent, records, busy: sum(times, (time) => overlapMinutes(time, week)) };
    },
  );
  const shortlist = free.sort((a, b) => a.busy - b.busy).slice(0, SHORTLIST);

  const tell = elsewhereFrom(roster, travelMinutes);
  const guests = shortlist.map(({ lent, records }) => asGuest(lent, records, roster, tell));
  const legal = breaksAsGuests(roster, guests, shift)
    .flatMap((breaks, index) =>
      breaks?.every(({ hard }) => !hard) ? { lent: shortlist[index].lent, breaks } : [],
    )
    .sort((a, b) => costOf(a.breaks) - costOf(b.breaks));

  const offered: Lendable[] = [];
  for (const { lent, breaks } of legal) {
    if (offered.length === OFFERED) break;
    const atHome = await breaksAtHome(context, lent.roster, lent.person.id, wanted);
    if (!atHome || atHome.some(({ hard }) => hard)) continue;
    const { neighbour, at, person } = lent;
    offered.push({
      neighbour,
      at,
      person: person.id,
      name: nameOf(person),
      caveat: breaks[0]?.message,
    });
  }
  return offered;
}

const costOf = (findings: readonly Finding[]) => sum(findings, ({ cost = 0 }) => cost);
