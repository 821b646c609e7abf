import {
  CartesianGrid,
  ReferenceDot,
  ResponsiveContainer,
  Scatter,
  ScatterChart,
  XAxis,
  YAxis,
} from "recharts";
import { GOALS } from "../../../../roster/goals/names.ts";
import type { TradeoffsResult } from "../../../../roster/protocol/jobs.ts";
import { formatNumber } from "../../../lib/locale.ts";
import { CHART } from "../../../ui/colors.ts";
import { formatShare } from "../skills/coverage.ts";

const TITLE = { fill: "var(--color-muted)", fontSize: 12 };
const MOST_LABELLED = 8;

/** The front. The table beside it offers the same choice to a keyboard or a screen reader. */
export function FrontPlot({
  result,
  chosen,
  onChoose,
}: {
  result: TradeoffsResult;
  chosen?: number;
  onChoose(index: number): void;
}) {
  const { between, options, utilities, balanced, before } = result;
  const [across, up] = between;
  const points = options.map(({ after }, index) => ({
    x: after.measures[across],
    y: after.measures[up],
    index,
  }));
  // An unfinished roster is better on most goals only because it does less.
  const isComparable =
    before.hardBreaches === 0 &&
    before.measures["open-places"] <= options[0].after.measures["open-places"];
  const axis = {
    ...CHART.axis,
    type: "number" as const,
    domain: ["dataMin", "dataMax"],
    tickFormatter: formatNumber,
  };
  const allWhole = (key: "x" | "y") => points.every((point) => Number.isInteger(point[key]));

  const dot = ({
    cx = 0,
    cy = 0,
    payload,
  }: {
    cx?: number;
    cy?: number;
    payload?: { index: number };
  }) => {
    const index = payload?.index ?? 0;
    const isLabelled = options.length <= MOST_LABELLED || index === chosen || index === balanced;
    return (
      <g data-option={index + 1} className="cursor-pointer">
        <circle
          cx={cx}
          cy={cy}
          r={16}
          fill={index === chosen ? "var(--color-accent-soft)" : "transparent"}
        />
        {index === balanced && (
          <circle cx={cx} cy={cy} r={13} fill="none" stroke="var(--color-ok)" strokeWidth={2} />
        )}
        <circle cx={cx} cy={cy} r={9} fill={CHART.series[0]} />
        <text x={cx} y={cy + 3.5} textAnchor="middle" fontSize={10} fontWeight={600} fill="white">
          {index + 1}
        </text>
        {isLabelled && (
          <text x={cx + 16} y={cy - 12} {...TITLE} fontSize={11}>
            {utilities[index].map(formatShare).join(" · ")}
          </text>
        )}
        {index === balanced && (
          <text x={cx + 16} y={cy - 26} fontSize={11} fontWeight={600} fill="var(--color-ok)">
            Most balanced
          </text>
        )}
      </g>
    );
  };

  return (
    <div
      role="img"
      aria-label={`${GOALS[up].label} against ${GOALS[across].label}`}
      className="h-80 [&_*]:outline-none"
    >
      <ResponsiveContainer>
        <ScatterChart accessibilityLayer={false} margin={{ top: 8, right: 8, bottom: 18, left: 4 }}>
          <CartesianGrid {...CHART.grid} />
          <XAxis
            {...axis}
            dataKey="x"
            allowDecimals={!allWhole("x")}
            padding={{ left: 28, right: 100 }}
            label={{ ...TITLE, value: GOALS[across].label, position: "bottom", offset: 0 }}
          />
          <YAxis
            {...axis}
            dataKey="y"
            allowDecimals={!allWhole("y")}
            padding={{ top: 48, bottom: 24 }}
            label={{
              ...TITLE,
              value: GOALS[up].label,
              angle: -90,
              position: "insideLeft",
              textAnchor: "middle",
            }}
          />
          {isComparable && (
            <ReferenceDot
              x={before.measures[across]}
              y={before.measures[up]}
              r={5}
              ifOverflow="extendDomain"
              fill="var(--color-surface)"
              stroke="var(--color-ink)"
              label={{ ...TITLE, value: "Now", position: "bottom" }}
            />
          )}
          <Scatter
            data={points}
            shape={dot}
            line={{ stroke: "var(--color-line-strong)" }}
            isAnimationActive={false}
            onClick={(_, index) => onChoose(index)}
          />
        </ScatterChart>
      </ResponsiveContainer>
    </div>
  );
}
