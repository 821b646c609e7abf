import { createAdapter } from "@socket.io/postgres-adapter";
import type { Pool } from "pg";
import { Server } from "socket.io";
import type { ClientEvents, ServerEvents } from "../../roster/protocol/events.ts";
import type { JobUpdate } from "../../roster/protocol/jobs.ts";
import { LIMITS } from "../limits.ts";
import type { Log } from "../log.ts";
import type { PresenceEntry } from "./presence.ts";

interface BetweenServers {
  presence(roster: string, entries: PresenceEntry[]): void;
  "who-is-here"(roster: string): void;
  "job:update"(job: string, update: JobUpdate): void;
}

export type Io = Server<ClientEvents, ServerEvents, BetweenServers>;

/** With PostgreSQL, what one process emits reaches the sockets of every other. */
export function createIo(log: Log, pool?: Pool): Io {
  const errorHandler = (error: Error) => log.warn({ err: error }, "message between servers lost");
  return new Server({
    serveClient: false,
    destroyUpgrade: false,
    maxHttpBufferSize: LIMITS.requestBytes,
    ...(pool && { adapter: createAdapter(pool, { errorHandler }) }),
  });
}
