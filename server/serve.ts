import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../roster/input-error.ts";
import { inviteOwner } from "./accounts/invitations.ts";
import type { Config } from "./config.ts";
import { createApi } from "./http/api.ts";
import { securityHeaders } from "./http/headers.ts";
import { openPages, type Pages, type PagesMode } from "./http/pages.ts";
import type { Route } from "./http/route.ts";
import { ROUTES } from "./routes/index.ts";
import type { Services } from "./services.ts";
import { serveEvents } from "./sockets/events.ts";
import { createSync, SYNC_PATH } from "./sockets/sync.ts";
import { forwardEvents } from "./threads/forward-events.ts";
import { tiersInUse } from "./threads/tiers.ts";

interface Serving {
  url: string;
  /** The link that makes the owner, until there is one. */
  ownerLink?: string;
  /** Stops serving, and closes the services. */
  close(): Promise<void>;
}

const DRAIN_MS = 3000;
/** Longer than proxies keep an idle connection, so that none is closed under a request. */
const KEEP_ALIVE_MS = 75_000;

async function bind(server: Server, { port, host }: Config): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      code === "EADDRINUSE"
        ? `Port ${port} is in use. Stop what uses it, or set PORT to another.`
        : `Cannot listen on ${host}, port ${port}: ${message}`,
    );
  }
}

function localUrl(host: string, port: number): string {
  if (["127.0.0.1", "0.0.0.0", "::"].includes(host)) return `http://localhost:${port}`;
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}

/** Serves these pages and routes, and both kinds of socket, on one port. */
export async function listen(services: Services, routes: Route[], pages: Pages, isDev = false) {
  const { config, io, threads } = services;
  const api = createApi(routes, services);
  const sync = createSync(services);
  const headers = securityHeaders(config, isDev);
  const answering = new Set<Promise<unknown>>();

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    for (const [name, value] of headers) response.setHeader(name, value);
    if (!request.url?.startsWith("/api/")) return pages.serve(request, response);
    const answer = api(request, response).finally(() => answering.delete(answer));
    answering.add(answer);
  });
  server.on("upgrade", (request, socket, head) => {
    socket.on("error", () => socket.destroy());
    if (request.url?.startsWith(SYNC_PATH)) sync.upgrade(request, socket, head);
    else if (!request.url?.startsWith("/socket.io/")) pages.upgrade(request, socket, head);
  });
  io.attach(server);
  forwardEvents(io, threads);
  serveEvents(services);

  return {
    port: await bind(server, config),
    async close() {
      server.close();
      sync.close();
      await Promise.race([Promise.all(answering), sleep(DRAIN_MS, null, { ref: false })]);
      io.engine.close();
      server.closeAllConnections();
      await Promise.all([services.close(), pages.close()]);
    },
  };
}

export async function serve(services: Services, mode: PagesMode): Promise<Serving> {
  const { config, db, log, threads } = services;
  // Now, so that the first to open a large roster need not wait for its thread.
  const starting = [...(await tiersInUse(db))].map((tier) => threads.at(tier)?.listening);
  const pages = await openPages(mode, config.port);
  await Promise.allSettled(starting);
  const ownerPath = await inviteOwner(db);
  const { port, close } = await listen(services, ROUTES, pages, mode === "dev");
  const url = config.publicUrl || localUrl(config.host, port);
  log.info({ url, port, database: config.databaseUrl ? "postgresql" : "embedded" }, "serving");
  return {
    url,
    ownerLink: ownerPath && url + ownerPath,
    close: () => close().then(() => log.info("stopped")),
  };
}
