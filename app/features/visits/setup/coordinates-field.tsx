import { patchRecord } from "../../../../roster/edits/records.ts";
import type { Roster, Site } from "../../../../roster/schema/index.ts";
import { nameOf } from "../../../../roster/words.ts";
import { useSession } from "../../../session/hooks.ts";
import { TextField } from "../../../ui/live-field.tsx";
import { isLocated } from "../trips.ts";
import { readCoordinates } from "./tables.ts";

/** Kilometres an hour, door to door in a town. */
export const USUAL_SPEED = 30;

/** Whoever enters the first coordinates wants them used, so estimating is switched on with them. */
export const estimating = (after: Roster, before: Roster): Roster =>
  after.sites.some(isLocated) && !before.sites.some(isLocated)
    ? { ...after, travelSpeed: after.travelSpeed ?? USUAL_SPEED }
    : after;

export function CoordinatesField({ site }: { site: Site }) {
  const session = useSession();
  return (
    <TextField
      hideLabel
      label={`Coordinates of ${nameOf(site)}`}
      placeholder="Latitude, longitude"
      value={isLocated(site) ? `${site.latitude}, ${site.longitude}` : ""}
      onCommit={(text) =>
        session.edit((roster) =>
          estimating(patchRecord(roster, "sites", site, readCoordinates(text)), roster),
        )
      }
    />
  );
}
