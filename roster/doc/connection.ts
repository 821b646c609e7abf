import { inflateSync } from "fflate";
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import { WebsocketProvider } from "y-websocket";
import type * as Y from "yjs";
import { sameJson } from "../collections.ts";
import { isRefusal, MESSAGE_PIECE, MESSAGE_SAVED, PIECES_PARAM } from "../protocol/sync.ts";

interface ConnectionState {
  /** The socket is open and the document has caught up with the server's. */
  connected: boolean;
  /** The server has stored all that this document holds. False until it first says so. */
  saved: boolean;
  /** While a long message is on its way, the share of it that has arrived. */
  received?: number;
  /** Why the server closed the connection for good: a `CLOSE` code, and words for the user. */
  refused?: { code: number; reason: string };
}

interface ConnectionOptions {
  /** Where there is no global WebSocket, such as `ws` on Node 20. */
  WebSocket?: unknown;
  /** Added to the address, such as a script's `token`. */
  params?: Record<string, string>;
  connect?: boolean;
}

/** Keeps a document in step with the server's, and knows whether its edits are stored. */
export class Connection {
  /** Has `awareness`, `connect()` and `disconnect()`, and is the origin of others' edits. */
  readonly provider: WebsocketProvider;
  /** The same object until it changes. */
  state: ConnectionState = { connected: false, saved: false };
  /** Starts at 1, since the document may already hold edits that were never sent. */
  private edits = 1;
  private stored = 0;
  /** Connections that have closed since the server last said that all is stored. */
  private failures = 0;
  private arriving?: { bytes: Uint8Array; share: number };
  private refused?: ConnectionState["refused"];
  private readonly listeners = new Set<(state: ConnectionState) => void>();

  /** `server` is an origin, such as `https://rota.example`. */
  constructor(
    server: string,
    roster: string,
    readonly doc: Y.Doc,
    { WebSocket, params, connect }: ConnectionOptions = {},
  ) {
    this.provider = new WebsocketProvider(
      `${server.replace(/^http/, "ws")}/sync`,
      encodeURIComponent(roster),
      doc,
      {
        // Between tabs, an edit would bypass the server's checks and be sent under another name.
        disableBc: true,
        WebSocketPolyfill: WebSocket as typeof globalThis.WebSocket | undefined,
        params: { ...params, [PIECES_PARAM]: "1" },
        connect,
      },
    );
    this.provider.messageHandlers[MESSAGE_SAVED] = (_encoder, decoder) => {
      this.stored = Math.max(this.stored, decoding.readVarUint(decoder));
      this.failures = 0;
      this.publish();
    };
    this.provider.messageHandlers[MESSAGE_PIECE] = this.takePiece;
    // y-websocket stops backing off once it has synced, which a server that cannot store still does.
    this.provider.on("connection-close", () => {
      this.provider.wsUnsuccessfulReconnects = this.failures++;
      this.arriving = undefined;
      this.publish();
    });
    this.provider.on("sync", (synced) => {
      if (synced) this.refused = undefined;
      this.askIfSaved();
    });
    this.provider.on("closed", ({ code, reason }) => {
      if (isRefusal(code)) this.refused = { code, reason };
      this.publish();
    });
    // y-websocket would send every colleague's presence straight back to the server.
    const { awareness, _awarenessUpdateHandler: sendPresence } = this.provider;
    awareness.off("update", sendPresence);
    awareness.on("update", (change: unknown, origin: unknown) => {
      if (origin !== this.provider) sendPresence(change, origin);
    });
    // After the provider's own listener, so that the question follows the update on the wire.
    doc.on("update", this.countEdit);
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: (state: ConnectionState) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Resolves once connected with every edit so far stored; rejects if the server refuses. */
  whenSaved(): Promise<void> {
    const wanted = this.edits;
    return new Promise((resolve, reject) => {
      const settle = () => {
        if (this.refused) reject(new Error(this.refused.reason));
        else if (this.state.connected && this.stored >= wanted) resolve();
        else return;
        this.waiting.delete(settle);
      };
      this.waiting.add(settle);
      settle();
    });
  }

  destroy(): void {
    this.listeners.clear();
    this.doc.off("update", this.countEdit);
    this.provider.destroy();
    this.provider.awareness.destroy();
  }

  private readonly waiting = new Set<() => void>();

  /** The document takes a message only when it is whole, so a broken link leaves no half roster. */
  private readonly takePiece: WebsocketProvider["messageHandlers"][number] = (
    reply,
    piece,
    provider,
    emitSynced,
  ) => {
    const [offset, length] = [decoding.readVarUint(piece), decoding.readVarUint(piece)];
    const bytes = this.arriving?.bytes ?? new Uint8Array(length);
    const own = decoding.readTailAsUint8Array(piece);
    bytes.set(own, offset);
    const share = (offset + own.length) / length;
    this.arriving = share < 1 ? { bytes, share } : undefined;
    if (!this.arriving) {
      const message = decoding.createDecoder(inflateSync(bytes));
      const type = decoding.readVarUint(message);
      provider.messageHandlers[type](reply, message, provider, emitSynced, type);
    }
    this.publish();
  };

  private readonly countEdit = (_update: Uint8Array, origin: unknown): void => {
    if (origin === this.provider) return;
    this.edits++;
    this.askIfSaved();
  };

  /** Not before `synced`: only by then has the handshake sent what was edited offline. */
  private askIfSaved(): void {
    const { ws, synced } = this.provider;
    if (synced && ws && ws.readyState === ws.OPEN) {
      const encoder = encoding.createEncoder();
      encoding.writeVarUint(encoder, MESSAGE_SAVED);
      encoding.writeVarUint(encoder, this.edits);
      ws.send(encoding.toUint8Array(encoder));
    }
    this.publish();
  }

  private publish(): void {
    const state: ConnectionState = {
      connected: this.provider.synced,
      saved: this.stored === this.edits,
      ...(this.arriving && { received: this.arriving.share }),
      ...(this.refused && { refused: this.refused }),
    };
    if (!sameJson(state, this.state)) {
      this.state = state;
      for (const listener of [...this.listeners]) listener(state);
    }
    for (const settle of [...this.waiting]) settle();
  }
}
