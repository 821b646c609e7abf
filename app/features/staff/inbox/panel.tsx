import { Inbox as InboxIcon } from "lucide-react";
import { type ReactNode, useCallback, useState } from "react";
import type { Inbox, InboxEntry } from "../../../../formats/staff/protocol.ts";
import { api } from "../../../lib/api.ts";
import { formatDateRange } from "../../../lib/locale.ts";
import { pageOf } from "../../../lib/requests.ts";
import { useStore } from "../../../lib/store.ts";
import { useSession } from "../../../session/hooks.ts";
import { Button, LinkButton } from "../../../ui/button.tsx";
import { ShortList } from "../../../ui/short-list.tsx";
import { EmptyState, ErrorState, Loading, Notice } from "../../../ui/states.tsx";
import { MessageButton } from "../contact.tsx";
import { INBOX_SCOPE, PushButton } from "../push.tsx";
import { askServer } from "../server.ts";
import { isOpen } from "../states.ts";
import { useAct } from "../use-act.ts";
import { soughtRequest } from "./open.ts";
import { RequestCard } from "./request-card.tsx";
import { markSeen, useInbox } from "./use-inbox.ts";

const CHANNEL_WORDS: Record<string, string> = { mail: "Mail", push: "Push", webhook: "Webhook" };

function Group({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}) {
  return (
    <section aria-label={title} className="flex flex-col gap-2">
      <div className="flex items-center gap-1.5 pl-1">
        <h3 className="flex-1 font-medium text-muted text-xs">{title}</h3>
        {actions}
      </div>
      {children}
    </section>
  );
}

function reveal(card: HTMLElement | null): void {
  if (!card) return;
  card.scrollIntoView({ block: "nearest" });
  soughtRequest.set("");
}

function Requests({
  title,
  entries,
  first = 6,
  actions,
}: {
  title: string;
  entries: InboxEntry[];
  first?: number;
  actions?: ReactNode;
}) {
  const sought = useStore(soughtRequest);
  if (entries.length === 0) return null;
  return (
    <Group {...{ title, actions }}>
      <ShortList
        items={entries}
        first={first}
        className="flex flex-col gap-2"
        render={(entry) => (
          <li key={entry.id} ref={entry.id === sought ? reveal : undefined}>
            <RequestCard entry={entry} />
          </li>
        )}
      />
    </Group>
  );
}

function Undelivered({ messages }: { messages: Inbox["undelivered"] }) {
  const [session, { busy, act }] = [useSession(), useAct()];
  if (messages.length === 0) return null;
  const ids = messages.map(({ id }) => id);
  const button = (choice: string, label: string) => (
    <Button
      size="sm"
      disabled={busy}
      onClick={() => act(() => askServer(session, "/undelivered", { body: { ids, choice } }))}
    >
      {label}
    </Button>
  );
  const actions = (
    <>
      {button("retry", "Try again")}
      {button("drop", "Drop them")}
    </>
  );
  return (
    <Group title="Not delivered" actions={actions}>
      <ShortList
        items={messages}
        first={5}
        className="divide-y rounded-lg border"
        render={({ id, channel, name, phone, subject, text, error, retrying }) => (
          <li key={id} className="flex items-center gap-2 px-3 py-2">
            <div className="min-w-0 flex-1 break-words">
              <p className="font-medium">
                {CHANNEL_WORDS[channel]} to {name}
              </p>
              <p className="text-xs">{subject}</p>
              <p className="text-danger text-xs">
                {error} {retrying ? "It will be tried again." : "It has been given up."}
              </p>
            </div>
            <MessageButton {...{ name, phone, text }} />
          </li>
        )}
      />
    </Group>
  );
}

export default function InboxPanel() {
  const [session, { data, error }, { act }] = [useSession(), useInbox(), useAct()];
  const savePush = useCallback((body: object) => api("/api/me/push", { method: "PUT", body }), []);
  /** A request that is decided keeps its place, so that the next does not slide under the finger. */
  const [toDecide] = useState(() => new Set<string>());
  if (!data)
    return error ? <ErrorState title="The inbox did not load" error={error} /> : <Loading />;
  const { requests, undelivered, otherInboxes, pushKey } = data;
  for (const { id, state } of requests) if (state === "waiting") toDecide.add(id);
  const news = requests.filter(({ isNews }) => isNews);
  const allSeen = news.length > 1 && (
    <Button
      size="sm"
      variant="ghost"
      onClick={() =>
        act(() =>
          markSeen(
            session,
            news.map(({ id }) => id),
          ),
        )
      }
    >
      All seen
    </Button>
  );
  return (
    <div className="flex flex-1 flex-col gap-4 p-3 *:shrink-0">
      {requests.length + undelivered.length + otherInboxes.length === 0 && (
        <EmptyState icon={InboxIcon} title="Nothing has come in">
          Sick reports, swaps, claims and leave come here once staff have their own pages. Hand them
          out under Self-service in the roster's menu.
        </EmptyState>
      )}
      {otherInboxes.map(({ roster, from, to, waiting }) => (
        <Notice
          key={roster}
          tone="accent"
          action={
            <LinkButton size="sm" className="text-ink" href={`${pageOf(roster)}?inbox`}>
              Go there
            </LinkButton>
          }
        >
          {waiting} more in {formatDateRange(from, to, "short")}
        </Notice>
      ))}
      <Requests title="News" entries={news} actions={allSeen} />
      <Requests
        title="To decide"
        entries={requests.filter(({ id, isNews }) => toDecide.has(id) && !isNews).reverse()}
      />
      <Undelivered messages={undelivered} />
      <Requests
        title="Waiting for staff"
        entries={requests.filter(({ state }) => state === "asking")}
      />
      <Requests
        title="Earlier"
        first={3}
        entries={requests.filter(
          (entry) => !isOpen(entry) && !entry.isNews && !toDecide.has(entry.id),
        )}
      />
      <PushButton scope={INBOX_SCOPE} pushKey={pushKey} save={savePush} />
    </div>
  );
}
