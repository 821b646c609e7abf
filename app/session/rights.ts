import type * as Y from "yjs";
import type { Write } from "../../roster/doc/write.ts";
import { InputError } from "../../roster/input-error.ts";
import { type Access, SHARED_LISTS, SITE_LISTS } from "../../roster/protocol/access.ts";
import { listed, nameOf } from "../../roster/words.ts";
import type { World } from "../../roster/world.ts";

const isAmong = (lists: readonly string[], map: string) => lists.includes(map);

/** Refuses in words what the server would refuse by closing the connection. */
export function checkRights({ role, sites }: Access, writes: Write[], doc: Y.Doc, world: World) {
  if (role === "viewer") throw new InputError("You can view this roster, but not change it.");
  if (!sites) return;
  const newShifts = new Map(
    writes.flatMap(({ map, key, value }) => (map === "shifts" && value ? [[key, value]] : [])),
  );
  const siteOf = (record: unknown): string | undefined => {
    const { site, shift } = (record ?? {}) as { site?: string; shift?: string };
    return shift ? siteOf(newShifts.get(shift) ?? doc.getMap("shifts").get(shift)) : site;
  };
  const isTheirs = (record: unknown) => !record || sites.includes(siteOf(record) ?? "");
  const isAllowed = ({ map, key, value }: Write) =>
    isAmong(SHARED_LISTS, map) ||
    (isAmong(SITE_LISTS, map) && isTheirs(value) && isTheirs(doc.getMap(map).get(key)));
  if (writes.every(isAllowed)) return;
  const names = sites.map((id) => nameOf(world.sites.get(id) ?? { id }));
  throw new InputError(`You can change only absences, and shifts at ${listed(names)}.`);
}
