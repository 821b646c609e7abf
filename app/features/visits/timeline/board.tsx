import { useVirtualizer } from "@tanstack/react-virtual";
import clsx from "clsx";
import {
  type ComponentProps,
  type KeyboardEvent,
  useEffect,
  useEffectEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { groupBy } from "../../../../roster/collections.ts";
import type { Finding } from "../../../../roster/findings.ts";
import type { World } from "../../../../roster/world.ts";
import { actionFor, keyLabel, SHORTCUTS } from "../../../lib/keys.ts";
import { useStore } from "../../../lib/store.ts";
import { useFindings, useSession } from "../../../session/hooks.ts";
import { Kbd } from "../../../ui/badge.tsx";
import { openAbsence } from "../../planning/actions.tsx";
import { blockToward, focusPlace } from "./focus.ts";
import { HourLabels } from "./marks.tsx";
import { changesNothing, judgeMove, type Place } from "./moves.ts";
import { PlaceDialog, togglePin, unassign } from "./place-dialog.tsx";
import { RowHead } from "./row-head.tsx";
import type { Row } from "./rows.ts";
import type { Scale } from "./scale.ts";
import { placeKey, Track } from "./track.tsx";
import { useMove } from "./use-move.ts";
import { describeMove } from "./wording.ts";

const HEADER_HEIGHT = 28;
const NAVIGATION = /^(Arrow.*|Home|End)$/;

function findingsByPlace(findings: readonly Finding[], world: World, day: number) {
  const marks = findings.flatMap((finding) =>
    finding.accepted || finding.rule === "open-place"
      ? []
      : finding.shifts
          .filter((shift) => world.slots.get(shift)?.day === day)
          .flatMap((shift) =>
            finding.people.map((person) => ({ key: placeKey({ shift, person }), finding })),
          ),
  );
  return new Map(
    [...groupBy(marks, ({ key }) => key)].map(([key, own]) => [
      key,
      own.map(({ finding }) => finding),
    ]),
  );
}

interface BoardProps {
  world: World;
  day: number;
  scale: Scale;
  rows: Row[];
  /** While a proposal is shown, nothing can be edited. */
  previewing: boolean;
  onPoint(person: string | undefined): void;
  onFold(isFolded: boolean): void;
}

/** The rows of a day under its hours, and all the ways to move a shift among them. */
export function Board({ world, day, scale, rows, previewing, onPoint, onFold }: BoardProps) {
  const session = useSession();
  const [scroller, hint] = [useRef<HTMLDivElement>(null), useId()];
  const [wanted, setWanted] = useState<Place>();
  const target = useStore(session.target);
  const allFindings = useFindings();
  const people = rows.map(({ line }) => line?.person.id);
  const { move, grab, pickUp, wasDragged } = useMove({
    world,
    scale,
    people,
    scroller,
    onDone: setWanted,
  });
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => rows[index].height,
    scrollMargin: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
    overscan: 8,
  });
  const heights = rows.map(({ height }) => height).join();
  // biome-ignore lint/correctness/useExhaustiveDependencies: it measures again when the heights change
  useLayoutEffect(() => list.measure(), [list, heights]);

  const rowInSight = people.indexOf(move?.by === "keys" ? move.to.person : wanted?.person);
  const followsRow = move?.by === "keys" || Boolean(wanted);
  useEffect(() => {
    if (followsRow && rowInSight >= 0) list.scrollToIndex(rowInSight);
  }, [list, followsRow, rowInSight]);
  useEffect(() => {
    if (!wanted) return;
    const frame = requestAnimationFrame(() => {
      if (!focusPlace(scroller.current, placeKey(wanted))) scroller.current?.focus();
      setWanted(undefined);
    });
    return () => cancelAnimationFrame(frame);
  }, [wanted, scroller]);
  useEffect(() => {
    if (!target) return;
    session.date.set(target.date);
    if (target.shift && target.person === undefined) onFold(false);
    setWanted({ shift: target.shift ?? "", person: target.person });
    session.target.set(undefined);
  }, [session, target, onFold]);
  // Today opens at the present hour, if that would be out of sight.
  const showPresent = useEffectEvent(() => {
    const area = scroller.current;
    const now = world.calendar.zone.parse(session.now());
    if (!area || now >= scale.to) return;
    const pixelsTo = (instant: number) =>
      ((instant - scale.from) / (scale.to - scale.from)) * scale.leastWidth;
    const inSight = scale.leastWidth - (area.scrollWidth - area.clientWidth);
    if (pixelsTo(now + 60) > inSight) area.scrollLeft = pixelsTo(now - 60);
  });
  useEffect(() => showPresent(), []);
  useEffect(() => () => session.selection.set(undefined), [session]);

  const editable = session.canEdit && !previewing;
  const onBlockKey = (place: Place, event: KeyboardEvent) => {
    const action = editable && actionFor(event);
    if (action === "pickUp") pickUp(place);
    else if (action === "pin") togglePin(session, place);
    else if (action === "absent")
      openAbsence(session, {
        person: place.person,
        from: world.calendar.dateOf(day),
        to: world.calendar.dateOf(day),
      });
    else if (action === "clear") {
      unassign(session, place);
      setWanted({ shift: place.shift });
    } else return;
    event.preventDefault();
  };
  const blockProps = (place: Place): ComponentProps<"button"> => ({
    onPointerDown: (event) => editable && grab(place, event),
    onClick: () =>
      previewing ||
      wasDragged() ||
      session.showDialog((close) => (
        <PlaceDialog place={place} onMoved={setWanted} onClose={close} />
      )),
    onKeyDown: (event) => onBlockKey(place, event),
    onFocus: () => {
      const cell: [string, string] = [place.shift, place.person ?? ""];
      session.selection.set({ view: "timeline", anchor: cell, focus: cell });
      onPoint(place.person);
    },
  });
  const onAreaKey = (event: KeyboardEvent<HTMLElement>) => {
    const { target, currentTarget, key } = event;
    const isOwn =
      target === currentTarget || (target instanceof HTMLElement && target.dataset.place);
    if (!isOwn || !NAVIGATION.test(key) || event.altKey) return;
    event.preventDefault();
    blockToward(key, target as HTMLElement, currentTarget)?.focus();
  };

  const carried = move && { ...move, verdict: judgeMove(world, move.from, move.to) };
  const verdictFor = (person: string | undefined) => {
    const verdict =
      move && person !== undefined
        ? judgeMove(world, move.from, { ...move.to, person })
        : undefined;
    return verdict && !changesNothing(verdict) ? verdict : undefined;
  };
  const findings = findingsByPlace(previewing ? [] : allFindings, world, day);
  const now = world.calendar.zone.parse(session.now());

  return (
    <div className="flex min-h-0 min-w-0 flex-1 flex-col">
      <section
        ref={scroller}
        aria-label="Timeline"
        aria-describedby={hint}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it is the one tab stop for all its blocks
        tabIndex={0}
        onKeyDown={onAreaKey}
        onPointerLeave={() => onPoint(undefined)}
        className={clsx(
          "isolate min-h-0 flex-1 overflow-auto -outline-offset-2 [--head:7.5rem] md:[--head:11.5rem]",
          move?.by === "pointer" && "cursor-grabbing select-none **:cursor-grabbing!",
        )}
      >
        <div style={{ minWidth: `calc(var(--head) + ${scale.leastWidth}px)` }}>
          <div
            aria-hidden
            style={{ height: HEADER_HEIGHT }}
            className="sticky top-0 z-30 flex border-b bg-sunken"
          >
            <div className="sticky left-0 z-10 w-(--head) shrink-0 border-r bg-sunken" />
            <div className="relative flex-1 overflow-hidden">
              <HourLabels scale={scale} world={world} />
            </div>
          </div>
          <ul style={{ height: list.getTotalSize() }} className="relative">
            {list.getVirtualItems().map(({ index, start }) => (
              <li
                key={people[index] ?? "|"}
                data-row={index}
                aria-label={rows[index].line?.name ?? "Open places"}
                onPointerEnter={() => onPoint(people[index])}
                style={{ top: start - HEADER_HEIGHT, height: rows[index].height }}
                className="absolute inset-x-0 flex border-b"
              >
                <RowHead
                  row={rows[index]}
                  day={day}
                  world={world}
                  verdict={verdictFor(people[index])}
                  onFold={onFold}
                />
                <Track
                  row={rows[index]}
                  {...{ world, day, scale, now, findings, carried, blockProps }}
                />
              </li>
            ))}
          </ul>
        </div>
      </section>
      <div
        className={clsx(
          "flex min-h-9 shrink-0 items-center gap-3 border-t px-3 py-1 text-xs",
          !carried && "max-md:hidden",
          !editable && "hidden",
        )}
      >
        <p
          role="status"
          className={clsx("font-medium", carried && !carried.verdict.legal && "text-danger")}
        >
          {carried && describeMove(world, carried.to, carried.verdict)}
        </p>
        <p id={hint} className={clsx("text-muted", carried ? "ml-auto shrink-0" : "-ml-3")}>
          {carried ? (
            <>{move.by === "keys" && "↑ ↓ person, ← → time, Enter to put down, "}Esc to cancel</>
          ) : (
            <>
              Drag a block to another person, or click it to see who could take it. By keyboard:
              arrows, then <Kbd>{keyLabel(SHORTCUTS.pickUp)}</Kbd> to move.
            </>
          )}
        </p>
      </div>
    </div>
  );
}
