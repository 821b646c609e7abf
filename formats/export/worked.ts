import type { Slot } from "../../roster/slot.ts";
import { nameOf } from "../../roster/words.ts";
import type { World } from "../../roster/world.ts";
import { nameKey } from "../import/draft.ts";

/** A shift, or the part of one that somebody works, as its holder would write it down. */
export interface Worked {
  date: string;
  start: string;
  end: string;
  breakMinutes: number;
  hours: number;
  job: string;
  site: string;
  /** The name of its shift type. */
  name?: string;
  isPart: boolean;
}

export const rounded = (value: number) => Math.round(value * 100) / 100;

export function workedOf(slot: Slot, world: World): Worked {
  const { shift, from, to } = slot;
  const { zone } = world.calendar;
  const whole = world.slot(shift.id);
  const [date, start] =
    from === whole.from ? [shift.date, shift.start] : zone.dateTime(from).split("T");
  const isPart = from !== whole.from || to !== whole.to;
  const type = world.plan.shiftTypes?.find(({ id }) => id === shift.type);
  return {
    date,
    start,
    end: to === whole.to ? shift.end : zone.time(to),
    breakMinutes: isPart ? Math.round(to - from - slot.hours * 60) : (shift.breakMinutes ?? 0),
    hours: rounded(slot.hours),
    job: nameOf(slot.job),
    site: nameOf(world.sites.get(shift.site) ?? { id: shift.site }),
    name: type && nameOf(type),
    isPart,
  };
}

/** Whether only their ids tell some of the people apart. */
export const hasNamesakes = ({ people }: World) =>
  new Set([...people.values()].map((person) => nameKey(nameOf(person)))).size < people.size;

/** Never blank, as a row with no name would be read as part of the one above. */
export const shownName = (person: { id: string; name?: string }) =>
  nameOf(person).trim() || person.id;
