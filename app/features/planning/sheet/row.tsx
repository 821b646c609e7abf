import clsx from "clsx";
import { memo, type ReactNode } from "react";
import type { Calendar } from "../../../../roster/calendar.ts";

export interface CellLook {
  /** All that the cell shows, in words. */
  label: string;
  content?: ReactNode;
  className?: string;
  /** Shown on hovering. */
  hint?: string;
}

export interface RowLook {
  header: ReactNode;
  total: ReactNode;
  cell(day: number): CellLook;
}

/** In pixels. */
export interface Measures {
  header: number;
  column: number;
  total: number;
  row: number;
}

interface RowProps {
  index: number;
  draw(index: number): RowLook;
  /** The row is drawn again only when one of these is another object. */
  sources: readonly unknown[];
  days: readonly number[];
  calendar: Calendar;
  measures: Measures;
  isFooter: boolean;
  /** The first and last selected days, and the focused one; -1 for none. */
  left: number;
  right: number;
  focus: number;
  /** The day whose cell carries the fill handle. */
  handle: number;
}

export const cellId = (row: number, day: number) => `cell-${row}-${day}`;

/** Shades weekends, and rules off each week. */
export const dayClass = (calendar: Calendar, day: number) =>
  clsx(
    calendar.weekdayIndex(day) >= 5 && "sheet-weekend",
    calendar.weekOf(day + 1) !== calendar.weekOf(day) && "sheet-week-end",
  );

function Row(props: RowProps) {
  const { index, days, calendar, measures, isFooter, left, right, focus, handle } = props;
  const { header, total, cell } = props.draw(index);
  return (
    <div
      role="row"
      aria-rowindex={index + 2}
      data-row={index}
      className={clsx("sheet-row", isFooter ? "sheet-footer" : "absolute inset-x-0")}
      style={isFooter ? undefined : { top: index * measures.row, height: measures.row }}
    >
      <div
        role="rowheader"
        aria-colindex={1}
        data-active={left >= 0 || undefined}
        className="sheet-name"
        style={{ width: measures.header }}
      >
        {header}
      </div>
      {days.map((day) => {
        const { label, content, className, hint } = cell(day);
        return (
          <div
            key={day}
            id={cellId(index, day)}
            role="gridcell"
            aria-colindex={day + 2}
            aria-label={label}
            aria-selected={day >= left && day <= right}
            title={hint}
            data-day={day}
            data-focus={day === focus || undefined}
            className={clsx("sheet-cell", dayClass(calendar, day), className)}
            style={{ left: measures.header + day * measures.column, width: measures.column }}
          >
            {content}
            {day === handle && <span data-handle className="sheet-handle" />}
          </div>
        );
      })}
      {measures.total > 0 && (
        <div
          role="gridcell"
          aria-colindex={calendar.days + 2}
          className="sheet-total"
          style={{ width: measures.total }}
        >
          {total}
        </div>
      )}
    </div>
  );
}

const isSameList = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((item, index) => item === b[index]);

export const SheetRow = memo(Row, (before, after) =>
  (Object.keys(after) as (keyof RowProps)[]).every((key) => {
    if (key === "sources" || key === "days") return isSameList(before[key], after[key]);
    return key === "draw" || before[key] === after[key];
  }),
);
