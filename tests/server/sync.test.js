import { setTimeout as sleep } from "node:timers/promises";
import * as prng from "lib0/prng";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import WebSocket from "ws";
import { WebsocketProvider } from "y-websocket";
import * as Y from "yjs";
import { check } from "../../roster/check/index.ts";
import { range } from "../../roster/collections.ts";
import { readRoster } from "../../roster/doc/read.ts";
import { LIMITS } from "../../server/limits.ts";
import { assign, openDocument, openEvents } from "../support/clients.js";
import { daily } from "../support/rosters.js";
import { startServer, TOKEN } from "../support/server.js";
import { rawSocket } from "./raw-socket.js";
import { keysIn, keysOf, SOON, storedKeys, ward } from "./ward.js";

let server;
let script;
const opened = [];

beforeAll(async () => {
  server = await startServer({ env: { ROTAMEND_IDLE_SECONDS: "1" } });
  script = server.script;
});
afterEach(() => {
  for (const client of opened.splice(0)) client.destroy();
});
afterAll(() => server.stop());

async function open(id, caller = script) {
  opened.push(await openDocument(caller, id));
  return opened.at(-1);
}

/** The update that an edit makes on a copy of the roster, which is not sent. */
async function updateFor(id, edit) {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, Y.encodeStateAsUpdate((await open(id)).doc));
  const before = Y.encodeStateVector(doc);
  edit(doc);
  return Y.encodeStateAsUpdate(doc, before);
}

test("two edits that are legal alone give everyone a finding together", async () => {
  const id = await server.createRoster(ward());
  const [lena, omar, events] = [await open(id), await open(id), await openEvents(script, id)];
  assign(lena, "late", "ana");
  assign(omar, "early", "ana");
  const breach = () => [...events.findings.values()].find(({ hard }) => hard)?.message;
  await expect.poll(breach, SOON).toMatch(/Ana has 8 h of rest/);
  await expect.poll(() => keysIn(lena), SOON).toEqual(["day|ana", "early|ana", "late|ana"]);
  lena.doc.getMap("assignments").delete("early|ana");
  await expect.poll(breach, SOON).toBeUndefined();
  events.close();
});

test("a stock y-websocket client joins with a token and edits", async () => {
  const id = await server.createRoster(ward());
  const provider = new WebsocketProvider(
    `${server.url.replace("http", "ws")}/sync`,
    id,
    new Y.Doc(),
    {
      WebSocketPolyfill: WebSocket,
      params: { token: TOKEN },
    },
  );
  opened.push(provider, provider.awareness);
  await expect.poll(() => keysIn(provider), SOON).toEqual(["day|ana"]);
  assign(provider, "late", "ben");
  await expect.poll(() => storedKeys(script, id), SOON).toEqual(["day|ana", "late|ben"]);
});

test("presence carries the name from the sign-in, and ends with the socket", async () => {
  const id = await server.createRoster(ward());
  const lena = await rawSocket(await server.member(id, "Lena"), id);
  const { awareness } = (await open(id)).provider;
  lena.send({ type: "presence", entries: [{ client: 7, clock: 1, state: '{"name":"The boss"}' }] });
  await expect.poll(() => awareness.getStates().get(7), SOON).toEqual({ name: "Lena" });
  await lena.attempt();
  await expect.poll(() => awareness.getStates().has(7), SOON).toBe(false);
});

test("an assignment for someone whom a colleague has deleted is an ordinary merge", async () => {
  const id = await server.createRoster(ward());
  const [lena, omar] = [await open(id), await open(id)];
  omar.provider.disconnect();
  assign(omar, "late", "cy");
  lena.doc.getMap("people").delete("cy");
  await lena.whenSaved();
  omar.provider.connect();
  await omar.whenSaved();
  expect(await storedKeys(script, id)).toEqual(["day|ana"]);
});

test("an edit that overtakes the handshake is not called saved until that has come", async () => {
  const id = await server.createRoster(ward());
  const [doc, updates] = [new Y.Doc(), []];
  doc.on("update", (data) => updates.push(data));
  assign({ doc }, "late", "ben");
  assign({ doc }, "early", "cy");
  const socket = await rawSocket(script, id);
  const outcome = await socket.attempt(
    { type: "update", data: updates[1] },
    { type: "saved", count: 1 },
    { type: "handshake", data: Y.encodeStateAsUpdate(doc) },
  );
  expect(outcome).toBe("saved");
  expect(socket.heard).not.toContainEqual({ type: "saved", count: 1 });
  expect(await storedKeys(script, id)).toEqual(["day|ana", "early|cy", "late|ben"]);
});

describe("bad input gets its place and cause, and changes nothing", () => {
  const set = (map, key, value) => (doc) => doc.getMap(map).set(key, value);
  const late = ward().shifts[0];
  test.each([
    [set("shifts", "late", { ...late, date: "2027-02-30" }), /shifts\.late\.date: .*2027-02-30/],
    [set("assignments", "late|ben", { shift: "late" }), /late\|ben\.person: this is missing/],
    [set("assignments", "x", { shift: "late", person: "ben" }), /key must be "late\|ben"/],
    [set("assignments", "late|ben", new Y.Map()), /late\|ben: this is not plain data/],
    [set("assignments", "late|ben", undefined), /late\|ben: this is not plain data/],
    [set("secrets", "a", 1), /no list named "secrets"/],
    [(doc) => doc.getMap("settings").delete("timeZone"), /settings\.timeZone: this is missing/],
    [(doc) => doc.getText("notes").insert(0, "a"), /malformed/],
  ])("update %#", async (edit, reason) => {
    const id = await server.createRoster(ward());
    const data = await updateFor(id, (doc) => {
      assign({ doc }, "early", "cy");
      edit(doc);
    });
    const outcome = await (await rawSocket(script, id)).attempt({ type: "update", data });
    expect(outcome).toEqual({ code: 4400, reason: expect.stringMatching(reason) });
    expect(await script.get(`/api/rosters/${id}`)).toEqual(ward());
  });

  test("an update that is cut short anywhere, and a message of no known type", async () => {
    const id = await server.createRoster(ward());
    const whole = await updateFor(id, (doc) => {
      assign({ doc }, "early", "cy");
      doc.getMap("assignments").delete("day|ana");
    });
    const cut = range(0, whole.length - 1).map((end) => ({
      type: "update",
      data: whole.slice(0, end),
    }));
    for (const message of [...cut, Uint8Array.of(77), Uint8Array.of(0, 2, 50, 1)]) {
      const outcome = await (await rawSocket(script, id)).attempt(message);
      expect(outcome).toEqual({ code: 4400, reason: expect.stringMatching(/malformed/) });
    }
    expect(await script.get(`/api/rosters/${id}`)).toEqual(ward());
  });
});

describe("limits", () => {
  test("an update's size", async () => {
    const socket = await rawSocket(script, await server.createRoster(ward()));
    const outcome = await socket.attempt(new Uint8Array(LIMITS.updateBytes + 1));
    expect(outcome).toEqual({ code: 4413, reason: "One edit may hold at most 64 MB." });
  });

  test("a roster's size", async () => {
    const id = await server.createRoster(ward());
    const data = await updateFor(id, (doc) => {
      for (const n of range(1, 4998)) doc.getMap("people").set(`p${n}`, { id: `p${n}` });
    });
    const outcome = await (await rawSocket(script, id)).attempt({ type: "update", data });
    expect(outcome).toEqual({ code: 4413, reason: "A roster holds at most 5000 people." });
  });

  test("a client that edits too fast is told so, and loses nothing", async () => {
    const id = await server.createRoster(ward());
    const client = await open(id);
    const reasons = [];
    client.provider.on("connection-close", (event) => reasons.push(event?.reason));
    for (const n of range(1, 3 * LIMITS.burst)) client.doc.getMap("settings").set("name", `${n}`);
    await client.whenSaved();
    expect(reasons[0]).toMatch(/the limit is 200 a second/);
    expect((await script.get(`/api/rosters/${id}`)).name).toBe(`${3 * LIMITS.burst}`);
  });
});

test.each([1, 2, 3])("clients that edit, drop and reconnect converge (seed %i)", async (seed) => {
  const random = prng.create(seed);
  const file = ward({ shifts: daily(range(0, 5), "06:00-20:00"), work: {} });
  const id = await server.createRoster(file);
  const clients = await Promise.all(range(1, 4).map(() => openDocument(script, id)));
  opened.push(...clients);
  const events = await openEvents(script, id);
  for (const step of range(1, 250)) {
    const client = prng.oneOf(random, clients);
    const [shift, person] = [file.shifts, file.people].map((list) => prng.oneOf(random, list).id);
    prng.oneOf(random, [
      () => assign(client, shift, person),
      () => assign(client, shift, person),
      () => client.doc.getMap("assignments").delete(`${shift}|${person}`),
      () => client.doc.getMap("people").set(person, { id: person, name: `Name ${step}` }),
      () => prng.bool(random) && client.doc.getMap("people").delete(person),
      () => script.request("POST", `/api/rosters/${id}/edits`, { assign: [{ shift, person }] }),
      () => client.provider.disconnect(),
      () => client.provider.connect(),
      () => client.provider.wsconnected && client.provider.ws.terminate(),
    ])();
    if (step % 3 === 0) await sleep(1);
  }
  for (const { provider } of clients) provider.connect();
  await Promise.all(clients.map((client) => client.whenSaved()));
  const inOrder = (roster) => ({ ...roster, assignments: keysOf(roster) });
  await expect
    .poll(async () => {
      const stored = await script.get(`/api/rosters/${id}`);
      for (const { doc } of clients) expect(inOrder(readRoster(doc))).toEqual(inOrder(stored));
      expect([...events.findings.keys()].sort()).toEqual(
        check(stored)
          .findings.map(({ key }) => key)
          .sort(),
      );
      return true;
    }, SOON)
    .toBe(true);
  events.close();
});

test("an idle roster leaves memory, and comes back whole", async () => {
  const id = await server.createRoster(ward());
  const client = await openDocument(script, id);
  assign(client, "late", "ben");
  await client.whenSaved();
  const metrics = async () => (await script.request("GET", "/api/metrics")).text();
  expect(await metrics()).toMatch(/^rotamend_open_rosters [1-9]/m);
  client.destroy();
  await expect.poll(metrics, SOON).toMatch(/^rotamend_open_rosters 0/m);
  expect(await storedKeys(script, id)).toEqual(["day|ana", "late|ben"]);
});
