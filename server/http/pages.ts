import { EventEmitter } from "node:events";
import { existsSync } from "node:fs";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { InputError } from "../../roster/input-error.ts";
import { PACKAGE_ROOT } from "../package.ts";
import { compressedAssets } from "./compressed-assets.ts";

export type PagesMode = "built" | "dev" | "none";

export interface Pages {
  serve(request: IncomingMessage, response: ServerResponse): unknown;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
  close(): Promise<void>;
}

export const NO_PAGES: Pages = {
  serve: (_request, response) => response.writeHead(404).end("This server has only the API.\n"),
  upgrade: (_request, socket) => socket.destroy(),
  close: async () => {},
};

export async function openPages(mode: PagesMode, port: number): Promise<Pages> {
  if (mode === "none") return NO_PAGES;
  const dev = mode === "dev";
  if (!dev && !existsSync(join(PACKAGE_ROOT, ".next", "BUILD_ID")))
    throw new InputError('The pages have not been built. Run "npm run build" first.');
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  const { default: next } = await import("next");
  // Given the real server, Next would add an upgrade listener that ends every other WebSocket.
  const upgrades = new EventEmitter();
  const httpServer = upgrades as Server;
  const app = next({
    dev,
    dir: PACKAGE_ROOT,
    hostname: "localhost",
    port,
    httpServer,
    quiet: !dev,
  });
  await app.prepare();
  const byNext = app.getRequestHandler();
  const sendCompressed = dev ? undefined : compressedAssets(PACKAGE_ROOT);
  return {
    serve: async (request, response) =>
      (await sendCompressed?.(request, response)) || byNext(request, response),
    upgrade(request, socket, head) {
      if (!dev || !upgrades.emit("upgrade", request, socket, head)) socket.destroy();
    },
    close: () => app.close(),
  };
}
