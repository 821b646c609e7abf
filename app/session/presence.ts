import type { Awareness } from "y-protocols/awareness";
import { z } from "zod";
import { sameJson } from "../../roster/collections.ts";
import type { Presence } from "../../roster/protocol/sync.ts";
import { Store } from "../lib/store.ts";

export type Selection = NonNullable<Presence["selection"]>;
export type Colleague = Presence & { client: number };

const cell = z.tuple([z.string(), z.string()]);

/** Any y-websocket client may join, with a state of any shape. */
const presenceSchema = z.object({
  name: z.string(),
  selection: z.object({ view: z.string(), anchor: cell, focus: cell }).optional().catch(undefined),
});

/** Shows this person and their selection to the others, and follows who else is here. */
export function sharePresence(
  awareness: Awareness,
  name: string,
  selection: Store<Selection | undefined>,
  signal: AbortSignal,
) {
  const colleagues = new Store<Colleague[]>([]);
  const announce = () => awareness.setLocalState({ name, selection: selection.get() });
  const read = () => {
    const present = [...awareness.getStates()].flatMap(([client, state]) => {
      const presence = client !== awareness.clientID && presenceSchema.safeParse(state).data;
      return presence ? [{ ...presence, client }] : [];
    });
    if (!sameJson(present, colleagues.get())) colleagues.set(present);
  };
  awareness.on("change", read);
  selection.subscribe(announce);
  addEventListener("pagehide", () => awareness.setLocalState(null), { signal });
  addEventListener("pageshow", announce, { signal });
  announce();
  read();
  return colleagues;
}
