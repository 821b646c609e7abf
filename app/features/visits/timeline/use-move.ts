import {
  type PointerEvent as ReactPointerEvent,
  type RefObject,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from "react";
import type { World } from "../../../../roster/world.ts";
import { useSession } from "../../../session/hooks.ts";
import { attempt } from "../../../session/session.ts";
import { changesNothing, exists, judgeMove, optionsOf, type Place } from "./moves.ts";
import type { Scale } from "./scale.ts";

export interface Move {
  from: Place;
  to: Place;
  by: "pointer" | "keys";
}

const DRAG_PIXELS = 5;
const EDGE_PIXELS = 48;
const STEPS: Record<string, [row: number, time: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

interface Board {
  world: World;
  scale: Scale;
  /** Each row's person; the row of open places has none. */
  people: (string | undefined)[];
  scroller: RefObject<HTMLElement | null>;
  onDone(place: Place): void;
}

/** Carries a shift to another person or time, by pointer or by keys. Nothing changes until it is put down. */
export function useMove({ world, scale, people, scroller, onDone }: Board) {
  const session = useSession();
  const [carried, setMove] = useState<Move>();
  const grip = useRef<{ from: Place; x: number; y: number; pixelsPerMinute: number }>(undefined);
  const dragged = useRef(false);
  // A colleague may take away what is being carried, or the row under it.
  const isIntact = ({ from, to }: Move) =>
    exists(world, from) && world.slots.has(to.shift) && people.includes(to.person);
  const move = carried && isIntact(carried) ? carried : undefined;
  const timesFor = (shift: string) =>
    optionsOf(world, shift).filter(({ day }) => day === world.slot(shift).day);

  const end = (put: boolean) => {
    grip.current = undefined;
    setMove(undefined);
    if (!move) return;
    const verdict = judgeMove(world, move.from, move.to);
    const moved = put && !changesNothing(verdict) && attempt(() => session.apply(verdict.diff));
    onDone(moved ? move.to : move.from);
  };

  const onPointerMove = useEffectEvent(({ clientX, clientY }: PointerEvent) => {
    const [held, area] = [grip.current, scroller.current];
    if (!held || !area || !exists(world, held.from)) return;
    if (!move && Math.hypot(clientX - held.x, clientY - held.y) < DRAG_PIXELS) return;
    dragged.current = true;
    const { top, bottom } = area.getBoundingClientRect();
    area.scrollBy(
      0,
      Math.max(0, clientY - bottom + EDGE_PIXELS) - Math.max(0, top + EDGE_PIXELS - clientY),
    );
    const row = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>("[data-row]");
    const wanted = world.slot(held.from.shift).from + (clientX - held.x) / held.pixelsPerMinute;
    const [nearest] = timesFor(held.from.shift).sort(
      (a, b) => Math.abs(a.from - wanted) - Math.abs(b.from - wanted),
    );
    const to = row
      ? { person: people[Number(row.dataset.row)], shift: nearest.shift.id }
      : held.from;
    if (!move || move.to.person !== to.person || move.to.shift !== to.shift)
      setMove({ from: held.from, to, by: "pointer" });
  });

  const onPointerEnd = useEffectEvent(({ type }: PointerEvent) => {
    if (grip.current) end(type === "pointerup");
    setTimeout(() => {
      dragged.current = false;
    });
  });

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!move) return;
    const step = STEPS[event.key];
    if (event.key === "Tab") return end(false);
    if (!step && !["Enter", " ", "Escape"].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!step) return end(event.key !== "Escape");
    const along = <T>(list: T[], item: T, by: number) =>
      list[Math.min(list.length - 1, Math.max(0, list.indexOf(item) + by))];
    const times = timesFor(move.from.shift).map(({ shift }) => shift.id);
    setMove({
      ...move,
      to: {
        person: along(people, move.to.person, step[0]),
        shift: along(times, move.to.shift, step[1]),
      },
    });
  });

  useEffect(() => {
    const leaving = new AbortController();
    const { signal } = leaving;
    addEventListener("pointermove", (event) => onPointerMove(event), { signal });
    addEventListener("pointerup", (event) => onPointerEnd(event), { signal });
    addEventListener("pointercancel", (event) => onPointerEnd(event), { signal });
    addEventListener("pointerdown", () => setMove(undefined), { signal, capture: true });
    addEventListener("keydown", (event) => onKeyDown(event), { signal, capture: true });
    return () => leaving.abort();
  }, []);

  return {
    move,
    /** Whether the click that is now due is only the end of a drag. */
    wasDragged: () => dragged.current,
    pickUp: (from: Place) => setMove({ from, to: from, by: "keys" }),
    /** A finger scrolls instead; it moves a shift from the list that a tap opens. */
    grab(from: Place, event: ReactPointerEvent<HTMLElement>) {
      if (event.button !== 0 || event.pointerType === "touch") return;
      const width = event.currentTarget.closest("[data-track]")?.clientWidth ?? scale.leastWidth;
      grip.current = {
        from,
        x: event.clientX,
        y: event.clientY,
        pixelsPerMinute: width / (scale.to - scale.from),
      };
    },
  };
}
