import type { CSSProperties } from "react";

/** A second sign besides colour. */
export const stripes = (color: string): CSSProperties => ({
  background: `repeating-linear-gradient(135deg, ${color} 0 1.5px, transparent 1.5px 4px)`,
  boxShadow: `inset 0 0 0 1px ${color}`,
});

export function Legend({ items }: { items: Record<string, CSSProperties> }) {
  return (
    <ul aria-label="Legend" className="flex flex-wrap gap-x-4 text-muted text-xs">
      {Object.entries(items).map(([label, style]) => (
        <li key={label} className="flex items-center gap-1.5">
          <span className="size-3 rounded-xs" style={style} />
          {label}
        </li>
      ))}
    </ul>
  );
}

/** Amounts laid end to end on a scale up to `most`, beside a figure that says the same in words. */
export function Bars({
  parts,
  most,
  mark,
}: {
  parts: Record<string, [amount: number, style: CSSProperties]>;
  most: number;
  /** Where to draw a line across. */
  mark?: number;
}) {
  const share = (amount: number) => `${(amount / (most || 1)) * 100}%`;
  return (
    <span
      aria-hidden
      className="relative flex h-2.5 min-w-8 flex-1 rounded-xs bg-hover [print-color-adjust:exact]"
    >
      {Object.entries(parts).map(([key, [amount, style]]) => (
        <span key={key} className="rounded-xs" style={{ ...style, width: share(amount) }} />
      ))}
      {mark !== undefined && (
        <span
          className="absolute -inset-y-1 w-0.5 -translate-x-1/2 rounded bg-ink ring-1 ring-surface"
          style={{ left: share(mark) }}
        />
      )}
    </span>
  );
}
