import { z } from "zod";
import {
  askSchema,
  markingSchema,
  myPageSchema,
  openShiftsSchema,
  outcomeSchema,
  swapsSchema,
} from "../../formats/staff/protocol.ts";
import { parseWith } from "../../roster/schema/index.ts";
import * as v from "../../roster/schema/values.ts";
import { type Call, route } from "../http/route.ts";
import { subscribe, subscriptionSchema } from "../notifications/push.ts";
import { Refusal } from "../refusal.ts";
import { ask, withdraw } from "./asks.ts";
import { openShiftsFor, swapsFor } from "./choices.ts";
import { myPageOf } from "./my-page.ts";
import { answer } from "./offers.ts";
import { actorFor, periodOn, periodsOf, periodWith } from "./periods.ts";
import { askerOf, findRequest, noSuchRequest, type Request } from "./requests.ts";
import { type Transaction, transact } from "./transaction.ts";
import { markDay } from "./wishes.ts";

type StaffCall = Pick<Call<"staff">, "services" | "holder">;

const LABELS = {
  sick: "Reported sick",
  leave: "Asked for leave",
  claim: "Claimed a shift",
  swap: "Asked to swap",
};

/** Their periods, unless the key came in a message, and so is for one answer alone. */
function periodsOpenTo({ services, holder }: StaffCall) {
  if (holder.requestId)
    throw new Refusal(403, "This link answers one offer, and does nothing else.");
  return periodsOf(services, holder);
}

/** Acts on a request, as it stands once the roster is locked. */
async function actOn(
  { services, holder }: StaffCall,
  id: string,
  label: string,
  act: (t: Transaction, request: Request) => Promise<void>,
) {
  if ((holder.requestId ?? id) !== id) throw noSuchRequest();
  const periods = await periodsOf(services, holder);
  const { rosterId } = await findRequest(
    services.db,
    periods.map((one) => one.id),
    id,
  );
  const period = periods.find((one) => one.id === rosterId) ?? periods[0];
  return transact(services, rosterId, actorFor(holder, period, label), async (t) => {
    const request = await findRequest(t.tx, [rosterId], id);
    await act(t, request);
    return { id, state: request.state };
  });
}

export const myRoutes = [
  route({
    method: "GET",
    path: "/api/my",
    needs: "staff",
    summary: "One's own published shifts, absences, hours, offers and requests",
    answer: myPageSchema,
    handle: ({ services, holder }) => myPageOf(services, holder),
  }),
  route({
    method: "GET",
    path: "/api/my/open-shifts",
    needs: "staff",
    summary: "The coming open shifts that the rules let one claim",
    answer: openShiftsSchema,
    async handle(call) {
      const lists = (await periodsOpenTo(call)).map(({ worlds }) =>
        openShiftsFor(worlds, call.holder.personId),
      );
      return {
        shifts: lists.flatMap(({ shifts }) => shifts),
        more: lists.some(({ more }) => more),
      };
    },
  }),
  route({
    method: "GET",
    path: "/api/my/swaps",
    needs: "staff",
    summary: "The swaps that the rules allow for one of one's shifts",
    query: z.object({
      give: v.id,
      date: v.date.optional().describe("Only for shifts on this day"),
    }),
    answer: swapsSchema,
    async handle(call) {
      const { give, date } = call.query;
      return swapsFor(
        periodWith(await periodsOpenTo(call), give).worlds,
        call.holder.personId,
        give,
        date,
      );
    },
  }),
  route({
    method: "POST",
    path: "/api/my/offers/:offer",
    needs: "staff",
    summary:
      "Answer an offer, or a colleague who asks to swap; 409 if it is taken or no longer legal",
    body: z.strictObject({ accept: z.boolean() }),
    answer: outcomeSchema,
    handle({ params, body: { accept }, ...call }) {
      const label = accept ? "Said yes" : "Said no";
      return actOn(call, params.offer, label, (t, request) =>
        answer(t, request, call.holder.personId, accept),
      );
    },
  }),
  route({
    method: "POST",
    path: "/api/my/requests",
    needs: "staff",
    summary:
      "Report sick, or ask for leave, an open shift or a swap; 409 if it would break a hard rule",
    body: askSchema,
    answer: outcomeSchema,
    async handle(call) {
      const { services, holder, body } = call;
      const periods = await periodsOpenTo(call);
      const period =
        "from" in body
          ? periodOn(periods, body.from)
          : periodWith(periods, body.kind === "claim" ? body.shift : body.give);
      const actor = actorFor(holder, period, LABELS[body.kind]);
      const { id, state } = await transact(services, period.id, actor, (t) =>
        ask(t, holder.personId, body),
      );
      return { id, state };
    },
  }),
  route({
    method: "DELETE",
    path: "/api/my/requests/:request",
    needs: "staff",
    summary: "Withdraw one's own request, while it is open",
    async handle(call) {
      await actOn(call, call.params.request, "Withdrew a request", (t, request) => {
        if (askerOf(request) !== call.holder.personId) throw noSuchRequest();
        return withdraw(t, request);
      });
    },
  }),
  route({
    method: "PUT",
    path: "/api/my/days/:date",
    needs: "staff",
    summary:
      "Mark a day, or a part of it, as unavailable, better free or welcome, or clear it, until the closing date",
    body: markingSchema,
    async handle(call) {
      const { services, holder } = call;
      const { mark, ...part } = call.body;
      const date = parseWith(v.date, call.params.date, ["date"]);
      const period = periodOn(await periodsOpenTo(call), date);
      await transact(services, period.id, actorFor(holder, period, "Availability"), async (t) =>
        markDay(t, holder.personId, date, part, mark ?? undefined),
      );
    },
  }),
  route({
    method: "PUT",
    path: "/api/my/push",
    needs: "staff",
    summary: "Have notifications pushed to this browser, for as long as the key lasts",
    body: subscriptionSchema,
    async handle(call) {
      await periodsOpenTo(call);
      await subscribe(call.services.db, { keyHash: call.holder.hash }, call.body);
    },
  }),
];
