import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { InputError } from "../../roster/input-error.ts";
import { Draft, Gap } from "../../server/rooms/draft.ts";
import { encodeWrites } from "../../server/rooms/encode-writes.ts";

const MAPS = ["people", "shifts"];
const RUNS = { seed: 20270301, numRuns: 300 };

function newDoc(clientID) {
  const doc = new Y.Doc();
  if (clientID) doc.clientID = clientID;
  for (const name of MAPS) doc.getMap(name);
  return doc;
}

const contentOf = (doc) =>
  Object.fromEntries(
    MAPS.flatMap((map) => [...doc.getMap(map)].map(([key, value]) => [`${map} ${key}`, value])),
  );

/** Applies updates as one batch, and holds what the draft foretold to what Yjs then does. */
function accept(server, updates) {
  const draft = new Draft(server);
  for (const news of updates.map((update) => draft.add(update))) {
    if (!news) continue;
    const expected = contentOf(server);
    for (const { map, key, before, after } of news.changes) {
      expect(before).toEqual(expected[`${map} ${key}`]);
      expected[`${map} ${key}`] = after;
    }
    Y.applyUpdate(server, news.data);
    expect(contentOf(server)).toEqual(expected);
    expect(server.store.pendingStructs ?? server.store.pendingDs).toBeNull();
  }
}

const who = fc.nat(2);
const cell = { map: fc.constantFrom(...MAPS), key: fc.constantFrom("a", "b") };
const steps = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: fc.record({ act: fc.constant("set"), who, ...cell }) },
    fc.record({ act: fc.constantFrom("delete", "server sets", "server deletes"), who, ...cell }),
    {
      weight: 4,
      arbitrary: fc.record({ act: fc.constantFrom("push", "pull", "undo"), who, other: who }),
    },
  ),
  { maxLength: 60, size: "max" },
);

/** Three clients that edit the same four keys, and meet the server only now and then. */
function play(script) {
  const server = newDoc();
  const clients = [30, 10, 40].map(newDoc);
  const undos = clients.map(
    (doc) => new Y.UndoManager(doc.getMap("people"), { captureTimeout: 0 }),
  );
  script.forEach(({ act, who, other, map, key }, value) => {
    const client = clients[who];
    if (act === "set") client.getMap(map).set(key, { value });
    if (act === "delete") client.getMap(map).delete(key);
    if (act === "undo") undos[who].undo();
    if (act === "pull") Y.applyUpdate(client, Y.encodeStateAsUpdate(server), "server");
    if (act === "push")
      accept(
        server,
        [client, clients[other]].map((doc) => Y.encodeStateAsUpdate(doc)),
      );
    if (act.startsWith("server")) {
      const written = act === "server sets" ? { value } : undefined;
      accept(server, [encodeWrites(server, 20, [{ map, key, value: written }])]);
      expect(server.getMap(map).get(key)).toEqual(written);
    }
  });
  return { server, clients };
}

test("a draft foretells exactly what any merge changes, and leaves nothing out", () => {
  const property = (script) => {
    const { server, clients } = play(script);
    const everything = clients.map((doc) => Y.encodeStateAsUpdate(doc));
    accept(server, everything);
    const merged = newDoc();
    for (const update of [...everything, Y.encodeStateAsUpdate(server)])
      Y.applyUpdate(merged, update);
    expect(contentOf(server)).toEqual(contentOf(merged));
    expect(new Draft(server).add(Y.encodeStateAsUpdate(merged))).toBeUndefined();
  };
  fc.assert(fc.property(steps, property), RUNS);
});

test("a corrupted update is refused, or else does just what the draft said", () => {
  const outcomes = { refused: 0, accepted: 0 };
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 20, maxLength: 20 });
  const property = (script, faults) => {
    const { server, clients } = play(script);
    for (const [at, byte] of faults) {
      const update = Y.encodeStateAsUpdate(clients[byte % 3]);
      update[at % update.length] = byte;
      try {
        accept(server, [byte % 5 === 0 ? update.slice(0, at % update.length) : update]);
        outcomes.accepted++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomes.refused++;
      }
    }
  };
  fc.assert(fc.property(steps, damage, property), RUNS);
  expect(Math.min(outcomes.refused, outcomes.accepted)).toBeGreaterThan(500);
});

test("an update that skips an earlier one is a gap", () => {
  const client = newDoc();
  const updates = [];
  client.on("update", (update) => updates.push(update));
  client.getMap("people").set("a", 1);
  client.getMap("people").set("b", 2);
  client.getMap("people").delete("a");
  expect(() => new Draft(newDoc()).add(updates[1])).toThrow(Gap);
  expect(() => new Draft(newDoc()).add(updates[2])).toThrow(Gap);
});
