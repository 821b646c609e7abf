import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import type { Writable } from "node:stream";
import { json, text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { backUp } from "../db/backup.ts";
import { announce } from "../db/bus.ts";
import { causeOf, type Database, StorageError } from "../db/database.ts";
import { FolderInUse } from "../db/embedded/lock.ts";
import { type Location, openDatabase } from "../db/open.ts";
import { removeAccount, replacePassword } from "./accounts/upkeep.ts";

/**
 * Commands that work whether or not the server runs. Only one process may open the embedded
 * database, so while a server has it, the command asks that server through the folder's lock.
 */

type Chore =
  | { name: "backup" }
  | { name: "password"; email: string; hash: string }
  | { name: "remove"; email: string };

/** The embedded database waits for a backup, so a reader that stalls is dropped. */
const STALL_MS = 30_000;

async function perform({ db }: Database, chore: Chore, output: Writable): Promise<void> {
  if (chore.name !== "backup") {
    if (chore.name === "password") await replacePassword(db, chore.email, chore.hash);
    else await removeAccount(db, chore.email);
    await announce(db, "access");
  } else {
    const write = (lines: string) =>
      new Promise<void>((resolve, reject) => {
        if (output.destroyed) return reject(new Error("The backup's reader has gone"));
        output.once("close", reject).write(lines, (error) => {
          output.off("close", reject);
          return error ? reject(error) : resolve();
        });
      });
    await backUp(db, write);
  }
  output.end();
}

export function acceptChores(database: Database, afterEach: () => void): void {
  database.lock?.removeAllListeners("request").on("request", async (asking, answer) => {
    answer.setTimeout(STALL_MS, () => answer.destroy());
    try {
      await perform(database, (await json(asking)) as Chore, answer);
      afterEach();
    } catch (error) {
      if (answer.headersSent) answer.destroy();
      else answer.writeHead(400).end((causeOf(error) as Error).message);
    }
  });
}

async function askHolder({ socketPath }: FolderInUse, chore: Chore, output: Writable) {
  const asking = request({ socketPath, method: "POST", agent: false }).end(JSON.stringify(chore));
  const [answer] = (await once(asking, "response")) as [IncomingMessage];
  if (answer.statusCode !== 200) throw new StorageError(await text(answer));
  await pipeline(answer, output);
}

export async function doChore(location: Location, chore: Chore, output: Writable): Promise<void> {
  let database: Database;
  try {
    database = await openDatabase(location, { create: false });
  } catch (error) {
    if (error instanceof FolderInUse) return askHolder(error, chore, output);
    throw error;
  }
  await perform(database, chore, output).finally(database.close);
}
