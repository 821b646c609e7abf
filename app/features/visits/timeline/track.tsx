import clsx from "clsx";
import type { ComponentProps } from "react";
import type { Finding } from "../../../../roster/findings.ts";
import type { World } from "../../../../roster/world.ts";
import { useStore } from "../../../lib/store.ts";
import { useSession } from "../../../session/hooks.ts";
import { journeysOf } from "../trips.ts";
import { Block } from "./block.tsx";
import { HourLines, TimeAway, TripMark } from "./marks.tsx";
import { optionsOf, type Place, type Verdict } from "./moves.ts";
import type { Row } from "./rows.ts";
import { LANE_HEIGHT, laneTop, type Scale, spanStyle } from "./scale.ts";
import type { Move } from "./use-move.ts";

export const placeKey = ({ shift, person = "" }: Place) => `${shift}|${person}`;

interface TrackProps {
  row: Row;
  world: World;
  day: number;
  scale: Scale;
  now: number;
  /** By `placeKey`. */
  findings: Map<string, Finding[]>;
  /** The move under way, and what it would do where it now is. */
  carried?: Move & { verdict: Verdict };
  blockProps(place: Place): ComponentProps<"button">;
}

/** The hours of one row: shifts, the trips between them and time away, as a move would leave them. */
export function Track({ row, world, day, scale, now, findings, carried, blockProps }: TrackProps) {
  const session = useSession();
  const [highlights, colleagues] = [useStore(session.highlights), useStore(session.colleagues)];
  const { line, items } = row;
  const person = line?.person.id;
  const isTarget = carried && carried.to.person === person;
  const diff = carried?.verdict.diff ?? { add: [], remove: [] };
  const arriving = diff.add
    .filter((added) => added.person === person)
    .map((added) => world.stintOf(added));
  const leaving = diff.remove.filter((gone) => gone.person === person).map(({ shift }) => shift);
  const after = arriving.length + leaving.length > 0 ? line?.edited(arriving, leaving) : line;
  const watcherOf = (place: Place) =>
    colleagues.find(
      ({ selection }) =>
        selection?.view === "timeline" && selection.focus.join("|") === placeKey(place),
    )?.name;

  return (
    <div data-track className={clsx("relative flex-1", isTarget && "bg-accent-soft/60")}>
      <HourLines scale={scale} now={now} />
      {line && <TimeAway line={line} scale={scale} />}
      {isTarget &&
        line &&
        optionsOf(world, carried.from.shift)
          .filter((option) => option.day === day)
          .map((option) => (
            <span
              key={option.shift.id}
              style={{ ...spanStyle(option, scale), top: laneTop(0) + 2, height: LANE_HEIGHT - 4 }}
              className="absolute rounded-md border border-accent border-dashed"
            />
          ))}
      {journeysOf(after?.on(day) ?? [], world).map((journey) => (
        <TripMark key={journey.to.shift.id} journey={journey} scale={scale} world={world} />
      ))}
      {items.map((item) => {
        const place = { shift: item.slot.shift.id, person };
        const key = placeKey(place);
        const isLifted =
          leaving.includes(place.shift) || (carried && placeKey(carried.from) === key);
        return (
          <Block
            key={`${key} ${item.state}`}
            {...{
              item,
              world,
              scale,
              owner: line?.name,
              findings: findings.get(key),
              watcher: watcherOf(place),
            }}
            {...(item.state === "held" || item.state === "open"
              ? { ...blockProps(place), "data-place": key }
              : { disabled: true })}
            className={clsx(
              isLifted && "opacity-30",
              highlights.has(key) && "shadow-[0_0_0_3px_var(--amber-solid)]",
            )}
          />
        );
      })}
      {arriving.map((slot) => (
        <Block
          key={slot.shift.id}
          inert
          {...{
            world,
            scale,
            item: { slot, lane: 0, state: "added" },
            findings: isTarget ? carried.verdict.broken : [],
          }}
          className="shadow-pop"
        />
      ))}
    </div>
  );
}
