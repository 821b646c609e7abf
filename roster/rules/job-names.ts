import { listed, nameOf } from "../words.ts";
import type { World } from "../world.ts";

/** "Early or Day". */
export const jobNames = (ids: readonly string[], world: World) =>
  listed(
    ids.map((id) => nameOf(world.jobs.get(id) ?? { id })),
    "or",
  );
