import type { ReactNode } from "react";
import { BarChart, CartesianGrid, Tooltip, XAxis, YAxis, type YAxisProps } from "recharts";
import { formatDate } from "../lib/locale.ts";
import { CHART } from "./colors.ts";

/** The frame of a chart with a bar for each day. Its children are the `Bar`s and any other marks. */
export function BarsByDay(props: {
  title: string;
  days: { date: string }[];
  scale: Pick<YAxisProps, "width" | "allowDecimals" | "tickFormatter">;
  /** Words a bar's value in the tooltip. */
  formatValue?(value: number): string;
  children: ReactNode;
}) {
  const { title, days, scale, formatValue, children } = props;
  return (
    <BarChart
      responsive
      title={title}
      data={days}
      className="h-48 w-full"
      margin={{ top: 16, right: 16, bottom: 4 }}
      barCategoryGap="18%"
    >
      <CartesianGrid {...CHART.grid} />
      <XAxis
        {...CHART.axis}
        dataKey="date"
        interval="equidistantPreserveStart"
        minTickGap={16}
        tickFormatter={(date) => formatDate(date, "short")}
      />
      <YAxis {...CHART.axis} axisLine={false} {...scale} />
      <Tooltip
        {...CHART.tooltip}
        labelFormatter={(date) => formatDate(String(date), "long")}
        formatter={formatValue && ((value) => formatValue(Number(value)))}
      />
      {children}
    </BarChart>
  );
}
