import { type KeyboardEvent, useEffect, useMemo, useState } from "react";
import type { Calendar } from "../../../../roster/calendar.ts";
import { actionFor } from "../../../lib/keys.ts";
import { useSession } from "../../../session/hooks.ts";
import { type Area, areaBetween, type Spot } from "./area.ts";

export interface Cursor {
  view: string;
  /** The ids of the sheet's rows. */
  rows: readonly string[];
  calendar: Calendar;
  anchor: Spot;
  focus: Spot;
  area: Area;
  /** A new object whenever the focus is to be scrolled into sight. */
  reveal?: { centred: boolean };
  /** With an anchor, selects the range between the two. */
  select(focus: Spot, anchor?: Spot, how?: "near" | "centred" | "still"): void;
}

/** A row's id and a date, which stay true while colleagues add and remove rows. */
type Key = [string, string];

const clamp = (value: number, count: number) => Math.max(0, Math.min(value, count - 1));

/** The selection of a sheet, which colleagues see too. */
export function useCursor(view: string, rows: readonly string[], calendar: Calendar): Cursor {
  const session = useSession();
  const [state, setState] = useState<{ anchor: Key; focus: Key; reveal?: Cursor["reveal"] }>(() => {
    const first: Key = [rows[0], session.date.get()];
    return { anchor: first, focus: first, reveal: { centred: true } };
  });
  useEffect(() => () => session.selection.set(undefined), [session]);

  return useMemo(() => {
    const spotOf = ([id, date]: Key): Spot => ({
      row: Math.max(0, rows.indexOf(id)),
      day: clamp(calendar.dayOf(date), calendar.days),
    });
    const keyOf = ({ row, day }: Spot): Key => [
      rows[clamp(row, rows.length)],
      calendar.dateOf(clamp(day, calendar.days)),
    ];
    const select: Cursor["select"] = (to, from = to, how = "near") => {
      const keys = { anchor: keyOf(from), focus: keyOf(to) };
      setState({ ...keys, reveal: how === "still" ? undefined : { centred: how === "centred" } });
      session.selection.set({ view, ...keys });
      session.date.set(keys.focus[1]);
    };
    const [anchor, focus] = [spotOf(state.anchor), spotOf(state.focus)];
    const area = areaBetween(anchor, focus);
    return { view, rows, calendar, anchor, focus, area, reveal: state.reveal, select };
  }, [session, view, rows, calendar, state]);
}

/** Moves or selects as a spreadsheet would. False if the key is not one for that. */
export function steer(
  cursor: Cursor,
  event: KeyboardEvent,
  lastRow: number,
  page: number,
): boolean {
  const { focus, anchor, area, select } = cursor;
  const lastDay = cursor.calendar.days - 1;
  const whole: Record<string, [Spot, Spot] | undefined> = {
    selectAll: [
      { row: 0, day: 0 },
      { row: lastRow, day: lastDay },
    ],
    selectRow: [
      { row: area.top, day: 0 },
      { row: area.bottom, day: lastDay },
    ],
    selectColumn: [
      { row: 0, day: area.left },
      { row: lastRow, day: area.right },
    ],
  };
  const corners = whole[actionFor(event) ?? ""];
  if (corners) {
    select(...corners, "still");
    return true;
  }
  const far = event.ctrlKey || event.metaKey;
  const moves: Record<string, Partial<Spot> | undefined> = {
    ArrowLeft: { day: far ? 0 : focus.day - 1 },
    ArrowRight: { day: far ? lastDay : focus.day + 1 },
    ArrowUp: { row: far ? 0 : focus.row - 1 },
    ArrowDown: { row: far ? lastRow : focus.row + 1 },
    Home: { day: 0, row: far ? 0 : focus.row },
    End: { day: lastDay, row: far ? lastRow : focus.row },
    PageUp: { row: focus.row - page },
    PageDown: { row: Math.min(lastRow, focus.row + page) },
  };
  const move = !event.altKey && moves[event.key];
  if (move) select({ ...focus, ...move }, event.shiftKey ? anchor : undefined);
  return Boolean(move);
}
