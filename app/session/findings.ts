import type { Socket } from "socket.io-client";
import { sameJson } from "../../roster/collections.ts";
import type { Connection } from "../../roster/doc/connection.ts";
import type { LiveRoster } from "../../roster/doc/live-roster.ts";
import { byDateThenKey, type Finding } from "../../roster/findings.ts";
import type { ClientEvents, ServerEvents } from "../../roster/protocol/events.ts";
import { Store } from "../lib/store.ts";

export type RosterSocket = Socket<ServerEvents, ClientEvents>;

/** By then both of the server's channels have delivered what an edit caused. */
const QUIET_MS = 1000;

/**
 * The findings to show. The page's own check answers at once and offline; the server's findings are
 * the record, and take over whenever all is saved and quiet.
 */
export function followFindings(live: LiveRoster, connection: Connection, socket: RosterSocket) {
  const shown = new Store(live.findings());
  let record: Map<string, Finding> | undefined;
  let isDue = false;
  let quiet: ReturnType<typeof setTimeout> | undefined;

  const adoptRecord = () => {
    const [server, { connected, saved }] = [record, connection.state];
    if (!server || !connected || !saved) return;
    const own = shown.get();
    const agrees = own.length === server.size && own.every((f) => sameJson(f, server.get(f.key)));
    if (!agrees) shown.set([...server.values()].sort(byDateThenKey));
  };
  const waitForQuiet = () => {
    clearTimeout(quiet);
    quiet = setTimeout(adoptRecord, QUIET_MS);
  };

  live.subscribe(() => {
    waitForQuiet();
    if (isDue) return;
    isDue = true;
    // In a task of its own, so that a keystroke is painted before a long list is sorted.
    setTimeout(() => {
      isDue = false;
      shown.set(live.findings());
    }, 20);
  });
  socket.on("findings", (all) => {
    record = new Map(all.map((finding) => [finding.key, finding]));
    waitForQuiet();
  });
  socket.on("findings:change", ({ set, removed }) => {
    for (const key of removed) record?.delete(key);
    for (const finding of set) record?.set(finding.key, finding);
    waitForQuiet();
  });
  socket.on("disconnect", () => {
    record = undefined;
  });
  return shown;
}
