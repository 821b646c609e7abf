import { PhoneCall, TriangleAlert } from "lucide-react";
import { useState } from "react";
import { toast } from "sonner";
import type { Decided, InboxEntry } from "../../../../formats/staff/protocol.ts";
import { vacancyOn } from "../../../../roster/vacancy.ts";
import { capitalised } from "../../../../roster/words.ts";
import { formatDateRange, formatTimestamp } from "../../../lib/locale.ts";
import { pageOf } from "../../../lib/requests.ts";
import { useStore } from "../../../lib/store.ts";
import { useSession, useWorld } from "../../../session/hooks.ts";
import type { Session } from "../../../session/session.ts";
import { Badge } from "../../../ui/badge.tsx";
import { Button, LinkButton } from "../../../ui/button.tsx";
import { Input } from "../../../ui/field.tsx";
import { ShortList } from "../../../ui/short-list.tsx";
import { Notice } from "../../../ui/states.tsx";
import { AnswerButtons, CallButton, MessageButton } from "../contact.tsx";
import { openCallList } from "../cover/open.ts";
import { askServer } from "../server.ts";
import { isOpen, lookOf } from "../states.ts";
import { useAct } from "../use-act.ts";
import { LeaveRepair, useLeaveRepair } from "./leave-repair.tsx";
import { markSeen } from "./use-inbox.ts";

type Shown = { entry: InboxEntry };

const textFor = (session: Session, id: string, person: string) => async () =>
  (await askServer<{ text: string }>(session, `/requests/${id}/message`, { body: { person } }))
    .text;

function Asked({ entry, answer }: Shown & { answer: InboxEntry["answers"][number] }) {
  const [session, world, { busy, act }] = [useSession(), useWorld(), useAct()];
  const { person, name, accept, notified } = answer;
  const contact = { name, phone: world.people.get(person)?.phone };
  const isAwaited = entry.state === "asking" && accept === undefined;
  const pass = (accept: boolean) =>
    act(() => askServer(session, `/requests/${entry.id}/answers`, { body: { person, accept } }));
  return (
    <li aria-label={name} className="flex flex-col gap-1.5">
      <p className="flex items-center gap-2">
        <span className="min-w-0 flex-1 truncate font-medium">{name}</span>
        {accept !== undefined && (
          <Badge tone={accept ? "ok" : "danger"}>{accept ? "Said yes" : "Said no"}</Badge>
        )}
        {isAwaited && (
          <span className="text-muted text-xs">
            {notified ? "Notified" : "Not notified: send a message"}
          </span>
        )}
      </p>
      {isAwaited && (
        <div className="flex gap-1.5 *:flex-1">
          <CallButton {...contact} />
          <MessageButton {...contact} text={textFor(session, entry.id, person)} />
          <AnswerButtons name={name} disabled={busy} onAnswer={pass} />
        </div>
      )}
    </li>
  );
}

function Facts({ title, items }: { title: string; items: string[] }) {
  if (items.length === 0) return null;
  return (
    <div className="text-xs">
      <h4 className="font-medium text-muted">{title}</h4>
      <ShortList
        className="space-y-1"
        items={items}
        first={3}
        render={(item) => <li key={item}>{item}</li>}
      />
    </div>
  );
}

function Decision({ entry }: Shown) {
  const [session, { busy, act }] = [useSession(), useAct()];
  const [reply, setReply] = useState("");
  const repair = useLeaveRepair(entry);
  const { isShort, choice } = repair;
  const decide = (grant: boolean, repairs?: object) =>
    act(async () => {
      const { unrepaired = [] } = await askServer<Decided>(
        session,
        `/requests/${entry.id}/decision`,
        {
          body: { grant, reply, ...repairs },
        },
      );
      for (const { reason } of unrepaired)
        toast.warning(`The leave is granted, but another period is not repaired. ${reason}`);
    });
  return (
    <>
      {isShort && <LeaveRepair {...repair} />}
      <Input
        hideLabel
        label="A reply (optional)"
        placeholder="A reply (optional)"
        maxLength={500}
        value={reply}
        onChange={(event) => setReply(event.target.value)}
      />
      <div className="flex flex-wrap gap-2 *:flex-1">
        {choice && (
          <Button
            variant="primary"
            className="basis-full!"
            disabled={busy}
            onClick={async () => (await decide(true, choice)) || repair.again()}
          >
            Grant with this repair
          </Button>
        )}
        <Button
          variant={isShort ? "secondary" : "primary"}
          disabled={busy || Boolean(entry.obstacle)}
          onClick={() => decide(true)}
        >
          {isShort ? "Grant only" : "Grant"}
        </Button>
        <Button disabled={busy} onClick={() => decide(false)}>
          Turn down
        </Button>
      </div>
    </>
  );
}

/** With no mail, push or webhook to reach them, it is for the leader to tell them. */
function Untold({ entry: { id, untold } }: Shown) {
  const [session, world] = [useSession(), useWorld()];
  return (
    <ShortList
      items={untold}
      first={5}
      className="flex flex-col gap-1.5"
      render={({ person, name }) => (
        <li key={person} className="flex items-center gap-2">
          <span className="min-w-0 flex-1 truncate font-medium">{name}</span>
          <span className="text-muted text-xs">Not notified</span>
          <MessageButton
            name={name}
            phone={world.people.get(person)?.phone}
            text={textFor(session, id, person)}
          />
        </li>
      )}
    />
  );
}

function Actions({ entry }: Shown) {
  const [session, world, { busy, act }] = [useSession(), useWorld(), useAct()];
  const { id, kind, state, person, isNews, uncovered, shift = "" } = entry;
  const isInCallList = useStore(session.panel) === "call-list";
  const wentUnfilled = kind === "offer" && isNews && state !== "granted" && vacancyOn(world, shift);
  const short = state === "granted" ? uncovered.at(0)?.shift : wentUnfilled && shift;
  return (
    <div className="flex gap-2 *:flex-1 empty:hidden">
      {short && !isInCallList && (
        <Button
          size="sm"
          variant="primary"
          icon={PhoneCall}
          onClick={() => openCallList(session, short)}
        >
          Find cover
        </Button>
      )}
      {!person && isOpen(entry) && (
        <Button
          size="sm"
          disabled={busy}
          onClick={() => act(() => askServer(session, `/offers/${id}`, { method: "DELETE" }))}
        >
          Withdraw the offer
        </Button>
      )}
      {isNews && (
        <Button size="sm" disabled={busy} onClick={() => act(() => markSeen(session, [id]))}>
          Seen
        </Button>
      )}
    </div>
  );
}

/** An offer or a request, with all that a leader needs to settle it. */
export function RequestCard({ entry }: Shown) {
  const { title, state, kind, note, reply, closedBy, obstacle, breaks, uncovered, expiresAt } =
    entry;
  const { otherPeriods, untold } = entry;
  const { label, tone } = lookOf(entry);
  const isClean =
    state === "waiting" &&
    !obstacle &&
    breaks.length + uncovered.length + otherPeriods.length === 0;
  const answers = entry.answers.filter(
    ({ person, accept }) =>
      isOpen(entry) || (accept !== undefined && !untold.some((one) => one.person === person)),
  );
  return (
    <article aria-label={title} className="flex flex-col gap-2 rounded-lg border p-3 shadow-card">
      <div>
        {state !== "waiting" && (
          <Badge tone={tone} className="float-right ml-2">
            {label}
          </Badge>
        )}
        <h3 className="break-words font-semibold">{title}</h3>
      </div>
      {note && (
        <p className="whitespace-pre-line break-words rounded-md bg-sunken px-2.5 py-1.5">{note}</p>
      )}
      <Facts title="Changes" items={entry.steps} />
      <ShortList
        items={answers}
        first={5}
        className="flex flex-col gap-2"
        render={(answer) => <Asked key={answer.person} {...{ entry, answer }} />}
      />
      {obstacle && <Notice tone="warn">{obstacle}</Notice>}
      {isClean && (
        <p className="text-ok text-xs">
          {kind === "leave" ? "It hits no shift." : "It breaks no rule."}
        </p>
      )}
      <ShortList
        items={breaks}
        first={3}
        className="flex flex-col gap-1"
        render={(message) => (
          <li key={message} className="flex gap-1.5 text-warn text-xs">
            <TriangleAlert className="mt-px size-3.5" />
            {capitalised(message)}
          </li>
        )}
      />
      <Facts title="Leaves short" items={uncovered.map(({ name }) => name)} />
      {otherPeriods.map((period) => (
        <div key={period.roster} className="flex items-start justify-between gap-2">
          <Facts
            title={`Leaves short in the period ${formatDateRange(period.from, period.to, "short")}`}
            items={period.uncovered.map(({ name }) => name)}
          />
          {state === "granted" && (
            <LinkButton size="sm" href={pageOf(period.roster)}>
              Go there
            </LinkButton>
          )}
        </div>
      ))}
      <Facts title="Also off" items={entry.alsoOff} />
      {state === "waiting" && <Decision entry={entry} />}
      {state === "asking" && expiresAt && (
        <p className="text-muted text-xs">Runs out {formatTimestamp(expiresAt)}</p>
      )}
      {closedBy && kind !== "sick" && (state === "refused" || reply) && (
        <p className="break-words text-muted text-xs">
          {reply ? `${closedBy}: ${reply}` : `By ${closedBy}`}
        </p>
      )}
      <Untold entry={entry} />
      <Actions entry={entry} />
    </article>
  );
}
