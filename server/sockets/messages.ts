import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import * as sync from "y-protocols/sync";
import { InputError } from "../../roster/input-error.ts";
import { MESSAGE_SAVED } from "../../roster/protocol/sync.ts";
import { decodePresence, encodePresence, type PresenceEntry } from "./presence.ts";

/** The messages of the y-websocket protocol. */

const [SYNC, AWARENESS, QUERY_AWARENESS] = [0, 1, 3];

const SYNC_STEPS = {
  "state-vector": sync.messageYjsSyncStep1,
  handshake: sync.messageYjsSyncStep2,
  update: sync.messageYjsUpdate,
};
type SyncStep = keyof typeof SYNC_STEPS;

export type Message =
  | { type: SyncStep; data: Uint8Array }
  | { type: "presence"; entries: PresenceEntry[] }
  | { type: "who-is-here" }
  | { type: "saved"; count: number };

export const MESSAGE_TYPES = [
  ...(Object.keys(SYNC_STEPS) as SyncStep[]),
  "presence",
  "who-is-here",
  "saved",
] as const;

function read(decoder: decoding.Decoder): Message | undefined {
  switch (decoding.readVarUint(decoder)) {
    case SYNC: {
      const step = decoding.readVarUint(decoder);
      const type = (Object.keys(SYNC_STEPS) as SyncStep[]).find((key) => SYNC_STEPS[key] === step);
      return type && { type, data: decoding.readVarUint8Array(decoder) };
    }
    case AWARENESS:
      return { type: "presence", entries: decodePresence(decoding.readVarUint8Array(decoder)) };
    case QUERY_AWARENESS:
      return { type: "who-is-here" };
    case MESSAGE_SAVED:
      return { type: "saved", count: decoding.readVarUint(decoder) };
  }
}

export function decodeMessage(bytes: Uint8Array): Message {
  let message: Message | undefined;
  try {
    // A copy, since lib0 would read past the end of a view into the rest of its buffer.
    message = read(decoding.createDecoder(new Uint8Array(bytes)));
  } catch {
    throw new InputError("the message is malformed: it is cut short");
  }
  if (!message) throw new InputError("the message is malformed: its type is unknown");
  return message;
}

export function encodeMessage(message: Message): Uint8Array {
  return encoding.encode((encoder) => {
    if (message.type === "who-is-here") encoding.writeVarUint(encoder, QUERY_AWARENESS);
    else if (message.type === "saved") {
      encoding.writeVarUint(encoder, MESSAGE_SAVED);
      encoding.writeVarUint(encoder, message.count);
    } else if (message.type === "presence") {
      encoding.writeVarUint(encoder, AWARENESS);
      encoding.writeVarUint8Array(encoder, encodePresence(message.entries));
    } else {
      encoding.writeVarUint(encoder, SYNC);
      encoding.writeVarUint(encoder, SYNC_STEPS[message.type]);
      encoding.writeVarUint8Array(encoder, message.data);
    }
  });
}
