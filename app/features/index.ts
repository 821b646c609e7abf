import type { Session } from "../session/session.ts";
import { exchange } from "./exchange/index.ts";
import type { Entry, Feature } from "./feature.ts";
import { library } from "./library/index.ts";
import { lines } from "./lines/index.ts";
import { planning } from "./planning/index.ts";
import { setup } from "./setup/index.ts";
import { visits } from "./visits/index.ts";

const FEATURES = [planning, visits, lines, setup, exchange, library];

type Item<K extends keyof Feature> = NonNullable<Feature[K]>[number];

/** All that the features add of one kind. */
export const contributed = <K extends keyof Feature>(kind: K) =>
  FEATURES.flatMap((feature): Item<K>[] => feature[kind] ?? []);

export const isRelevant = (entry: Entry, session: Session) =>
  entry.relevant?.(session.live.world, session) ?? true;
