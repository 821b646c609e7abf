import { once } from "node:events";
import WebSocket from "ws";
import { decodeMessage, encodeMessage } from "../../server/sockets/messages.ts";

/** A socket to `/sync/ID` that sends just what it is told to. */
export async function rawSocket(caller, roster, headers) {
  const address = `${caller.url.replace("http", "ws")}/sync/${roster}`;
  const socket = new WebSocket(address, { headers: { ...caller.headers, ...headers } });
  const heard = [];
  socket.on("message", (bytes) => heard.push(decodeMessage(bytes)));
  const closed = once(socket, "close").then(([code, reason]) => ({ code, reason: String(reason) }));
  await once(socket, "open");
  const send = (message) =>
    socket.send(message instanceof Uint8Array ? message : encodeMessage(message));
  return {
    heard,
    send,
    closed,
    /** Sends messages and ends. Gives "saved" if the server took them, or else how it closed. */
    async attempt(...messages) {
      const isLast = ({ type, count }) => type === "saved" && count === 999;
      const saved = new Promise((resolve) =>
        socket.on("message", () => heard.some(isLast) && resolve("saved")),
      );
      for (const message of [...messages, { type: "saved", count: 999 }]) send(message);
      return Promise.race([saved, closed]).finally(() => socket.terminate());
    },
  };
}
