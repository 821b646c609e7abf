import { type RefObject, useEffect } from "react";
import { useStore } from "../../../lib/store.ts";
import { NO_FILTERS } from "../../../session/filters.ts";
import { useSession } from "../../../session/hooks.ts";
import type { Target } from "../../../session/session.ts";
import type { Cursor } from "./use-cursor.ts";

/** Goes to where the page is asked to show, lifting the filters if they hide its row. */
export function useTarget(
  cursor: Cursor,
  sheet: RefObject<HTMLElement | null>,
  rowOf: (target: Target) => string,
): void {
  const session = useSession();
  const target = useStore(session.target);
  useEffect(() => {
    if (!target || target !== session.target.get()) return;
    const row = cursor.rows.indexOf(rowOf(target));
    if (row < 0 && session.filters.get() !== NO_FILTERS) return session.filters.set(NO_FILTERS);
    session.target.set(undefined);
    cursor.select({ row, day: cursor.calendar.dayOf(target.date) }, undefined, "centred");
    if (!target.quietly) sheet.current?.focus({ preventScroll: true });
  });
}
