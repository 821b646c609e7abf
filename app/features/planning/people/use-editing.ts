import { type KeyboardEvent, type RefObject, useState } from "react";
import { actionFor } from "../../../lib/keys.ts";
import { useSession } from "../../../session/hooks.ts";
import { attempt } from "../../../session/session.ts";
import { openDayPlaces } from "../actions.tsx";
import { moving, stintsIn } from "../cells/write.ts";
import { type Area, isOneCell, type Spot, stretched } from "../sheet/area.ts";
import type { Drag } from "../sheet/pointer.ts";
import { cellId } from "../sheet/row.tsx";
import type { Cursor } from "../sheet/use-cursor.ts";
import type { Editing } from "./cell-editor.tsx";
import type { Choice } from "./choices.ts";
import type { Commands } from "./commands.ts";
import type { Lifted } from "./use-move.ts";

/** What the user is in the middle of. A shift that was lifted by key follows the focus. */
interface Gesture {
  editing?: Editing;
  lifted?: Lifted;
  over?: Spot;
  filling?: Area;
  menu?: { x: number; y: number };
}

const boxAt = ({ row, day }: Spot) =>
  document.getElementById(cellId(row, day))?.getBoundingClientRect() ?? new DOMRect();

/** Turns keys and presses on the people's sheet into commands. */
export function useEditing(
  sheet: RefObject<HTMLElement | null>,
  cursor: Cursor,
  commands: Commands,
) {
  const session = useSession();
  const [gesture, setGesture] = useState<Gesture>({});
  const { focus, area, select } = cursor;
  const { world } = session.live;
  const { editing, lifted } = gesture;

  const finish = () => {
    setGesture({});
    sheet.current?.focus({ preventScroll: true });
  };

  const drop = (from: Lifted, spot: Spot | undefined) => {
    const to = spot && commands.cellAt(spot);
    const { world: present } = session.live;
    const diff = to && present.people.has(from.person) ? moving(present, from, to) : undefined;
    commands.apply(diff);
    if (diff && spot) select(spot);
    setGesture({});
  };

  const open = (spot: Spot, typed = "") => {
    const cell = commands.cellAt(spot);
    if (lifted) drop(lifted, spot);
    else if (!cell) openDayPlaces(session, spot.day);
    else if (session.canEdit) setGesture({ editing: { cell, typed, beside: boxAt(spot) } });
  };

  const choose = (choice: Choice | string, { step, beside }: { step?: Spot; beside?: boolean }) => {
    if (typeof choice === "string") commands.type(choice);
    else if (!isOneCell(area)) commands.type(choice.text);
    else if (choice.edit) attempt(session.edit.bind(session, choice.edit));
    else commands.apply(choice.diff?.(beside));
    if (step && isOneCell(area)) {
      const row = Math.min(focus.row + step.row, cursor.rows.length - 2);
      select({ row, day: focus.day + step.day });
    }
    finish();
  };

  const pickUp = () => {
    const cell = commands.cellAt(focus);
    if (!cell || stintsIn(world, [cell]).length === 0) return;
    select(focus);
    setGesture({ lifted: cell });
  };

  const showMenu = (menu: Gesture["menu"] = { x: boxAt(focus).left, y: boxAt(focus).bottom }) =>
    setGesture({ menu });

  const onKey = (event: KeyboardEvent): boolean => {
    const name = actionFor(event);
    if (name === "escape" && lifted) {
      setGesture({});
      return true;
    }
    if (lifted || !session.canEdit || !commands.cellAt(focus)) return false;
    const { clear, pin, absent, fillDown, fillRight } = commands;
    const actions: Record<string, (() => void) | undefined> = {
      ...{ clear, pin, absent, fillDown, fillRight, pickUp },
      menu: () => showMenu(),
    };
    const { key, ctrlKey, metaKey, altKey } = event;
    const isTyping = !name && [...key].length === 1 && !metaKey && ctrlKey === altKey;
    const action = isTyping ? () => open(focus, key) : actions[name ?? ""];
    action?.();
    return Boolean(action);
  };

  const filling: Drag = {
    over: (spot) => setGesture({ filling: stretched(area, spot) }),
    end(spot) {
      setGesture({});
      if (!spot) return;
      const target = stretched(area, { ...spot, row: Math.min(spot.row, cursor.rows.length - 2) });
      commands.fill(area, target);
      select(
        { row: target.top, day: target.left },
        { row: target.bottom, day: target.right },
        "still",
      );
    },
  };

  const onPress = (spot: Spot, target: Element): Drag | undefined => {
    const cell = commands.cellAt(spot);
    if (lifted || !cell) return { over() {}, end: (at) => at && open(at) };
    if (!session.canEdit) return undefined;
    if (target.closest("[data-handle]")) return filling;
    const shift = target.closest<HTMLElement>("[data-shift]")?.dataset.shift;
    if (shift === undefined) return undefined;
    const from = { ...cell, shift };
    select(spot, spot, "still");
    return { over: (over) => setGesture({ lifted: from, over }), end: (at) => drop(from, at) };
  };

  // A colleague may delete the very person who is being edited.
  const isGone = [editing?.cell, lifted].some((cell) => cell && !world.people.has(cell.person));
  if (isGone) setGesture({});

  const closeMenu = () => setGesture((present) => (present.menu ? {} : present));
  const closeEditor = () =>
    document.activeElement?.role === "combobox" ? finish() : setGesture({});
  return {
    ...(isGone ? {} : gesture),
    ...{ open, choose, pickUp, showMenu, closeMenu, closeEditor, finish, onKey, onPress },
  };
}
