import { createContext, useContext, useMemo } from "react";
import { applyDiff, type RosterDiff } from "../../roster/diff.ts";
import type { JobResult } from "../../roster/protocol/jobs.ts";
import { World } from "../../roster/world.ts";
import { useStore } from "../lib/store.ts";
import { filterPeople } from "./filters.ts";
import type { Session } from "./session.ts";

export const SessionContext = createContext<Session | undefined>(undefined);

/** Never re-renders by itself: follow one of its stores with `useStore`. */
export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("This component needs an open roster");
  return session;
}

/** Re-renders on every edit. The object is edited in place, so it is no key for `useMemo`. */
export function useWorld(): World {
  const session = useSession();
  useStore(session.version);
  return session.live.world;
}

/** Re-renders on every edit, and is a new object each time. */
export function useRoster() {
  const session = useSession();
  useStore(session.version);
  return session.live.roster();
}

export const useFindings = () => useStore(useSession().findings);

const previewed = new WeakMap<RosterDiff, { version: number; world: World }>();

function worldAfter({ live }: Session, diff: RosterDiff): World {
  const cached = previewed.get(diff);
  if (cached?.version === live.version) return cached.world;
  const { people, slots, orders } = live.world;
  // A colleague may have deleted something that the proposal names.
  const possible = {
    ...diff,
    add: diff.add.filter(({ shift, person }) => slots.has(shift) && people.has(person)),
    lots: diff.lots && {
      ...diff.lots,
      add: diff.lots.add.filter(({ order, person }) => orders.has(order) && people.has(person)),
    },
  };
  const world = new World(applyDiff(live.roster(), possible));
  previewed.set(diff, { version: live.version, world });
  return world;
}

/** The world to draw: as a previewed proposal would leave it, with its diff, or else as it stands. */
export function useShownWorld(): { world: World; diff?: RosterDiff } {
  const session = useSession();
  const world = useWorld();
  const diff = useStore(session.preview)?.proposal.diff;
  return { world: diff ? worldAfter(session, diff) : world, diff };
}

/** Those who pass the filters. Nobody drops out while their shifts are being edited. */
export function useFilteredPeople() {
  const world = useWorld();
  const filters = useStore(useSession().filters);
  return useMemo(() => filterPeople(world, filters), [world, filters]);
}

/** The session's job of this kind. Give a `name` to run a second one beside it. */
export function useJob<Kind extends JobResult["kind"]>(kind: Kind, name: string = kind) {
  const session = useSession();
  const job = session.job(name);
  const state = useStore(job.state);
  const shown = useStore(session.preview);
  const { start, cancel, clear, preview, apply } = job;
  return {
    ...state,
    result: state.result as Extract<JobResult, { kind: Kind }> | undefined,
    previewed: shown?.job === job ? shown.proposal : undefined,
    start,
    cancel,
    clear,
    preview,
    apply,
  };
}
