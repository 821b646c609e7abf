import { useId } from "react";
import { Bar } from "recharts";
import { counted } from "../../../../roster/words.ts";
import { formatDate } from "../../../lib/locale.ts";
import { useSession } from "../../../session/hooks.ts";
import { BarsByDay } from "../../../ui/bars-by-day.tsx";
import { Button } from "../../../ui/button.tsx";
import { CHART } from "../../../ui/colors.ts";
import { Card, Section } from "../../../ui/frame.tsx";
import type { DayCover } from "./figures.ts";
import { Legend, stripes } from "./marks.tsx";

const [FILLED, OPEN] = [CHART.series[0], "var(--color-danger)"];
const MOST_LISTED = 10;

/** The days with open places in words, which also lead to them. */
function ShortDays({ days }: { days: DayCover[] }) {
  const session = useSession();
  const short = days.filter((day) => day.open > 0);
  const show = (date: string) => {
    session.date.set(date);
    session.target.set({ date });
    session.go("cover");
  };
  return (
    <div className="flex flex-wrap items-center gap-1.5 border-t px-3 py-2 text-muted">
      {short.length === 0
        ? "Every day is fully covered."
        : `Short on ${counted(short.length, "day")}:`}
      {short.slice(0, MOST_LISTED).map(({ date, open }) => (
        <Button key={date} size="sm" className="text-ink" onClick={() => show(date)}>
          {formatDate(date)} · {open} open
        </Button>
      ))}
      {short.length > MOST_LISTED && `and ${short.length - MOST_LISTED} more`}
    </div>
  );
}

export function CoverChart({ days }: { days: DayCover[] }) {
  const hatch = useId();
  return (
    <Section
      title="Cover by day"
      actions={<Legend items={{ "Places filled": { background: FILLED }, Open: stripes(OPEN) }} />}
    >
      <Card className="">
        <BarsByDay
          title="Places filled and open on each day"
          days={days}
          scale={{ width: 40, allowDecimals: false }}
        >
          <defs>
            <pattern
              id={hatch}
              width={5}
              height={5}
              patternUnits="userSpaceOnUse"
              patternTransform="rotate(45)"
            >
              <rect width={2} height={5} fill={OPEN} />
            </pattern>
          </defs>
          <Bar
            name="Filled"
            dataKey="filled"
            stackId="places"
            fill={FILLED}
            isAnimationActive={false}
          />
          <Bar
            name="Open"
            dataKey="open"
            stackId="places"
            fill={`url(#${hatch})`}
            stroke={OPEN}
            isAnimationActive={false}
          />
        </BarsByDay>
        <ShortDays days={days} />
      </Card>
    </Section>
  );
}
