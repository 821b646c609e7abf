import { isSameSpot, type Spot } from "./area.ts";

/** The row and the day of an element; a header has only one of them. */
export function placeOf(element: EventTarget | null): Partial<Spot> {
  const read = (name: "row" | "day") => {
    const holder = element instanceof Element && element.closest<HTMLElement>(`[data-${name}]`);
    return holder ? Number(holder.dataset[name]) : undefined;
  };
  return { row: read("row"), day: read("day") };
}

export function spotOf(element: EventTarget | null): Spot | undefined {
  const { row, day } = placeOf(element);
  return row === undefined || day === undefined ? undefined : { row, day };
}

export interface Drag {
  /** The pointer has reached another cell. */
  over(spot: Spot): void;
  /** It was let go over a cell, or else outside, or given up with Escape. */
  end?(spot: Spot | undefined): void;
}

const SCROLL_STEP = 14;
/** Less than this is a click with an unsteady hand. */
const LEAST_PIXELS = 5;

/** Follows a pressed pointer from cell to cell, and scrolls while it is held past the cells' edge. */
export function followDrag(sheet: HTMLElement, press: PointerEvent, start: Spot, drag: Drag): void {
  const ending = new AbortController();
  const { signal } = ending;
  let [{ clientX: x, clientY: y }, last] = [press, start];

  const look = () => {
    if (Math.hypot(x - press.clientX, y - press.clientY) < LEAST_PIXELS) return start;
    const spot = spotOf(document.elementFromPoint(x, y));
    if (spot && !isSameSpot(spot, last)) drag.over(spot);
    last = spot ?? last;
    return spot;
  };
  const scroll = () => {
    if (signal.aborted) return;
    const { left, right, top, bottom } = sheet.getBoundingClientRect();
    const corner = sheet.querySelector("[role=columnheader]")?.getBoundingClientRect();
    const past = (at: number, low: number, high: number) => Number(at > high) - Number(at < low);
    const across = past(x, corner?.right ?? left, right - 24);
    const down = past(y, corner?.bottom ?? top, bottom - 24);
    if (across || down) sheet.scrollBy(across * SCROLL_STEP, down * SCROLL_STEP);
    requestAnimationFrame(scroll);
  };
  const end = (spot?: Spot) => {
    ending.abort();
    drag.end?.(spot);
  };

  const onMove = (event: PointerEvent) => {
    [x, y] = [event.clientX, event.clientY];
    look();
  };
  addEventListener("pointermove", onMove, { signal });
  addEventListener("pointermove", scroll, { signal, once: true });
  addEventListener("pointerup", () => end(look()), { signal });
  addEventListener("pointercancel", () => end(), { signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && end(), { signal });
}
