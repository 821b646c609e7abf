import type { Access, User } from "../../roster/protocol/access.ts";

/** What this browser keeps of each roster, so that it opens and can be edited offline. */

const PREFIX = "rotamend:";

export interface Identity {
  user: User;
  access: Access;
}

/** Edits that the server has not confirmed. */
export interface Unsent {
  /** Of the roster. */
  name: string;
  /** Keys of the assignments among them. */
  assignments: string[];
}

/** A JSON value in localStorage. Storage that is full or switched off only costs the offline copy. */
function note<T>(key: string) {
  return {
    read(): T | undefined {
      try {
        return JSON.parse(localStorage.getItem(key) ?? "null") ?? undefined;
      } catch {
        return undefined;
      }
    },
    write(value: T | undefined): boolean {
      try {
        if (value === undefined) localStorage.removeItem(key);
        else localStorage.setItem(key, JSON.stringify(value));
        return true;
      } catch {
        return false;
      }
    },
  };
}

export const identityNote = (roster: string) => note<Identity>(`${PREFIX}identity:${roster}`);

export const unsentNote = (user: string, roster: string) =>
  note<Unsent>(`${PREFIX}unsent:${user}:${roster}`);

/** One for each user, so that nobody's edits are ever sent under another's name. */
export const databaseName = (user: string, roster: string) => `${PREFIX}${user}:${roster}`;

const keysUnder = (prefix: string) =>
  Object.keys(localStorage).filter((key) => key.startsWith(prefix));

/** The rosters of which this browser holds edits that the server may not have. */
export function rostersWithUnsentEdits(): { id: string; name: string }[] {
  return keysUnder(`${PREFIX}unsent:`).map((key) => ({
    id: key.slice(key.lastIndexOf(":") + 1),
    name: note<Unsent>(key).read()?.name ?? "",
  }));
}

function deleteDatabase(name: string): Promise<unknown> {
  return new Promise((resolve) => {
    const request = indexedDB.deleteDatabase(name);
    request.onsuccess = request.onerror = request.onblocked = resolve;
  });
}

/** Forgets one roster or, for signing out, every one. Unsent edits go too. */
export async function clearLocalCopies(roster?: string): Promise<void> {
  const matches = (name: string) =>
    name.startsWith(PREFIX) && (!roster || name.endsWith(`:${roster}`));
  for (const key of keysUnder(PREFIX).filter(matches)) localStorage.removeItem(key);
  const names = (await indexedDB.databases()).map(({ name = "" }) => name);
  await Promise.all(names.filter(matches).map(deleteDatabase));
}
