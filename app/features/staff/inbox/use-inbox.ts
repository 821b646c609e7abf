import type { Inbox, InboxEntry } from "../../../../formats/staff/protocol.ts";
import { api } from "../../../lib/api.ts";
import { routeOf } from "../../../lib/requests.ts";
import { Store, useStore } from "../../../lib/store.ts";
import { useSession } from "../../../session/hooks.ts";
import type { Session } from "../../../session/session.ts";
import { askServer } from "../server.ts";

type InboxState = { data?: Inbox; error?: unknown };

/** Edits come in bursts. */
const QUIET_MS = 700;

export const needsLeader = ({ state, isNews }: InboxEntry) => state === "waiting" || isNews;

export const markSeen = (session: Session, ids: string[]) =>
  askServer(session, "/requests/seen", { body: { ids } });

function followInbox(session: Session): Store<InboxState> {
  const store = new Store<InboxState>({});
  if (!session.canEdit) return store;
  let [isLoading, isStale] = [false, false];
  async function load(): Promise<void> {
    isStale = isLoading;
    if (isLoading) return;
    isLoading = true;
    await api<Inbox>(routeOf(session.id, "/requests"), { anonymous: true }).then(
      (data) => store.set({ data }),
      (error) => store.set({ ...store.get(), error }),
    );
    isLoading = false;
    if (isStale) await load();
  }
  session.socket.on("inbox", load).on("connect", load);
  if (session.socket.connected) load();
  // What a request would break changes with the roster.
  let timer: ReturnType<typeof setTimeout>;
  session.version.subscribe(() => {
    clearTimeout(timer);
    const isAffected = store
      .get()
      .data?.requests.some(
        ({ closedBy, isNews, uncovered }) => !closedBy || isNews || uncovered.length > 0,
      );
    if (isAffected) timer = setTimeout(load, QUIET_MS);
  });
  return store;
}

const inboxes = new WeakMap<Session, Store<InboxState>>();

/** The roster's inbox, kept current. A viewer has none. */
export function useInbox(): InboxState {
  const session = useSession();
  const store = inboxes.get(session) ?? followInbox(session);
  inboxes.set(session, store);
  return useStore(store);
}
