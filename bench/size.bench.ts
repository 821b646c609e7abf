// The largest roster that real use needs, through every step from upload to backup.
// npm run bench -- size [--people 1000] [--days 400]
import { join } from "node:path";
import { range } from "../roster/collections.ts";
import type { Connection } from "../roster/doc/connection.ts";
import { addDays } from "../roster/time.ts";
import { openDocument } from "../tests/support/clients.js";
import { runCli, startServer } from "../tests/support/server.js";
import { firstDayOf, hospital, restBreaker, START } from "./server/hospital.ts";
import { readOptions, residentMegabytes, toggle, verdict } from "./server/measure.ts";

const { people, days } = readOptions({ people: 1000, days: 400 });
const roster = hospital(people, days);
const server = await startServer();
const { script, dataDir } = server;

async function timed<T>(what: string, work: () => Promise<T>): Promise<T> {
  const begun = performance.now();
  const result = await work();
  console.log(`${what.padEnd(32)}${(performance.now() - begun).toFixed(0).padStart(7)} ms`);
  return result;
}

console.log(`${people} people, ${days} days, ${roster.assignments?.length} assignments\n`);
const id = await timed("upload", () => server.createRoster(roster));
const base = `/api/rosters/${id}`;
await timed("load and check", () => script.get(`${base}/findings`));
const client: Connection = await timed("open in a client", () => openDocument(script, id));
await timed("20 edits, each saved in turn", async () => {
  for (const turn of range(0, 19)) {
    toggle(client.doc, restBreaker(Math.floor(turn / 2)));
    await client.whenSaved();
  }
});
client.destroy();
const day = addDays(START, firstDayOf(0, "L"));
await timed("record an absence", () =>
  script.post(`${base}/absences`, { person: "p0", from: day, to: day }),
);
const job = await timed("repair", () => script.post(`${base}/repair`));
if (job.state !== "done") throw new Error(job.error);
await timed("apply", () =>
  script.post(`${base}/jobs/${job.id}/apply`, { proposal: job.result.options[0].id }),
);
console.log(`memory: ${(await residentMegabytes(server)).toFixed(0)} MB`);

const [file, env] = [join(dataDir, "backup"), { DATA_DIR: dataDir }];
const backup = await timed("back up while serving", () => runCli(["backup", file], env));
await server.kill();
const restore = await timed("restore", () => runCli(["restore", file, "--replace"], env));
await server.start();
const [after, { findings }] = [await script.get(base), await script.get(`${base}/findings`)];
await server.stop();
verdict(
  "it comes back whole, repaired and fully staffed",
  backup.status === 0 &&
    restore.status === 0 &&
    after.assignments.length === roster.assignments?.length &&
    !findings.some(({ hard }: { hard: boolean }) => hard),
);
