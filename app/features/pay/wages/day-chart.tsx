import { Bar, ReferenceLine } from "recharts";
import { count, EPSILON } from "../../../../roster/collections.ts";
import { totalWages } from "../../../../roster/pay/wages.ts";
import { counted } from "../../../../roster/words.ts";
import type { World } from "../../../../roster/world.ts";
import { formatNumber } from "../../../lib/locale.ts";
import { BarsByDay } from "../../../ui/bars-by-day.tsx";
import { CHART } from "../../../ui/colors.ts";
import { Card, Section } from "../../../ui/frame.tsx";
import { formatMoney } from "../format.ts";

export function DayChart({ world, budget }: { world: World; budget?: number }) {
  const { calendar } = world;
  const days = calendar
    .spans("day")
    .map((day) => ({ date: calendar.dateOf(day.first), wages: totalWages(world, day) }));
  return (
    <Section
      title="By day"
      description={
        budget !== undefined &&
        `The line is the budget of ${formatMoney(budget)}, which is passed on ${counted(
          count(days, ({ wages }) => wages > budget + EPSILON),
          "day",
        )}.`
      }
    >
      <Card className="">
        <BarsByDay
          title="Wages on each day"
          days={days}
          scale={{ width: 60, tickFormatter: formatNumber }}
          formatValue={formatMoney}
        >
          <Bar name="Wages" dataKey="wages" fill={CHART.series[0]} isAnimationActive={false} />
          {budget !== undefined && (
            <ReferenceLine
              y={budget}
              ifOverflow="extendDomain"
              stroke="var(--color-ink)"
              strokeDasharray="4 3"
            />
          )}
        </BarsByDay>
      </Card>
    </Section>
  );
}
