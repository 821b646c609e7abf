import { z } from "zod";
import { findProposal } from "../../db/jobs.ts";
import {
  callListSchema,
  decidedSchema,
  inboxSchema,
  noteSchema,
  outcomeSchema,
} from "../../formats/staff/protocol.ts";
import { sharedExpectation } from "../../roster/pay/findings.ts";
import { ratesIn } from "../../roster/pay/private.ts";
import { hasRole } from "../../roster/protocol/access.ts";
import type { Proposal } from "../../roster/protocol/jobs.ts";
import * as v from "../../roster/schema/values.ts";
import { type Call, route } from "../http/route.ts";
import { bodyOf } from "../notifications/message.ts";
import { payFor } from "../pay/routes.ts";
import { Refusal } from "../refusal.ts";
import { refuseIfArchived } from "../rosters/archived.ts";
import { decide, grantLeave, onlyLeave, withdraw } from "./asks.ts";
import { callListFor } from "./choices.ts";
import { periodsBeside } from "./current-periods.ts";
import { inboxOf, markSeen } from "./inbox.ts";
import { addKey, pageOfKey } from "./keys.ts";
import { answer, checkIds, checkWithin, offerPlace, offerRepair, recordCall } from "./offers.ts";
import {
  answerOf,
  askerOf,
  concernedBy,
  findRequest,
  noSuchRequest,
  type Request,
} from "./requests.ts";
import { type Transaction, transact } from "./transaction.ts";
import { wordsFor } from "./words.ts";
import { worldsOf } from "./worlds.ts";

type LeaderCall = Call<"editor", "/:roster">;

const MOST_ASKED = 500;
const MOST_PERIODS = 60;
const ids = z.array(z.uuid()).max(1000);
const minutes = z
  .number()
  .positive()
  .max(366 * 24 * 60)
  .optional()
  .describe("Until it runs out; by default, until the shift begins");
const option = { job: z.uuid(), proposal: z.string().max(200).describe("The option's id") };

function lead<T>(
  { services, user, access, origin, params }: LeaderCall,
  label: string,
  act: (t: Transaction) => Promise<T>,
) {
  refuseIfArchived(access);
  return transact(services, params.roster, { author: user, access, origin, label }, act);
}

/** Acts on a request, as it stands once the roster is locked. */
function actOn(
  call: Call<"editor", "/:roster/:request">,
  label: string,
  act: (t: Transaction, request: Request) => Promise<void>,
) {
  return lead(call, label, async (t) => {
    const request = await findRequest(t.tx, [t.roster], call.params.request);
    checkWithin(call.access, request.terms);
    await act(t, request);
    return { id: request.id, state: request.state };
  });
}

/** The same call, as if it had been made of another period of its roster. */
async function inOtherPeriod(call: LeaderCall, roster: string): Promise<LeaderCall> {
  const { services, user, params } = call;
  const isBeside = (await periodsBeside(services.db, params.roster)).some(
    ({ id }) => id === roster,
  );
  const access = isBeside && (await services.access.accessTo(user, roster));
  if (!access || !hasRole(access.role, "editor"))
    throw new Refusal(403, "That is not a period of this roster that you edit.");
  return { ...call, access, params: { roster } };
}

async function proposalOf(
  { services, user, access, params }: LeaderCall,
  { job, proposal: id }: { job: string; proposal: string },
) {
  await services.jobs.find({ roster: params.roster, user, access }, job);
  const proposal = await findProposal(services.db, job, id);
  if (!proposal) throw new Refusal(409, "That option is no longer on offer.");
  const offered = proposal as Proposal;
  return { ...offered, expects: sharedExpectation(offered.expects) };
}

export const staffRoutes = [
  route({
    method: "GET",
    path: "/api/rosters/:roster/call-list",
    needs: "editor",
    summary: "Who can cover a shift's open or vacated place, best first",
    query: z.object({ shift: v.id }),
    answer: callListSchema,
    async handle({ services, user, params: { roster }, query: { shift } }) {
      const pay = await payFor(services, user, roster);
      const worlds = await services.rooms.use(roster, (room) => worldsOf(services.db, room));
      checkIds(worlds.draft, shift, []);
      return callListFor(worlds, shift, pay && ratesIn(pay));
    },
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/calls",
    needs: "editor",
    summary: "Record what someone said on the phone: a yes fills the place, a no is remembered",
    body: z.strictObject({ shift: v.id, person: v.id, accept: z.boolean() }),
    handle: (call) =>
      lead(call, call.body.accept ? "Said yes by phone" : "Said no by phone", (t) =>
        recordCall(t, call.body),
      ),
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/offers",
    needs: "editor",
    summary:
      "Ask several people to take a place that is open or held by someone absent; the first yes wins",
    body: z.strictObject({ shift: v.id, people: z.array(v.id).min(1).max(MOST_ASKED), minutes }),
    answer: z.object({
      id: z.string(),
      skipped: z
        .array(z.object({ person: z.string(), reason: z.string() }))
        .describe("Not told, since a rule is in the way"),
    }),
    handle: (call) => lead(call, "Offer", (t) => offerPlace(t, call.body)),
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/jobs/:job/offer",
    needs: "editor",
    summary: "Ask everyone whom a repair moves; it is applied once all have agreed",
    body: z.strictObject({ proposal: option.proposal, minutes }),
    answer: z.object({ id: z.string() }),
    async handle(call) {
      const proposal = await proposalOf(call, { ...call.body, job: call.params.job });
      return lead(call, "Offer", (t) => offerRepair(t, proposal, call.body.minutes));
    },
  }),
  route({
    method: "GET",
    path: "/api/rosters/:roster/requests",
    needs: "editor",
    summary:
      "The inbox: offers and requests, each checked as the roster stands, and messages that failed",
    answer: inboxSchema,
    handle: (call) => inboxOf(call.services, call.params.roster, call),
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/requests/seen",
    needs: "editor",
    summary: "Mark news in the inbox as seen, for all editors",
    body: z.strictObject({ ids }),
    handle: ({ services, params, body, access }) =>
      markSeen(services, params.roster, body.ids, access),
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/requests/:request/decision",
    needs: "editor",
    summary: "Grant or refuse a request; leave may be granted together with an option of a repair",
    body: z.strictObject({
      grant: z.boolean(),
      reply: noteSchema,
      repair: z.strictObject(option).optional(),
      otherRepairs: z
        .array(z.strictObject({ roster: v.id, ...option }))
        .max(MOST_PERIODS)
        .optional()
        .describe("For leave that reaches into other periods: an option of a repair of each"),
    }),
    answer: decidedSchema,
    async handle(call) {
      const { services, params, body } = call;
      const { terms, madeBy } = await findRequest(services.db, [params.roster], params.request);
      const label = `Granted ${madeBy}'s ${terms.kind}`;
      const repair = body.repair && (await proposalOf(call, body.repair));
      const others = [];
      for (const chosen of (body.grant && body.otherRepairs) || []) {
        if (terms.kind !== "leave") throw onlyLeave();
        const there = await inOtherPeriod(call, chosen.roster);
        others.push({ there, away: terms, repair: await proposalOf(there, chosen) });
      }
      const outcome = await actOn(call, label, (t, request) =>
        decide(t, request, { ...body, repair }),
      );
      const unrepaired = [];
      for (const { there, away, repair } of others) {
        const { roster } = there.params;
        await services.periods.bringUpToDate(roster);
        try {
          await lead(there, label, async (t) => {
            const request = await findRequest(t.tx, [params.roster], params.request);
            await grantLeave(t, request, away, repair);
            await t.save(request);
          });
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          unrepaired.push({ roster, reason: error.message });
        }
      }
      return { ...outcome, ...(others.length > 0 && { unrepaired }) };
    },
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/requests/:request/answers",
    needs: "editor",
    summary: "Pass on the yes or no of someone who was asked",
    body: z.strictObject({ person: v.id, accept: z.boolean() }),
    answer: outcomeSchema,
    handle(call) {
      const { person, accept } = call.body;
      return actOn(call, accept ? "Said yes by phone" : "Said no by phone", (t, request) =>
        answer(t, request, person, accept),
      );
    },
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/requests/:request/message",
    needs: "editor",
    summary:
      "A text to send by hand on where it stands, with a link by which an offer can be answered",
    body: z.strictObject({ person: v.id }),
    answer: z.object({ text: z.string() }),
    async handle({
      services: { db, rooms },
      access,
      origin,
      params: { roster, request: id },
      body: { person },
    }) {
      refuseIfArchived(access);
      const request = await findRequest(db, [roster], id);
      checkWithin(access, request.terms);
      const isAsked = answerOf(request, person) !== undefined;
      if (!isAsked && askerOf(request) !== person && !concernedBy(request).includes(person))
        throw noSuchRequest();
      const { text } = await rooms.use(roster, ({ live }) => wordsFor(request, person, live.world));
      const key =
        isAsked &&
        request.state === "asking" &&
        (await addKey(db, { roster, person, origin, request: id }));
      return { text: bodyOf({ text, link: key ? pageOfKey(origin, key) : undefined }) };
    },
  }),
  route({
    method: "DELETE",
    path: "/api/rosters/:roster/offers/:request",
    needs: "editor",
    summary: "Withdraw an offer",
    async handle(call) {
      await actOn(call, "Offer", (t, request) => {
        if (askerOf(request)) throw noSuchRequest();
        return withdraw(t, request);
      });
    },
  }),
  route({
    method: "POST",
    path: "/api/rosters/:roster/undelivered",
    needs: "editor",
    summary: "Try failed messages again, or drop them",
    body: z.strictObject({ ids, choice: z.enum(["retry", "drop"]) }),
    async handle({ services, access, params, body }) {
      if (access.sites) throw new Refusal(403, "That needs someone who edits every site.");
      await services.outbox.settle(params.roster, body.ids, body.choice);
    },
  }),
];
