import { spawn } from "node:child_process";
import { once } from "node:events";
import WebSocket from "ws";
import * as Y from "yjs";
import { PACKAGE_ROOT } from "../../server/package.ts";

const RELAY = `
  const server = new (require("ws").WebSocketServer)({ host: "127.0.0.1", port: 0 });
  server.on("listening", () => console.log(server.address().port));
  server.on("connection", (from) => from.on("message", (data) => {
    for (const to of server.clients) if (to !== from) to.send(data);
  }));
  process.stdin.resume().on("end", process.exit);
`;

/** Joins documents through a process that only passes their updates on: the floor for any server. */
export async function joinByRelay(docs: Y.Doc[]): Promise<() => void> {
  const relay = spawn(process.execPath, ["--input-type=commonjs", "--eval", RELAY], {
    cwd: PACKAGE_ROOT,
  });
  const [port] = await once(relay.stdout, "data");
  for (const doc of docs) {
    const socket = new WebSocket(`ws://127.0.0.1:${Number.parseInt(port, 10)}`);
    socket.on("message", (update: Buffer) => Y.applyUpdate(doc, update, socket));
    doc.on("update", (update, origin) => origin !== socket && socket.send(update));
    await once(socket, "open");
  }
  return () => relay.kill();
}
