import type { World } from "../../roster/world.ts";
import { SHIFT_LIST_HEADER } from "../own-export.ts";
import { shownName, workedOf } from "./worked.ts";

/** One row for each shift that someone works in the period, in time order. */
export function shiftList(world: World): (string | number)[][] {
  const rows = [...world.lines.values()]
    .flatMap(({ person, stints }) => stints.map((stint) => ({ person, stint })))
    .filter(({ stint }) => !stint.context)
    .sort((a, b) => a.stint.from - b.stint.from)
    .map(({ person, stint }) => {
      const {
        date,
        start,
        end,
        breakMinutes,
        hours,
        name = "",
        job,
        site,
      } = workedOf(stint, world);
      const who = [shownName(person), person.staffNumber ?? ""];
      return [
        ...who,
        date,
        start,
        end,
        breakMinutes,
        hours,
        name,
        job,
        site,
        world.plan.timeZone,
        person.id,
      ];
    });
  return [SHIFT_LIST_HEADER, ...rows];
}
