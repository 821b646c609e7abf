import { type KeyboardEvent, useState } from "react";
import type { Span } from "../../../../roster/calendar.ts";
import { most } from "../../../../roster/collections.ts";
import { coverOf } from "../../../../roster/cover.ts";
import type { Line } from "../../../../roster/line.ts";
import type { World } from "../../../../roster/world.ts";
import { useStore } from "../../../lib/store.ts";
import { useSession } from "../../../session/hooks.ts";
import { Popover } from "../../../ui/popover.tsx";
import { Table, Td, Th } from "../../../ui/table.tsx";
import { Changed, Meter } from "../figures.tsx";
import { BoardCell } from "./cell.tsx";
import { JobChip } from "./job-chip.tsx";
import { JobPicker } from "./job-picker.tsx";
import { dailyLoadLimit, heaviestDay, type Period } from "./periods.ts";

export interface BoardProps {
  world: World;
  /** The roster as it stands, while a proposal is previewed. */
  before?: World;
  days: Span;
  periods: Period[];
  nameOfPeriod(period: Period): string;
}

const STEPS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
const MOST_OPEN_SHOWN = 5;
const STICKY = "sticky left-0 z-10 max-w-40 truncate max-md:max-w-20 max-md:px-2";

function OpenPlaces({
  world,
  periods,
  hasLoads,
}: Pick<BoardProps, "world" | "periods"> & { hasLoads: boolean }) {
  const open = periods.map(({ slots }) =>
    slots.filter((slot) => coverOf(slot, world.crewOf(slot.shift.id)).open > 0),
  );
  if (open.every((slots) => slots.length === 0)) return null;
  return (
    <tr className="align-top">
      <Th scope="row" className={`${STICKY} bg-surface pt-2 text-warn`}>
        Open
      </Th>
      {open.map((slots, column) => (
        <Td key={periods[column].from} className="space-y-0.5 p-1!">
          {slots.slice(0, MOST_OPEN_SHOWN).map(({ shift, job }) => (
            <JobChip
              key={shift.id}
              job={job}
              className="border border-current border-dashed bg-transparent!"
            />
          ))}
          {slots.length > MOST_OPEN_SHOWN && (
            <p className="px-2 text-muted text-xs">and {slots.length - MOST_OPEN_SHOWN} more</p>
          )}
        </Td>
      ))}
      {hasLoads && <Td />}
    </tr>
  );
}

/** People by periods. Arrow keys move among the cells, and Enter opens one. */
export function Board({
  world,
  before,
  days,
  periods,
  nameOfPeriod,
  lines,
}: BoardProps & { lines: Line[] }) {
  const session = useSession();
  const highlights = useStore(session.highlights);
  const [focus, setFocus] = useState([0, 0]);
  const [opened, setOpened] = useState<string>();
  const hasLoads = periods.some(({ slots }) => slots.some((slot) => slot.job.load));
  const loadBefore = ({ person }: Line) => before && heaviestDay(before.line(person.id), days);
  const scale = most(lines, (line) =>
    Math.max(heaviestDay(line, days), loadBefore(line) ?? 0, dailyLoadLimit(line) ?? 0),
  );
  const stop = `${Math.min(focus[0], lines.length - 1)} ${Math.min(focus[1], periods.length - 1)}`;
  const focusOn = (cell: string) =>
    document.querySelector<HTMLElement>(`[data-board-cell="${cell}"]`)?.focus();
  const step = (event: KeyboardEvent, row: number, column: number) => {
    const by = STEPS[event.key];
    if (!by) return;
    event.preventDefault();
    focusOn(`${row + by[0]} ${column + by[1]}`);
  };
  const close = () => {
    setOpened(undefined);
    requestAnimationFrame(() => document.activeElement === document.body && focusOn(stop));
  };

  const cellOf = (line: Line, row: number, period: Period, column: number) => {
    const key = `${line.person.id}|${period.from}`;
    const mayEdit = session.canEdit && !before;
    const cell = (
      <BoardCell
        {...{ line, period, highlights }}
        before={before?.line(line.person.id)}
        periodName={nameOfPeriod(period)}
        findings={
          before ? [] : session.live.findingsOf(line.person.id).filter(({ accepted }) => !accepted)
        }
        data-board-cell={`${row} ${column}`}
        tabIndex={stop === `${row} ${column}` ? 0 : -1}
        aria-haspopup={mayEdit ? "dialog" : undefined}
        onFocus={() => setFocus([row, column])}
        onKeyDown={(event) => step(event, row, column)}
        onClick={() => mayEdit && setOpened(key)}
      />
    );
    if (opened !== key || !mayEdit) return cell;
    return (
      <Popover
        open
        label={`${line.name}, ${nameOfPeriod(period)}`}
        anchor={cell}
        onOpenChange={close}
        className="w-84"
      >
        <JobPicker line={line} period={period} onDone={close} />
      </Popover>
    );
  };

  return (
    <Table label="Rotation board" className="print:overflow-visible">
      <thead>
        <tr>
          <Th className={`${STICKY} w-px`}>Person</Th>
          {periods.map((period) => (
            <Th key={period.from} className="max-md:whitespace-normal! max-md:px-1.5">
              {nameOfPeriod(period)}
            </Th>
          ))}
          {hasLoads && (
            <Th className="max-md:px-1.5! md:w-64">
              {days.first === days.last ? "Load" : "Heaviest day"}
            </Th>
          )}
        </tr>
      </thead>
      <tbody>
        {lines.map((line, row) => (
          <tr key={line.person.id} className="break-inside-avoid">
            <Th scope="row" className={`${STICKY} bg-surface`}>
              {line.name}
            </Th>
            {periods.map((period, column) => (
              <Td
                key={period.from}
                className="min-w-16 max-w-48 p-1! max-md:max-w-28 max-md:p-0.5!"
              >
                {cellOf(line, row, period, column)}
              </Td>
            ))}
            {hasLoads && (
              <Td className="max-md:px-1.5! max-md:py-0!">
                <div className="flex md:items-center md:gap-2 max-md:flex-col-reverse">
                  <Meter
                    value={heaviestDay(line, days)}
                    before={loadBefore(line)}
                    limit={dailyLoadLimit(line)}
                    scale={scale}
                  />
                  <span
                    className={`whitespace-nowrap font-medium tabular-nums max-md:text-xs md:text-right ${before ? "md:w-24" : "md:w-10"}`}
                  >
                    <Changed before={loadBefore(line)} value={heaviestDay(line, days)} />
                  </span>
                </div>
              </Td>
            )}
          </tr>
        ))}
        <OpenPlaces {...{ world, periods, hasLoads }} />
      </tbody>
    </Table>
  );
}
