import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { formatNumber } from "../../lib/locale.ts";
import { Card } from "../../ui/frame.tsx";

export interface Figure {
  label: string;
  value: number | string;
  /** What it is without the proposal that is being previewed. */
  before?: number | string;
  unit?: string;
  note?: ReactNode;
}

const shown = (value: number | string) => (typeof value === "number" ? formatNumber(value) : value);

/** A value, after what it was if a proposal changes it. */
export function Changed({ before, value }: Pick<Figure, "before" | "value">) {
  if (before === undefined || shown(before) === shown(value)) return shown(value);
  return (
    <>
      <span className="font-normal text-muted">{shown(before)}</span>
      <ArrowRight
        role="img"
        aria-hidden={false}
        aria-label="becomes"
        className="mx-0.5 inline size-3! text-muted"
      />
      {shown(value)}
    </>
  );
}

/** The few numbers that sum up a view. */
export function Figures({ figures }: { figures: Figure[] }) {
  return (
    <dl className="grid grid-cols-2 gap-2 empty:hidden md:auto-cols-fr md:grid-flow-col md:grid-cols-none print:hidden">
      {figures.map(({ label, unit, note, ...values }) => (
        <Card key={label} className="min-w-0 px-3 py-2">
          <dt className="text-muted text-xs">{label}</dt>
          <dd className="truncate font-semibold text-lg tabular-nums">
            <Changed {...values} />
            {unit && <span className="font-normal text-muted text-sm"> {unit}</span>}
          </dd>
          {note && <dd className="line-clamp-2 text-muted text-xs">{note}</dd>}
        </Card>
      ))}
    </dl>
  );
}

/** A bar out of `scale`. A thin grey one under it is the value before; a tick is the limit. */
export function Meter({
  value,
  before,
  limit,
  scale,
}: {
  value: number;
  before?: number;
  limit?: number;
  scale: number;
}) {
  const width = (amount: number) => `${Math.min(100, (100 * amount) / (scale || 1))}%`;
  const isOver = limit !== undefined && value > limit + 1e-6;
  return (
    <div
      aria-hidden="true"
      className="relative flex min-w-12 flex-1 flex-col gap-0.5 [print-color-adjust:exact]"
    >
      <div className="h-2 rounded-full bg-hover">
        <div
          className={`h-full rounded-full ${isOver ? "bg-danger" : "bg-primary"}`}
          style={{ width: width(value) }}
        />
      </div>
      {before !== undefined && (
        <div className="h-1 rounded-full bg-faint" style={{ width: width(before) }} />
      )}
      {limit !== undefined && limit <= scale && (
        <div className="absolute -top-0.5 h-3 w-px bg-ink" style={{ left: width(limit) }} />
      )}
    </div>
  );
}
