import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { InputError } from "../../roster/input-error.ts";
import { LIMITS, megabytes } from "../limits.ts";
import { Refusal } from "../refusal.ts";

/** One entry of the awareness protocol. A `state` of "null" means that the client has left. */
export interface PresenceEntry {
  client: number;
  clock: number;
  state: string;
}

const GONE = "null";
/** Clients renew their state every 15 s, so this catches those of a server that was killed. */
const STALE_MS = 35_000;
const MOST_PER_SOCKET = 4;

export function encodePresence(entries: PresenceEntry[]): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entries.length);
    for (const { client, clock, state } of entries) {
      encoding.writeVarUint(encoder, client);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarString(encoder, state);
    }
  });
}

export function decodePresence(update: Uint8Array): PresenceEntry[] {
  const decoder = decoding.createDecoder(update);
  const entries: PresenceEntry[] = [];
  for (let left = decoding.readVarUint(decoder); left > 0; left--) {
    const [client, clock] = [decoding.readVarUint(decoder), decoding.readVarUint(decoder)];
    entries.push({ client, clock, state: decoding.readVarString(decoder) });
  }
  return entries;
}

/** The state under the name from the sign-in, whatever name the client gave. */
function named(state: string, name?: string): string {
  if (state.length > LIMITS.presenceBytes)
    throw new Refusal(413, `Presence may hold at most ${megabytes(LIMITS.presenceBytes)}.`);
  const value: unknown = JSON.parse(state);
  if (typeof value !== "object") throw new InputError("presence must be an object");
  return value && name && "name" in value ? JSON.stringify({ ...value, name }) : state;
}

/** Who has a roster open, on this server or another. */
export class PresenceBoard {
  private readonly known = new Map<number, PresenceEntry & { at: number; socket?: object }>();

  present(): PresenceEntry[] {
    for (const [client, { at }] of this.known) {
      if (Date.now() - at > STALE_MS) this.known.delete(client);
    }
    return [...this.known.values()].filter(({ state }) => state !== GONE).map(bare);
  }

  /** Takes what is news from a socket. Clients also echo their colleagues' states, which is not. */
  hear(socket: object, name: string | undefined, entries: PresenceEntry[]): PresenceEntry[] {
    const news = entries.filter(({ client, clock, state }) => {
      const old = this.known.get(client);
      if (old?.socket === socket) return clock >= old.clock;
      return (
        state !== GONE && (!old || clock > old.clock) && this.own(socket).length < MOST_PER_SOCKET
      );
    });
    const kept = news.slice(0, MOST_PER_SOCKET);
    return this.note(
      kept.map((entry) => ({ ...entry, state: named(entry.state, name) })),
      socket,
    );
  }

  /** Takes what another server has heard. */
  relay(entries: PresenceEntry[]): PresenceEntry[] {
    const isNews = ({ client, clock, state }: PresenceEntry) => {
      const old = this.known.get(client);
      return !old || clock > old.clock || (clock === old.clock && state === GONE && !old.socket);
    };
    return this.note(entries.filter(isNews));
  }

  leave(socket: object): PresenceEntry[] {
    return this.note(this.own(socket).map((entry) => ({ ...bare(entry), state: GONE })));
  }

  private own(socket: object) {
    return [...this.known.values()].filter((entry) => entry.socket === socket);
  }

  private note(entries: PresenceEntry[], socket?: object): PresenceEntry[] {
    for (const entry of entries) this.known.set(entry.client, { ...entry, at: Date.now(), socket });
    return entries;
  }
}

const bare = ({ client, clock, state }: PresenceEntry): PresenceEntry => ({ client, clock, state });
