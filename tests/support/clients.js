import { io } from "socket.io-client";
import WebSocket from "ws";
import * as Y from "yjs";
import { Connection } from "../../roster/doc/connection.ts";

/** Sockets as the page opens them, for a `Caller`. */

export const socketClassFor = (caller, addressOf = (address) => address) =>
  class extends WebSocket {
    constructor(address) {
      super(addressOf(address), { headers: caller.headers });
    }
  };

/** A Connection whose `doc` has caught up. `destroy()` it afterwards. */
export async function openDocument(caller, roster, { doc = new Y.Doc(), addressOf } = {}) {
  const connection = new Connection(caller.url, roster, doc, {
    WebSocket: socketClassFor(caller, addressOf),
  });
  await connection.whenSaved().catch((error) => {
    const { refused } = connection.state;
    connection.destroy();
    throw Object.assign(error, refused);
  });
  return connection;
}

export const assign = ({ doc }, shift, person) =>
  doc.getMap("assignments").set(`${shift}|${person}`, { shift, person });

/** A socket.io client, with the server's `findings` kept in a Map. `close()` it afterwards. */
export function openEvents(caller, roster) {
  const socket = io(caller.url, {
    transports: ["websocket"],
    auth: { roster },
    extraHeaders: caller.headers,
    forceNew: true,
    reconnectionDelay: 100,
  });
  socket.on("findings:change", ({ set, removed }) => {
    for (const key of removed) socket.findings.delete(key);
    for (const finding of set) socket.findings.set(finding.key, finding);
  });
  return new Promise((resolve, reject) => {
    socket.on("findings", (all) => {
      socket.findings = new Map(all.map((finding) => [finding.key, finding]));
      resolve(socket);
    });
    socket.once("connect_error", (error) => {
      if (socket.findings) return;
      socket.close();
      reject(error);
    });
  });
}

/** Starts a job. Its `result` follows the updates, and `ended` resolves with its end. */
export function startJob(socket, request) {
  return new Promise((resolve, reject) => {
    socket.emit("job:start", request, (answer) => {
      if (!answer.ok) return reject(new Error(answer.error));
      const job = { id: answer.job, progress: [] };
      socket.on("job:update", (id, { result, progress }) => {
        if (id !== job.id) return;
        if (result) job.result = result;
        else job.progress.push(progress);
      });
      job.ended = new Promise((end) =>
        socket.on("job:end", (id, how) => id === job.id && end(how)),
      );
      resolve(job);
    });
  });
}
