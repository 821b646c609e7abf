import { type Finding, isBlocking } from "../../../../roster/findings.ts";
import { useFindings, useSession } from "../../../session/hooks.ts";

/** The findings of people who are absent for a shift that is not over yet. */
export function useCollisions(): Finding[] {
  const { live, now } = useSession();
  const collisions = useFindings().filter((f) => f.rule === "absence" && isBlocking(f));
  if (collisions.length === 0) return collisions;
  const instant = live.world.calendar.zone.parse(now());
  return collisions.filter(({ shifts }) => (live.world.slots.get(shifts[0])?.to ?? 0) > instant);
}
