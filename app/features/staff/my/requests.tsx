import clsx from "clsx";
import type { MyRequest } from "../../../../formats/staff/protocol.ts";
import { formatDateTime, formatTimestamp } from "../../../lib/locale.ts";
import { Badge } from "../../../ui/badge.tsx";
import { Button } from "../../../ui/button.tsx";
import { Card } from "../../../ui/card.tsx";
import { inWords } from "../../publishing/wording.ts";
import { isOpen, lookOf } from "../states.ts";
import { useAct } from "../use-act.ts";
import { useCall } from "./use-my-page.ts";

export const spanText = ({ from = "", to = "" }: { from?: string; to?: string }) =>
  from === to ? formatDateTime(from) : `${formatDateTime(from)} to ${formatDateTime(to)}`;

const TITLES = {
  offer: "Cover",
  repair: "A change of shifts",
  claim: "Open shift",
  swap: "Swap",
  leave: "Leave",
  sick: "Sick",
};

function Terms({ request: { gains, loses, from, to, note, reply } }: { request: MyRequest }) {
  return (
    <div className="break-words">
      {from && <p>{spanText({ from, to })}</p>}
      {gains.map((told) => (
        <p key={told.shift}>
          <span className="font-medium">Work</span> {inWords(told)}
        </p>
      ))}
      {loses.map((told) => (
        <p key={told.shift}>
          <span className="font-medium">Give up</span> {inWords(told)}
        </p>
      ))}
      {note && <p className="whitespace-pre-line text-muted">{note}</p>}
      {reply && <p className="whitespace-pre-line">Reply: {reply}</p>}
    </div>
  );
}

/** Something that a leader or a colleague asks of this person. */
export function OfferCard({ offer }: { offer: MyRequest }) {
  const [call, { busy, act }] = [useCall(), useAct()];
  const { id, kind, colleague, accepted, expiresAt } = offer;
  const answer = (accept: boolean) => () => act(() => call(`/offers/${id}`, { body: { accept } }));
  const title = colleague
    ? `${colleague} asks you to swap`
    : kind === "offer"
      ? "Can you cover this shift?"
      : "Can you change shifts?";
  return (
    <Card
      role="group"
      aria-label={title}
      className="flex flex-col gap-2 border-accent p-4 ring-1 ring-accent"
    >
      <h2 className="break-words font-semibold text-base">{title}</h2>
      <Terms request={offer} />
      <p className="text-muted text-xs">
        {accepted
          ? `You said yes. Your shifts stay as they are until ${kind === "swap" ? "a leader has granted it" : "the others have agreed"}.`
          : `${kind === "offer" ? "The first yes gets it. " : ""}Open until ${formatTimestamp(expiresAt ?? 0)}.`}
      </p>
      <div className="flex gap-2 *:flex-1">
        {!accepted && (
          <Button size="lg" variant="primary" disabled={busy} onClick={answer(true)}>
            Yes
          </Button>
        )}
        <Button size="lg" disabled={busy} onClick={answer(false)}>
          {accepted ? "No, after all" : "No"}
        </Button>
      </div>
    </Card>
  );
}

function RequestRow({ request, isOwn }: { request: MyRequest; isOwn: boolean }) {
  const [call, { busy, act }] = [useCall(), useAct()];
  const { id, kind, state, colleague } = request;
  const { label, tone } = lookOf(request);
  return (
    <li className={clsx("flex flex-col gap-1 p-3", state === "withdrawn" && "text-muted")}>
      <p className="flex items-center gap-2">
        <span className="min-w-0 flex-1 truncate font-semibold">
          {TITLES[kind]}
          {colleague && ` with ${colleague}`}
        </span>
        <Badge tone={tone}>{label}</Badge>
      </p>
      <Terms request={request} />
      {isOwn && isOpen(request) && (
        <Button
          size="sm"
          className="self-start"
          busy={busy}
          onClick={() => act(() => call(`/requests/${id}`, { method: "DELETE" }))}
        >
          Withdraw
        </Button>
      )}
    </li>
  );
}

export function RequestList({
  title,
  requests,
  isOwn = false,
}: {
  title: string;
  requests: MyRequest[];
  isOwn?: boolean;
}) {
  if (requests.length === 0) return null;
  return (
    <section aria-label={title} className="flex flex-col gap-1.5">
      <h2 className="px-1 font-medium text-muted">{title}</h2>
      <Card className="">
        <ul className="divide-y">
          {requests.map((request) => (
            <RequestRow key={request.id} {...{ request, isOwn }} />
          ))}
        </ul>
      </Card>
    </section>
  );
}
