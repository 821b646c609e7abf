import clsx from "clsx";
import { AWAY_WORDS } from "../../../../roster/check/built-in.ts";
import type { Line } from "../../../../roster/line.ts";
import { overlapMinutes } from "../../../../roster/slot.ts";
import { capitalised } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatNumber, formatTime } from "../../../lib/locale.ts";
import { describeJourney, formatKm, type Journey, siteName } from "../trips.ts";
import { LANE_HEIGHT, laneTop, leftOf, type Scale, spanStyle } from "./scale.ts";

/** What is drawn on the timeline besides shifts. */

export function HourLabels({ scale, world }: { scale: Scale; world: World }) {
  return scale.marks.map((mark) => (
    <span
      key={mark}
      style={{ left: leftOf(mark, scale) }}
      className="absolute top-1.5 whitespace-nowrap pl-1.5 text-2xs text-muted tabular-nums"
    >
      {formatTime(world.calendar.zone.time(mark))}
    </span>
  ));
}

export function HourLines({ scale, now }: { scale: Scale; now: number }) {
  return (
    <>
      {scale.marks.slice(1).map((mark) => (
        <span
          key={mark}
          style={{ left: leftOf(mark, scale) }}
          className="absolute inset-y-0 border-l"
        />
      ))}
      {now > scale.from && now < scale.to && (
        <span
          style={{ left: leftOf(now, scale) }}
          className="absolute top-0 -bottom-px border-accent border-l"
        />
      )}
    </>
  );
}

export function TimeAway({ line, scale }: { line: Line; scale: Scale }) {
  return line.timeOff.away
    .filter((away) => overlapMinutes(away, scale) > 0)
    .map((away, index) => (
      <span
        // biome-ignore lint/suspicious/noArrayIndexKey: two absences can be alike in every way
        key={index}
        style={spanStyle(away, scale)}
        className="hatched absolute inset-y-0 flex items-center overflow-hidden whitespace-nowrap px-2 text-muted text-xs"
      >
        {capitalised(AWAY_WORDS[away.kind])}
      </span>
    ));
}

/** A line as long as the trip takes, with its kilometres where there is room. */
export function TripMark({
  journey,
  scale,
  world,
}: {
  journey: Journey;
  scale: Scale;
  world: World;
}) {
  const { from, to, source, minutes, short, km } = journey;
  const gap = { from: from.to, to: Math.max(from.to, to.from) };
  const label = `Trip from ${siteName(world, from.shift.site)} to ${siteName(world, to.shift.site)}: ${describeJourney(journey)}`;
  const isUnknown = source === "none";
  const share = isUnknown ? 1 : Math.min(1, minutes / (gap.to - gap.from || 1));
  return (
    <span
      role="img"
      aria-label={label}
      title={label}
      style={{ ...spanStyle(gap, scale), top: laneTop(0), height: LANE_HEIGHT }}
      className="@container absolute"
    >
      <span
        style={{ width: `${100 * share}%` }}
        className={clsx(
          "absolute top-1/2 left-0 border-t-2",
          short > 0 ? "border-danger" : isUnknown ? "border-warn border-dotted" : "border-faint",
        )}
      />
      {short > 0 || isUnknown ? (
        <span
          className={clsx(
            "absolute -top-0.5 left-1/2 z-10 -translate-x-1/2 whitespace-nowrap rounded border px-1 font-medium text-2xs",
            isUnknown
              ? "border-warn bg-warn-soft text-warn"
              : "border-danger bg-danger-soft text-danger",
          )}
        >
          {isUnknown ? "? km" : `${formatNumber(short)} min short`}
        </span>
      ) : (
        <span className="absolute top-1.5 @[2.75rem]:left-1 left-0.5 @max-[1.3rem]:hidden whitespace-nowrap text-2xs text-muted tabular-nums">
          <span className="@max-[2.75rem]:hidden">{formatKm(km)}</span>
          <span className="@[2.75rem]:hidden">
            {formatNumber(km < 10 ? Math.round(km * 10) / 10 : Math.round(km))}
          </span>
        </span>
      )}
    </span>
  );
}
