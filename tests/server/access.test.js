import { rmSync } from "node:fs";
import { eq } from "drizzle-orm";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import * as Y from "yjs";
import { history, members, rosters } from "../../db/schema/index.ts";
import { noSuchRoster } from "../../server/refusal.ts";
import { ROUTES } from "../../server/routes/index.ts";
import { HANDLERS } from "../../server/sockets/events.ts";
import { MESSAGE_TYPES } from "../../server/sockets/messages.ts";
import { assign, openDocument, openEvents } from "../support/clients.js";
import { shift } from "../support/rosters.js";
import { acceptLink, blankDataDir, Caller } from "../support/server.js";
import { serveWithFaultySolver } from "./in-process.js";
import { rawSocket } from "./raw-socket.js";
import { ANA_IS_SICK, ward } from "./ward.js";
import { EVENTS, FROM, ROLES, ROUTE_USERS, SYNC_MESSAGES } from "./who-may.js";

const SHARED = {
  viewer: { role: "viewer" },
  "site editor": { role: "editor", sites: ["annex"] },
  editor: { role: "editor" },
  owner: { role: "owner" },
};

let server;
const callers = {};

beforeAll(async () => {
  server = await serveWithFaultySolver({ DATA_DIR: await blankDataDir() });
  const other = await server.createRoster(ward());
  callers["signed out"] = server.stranger;
  callers["wrong token"] = new Caller(server.url, { authorization: "Bearer guess" });
  // Each owns another roster, which must count for nothing.
  for (const role of ["outsider", ...Object.keys(SHARED)])
    callers[role] = await server.member(other, role, { role: "owner" });
  callers.admin = await acceptLink(server.url, server.ownerLink, "admin");
  callers.script = server.script;
});
afterAll(async () => {
  await server.close();
  rmSync(server.services.config.dataDir, { recursive: true });
});

async function sharedRoster() {
  const rosterId = await server.createRoster(ward());
  const rows = Object.entries(SHARED).map(([role, access]) => ({
    rosterId,
    userId: callers[role].user.id,
    ...access,
  }));
  await server.services.db.insert(members).values(rows);
  return rosterId;
}

async function admitted(isAdmitted) {
  const roles = [];
  for (const role of ROLES) if (await isAdmitted(callers[role])) roles.push(role);
  return roles;
}

const nameOf = ({ method, path }) => `${method} ${path}`;
const editsOf = (id) => server.services.db.$count(history, eq(history.rosterId, id));

test("every route and every socket message is listed", () => {
  expect(ROUTES.map(nameOf).sort()).toEqual(Object.keys(ROUTE_USERS).sort());
  expect(Object.keys(HANDLERS).sort()).toEqual(Object.keys(EVENTS).sort());
  expect(MESSAGE_TYPES.toSorted()).toEqual(Object.keys(SYNC_MESSAGES).sort());
});

test.each(Object.keys(SYNC_MESSAGES))("sync message: %s", async (type) => {
  const id = await sharedRoster();
  const roles = await admitted(async (caller) => {
    const doc = new Y.Doc();
    assign({ doc }, "away", `person-${doc.clientID}`);
    const data = type === "state-vector" ? Y.encodeStateVector(doc) : Y.encodeStateAsUpdate(doc);
    const socket = await rawSocket(caller, id);
    const outcome = await socket.attempt({ type, data, count: 1, entries: [] });
    if (outcome === "saved") return true;
    expect([4401, 4403, 4404]).toContain(outcome.code);
    if (caller !== callers.viewer) expect(socket.heard).toEqual([]);
  });
  expect(roles).toEqual(SYNC_MESSAGES[type]);
  expect(await editsOf(id)).toBe(["update", "handshake"].includes(type) ? roles.length : 0);
});

test.each(Object.keys(EVENTS))("socket.io message: %s", async (name) => {
  const id = await sharedRoster();
  const connected = [];
  const roles = await admitted(async (caller) => {
    const socket = await openEvents(caller, id).catch(() => undefined);
    if (!socket) return false;
    connected.push(caller);
    const { error } = await socket.emitWithAck(name, {}).finally(() => socket.close());
    return !error.startsWith("Only an editor");
  });
  expect(connected).toEqual(FROM.viewer.map((role) => callers[role]));
  expect(roles).toEqual(EVENTS[name]);
});

test("a viewer's handshake that holds nothing new is let through, and a deletion is not", async () => {
  const id = await sharedRoster();
  await callers.editor.post(`/api/rosters/${id}/edits`, {
    assign: [{ shift: "day", person: "ana", pinned: true }],
  });
  const viewer = await openDocument(callers.viewer, id);
  const data = Y.encodeStateAsUpdate(viewer.doc);
  expect(await (await rawSocket(callers.viewer, id)).attempt({ type: "handshake", data })).toBe(
    "saved",
  );
  viewer.doc.getMap("assignments").delete("day|ana");
  await expect(viewer.whenSaved()).rejects.toThrow("You can view this roster, but not change it.");
  viewer.destroy();
  expect(await editsOf(id)).toBe(1);
});

test("an archived roster takes no edit, even from its owner", async () => {
  const id = await sharedRoster();
  await server.services.db
    .update(rosters)
    .set({ archivedAt: new Date() })
    .where(eq(rosters.id, id));
  const edit = callers.owner.post(`/api/rosters/${id}/edits`, {
    assign: [{ shift: "late", person: "cy" }],
  });
  await expect(edit).rejects.toMatchObject({ status: 403 });
});

describe("an editor who is limited to the annex", () => {
  const [, , day, away] = ward().shifts;
  test.each([
    ["assigns there", true, "assignments", "away|ben", { shift: "away", person: "ben" }],
    [
      "adds a shift there",
      true,
      "shifts",
      "new",
      shift("new", 2, "08:00-12:00", { site: "annex" }),
    ],
    ["records an absence", true, "absences", "a", ANA_IS_SICK],
    ["assigns elsewhere", false, "assignments", "late|ben", { shift: "late", person: "ben" }],
    ["unassigns elsewhere", false, "assignments", "day|ana", undefined],
    ["moves a shift in", false, "shifts", "day", { ...day, site: "annex" }],
    ["moves a shift out", false, "shifts", "away", { ...away, site: "ward" }],
    ["deletes a person", false, "people", "cy", undefined],
    ["renames the roster", false, "settings", "name", "Mine"],
  ])("%s: %s", async (_, isAllowed, map, key, value) => {
    const id = await sharedRoster();
    const client = await openDocument(callers["site editor"], id);
    if (value) client.doc.getMap(map).set(key, value);
    else client.doc.getMap(map).delete(key);
    await client.whenSaved().catch(() => {});
    client.destroy();
    expect(client.state.refused?.code).toBe(isAllowed ? undefined : 4403);
    expect(await editsOf(id)).toBe(isAllowed ? 1 : 0);
  });

  test("is held to it over HTTP too", async () => {
    const path = `/api/rosters/${await sharedRoster()}/edits`;
    const edit = (shift) =>
      callers["site editor"].request("POST", path, { assign: [{ shift, person: "cy" }] });
    expect([(await edit("away")).status, (await edit("late")).status]).toEqual([200, 403]);
  });
});

// Signing out comes last, since it ends the sign-ins that the others use.
const isSignOut = (route) => Number(nameOf(route) === "DELETE /api/session");
const inOrder = ROUTES.toSorted((a, b) => isSignOut(a) - isSignOut(b));

test.each(inOrder.map((route) => [nameOf(route), route]))("%s", async (name, route) => {
  let id = await sharedRoster();
  const roles = await admitted(async (caller) => {
    const path = route.path.replace(":roster", id).replace(/:\w+/g, "1");
    // Rights are checked before the body is read, so a broken one shows them and changes nothing.
    const response = await caller.request(route.method, path, route.body && "{");
    const text = await response.text();
    expect(response.status, text).toBeLessThan(500);
    if (response.ok && route.method !== "GET") id = await sharedRoster();
    return ![401, 403].includes(response.status) && !text.includes(noSuchRoster().message);
  });
  expect(roles).toEqual(ROUTE_USERS[name]);
});
