import { rmSync } from "node:fs";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { history } from "../../db/schema/index.ts";
import { range } from "../../roster/collections.ts";
import { LIMITS } from "../../server/limits.ts";
import { assign, openDocument, openEvents, startJob } from "../support/clients.js";
import { blankDataDir } from "../support/server.js";
import { FAULTS, serveWithFaultySolver } from "./in-process.js";
import { SOON, ward } from "./ward.js";

let server;
let id;
let events;

beforeAll(async () => {
  server = await serveWithFaultySolver({ DATA_DIR: await blankDataDir() });
  id = await server.createRoster(ward());
});
beforeEach(async () => {
  events = await openEvents(server.script, id);
});
afterEach(() => events.close());
afterAll(async () => {
  await server.close();
  rmSync(server.services.config.dataDir, { recursive: true });
});

const endOf = async (request) => (await startJob(events, request)).ended;
const endless = { kind: "solve", seconds: 600, seed: FAULTS.untilStopped };
const stateOf = async (job) => (await server.script.get(`/api/rosters/${id}/jobs/${job.id}`)).state;

test.each([
  ["crashes", FAULTS.crash, /stopped unexpectedly and was restarted/],
  ["runs away", FAULTS.runAway, /took too long and was restarted/],
])("a thread that %s is replaced, and the user is told", async (_, seed, words) => {
  // As many times as there are threads, so that none is left that was not replaced.
  const ends = await Promise.all([1, 2].map(() => endOf({ kind: "repair", seconds: 0.1, seed })));
  for (const end of ends)
    expect(end).toEqual({ state: "failed", error: expect.stringMatching(words) });
  expect(await endOf({ kind: "repair" })).toEqual({ state: "done" });
});

test("long jobs hold up neither a repair nor an edit, and a user may have only so many", async () => {
  const jobs = [];
  for (const _ of range(1, LIMITS.jobsPerUser)) jobs.push(await startJob(events, endless));
  await expect(startJob(events, endless)).rejects.toThrow(/already have 4 solver jobs/);
  await expect
    .poll(() => Promise.all(jobs.map(stateOf)), SOON)
    .toEqual(["running", "running", "waiting", "waiting"]);

  const lena = await server.member(id, "Lena");
  expect(await lena.post(`/api/rosters/${id}/repair`)).toMatchObject({ state: "done" });
  const client = await openDocument(lena, id);
  assign(client, "late", "ben");
  await client.whenSaved();
  client.destroy();
  expect(await server.services.db.select().from(history)).toMatchObject([
    { authorId: lena.user.id, authorName: "Lena", changes: [{ key: "late|ben" }] },
  ]);

  await expect(lena.call("DELETE", `/api/rosters/${id}/jobs/${jobs[0].id}`)).rejects.toMatchObject({
    status: 404,
  });
  for (const job of jobs.toReversed()) {
    await events.emitWithAck("job:cancel", { job: job.id });
    expect(await job.ended).toEqual({ state: "cancelled" });
  }
  expect(jobs[0].result).toEqual({ kind: "solve", options: [] });
});

test("a job stops when its page is closed", async () => {
  const job = await startJob(events, endless);
  await expect.poll(() => job.progress.length, SOON).toBe(1);
  events.close();
  await expect.poll(() => stateOf(job), SOON).toBe("cancelled");
});

test("a user who asks too fast is refused, and nobody else is", async () => {
  const [lena, omar] = [await server.member(id, "Lena"), await server.member(id, "Omar")];
  const tight = [
    vi.spyOn(LIMITS, "burst", "get").mockReturnValue(2),
    vi.spyOn(LIMITS, "perSecond", "get").mockReturnValue(0),
  ];
  const statuses = [];
  for (const caller of [lena, lena, lena, omar])
    statuses.push((await caller.request("GET", "/api/me")).status);
  for (const limit of tight) limit.mockRestore();
  expect(statuses).toEqual([200, 200, 429, 200]);
});
