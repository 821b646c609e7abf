import type { Bus } from "../../db/bus.ts";
import type { Db } from "../../db/database.ts";
import type { Io } from "../sockets/io.ts";
import { periodsBeside } from "./current-periods.ts";

const inboxRoom = (roster: string) => `inbox ${roster}`;

/** Nudges a roster's open pages when its inbox changes. The nudge says nothing, so viewers may hear it. */
export function announceInboxes(io: Io, bus: Bus): void {
  io.on("connection", (socket) => socket.join(inboxRoom(socket.handshake.auth.roster)));
  bus.on("inbox", (roster) => io.local.to(inboxRoom(roster)).emit("inbox"));
  bus.on("resume", () => io.local.emit("inbox"));
}

/** The inboxes of a roster's other periods tell of its requests too. */
export async function announceRequests({ db, bus }: { db: Db; bus: Bus }, roster: string) {
  bus.send("inbox", roster);
  for (const { id } of await periodsBeside(db, roster)) bus.send("inbox", id);
}
