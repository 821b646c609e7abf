import type { MyPage, MyRequest, MyShift } from "../../formats/staff/protocol.ts";
import { contractHours } from "../../roster/contract.ts";
import { publishedElsewhere } from "../neighbours/published.ts";
import { tokensIn } from "../publishing/links.ts";
import { isStanding, slotTold } from "../publishing/published.ts";
import { assess, isPossible } from "./assess.ts";
import type { Holder } from "./keys.ts";
import { type Period, periodOn, periodsOf } from "./periods.ts";
import { answerOf, askerOf, type Request, recentRequests } from "./requests.ts";
import { stateOf } from "./state.ts";
import type { StaffContext } from "./transaction.ts";
import { marksOf } from "./wishes.ts";
import { movesFor, nameIn } from "./words.ts";
import type { Worlds } from "./worlds.ts";

/** All that the holder of a key sees. It is built from their own part alone, never by leaving out others'. */

function shown(request: Request, person: string, worlds: Worlds): MyRequest {
  const { id, terms, reply, expiresAt } = request;
  const accepted = answerOf(request, person)?.accept;
  const state = stateOf(request, worlds);
  const wentToAnother = terms.kind === "offer" && state === "granted" && !accepted;
  const other = terms.kind === "swap" && (terms.person === person ? terms.with : terms.person);
  return {
    ...{ id, kind: terms.kind, accepted, note: terms.note, reply: reply ?? undefined },
    state: accepted === false ? "declined" : wentToAnother ? "lapsed" : state,
    gains: movesFor(terms.moves, person, true),
    loses: movesFor(terms.moves, person, false),
    ...("shift" in terms && { shift: terms.shift }),
    ...("from" in terms && { from: terms.from, to: terms.to }),
    ...(other && { colleague: nameIn(worlds.draft, other) }),
    expiresAt: expiresAt?.toISOString(),
  };
}

function shiftsOf({ worlds: { draft, told } }: Period, person: string) {
  const { timeOff } = draft.line(person).whole;
  return (told?.lines.get(person) ?? []).map((kept): [isStanding: boolean, MyShift] => {
    const { work: _work, ...shift } = kept;
    const missed = kept.told.isLots ? undefined : timeOff.collision(kept.told) && true;
    return [isStanding(kept), { ...shift, shift: slotTold(draft, kept)?.shift.id, missed }];
  });
}

function hoursOf({ worlds: { published } }: Period, person: string): MyPage["hours"] {
  if (!published) return [];
  const [line, { calendar }] = [published.line(person), published];
  const missed = line.stints.filter(({ day }) => line.timeOff.excusedDays.has(day));
  const worked = line.edited(
    [],
    missed.map(({ shift }) => shift.id),
  );
  return [
    {
      from: calendar.start,
      to: calendar.dateOf(calendar.period.last),
      planned: worked.shiftHours(calendar.period),
      credited: line.creditHours(calendar.period),
      contract: contractHours(line, published),
    },
  ];
}

function absencesOf(periods: Period[], person: string): MyPage["absences"] {
  const all = periods
    .flatMap(({ worlds }) => worlds.draft.plan.absences ?? [])
    .filter((absence) => absence.person === person)
    .map(({ kind, from, to }) => ({ kind, from, to }));
  // Neighbouring periods share theirs.
  const distinct = new Map(all.map((absence) => [JSON.stringify(absence), absence]));
  return [...distinct.values()].sort((a, b) => a.from.localeCompare(b.from));
}

export async function myPageOf(context: StaffContext, holder: Holder): Promise<MyPage> {
  const { db, outbox } = context;
  const { personId: person, requestId } = holder;
  const periods = await periodsOf(context, holder);
  const [offers, pastOffers, requests]: MyRequest[][] = [[], [], []];
  for (const { id, worlds } of periods) {
    for (const request of await recentRequests(db, id)) {
      if (requestId && request.id !== requestId) continue;
      if (askerOf(request) === person) requests.push(shown(request, person, worlds));
      const answer = answerOf(request, person);
      if (!answer || (answer.skipped && answer.accept === undefined && request.closedAt)) continue;
      const [{ terms }, offer] = [request, shown(request, person, worlds)];
      if (offer.state !== "asking" && offer.state !== "waiting") pastOffers.push(offer);
      else if (terms.kind !== "offer" || isPossible(assess(worlds, terms, { taker: person })))
        offers.push(offer);
    }
  }
  const latest = periods[periods.length - 1];
  const { draft } = latest.worlds;
  const open = requestId ? [] : periods;
  const shifts = open.flatMap((period) => shiftsOf(period, person));
  const elsewhere = requestId
    ? []
    : await publishedElsewhere(db, latest.id, person, draft.plan.timeZone);
  for (const shift of elsewhere) shifts.push([shift.change !== "dropped", shift]);
  const token = requestId ? undefined : (await tokensIn(db, latest.id)).get(person);
  return {
    person: { id: person, name: draft.line(person).name },
    roster: periodOn(periods, draft.calendar.zone.now()).worlds.draft.plan.name,
    timeZone: draft.plan.timeZone,
    answersOnly: requestId !== null,
    lastDate: open.findLast(({ worlds }) => worlds.told)?.worlds.told?.lastDate,
    shifts: shifts.flatMap(([stands, shift]) => (stands ? shift : [])),
    cancelled: shifts.flatMap(([stands, shift]) => (stands ? [] : shift)),
    absences: absencesOf(open, person),
    hours: open.flatMap((period) => hoursOf(period, person)),
    ...{ offers, pastOffers, requests },
    wishes: open.flatMap(({ worlds }) => marksOf(worlds, person) ?? []),
    feed: token && `/api/staff/${token}/shifts.ics`,
    pushKey: outbox.pushKey,
  };
}
