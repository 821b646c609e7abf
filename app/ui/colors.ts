import type { SHIFT_COLORS } from "../../roster/schema/index.ts";

export type ShiftColor = (typeof SHIFT_COLORS)[number];

/** A `style` for something filled with a shift's colour, with text that can be read on it. */
export const tint = (color: ShiftColor) => ({
  backgroundColor: `var(--${color}-fill)`,
  color: `var(--${color}-text)`,
});

/** A shift's colour at full strength, for dots, bars and lines. */
export const solid = (color: ShiftColor) => `var(--${color}-solid)`;

/** Props for recharts: `<XAxis {...CHART.axis} />`, `<Bar fill={CHART.series[0]} />`. */
export const CHART = {
  series: [
    "var(--color-primary)",
    ...(["teal", "amber", "rose", "blue", "green", "orange", "slate"] as const).map(solid),
  ],
  axis: {
    stroke: "var(--color-line-strong)",
    tickLine: false,
    tick: { fill: "var(--color-muted)", fontSize: 11 },
  },
  grid: { stroke: "var(--color-line)", vertical: false },
  tooltip: {
    isAnimationActive: false,
    cursor: { fill: "var(--color-hover)", stroke: "var(--color-line)" },
    itemStyle: { color: "var(--color-ink)", padding: 0 },
    contentStyle: {
      background: "var(--color-raised)",
      border: "1px solid var(--color-line)",
      borderRadius: 8,
      boxShadow: "var(--shadow-pop)",
      fontSize: 12,
    },
  },
};
