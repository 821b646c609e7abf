import type { Access, User } from "../../roster/protocol/access.ts";

/** What this browser keeps of each roster, so that it opens and can be edited offline. */

const PREFIX = "rotamend:";

export interface Identity {
  user: User;
  access: Access;
}

/** There is a copy for each user, so that nobody's edits are ever sent under another's name. */
export interface CopyId {
  user: string;
  roster: string;
}

/** Edits that the server has not confirmed, made in any tab. */
interface Unsent {
  /** Differs with every edit. */
  stamp?: string;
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

export const unsentNote = ({ user, roster }: CopyId) =>
  note<Unsent>(`${PREFIX}unsent:${user}:${roster}`);

/** Whose copy it is, and the server's last restore when it last accepted the copy. */
export const syncNote = ({ user, roster }: CopyId) =>
  note<{ email: string; restored?: string }>(`${PREFIX}sync:${user}:${roster}`);

/** The corrections that were made to imported files. */
export const importsNote = <T>() => note<T>(`${PREFIX}imports`);

export const databaseName = ({ user, roster }: CopyId) => `${PREFIX}${user}:${roster}`;

export async function listCopies(): Promise<CopyId[]> {
  // A browser that will not store a copy has none.
  const databases = await indexedDB.databases().catch(() => []);
  return databases.flatMap(({ name = "" }) => {
    const [user, roster] = name.slice(PREFIX.length).split(":");
    return name.startsWith(PREFIX) && roster ? { user, roster } : [];
  });
}

function deleteDatabase(name: string): Promise<unknown> {
  return new Promise((resolve) => {
    const request = indexedDB.deleteDatabase(name);
    request.onsuccess = request.onerror = request.onblocked = resolve;
  });
}

/** Unsent edits go too. */
export async function forgetCopy(copy: CopyId): Promise<void> {
  const identity = identityNote(copy.roster);
  if (identity.read()?.user.id === copy.user) identity.write(undefined);
  unsentNote(copy).write(undefined);
  syncNote(copy).write(undefined);
  await deleteDatabase(databaseName(copy));
}

/** For signing out: everyone's copies of every roster. */
export async function clearLocalCopies(): Promise<void> {
  for (const key of Object.keys(localStorage))
    if (key.startsWith(PREFIX)) localStorage.removeItem(key);
  await Promise.all((await listCopies()).map(forgetCopy));
}
