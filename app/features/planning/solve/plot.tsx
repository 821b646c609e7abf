import { CartesianGrid, Line, LineChart, ResponsiveContainer, XAxis, YAxis } from "recharts";
import type { Progress } from "../../../../roster/protocol/jobs.ts";
import { formatNumber } from "../../../lib/locale.ts";
import { CHART } from "../../../ui/colors.ts";

const SHORT = new Intl.NumberFormat(undefined, {
  notation: "compact",
  maximumSignificantDigits: 3,
});
const STEPS = { type: "stepAfter", dot: false, isAnimationActive: false, strokeWidth: 2 } as const;

/** The objective falling, and any bound rising to meet it, up to the second `until`. */
export default function Plot({ progress, until }: { progress: Progress[]; until: number }) {
  const last = progress.at(-1);
  // Breaking a rule can buy a low score, which would make the search seem to go backwards.
  const comparable = progress.filter(({ hardBreaches }) => hardBreaches === last?.hardBreaches);
  const points = last ? [...comparable, { ...last, seconds: Math.max(last.seconds, until) }] : [];
  return (
    <ResponsiveContainer width="100%" height="100%" initialDimension={{ width: 300, height: 140 }}>
      <LineChart data={points} accessibilityLayer={false} margin={{ top: 8, right: 12 }}>
        <CartesianGrid {...CHART.grid} />
        <XAxis
          {...CHART.axis}
          dataKey="seconds"
          type="number"
          domain={[0, "auto"]}
          height={20}
          tickFormatter={(seconds) => `${formatNumber(seconds)} s`}
        />
        <YAxis
          {...CHART.axis}
          axisLine={false}
          width={42}
          tickCount={4}
          domain={["auto", "auto"]}
          tickFormatter={(value) => SHORT.format(value)}
        />
        <Line {...STEPS} dataKey="bound" stroke={CHART.series[1]} strokeDasharray="4 3" />
        <Line {...STEPS} dataKey="objective" stroke={CHART.series[0]} />
      </LineChart>
    </ResponsiveContainer>
  );
}
