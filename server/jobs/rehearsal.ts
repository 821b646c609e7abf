import { ward } from "../../examples/ward.ts";
import { addDays } from "../../roster/time.ts";
import { repair } from "../../solver/index.ts";

/** Repairs an example as far as its first option, so that a real repair runs on compiled code. */
export async function rehearse(): Promise<void> {
  const roster = ward("2027-03-01", "Europe/Berlin");
  const { start, people } = roster;
  const sick = { person: people[0].id, from: start, to: addDays(start, 6), kind: "sick" as const };
  const stop = new Int32Array(1);
  const options = { stop, threads: 1 as const, onUpdate: () => stop.fill(1) };
  await repair({ ...roster, absences: [...(roster.absences ?? []), sick] }, {}, options);
}
