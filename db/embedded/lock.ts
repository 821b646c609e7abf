import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, openSync, readdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { StorageError } from "../database.ts";

/**
 * Two processes on one PGlite folder lose rows silently. The lock is a listening socket in the
 * folder, which the system releases however its process ends. Commands reach the holder through it.
 */

const PREFIX = "lock-";
const LONGEST_FOLDER = 80;
const isWindows = process.platform === "win32";

export class FolderInUse extends StorageError {
  constructor(
    folder: string,
    readonly socketPath: string,
  ) {
    super(`Another Rotamend is using ${folder}. Stop it, or set DATA_DIR to another folder.`);
  }
}

const digest = (folder: string) =>
  createHash("sha256").update(realpathSync(folder)).digest("hex").slice(0, 16);

/** A socket's path holds about a hundred bytes. */
function shortPathTo(folder: string): string {
  if (Buffer.byteLength(folder) <= LONGEST_FOLDER) return folder;
  if (process.platform === "linux") return `/proc/self/fd/${openSync(folder, "r")}`;
  const link = join(tmpdir(), `rotamend-${digest(folder)}`);
  rmSync(link, { force: true });
  symlinkSync(folder, link);
  return link;
}

const isDead = (path: string) =>
  new Promise<boolean>((resolve) => {
    const socket = connect(path, () => {
      socket.destroy();
      resolve(false);
    });
    socket.on("error", ({ code }: NodeJS.ErrnoException) =>
      resolve(code === "ECONNREFUSED" || code === "ENOENT"),
    );
  });

async function listenOn(path: string): Promise<Server> {
  const server = createServer((_request, response) =>
    response.writeHead(503).end("Another Rotamend is busy with this database. Try again shortly."),
  )
    .listen(path)
    .unref();
  await once(server, "listening");
  return server;
}

async function findRival(folder: string, own: string): Promise<string | undefined> {
  for (const name of readdirSync(folder)) {
    if (!name.startsWith(PREFIX) || name === own) continue;
    const path = join(folder, name);
    if (!(await isDead(path))) return path;
    rmSync(path, { force: true });
  }
}

/** Closing the server that it gives releases the lock. */
export async function lockFolder(folder: string): Promise<Server> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (isWindows) {
    const pipe = `\\\\.\\pipe\\rotamend-${digest(folder)}`;
    return listenOn(pipe).catch(() => Promise.reject(new FolderInUse(folder, pipe)));
  }
  const near = shortPathTo(folder);
  // Each listens before it looks, so of two that start together at least one sees the other.
  for (let triesLeft = 2; ; triesLeft--) {
    const own = PREFIX + randomBytes(6).toString("hex");
    const mask = process.umask(0o077);
    const listening = listenOn(join(near, own));
    process.umask(mask);
    const server = await listening;
    const rival = await findRival(near, own);
    if (!rival) return server;
    server.close();
    if (triesLeft === 0) throw new FolderInUse(folder, rival);
    await sleep(Math.random() * 150);
  }
}
