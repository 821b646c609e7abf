import * as Y from "yjs";
import { LiveRoster } from "../../roster/doc/live-roster.ts";
import { writeRoster } from "../../roster/doc/write.ts";

/** Two copies of one seeded document, which hear of each other only through `merge`. */
export function leaders(file) {
  const seed = new Y.Doc();
  seed.clientID = 0;
  writeRoster(seed, file);
  return [1, 2].map((clientID) => {
    const doc = new Y.Doc();
    // Fixed, since ids decide which of two concurrent writes wins.
    doc.clientID = clientID;
    Y.applyUpdate(doc, Y.encodeStateAsUpdate(seed));
    return new LiveRoster(doc);
  });
}

export function merge([a, b]) {
  Y.applyUpdate(a.doc, Y.encodeStateAsUpdate(b.doc));
  Y.applyUpdate(b.doc, Y.encodeStateAsUpdate(a.doc));
}
