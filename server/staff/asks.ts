import { storable } from "../../db/database.ts";
import type { Ask } from "../../formats/staff/protocol.ts";
import { sameJson } from "../../roster/collections.ts";
import { absenceRecord, absentFromNow } from "../../roster/edits/absence.ts";
import { asSupposed } from "../../roster/edits/supposing.ts";
import { InputError } from "../../roster/input-error.ts";
import type { Proposal } from "../../roster/protocol/jobs.ts";
import { type Absence, absenceSchema, parseWith } from "../../roster/schema/index.ts";
import { daysBetween } from "../../roster/time.ts";
import { intervalOf } from "../../roster/time-off.ts";
import { World } from "../../roster/world.ts";
import { Refusal } from "../refusal.ts";
import { assess, isOpenToStaff, movesOf } from "./assess.ts";
import {
  allowed,
  checkWithin,
  deadlineFor,
  grantOrWait,
  refuseIfPromised,
  refuseUnlessOpen,
  repairDeal,
  termsOf,
} from "./offers.ts";
import {
  askerOf,
  type Deal,
  isTimeAway,
  openRequests,
  type Request,
  type TimeAway,
} from "./requests.ts";
import { stands } from "./state.ts";
import type { Transaction } from "./transaction.ts";

/** What staff ask for, and what leaders decide. */

const MOST_OPEN = 200;
const LONGEST_DAYS = 366;
/** Sickness that lies further back changes what has been paid, and is a leader's to enter. */
const LATEST_REPORT_DAYS = 7;

export const recordOf = (world: World, { person, from, to, kind }: TimeAway) =>
  absenceRecord(world, { person, from, to, kind });

export function isRecorded(world: World, away: TimeAway): boolean {
  const wanted = intervalOf(away, world.calendar);
  return (world.lines.get(away.person)?.timeOff.away ?? []).some(
    ({ kind, from, to }) => kind === away.kind && from <= wanted.from && wanted.to <= to,
  );
}

function addAbsence(t: Transaction, absence: Absence): void {
  t.edit((roster) => ({ ...roster, absences: [...(roster.absences ?? []), absence] }));
}

function timeAwayFor(world: World, asked: TimeAway): TimeAway {
  const { kind, from, to, person } = asked;
  parseWith(absenceSchema, asked);
  const now = world.calendar.zone.now();
  const [today, first, last] = [now, from, to].map((local) => local.slice(0, 10));
  const refuse = (path: string, message: string) => new InputError([{ path, message }]);
  if (daysBetween(first, last) >= LONGEST_DAYS) throw refuse("to", "that is more than a year");
  if (kind === "leave" && first < today) throw refuse("from", "that day is past");
  if (daysBetween(first, today) > LATEST_REPORT_DAYS)
    throw refuse("from", `that is more than ${LATEST_REPORT_DAYS} days ago; tell your team leader`);
  // Someone who falls ill at work keeps what they have worked.
  const begins = kind === "sick" && from === today ? absentFromNow(world, person, now) : from;
  return absenceSchema.safeParse({ ...asked, from: begins }).success
    ? { ...asked, from: begins }
    : asked;
}

async function askForTime(t: Transaction, asked: TimeAway, note?: string): Promise<Request> {
  const { draft } = t.worlds;
  const away = timeAwayFor(draft, asked);
  const ends = new Date(intervalOf(away, draft.calendar).to * 60_000);
  const request = t.draw({ ...away, moves: [], sites: [], note: note || undefined }, [], ends);
  const isKnown = isRecorded(draft, away);
  if (away.kind === "sick") {
    if (!isKnown) addAbsence(t, recordOf(draft, away));
    await t.close(request, "granted", { isNews: !isKnown });
    return request;
  }
  if (isKnown) throw new Refusal(409, "You already have leave then.");
  await t.save(request);
  t.tellLeaders(request);
  return request;
}

async function askForShift(t: Transaction, deal: Extract<Deal, { person: string }>, note?: string) {
  const { worlds } = t;
  if (!worlds.published) throw new Refusal(409, "That roster has not been published yet.");
  if (deal.kind === "claim" && !isOpenToStaff(worlds, deal.shift))
    throw new Refusal(409, "That shift has no open place.");
  if (deal.kind === "swap") {
    if (deal.with === deal.person)
      throw new InputError([{ path: "with", message: "that is yourself" }]);
    if (!worlds.published.find({ shift: deal.give, person: deal.person }))
      throw new Refusal(409, "That shift is not one of yours.");
  }
  const change = allowed(t, assess(worlds, deal));
  const moves = movesOf(worlds.draft, change.draft).filter(
    ({ person }) => deal.kind === "swap" || person === deal.person,
  );
  const terms = termsOf(worlds.draft, deal, moves, note);
  if (deal.kind === "claim") {
    const request = t.draw(terms, [], deadlineFor(moves));
    await grantOrWait(t, request, change);
    return request;
  }
  const begins = new Date(Math.min(...moves.map(({ told }) => told.from)) * 60_000);
  if (Number(begins) <= Date.now()) throw new Refusal(409, "That shift has already begun.");
  const request = t.draw(terms, [deal.with], begins);
  await refuseIfPromised(t, request);
  await t.save(request);
  t.tellWhereItStands(request, deal.with);
  return request;
}

/** To ask again for what is still open gives the same request, so a call that got no answer can be repeated. */
export async function ask(
  t: Transaction,
  person: string,
  { note, ...asked }: Ask,
): Promise<Request> {
  const wanted = { ...asked, person };
  const open = (await openRequests(t.tx, t.roster)).filter(
    (one) => askerOf(one) === person && stands(one, t.worlds),
  );
  const same = open.find(({ terms: { moves: _moves, sites: _sites, note: _note, ...terms } }) =>
    sameJson(terms, wanted),
  );
  if (same) return same;
  if (open.length >= MOST_OPEN && wanted.kind !== "sick")
    throw new Refusal(429, `You already have ${MOST_OPEN} open requests. Withdraw some first.`);
  return isTimeAway(wanted) ? askForTime(t, wanted, note) : askForShift(t, wanted, note);
}

export async function withdraw(t: Transaction, request: Request): Promise<void> {
  if (request.state === "withdrawn") return;
  if (request.state === "granted")
    throw new Refusal(
      409,
      "That is already in the roster. Only a team leader can change it there.",
    );
  refuseUnlessOpen(request);
  await t.close(request, "withdrawn", {
    isNews: request.state === "waiting" && Boolean(t.actor.person),
  });
}

/** Records leave in the transaction's period, which may be another than the request's own. */
export async function grantLeave(
  t: Transaction,
  request: Request,
  away: TimeAway,
  repair?: Proposal,
) {
  const { draft } = t.worlds;
  if (!draft.people.has(away.person))
    throw new Refusal(409, "That person is no longer in the roster.");
  const supposing = recordOf(draft, away);
  if (!isRecorded(draft, away)) addAbsence(t, supposing);
  if (!repair) return;
  // The repair was found before a linked period could share the leave with this one.
  const { absences = [], ...roster } = draft.toRoster();
  const before = { ...roster, absences: absences.filter((one) => !sameJson(one, supposing)) };
  const onLeave = new World(asSupposed(before, { kind: "repair", supposing }));
  const change = allowed(t, assess({ ...t.worlds, draft: onLeave }, repairDeal(repair)));
  await t.apply(change, request);
  request.terms.moves.push(...movesOf(draft, change.published));
}

export const onlyLeave = () =>
  new InputError([{ path: "proposal", message: "only leave is granted with a repair" }]);

interface Decision {
  grant: boolean;
  reply?: string;
  /** Applied together with leave. */
  repair?: Proposal;
}

export async function decide(t: Transaction, request: Request, { grant, reply, repair }: Decision) {
  const { terms } = request;
  checkWithin(t.actor.access, terms);
  if (request.closedBy) throw new Refusal(409, `${request.closedBy} has already settled that.`);
  refuseUnlessOpen(request);
  if (!askerOf(request)) throw new Refusal(409, "An offer is answered by those who were asked.");
  if (grant && request.state === "asking")
    throw new Refusal(409, "Their colleague has not agreed yet.");
  if (repair && terms.kind !== "leave") throw onlyLeave();
  request.reply = reply ? storable(reply) : null;
  if (grant && isTimeAway(terms)) await grantLeave(t, request, terms, repair);
  else if (grant && !isTimeAway(terms)) await t.apply(allowed(t, assess(t.worlds, terms)), request);
  await t.close(request, grant ? "granted" : "refused");
}
