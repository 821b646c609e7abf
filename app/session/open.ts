import { IndexeddbPersistence } from "y-indexeddb";
import * as Y from "yjs";
import { Connection } from "../../roster/doc/connection.ts";
import { isSeeded } from "../../roster/doc/read.ts";
import type { Access, User } from "../../roster/protocol/access.ts";
import { ApiError, api } from "../lib/api.ts";
import { databaseName, type Identity, identityNote } from "./local-copies.ts";
import { keepPageForOffline } from "./offline-page.ts";
import { Session } from "./session.ts";

/** How long a poor connection may hold up a roster that the browser has a copy of. */
const PATIENCE_MS = 3000;

async function identify(roster: string): Promise<Identity> {
  const remembered = identityNote(roster).read();
  const signal = remembered && AbortSignal.timeout(PATIENCE_MS);
  try {
    const [user, access] = await Promise.all([
      api<User>("/api/me", { signal }),
      api<Access>(`/api/rosters/${encodeURIComponent(roster)}/access`, { signal }),
    ]);
    identityNote(roster).write({ user, access });
    return { user, access };
  } catch (error) {
    const isSignedOut = error instanceof ApiError && error.status === 401;
    // Where access has ended, the connection is refused in turn, and unsent work can be rescued.
    if (remembered && !isSignedOut) return remembered;
    throw error;
  }
}

/** Loads the browser's copy and keeps it current. False where the browser will not store one. */
async function keepLocally(name: string, doc: Y.Doc): Promise<boolean> {
  try {
    const persistence = new IndexeddbPersistence(name, doc);
    await persistence._db;
    await persistence.whenSynced;
    return true;
  } catch {
    return false;
  }
}

/** Opens a roster from the browser's copy if there is one, and otherwise waits for the server's. */
export async function openSession(id: string, signal: AbortSignal): Promise<Session> {
  const identity = await identify(id);
  signal.throwIfAborted();
  const doc = new Y.Doc();
  signal.addEventListener("abort", () => doc.destroy());
  const keptLocally = await keepLocally(databaseName(identity.user.id, id), doc);
  signal.throwIfAborted();
  const connection = new Connection(location.origin, id, doc);
  signal.addEventListener("abort", () => connection.destroy());
  if (!isSeeded(doc)) {
    await new Promise<void>((resolve, reject) =>
      connection.subscribe(({ connected, refused }) => {
        if (refused) reject(new Error(refused.reason));
        else if (connected) resolve();
      }),
    );
  }
  const session = new Session(id, identity, connection, keptLocally);
  signal.addEventListener("abort", () => session.destroy());
  keepPageForOffline();
  return session;
}
