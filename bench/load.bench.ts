// Many editors on many rosters on one server, while a re-solve runs: time to a peer, and memory.
// npm run bench -- load [--seconds 300] [--rosters 20] [--editors 10] [--database embedded|postgres]
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { range, sum } from "../roster/collections.ts";
import type { Connection } from "../roster/doc/connection.ts";
import { assignmentKey } from "../roster/schema/index.ts";
import { openDocument, openEvents } from "../tests/support/clients.js";
import { startPostgres } from "../tests/support/postgres.js";
import { startServer } from "../tests/support/server.js";
import { hospital, restBreaker } from "./server/hospital.ts";
import {
  keepActing,
  percentile,
  readOptions,
  residentMegabytes,
  Stopwatch,
  spread,
  toggle,
  verdict,
} from "./server/measure.ts";

const [PEOPLE, DAYS, SAMPLES] = [150, 28, 30];
const options = readOptions({ seconds: 300, rosters: 20, editors: 10, database: "embedded" });
const { seconds, rosters, editors, database } = options;

const postgres = database === "postgres" ? await startPostgres() : undefined;
const env = postgres && { DATABASE_URL: await postgres.createDatabase() };
// With its pages, which take memory too.
const server = await startServer({ args: [], env });
const stopwatch = new Stopwatch();

const assignmentsOf = (editor: number) =>
  range(0, PEOPLE - 1)
    .filter((person) => person % editors === editor % editors)
    .map(restBreaker);

/** Opens a roster as pages do, with both sockets, and gives what each of its editors will do. */
async function staff(id: string): Promise<((turn: number) => void)[]> {
  const caller = await server.member(id, "Editor");
  const joining = range(0, editors - 1).map(async (editor) => {
    await openEvents(caller, id);
    const { doc, provider }: Connection = await openDocument(caller, id);
    const [own, watched] = [
      assignmentsOf(editor),
      new Set(assignmentsOf(editor + 1).map(assignmentKey)),
    ];
    stopwatch.watch(doc, id, (key) => watched.has(key));
    return (turn: number) => {
      const assignment = own[turn % own.length];
      const cell = [assignment.person, assignment.shift];
      provider.awareness.setLocalState({
        name: "",
        selection: { view: "roster", anchor: cell, focus: cell },
      });
      stopwatch.start(id + assignmentKey(assignment));
      toggle(doc, assignment);
    };
  });
  return Promise.all(joining);
}

/** Starts the next re-solve as soon as one ends, and gives how many there were. */
async function keepSolving(id: string): Promise<number> {
  const end = performance.now() + seconds * 1000;
  let solves = 0;
  for (; performance.now() < end; solves++) {
    const left = Math.max(1, (end - performance.now()) / 1000);
    const job = await server.script.post(`/api/rosters/${id}/solve`, {
      seconds: Math.min(left, 60),
    });
    if (job.state !== "done") throw new Error(`The re-solve failed: ${job.error}`);
  }
  return solves;
}

async function sampleMemory(): Promise<number[]> {
  const megabytes: number[] = [];
  for (const _ of range(1, SAMPLES)) {
    await sleep((seconds * 1000) / SAMPLES);
    megabytes.push(await residentMegabytes(server));
  }
  return megabytes;
}

process.setMaxListeners(0);
const empty = await residentMegabytes(server);
const ids: string[] = [];
const acts = [];
for (const _ of range(1, rosters)) {
  ids.push(await server.createRoster(hospital(PEOPLE, DAYS)));
  acts.push(...(await staff(ids[ids.length - 1])));
}
const opened = await residentMegabytes(server);
console.log(
  `${acts.length} editors, ${rosters} rosters of ${PEOPLE} people by ${DAYS} days, ${seconds} s, ${database}\n`,
);
const lag = monitorEventLoopDelay();
lag.enable();
const [solves, memory] = await Promise.all([
  keepSolving(ids[0]),
  sampleMemory(),
  ...acts.map((act) => keepActing(seconds, 1, act)),
]);
const milliseconds = await stopwatch.finish();
lag.disable();
await server.stop();
await postgres?.stop();

const third = SAMPLES / 3;
const means = [0, 1, 2].map((n) => sum(memory.slice(n * third, (n + 1) * third), Number) / third);
const peak = Math.max(...memory);
console.log(`edit to peer: ${spread(milliseconds)}, with ${solves} re-solves one after another`);
console.log(
  `which includes the clients' own delays: p99 ${(lag.percentile(99) / 1e6).toFixed(0)} ms, worst ${(lag.max / 1e6).toFixed(0)} ms`,
);
console.log(`memory: ${empty.toFixed(0)} MB with no roster, ${opened.toFixed(0)} MB with all open`);
console.log(
  `under load: ${means.map(Math.round).join(", ")} MB by thirds, peak ${peak.toFixed(0)} MB\n`,
);
verdict("edit to peer: p95 at most 100 ms", percentile(milliseconds, 0.95) <= 100);
verdict("memory under 1.5 GB", peak < 1500);
verdict("memory level: the last third within 10% of the second", means[2] <= means[1] * 1.1);
process.exit();
