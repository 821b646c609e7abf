import { and, eq, inArray } from "drizzle-orm";
import { requests } from "../../db/schema/index.ts";
import type { Inbox, InboxEntry } from "../../formats/staff/protocol.ts";
import { count } from "../../roster/collections.ts";
import { type Access, hasRole, type User } from "../../roster/protocol/access.ts";
import { addDays } from "../../roster/time.ts";
import type { AccessControl } from "../accounts/access.ts";
import { announceRequests } from "./announce.ts";
import { isRecorded } from "./asks.ts";
import { assess, isPossible } from "./assess.ts";
import { periodsBeside } from "./current-periods.ts";
import { isWithin } from "./offers.ts";
import type { Period } from "./periods.ts";
import {
  askerOf,
  concernedBy,
  isOpen,
  isTimeAway,
  type Request,
  recentRequests,
  type TimeAway,
} from "./requests.ts";
import { stateOf } from "./state.ts";
import { shortagesOf, weighTimeAway } from "./time-away.ts";
import type { StaffContext } from "./transaction.ts";
import { nameIn, stepsOf, titleOf } from "./words.ts";
import { type Worlds, worldsOf } from "./worlds.ts";

const MOST_ENDED = 30;
const MOST_UNDELIVERED = 200;
/** A period's last duty may last this far into the next. */
const OVERHANG_DAYS = 7;

type InboxContext = StaffContext & { access: AccessControl };

function weigh(
  request: Request,
  worlds: Worlds,
  others: Period[],
  asked: TimeAway[],
): Partial<InboxEntry> {
  const { terms, isNews, state } = request;
  if (isTimeAway(terms)) {
    if (isOpen(request) || (isNews && terms.kind === "sick"))
      return weighTimeAway(terms, worlds.draft, others, asked);
    const holds = state === "granted" && isRecorded(worlds.draft, terms);
    return holds ? shortagesOf(terms, worlds.draft, others) : {};
  }
  if (!isOpen(request) || terms.kind === "offer") return {};
  const outcome = assess(worlds, terms);
  return isPossible(outcome) ? { breaks: outcome.bends } : { obstacle: outcome.forLeader };
}

const requestsFor = async ({ db }: StaffContext, roster: string, access: Access) =>
  (await recentRequests(db, roster)).filter(({ terms }) => isWithin(access, terms));

/** The other periods that a user edits. Only those that matter to this inbox are opened. */
async function lookBeside(context: InboxContext, roster: string, user: User, here: Request[]) {
  const { db, rooms } = context;
  const beside = {
    periods: [] as Period[],
    open: [] as Request[],
    inboxes: [] as Inbox["otherInboxes"],
  };
  for (const { id, start: from, days } of await periodsBeside(db, roster)) {
    const access = await context.access.accessTo(user, id);
    if (!access || !hasRole(access.role, "editor")) continue;
    const to = addDays(from, days - 1);
    const theirs = (await requestsFor(context, id, access)).filter(
      (one) => isOpen(one) || one.isNews,
    );
    const isReached = here.some(
      ({ terms }) =>
        isTimeAway(terms) && terms.to >= from && terms.from < addDays(to, OVERHANG_DAYS),
    );
    if (!isReached && theirs.length === 0) continue;
    const worlds = await rooms.use(id, (room) => worldsOf(db, room));
    const waiting = count(theirs, (one) => one.isNews || stateOf(one, worlds) === "waiting");
    beside.periods.push({ id, worlds });
    beside.open.push(...theirs.filter(isOpen));
    if (waiting > 0) beside.inboxes.push({ roster: id, from, to, waiting });
  }
  return beside;
}

export async function inboxOf(
  context: InboxContext,
  roster: string,
  { user, access }: { user: User; access: Access },
): Promise<Inbox> {
  const { db, rooms, outbox } = context;
  const all = await requestsFor(context, roster, access);
  const beside = await lookBeside(context, roster, user, all);
  const rest = {
    undelivered: access.sites ? [] : await outbox.undelivered(roster, MOST_UNDELIVERED),
    otherInboxes: beside.inboxes,
    pushKey: outbox.pushKey,
  };
  if (all.length === 0) return { requests: [], ...rest };

  const asked = [...all.filter(isOpen), ...beside.open].flatMap(({ terms }) =>
    isTimeAway(terms) ? terms : [],
  );
  const ended = new Set(all.filter((one) => !isOpen(one) && !one.isNews).slice(MOST_ENDED));
  const routesTo = await outbox.routesIn(db, roster);
  const worlds = await rooms.use(roster, (room) => worldsOf(db, room));
  const { draft } = worlds;
  const isReached = (person: string) =>
    routesTo(draft.people.get(person) ?? { id: person }).length > 0;
  const entryOf = (request: Request): InboxEntry => {
    const { id, terms, isNews } = request;
    return {
      ...{ id, kind: terms.kind, state: stateOf(request, worlds), isNews, note: terms.note },
      title: titleOf(request, draft),
      steps: stepsOf(request, draft),
      person: askerOf(request),
      shift: "shift" in terms ? terms.shift : undefined,
      answers: request.answers.map(({ skipped, ...answer }) => ({
        ...answer,
        name: nameIn(draft, answer.person),
        notified: !skipped && isReached(answer.person),
      })),
      untold: concernedBy(request)
        .filter((person) => draft.people.has(person) && !isReached(person))
        .map((person) => ({ person, name: nameIn(draft, person) })),
      reply: request.reply ?? undefined,
      closedBy: request.closedBy ?? undefined,
      createdAt: request.createdAt.toISOString(),
      expiresAt: request.expiresAt?.toISOString(),
      ...{ breaks: [], uncovered: [], otherPeriods: [], alsoOff: [] },
      ...weigh(request, worlds, beside.periods, asked),
    };
  };
  return { requests: all.filter((one) => !ended.has(one)).map(entryOf), ...rest };
}

export async function markSeen(
  context: StaffContext,
  roster: string,
  ids: string[],
  access: Access,
) {
  const theirs = (await requestsFor(context, roster, access))
    .map(({ id }) => id)
    .filter((id) => ids.includes(id));
  await context.db
    .update(requests)
    .set({ isNews: false })
    .where(and(eq(requests.rosterId, roster), inArray(requests.id, theirs)));
  await announceRequests(context, roster);
}
