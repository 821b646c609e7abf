import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { type WebSocket, WebSocketServer } from "ws";
import { checkOrigin, credentialsOf } from "../http/client.ts";
import { LIMITS } from "../limits.ts";
import { asRefusal, Refusal } from "../refusal.ts";
import type { Room } from "../rooms/room.ts";
import type { Services } from "../services.ts";
import { Audience } from "./audience.ts";
import { closeFor, Peer } from "./peer.ts";

export const SYNC_PATH = "/sync/";
const PING_MS = 20_000;
const GOING_AWAY = 1001;

/** `/sync/ID`: the y-websocket protocol. */
export function createSync(services: Services) {
  const { config, accounts, access, rooms, io, log, metrics } = services;
  // Above the limit, so that a message just past it gets a refusal in words.
  const server = new WebSocketServer({ noServer: true, maxPayload: 2 * LIMITS.updateBytes });
  const audiences = new WeakMap<Room, Audience>();
  const attended = new Map<string, Audience>();
  const silent = new WeakSet<WebSocket>();
  const isShared = Boolean(config.databaseUrl);

  io.on("presence", (roster, entries) => attended.get(roster)?.relay(entries));
  io.on("who-is-here", (roster) => {
    const entries = attended.get(roster)?.presence.present();
    if (entries?.length) io.serverSideEmit("presence", roster, entries);
  });

  const pinging = setInterval(() => {
    for (const socket of server.clients) {
      if (silent.has(socket) && !socket.isPaused) socket.terminate();
      else socket.ping();
      silent.add(socket);
    }
  }, PING_MS).unref();

  function audienceOf(room: Room): Audience {
    const audience =
      audiences.get(room) ??
      new Audience(room, (entries) => isShared && io.serverSideEmit("presence", room.id, entries));
    audiences.set(room, audience);
    if (isShared && !attended.has(room.id)) io.serverSideEmit("who-is-here", room.id);
    attended.set(room.id, audience);
    return audience;
  }

  async function welcome(socket: WebSocket, request: IncomingMessage): Promise<void> {
    checkOrigin(request, config);
    const { pathname, searchParams } = new URL(request.url ?? "", "http://localhost");
    const roster = pathname.slice(SYNC_PATH.length);
    const credentials = credentialsOf(request, searchParams.get("token"));
    const pass = await access.admit(() => accounts.identify(credentials), roster);
    const { room, release } = await rooms.hold(roster);
    if (socket.readyState !== socket.OPEN) return release();

    const audience = audienceOf(room);
    const peer = new Peer(socket, audience, { author: pass.user, access: pass.access });
    audience.peers.add(peer);
    metrics.sockets.inc({ kind: "sync" });
    const unwatch = pass.watch((refusal) =>
      closeFor(socket, refusal ?? new Refusal(409, "Your rights have changed.")),
    );
    socket.on("close", (code) => {
      audience.peers.delete(peer);
      audience.announce(audience.presence.leave(peer));
      if (audience.peers.size === 0) attended.delete(roster);
      metrics.sockets.dec({ kind: "sync" });
      log[code >= 4400 ? "warn" : "debug"]({ roster, user: pass.user.id, code }, "sync closed");
      unwatch();
      release();
    });
    socket.resume();
  }

  return {
    /** Accepts first and refuses by closing, since a browser cannot read why an upgrade failed. */
    upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
      server.handleUpgrade(request, stream, head, (socket) => {
        socket.pause();
        socket.on("error", (error) => log.debug({ err: error }, "sync socket failed"));
        socket.on("pong", () => silent.delete(socket));
        welcome(socket, request).catch((error) => {
          if (!asRefusal(error)) log.error({ err: error }, "sync not opened");
          closeFor(socket, error);
        });
      });
    },

    close(): void {
      clearInterval(pinging);
      server.close();
      for (const socket of server.clients) socket.close(GOING_AWAY, "The server is stopping.");
    },
  };
}
