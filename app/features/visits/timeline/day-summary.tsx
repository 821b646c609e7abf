import { useDeferredValue, useMemo } from "react";
import { count, sum } from "../../../../roster/collections.ts";
import { counted, duration } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { useStore } from "../../../lib/store.ts";
import { useSession } from "../../../session/hooks.ts";
import { Notice } from "../../../ui/states.tsx";
import { formatKm, journeysOf, sourceOf } from "../trips.ts";
import { openOn, whyNobody } from "./moves.ts";
import { describeSlot } from "./wording.ts";

const MOST_SHOWN = 2;
/** Of a person against an open place. An empty roster of any size must still draw at once. */
const MOST_CHECKS = 1500;

/** Who is at work, how far they go, and where the distances come from. */
export function DayTotals({ world, day }: { world: World; day: number }) {
  const lines = [...world.lines.values()];
  const journeys = lines.flatMap((line) => journeysOf(line.on(day), world));
  const source = sourceOf(journeys, world);
  const time = duration(sum(journeys, ({ minutes }) => minutes) / 60);
  return (
    <p className="shrink-0 border-b px-3 py-1.5 text-muted text-xs">
      <span className="font-medium text-ink">
        {counted(
          count(lines, (line) => line.works(day)),
          "person",
          "people",
        )}{" "}
        at work
        {source && ` · ${formatKm(sum(journeys, ({ km }) => km))} and ${time} of travel`}
      </span>
      {source &&
        `${world.plan.travelIsWork ? ", counted as working time" : ""}. Distances are ${source}.`}
    </p>
  );
}

/** The day's open places that nobody can take as things stand, with the reason. */
export function Unservable({ world, day }: { world: World; day: number }) {
  const version = useDeferredValue(useStore(useSession().version));
  // biome-ignore lint/correctness/useExhaustiveDependencies: the world is edited in place
  const sentences = useMemo(
    () =>
      openOn(world, day)
        .slice(0, Math.ceil(MOST_CHECKS / (world.people.size + 1)))
        .flatMap(({ slot }) => {
          const reason = whyNobody(world, slot.shift.id);
          return reason ? `Nobody can take ${describeSlot(slot, world)}: ${reason}.` : [];
        }),
    [world, day, version],
  );
  if (sentences.length === 0) return null;
  const more = sentences.length - MOST_SHOWN;
  return (
    <Notice tone="warn" className="shrink-0 rounded-none! border-b">
      {sentences.slice(0, MOST_SHOWN).join("\n")}
      {more > 0 &&
        `\nNobody can take ${counted(more, "other open place")} either. Choose one to see why.`}
    </Notice>
  );
}
