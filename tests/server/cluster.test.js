import { rmSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { range } from "../../roster/collections.ts";
import { assign, openDocument, openEvents, startJob } from "../support/clients.js";
import { query, startPostgres } from "../support/postgres.js";
import { blankDataDir, launch, PASSWORD, runCli, startServer } from "../support/server.js";
import { SAMPLES } from "./samples.js";
import { AMPLE, ANA_IS_SICK, keysIn, SOON, storedKeys, ward } from "./ward.js";

let postgres;
let DATABASE_URL;
let one;
let two;
const cleanUps = [];

beforeAll(async () => {
  postgres = await startPostgres();
  DATABASE_URL = await postgres.createDatabase();
  // Together, on an empty database. Neither solves, so every job must go to a worker.
  const env = { DATABASE_URL, ROTAMEND_SOLVERS: "0" };
  [one, two] = await Promise.all([startServer({ env }), startServer({ env })]);
});
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});
afterAll(async () => {
  await Promise.all([one.stop(), two.stop()]);
  await postgres.stop();
});

async function open(caller, id, options) {
  const client = await openDocument(caller, id, options);
  cleanUps.push(() => client.destroy());
  return client;
}

async function listen(caller, id) {
  const socket = await openEvents(caller, id);
  cleanUps.push(() => socket.close());
  return socket;
}

async function startWorker() {
  const worker = launch(["worker"], { DATABASE_URL });
  cleanUps.push(() => worker.child.kill("SIGKILL") && worker.ended);
  await worker.printed(/waiting for jobs/);
  return worker;
}

const peopleIn = ({ doc }) => doc.getMap("people").size;
const hire = ({ doc }, id) => doc.getMap("people").set(id, { id });

test("editors on different servers converge, and share findings and presence", async () => {
  const id = await one.createRoster(ward());
  const [lena, omar] = [await open(one.script, id), await open(two.script, id)];
  const events = await listen(two.script, id);
  lena.provider.awareness.setLocalState({ name: "Lena" });
  assign(lena, "late", "ana");
  assign(omar, "early", "ana");
  await Promise.all(
    [lena, omar].map(async (client, side) => {
      for (const n of range(1, 25)) {
        hire(client, `p${side}-${n}`);
        await client.whenSaved();
      }
    }),
  );
  await expect.poll(() => [lena, omar].map(peopleIn), SOON).toEqual([53, 53]);
  expect(keysIn(lena)).toEqual(keysIn(omar));
  await expect
    .poll(() => [...events.findings.values()].map(({ rule }) => rule), SOON)
    .toContain("daily-rest");
  await expect
    .poll(() => omar.provider.awareness.getStates().get(lena.doc.clientID), SOON)
    .toEqual({ name: "Lena" });
});

test("access that ends on one server is cut on the other", async () => {
  const id = await one.createRoster(ward());
  const lena = await one.member(id, "Lena");
  const client = await open(lena.at(two.url), id);
  await one.script.call("DELETE", `/api/rosters/${id}/members/${lena.user.id}`);
  await expect.poll(() => client.state.refused?.code, SOON).toBe(4403);
});

test("a server whose LISTEN connection drops catches up", async () => {
  const id = await one.createRoster(ward());
  const [lena, omar] = [await open(one.script, id), await open(two.script, id)];
  const listeners = "from pg_stat_activity where application_name = 'rotamend listener'";
  // Frozen, so that it cannot listen again before the edit's notice has gone by.
  two.process.child.kill("SIGSTOP");
  expect(
    await query(DATABASE_URL, `select pg_terminate_backend(pid, 5000) ${listeners}`),
  ).toHaveLength(2);
  assign(lena, "late", "ben");
  await lena.whenSaved();
  two.process.child.kill("SIGCONT");
  await expect.poll(() => keysIn(omar), SOON).toContain("late|ben");
});

test("a roster whose journal is locked holds up no other", async () => {
  const ids = [await one.createRoster(ward()), await one.createRoster(ward())];
  const [held, free] = [await open(one.script, ids[0]), await open(one.script, ids[1])];
  const blocker = new pg.Client(DATABASE_URL);
  await blocker.connect();
  await blocker.query(`begin; select from rosters where id = '${ids[0]}' for update`);
  for (const client of [held, free]) assign(client, "late", "ben");
  await free.whenSaved();
  expect(held.state.saved).toBe(false);
  await blocker.end();
  await held.whenSaved();
});

test("two leaders on two servers who apply at once fill the place once", async () => {
  await startWorker();
  const id = await one.createRoster(ward({ absences: [ANA_IS_SICK] }));
  const leaders = [await listen(one.script, id), await listen(two.script, id)];
  const job = await startJob(leaders[0], { kind: "repair", ...AMPLE });
  expect(await job.ended).toEqual({ state: "done" });
  const covers = job.result.options.filter(({ diff }) => diff.add.length === 1);
  const answers = await Promise.all(
    leaders.map((leader, n) =>
      leader.emitWithAck("job:apply", { job: job.id, proposal: covers[n].id }),
    ),
  );
  expect(answers.map(({ applied }) => applied).sort()).toEqual([false, true]);
  expect(await storedKeys(two.script, id)).toHaveLength(1);
});

test("a job whose process dies is run again by another", async () => {
  const doomed = await startWorker();
  const id = await one.createRoster(ward());
  // The job cannot end while this keeps it from storing its options.
  const blocker = new pg.Client(DATABASE_URL);
  await blocker.connect();
  await blocker.query("begin; lock table proposals");
  const job = await startJob(await listen(one.script, id), { kind: "solve", ...AMPLE });
  const row = async () =>
    (await query(DATABASE_URL, "select * from jobs where id = $1", [job.id]))[0];
  await expect.poll(async () => (await row()).state, SOON).toBe("running");
  doomed.child.kill("SIGKILL");
  await doomed.ended;
  await blocker.end();
  await startWorker();
  // Spares the test the ten seconds of silence after which a process counts as dead.
  await query(
    DATABASE_URL,
    "update jobs set alive_at = now() - interval '1 minute' where runs = 1",
  );
  expect(await job.ended).toEqual({ state: "done" });
  expect(job.result.options[0].after.measures["open-places"]).toBe(0);
  expect((await row()).runs).toBe(2);
});

test("while the database is full or down, edits show as not saved, and catch up later", async () => {
  const id = await one.createRoster(ward());
  const [lena, omar] = [await open(one.script, id), await open(two.script, id)];
  await query(
    DATABASE_URL,
    `create function fill() returns trigger language plpgsql as 'begin raise disk_full; end';
     create trigger fill before insert on journal execute function fill()`,
  );
  assign(lena, "late", "ben");
  await expect.poll(() => one.process.output.stderr, SOON).toContain('"code":"53100"');
  expect([lena.state.saved, keysIn(omar)]).toEqual([false, ["day|ana"]]);
  await query(DATABASE_URL, "drop trigger fill on journal");
  await lena.whenSaved();

  await postgres.crash();
  assign(lena, "early", "cy");
  await expect(one.stranger.get("/api/ready")).rejects.toMatchObject({ status: 503 });
  await expect(one.script.post(`/api/rosters/${id}/edits`)).rejects.toMatchObject({ status: 503 });
  expect(lena.state.saved).toBe(false);
  await postgres.start();
  await lena.whenSaved();
  await expect.poll(() => keysIn(omar), SOON).toEqual(["day|ana", "early|cy", "late|ben"]);
});

test("backup and restore move an installation from the embedded database to PostgreSQL", async () => {
  const sample = SAMPLES.at(-1);
  const DATA_DIR = await blankDataDir();
  cleanUps.push(() => rmSync(DATA_DIR, { recursive: true }));
  const [file, target] = [join(DATA_DIR, "moved.backup"), await postgres.createDatabase()];
  expect(await runCli(["restore", sample.backup], { DATA_DIR })).toMatchObject({ status: 0 });
  expect(await runCli(["backup", file], { DATA_DIR })).toMatchObject({ status: 0 });
  expect((await runCli(["restore", file, "--replace"], { DATABASE_URL })).stderr).toMatch(
    /Stop every Rotamend/,
  );
  expect(await runCli(["restore", file], { DATABASE_URL: target })).toMatchObject({ status: 0 });

  const moved = await startServer({ env: { DATABASE_URL: target } });
  cleanUps.push(() => moved.stop());
  const owner = moved.stranger;
  await owner.post("/api/session", { email: sample.email, password: PASSWORD });
  expect(await owner.get(`/api/rosters/${sample.id}`)).toEqual(sample.roster);
  await owner.post(`/api/rosters/${sample.id}/versions`, { name: "After the move" });
  expect((await moved.kill("SIGTERM")).status).toBe(0);
});

test("when a server is killed, its clients carry on through the other with nothing lost", async () => {
  const id = await one.createRoster(ward());
  let alive = one;
  // Stands in for a load balancer.
  const addressOf = (address) => address.replace(new URL(one.url).host, new URL(alive.url).host);
  const [lena, omar] = [await open(one.script, id, { addressOf }), await open(two.script, id)];
  hire(lena, "saved");
  await lena.whenSaved();
  for (const n of range(1, 20)) hire(lena, `under-way-${n}`);
  alive = two;
  await one.kill();
  hire(lena, "offline");
  await lena.whenSaved();
  await expect.poll(() => peopleIn(omar), SOON).toBe(25);
  expect((await two.script.get(`/api/rosters/${id}`)).people).toHaveLength(25);
});
