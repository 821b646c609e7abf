// Kills the server at random moments while people edit, and looks for every acknowledged edit.
// npm run bench -- kills [--kills 50] [--editors 10] [--database both|embedded|postgres]
import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { count, range } from "../roster/collections.ts";
import type { Connection } from "../roster/doc/connection.ts";
import { openDocument } from "../tests/support/clients.js";
import { startPostgres } from "../tests/support/postgres.js";
import { launch, startServer, temporaryFolder } from "../tests/support/server.js";
import { hospital, START } from "./server/hospital.ts";
import { readOptions, verdict } from "./server/measure.ts";

const options = readOptions({ kills: 50, editors: 10, database: "both" });
const LONGEST_ROUND_MS = 1500;
const LONGEST_START_MS = 2000;

/** For each key whose last edit was acknowledged, whether it must be there or be gone. */
type Promised = Map<string, boolean>;

/** Adds wishes, and deletes every third, until the connection is destroyed. */
function keepEditing(connection: Connection, promised: Promised, tally: { edits: number }) {
  const wishes = connection.doc.getMap("wishes");
  const edit = async (key: string, isThere: boolean) => {
    promised.delete(key);
    if (isThere) wishes.set(key, { person: "p0", date: START, want: true });
    else wishes.delete(key);
    await connection.whenSaved();
    promised.set(key, isThere);
    tally.edits++;
    await sleep(Math.random() * 20);
  };
  // A destroyed connection never answers, which ends the loop.
  return (async () => {
    for (let n = 0; ; n++) {
      await edit(`${connection.doc.clientID}-${n}`, true);
      if (n % 3 === 2) await edit(`${connection.doc.clientID}-${n - 1}`, false);
    }
  })();
}

async function killWhileStarting(env: Record<string, string>): Promise<void> {
  const { child, ended } = launch(["serve", "--api-only"], { ...env, PORT: "0" });
  await sleep(Math.random() * LONGEST_START_MS);
  child.kill("SIGKILL");
  await ended;
}

async function run(database: string): Promise<void> {
  const postgres = database === "postgres" ? await startPostgres() : undefined;
  const env = {
    DATA_DIR: temporaryFolder(),
    DATABASE_URL: (await postgres?.createDatabase()) ?? "",
  };
  await killWhileStarting(env);
  const server = await startServer({ env });
  const id = await server.createRoster(hospital(30, 28));
  const promised: Promised = new Map();
  const tally = { edits: 0, missing: 0, compactions: 0, starts: 1, databases: 0 };

  for (const round of range(1, options.kills)) {
    const editors: Connection[] = await Promise.all(
      range(1, options.editors).map(() => openDocument(server.script, id)),
    );
    for (const editor of editors) keepEditing(editor, promised, tally);
    await sleep(Math.random() * LONGEST_ROUND_MS);
    const isWorse = round % 5 === 0;
    const [{ stderr }] = await Promise.all([server.kill(), isWorse && postgres?.crash()]);
    // They must not send their edits again, which would hide a loss.
    for (const editor of editors) editor.destroy();
    tally.compactions += stderr.split("journal compacted").length - 1;
    if (isWorse) {
      await postgres?.start();
      await killWhileStarting(env);
      tally.starts++;
      tally.databases += Number(Boolean(postgres));
    }
    await server.start();
    const witness: Connection = await openDocument(server.script, id);
    const wishes = witness.doc.getMap("wishes");
    const missing = count(promised, ([key, isThere]) => wishes.has(key) !== isThere);
    tally.missing = Math.max(tally.missing, missing);
    witness.destroy();
  }
  await server.stop();
  await postgres?.stop();
  rmSync(env.DATA_DIR, { recursive: true });

  const { edits, missing, compactions, starts, databases } = tally;
  console.log(
    `\n${database}: ${options.kills} kills under ${options.editors} editors, ${starts} more while starting, ` +
      `${databases} of PostgreSQL itself; ${edits} edits acknowledged, ${compactions} compactions, ${missing} missing`,
  );
  verdict("no acknowledged edit is missing", edits > 0 && missing === 0);
}

process.setMaxListeners(0);
for (const database of options.database === "both" ? ["embedded", "postgres"] : [options.database])
  await run(database);
