import { ArrowDown, ArrowUp } from "lucide-react";
import { useState } from "react";
import { most } from "../../../../roster/collections.ts";
import { formatHours } from "../../../lib/locale.ts";
import { Button } from "../../../ui/button.tsx";
import { CHART, solid } from "../../../ui/colors.ts";
import { Section } from "../../../ui/frame.tsx";
import { Table, Td, Th } from "../../../ui/table.tsx";
import type { PersonFigures } from "./figures.ts";
import { Bars, Legend, stripes } from "./marks.tsx";

const WORKED = { background: CHART.series[0] };
const CREDITED = stripes(CHART.series[0]);
const CONTRACT = { background: "var(--color-ink)", width: 2 };
const PAGE = 200;

/** Each column's title, its look, and its order; that of figures is highest first. */
const COLUMNS = {
  name: ["Person", "md:w-44"],
  worked: ["Hours", "md:min-w-64"],
  balance: ["Against contract", "md:w-36"],
  nights: ["Nights", "md:w-36"],
  weekends: ["Weekends", "md:w-36"],
};
type Order = { by: keyof typeof COLUMNS; reversed: boolean };

function sorted(people: PersonFigures[], order?: Order): PersonFigures[] {
  if (!order) return people;
  const { by, reversed } = order;
  const inOrder = people.toSorted((a, b) =>
    by === "name" ? a.name.localeCompare(b.name) : (b[by] ?? 0) - (a[by] ?? 0),
  );
  return reversed ? inOrder.reverse() : inOrder;
}

export function balanceWords(hours: number | undefined): string {
  if (hours === undefined) return "No contract";
  if (Math.abs(hours) < 0.05) return "On contract";
  return `${formatHours(Math.abs(hours))} ${hours > 0 ? "over" : "under"}`;
}

function Heading({
  by,
  order,
  onOrder,
}: {
  by: Order["by"];
  order?: Order;
  onOrder(order: Order): void;
}) {
  const [title, width] = COLUMNS[by];
  const isActive = order?.by === by;
  const rises = (by === "name") !== order?.reversed;
  const Arrow = rises ? ArrowUp : ArrowDown;
  return (
    <Th className={width} aria-sort={isActive ? (rises ? "ascending" : "descending") : undefined}>
      <button
        type="button"
        className="flex h-8 items-center gap-1 text-left hover:text-ink max-md:whitespace-normal max-md:leading-3"
        onClick={() => onOrder({ by, reversed: isActive && !order.reversed })}
      >
        {title}
        {isActive && <Arrow className="size-3!" />}
      </button>
    </Th>
  );
}

function Count({ value, top, color }: { value: number; top: number; color: "violet" | "teal" }) {
  return (
    <Td>
      <span className="flex items-center gap-2 max-md:*:last:hidden">
        <span className="w-5 text-right tabular-nums">{value}</span>
        <Bars most={top} parts={{ value: [value, { background: solid(color) }] }} />
      </span>
    </Td>
  );
}

/** A bar chart that is also a table, so that it can be sorted, and read without sight. */
export function PeopleChart({ people, weekends }: { people: PersonFigures[]; weekends: number }) {
  const [order, setOrder] = useState<Order>();
  const [shown, setShown] = useState(PAGE);
  const hours = most(people, (one) => Math.max(one.worked + one.credited, one.contract ?? 0));
  const nights = most(people, (one) => one.nights);
  return (
    <Section
      title="Hours, nights and weekends"
      actions={
        <Legend items={{ Worked: WORKED, "Sickness and leave": CREDITED, Contract: CONTRACT }} />
      }
    >
      <Table
        label="Hours, nights and weekends"
        className="max-md:[&_td]:px-1.5 max-md:[&_th]:px-1.5"
      >
        <thead>
          <tr>
            {(Object.keys(COLUMNS) as Order["by"][]).map((by) => (
              <Heading key={by} by={by} order={order} onOrder={setOrder} />
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted(people, order)
            .slice(0, shown)
            .map((one) => (
              <tr key={one.id}>
                <Th scope="row" className="max-w-20 truncate md:max-w-44" title={one.name}>
                  {one.name}
                </Th>
                <Td>
                  <span className="flex gap-x-3 gap-y-1 max-md:flex-col max-md:*:flex-none md:items-center">
                    <span className="shrink-0 whitespace-nowrap tabular-nums md:w-14 md:text-right">
                      {formatHours(one.worked)}
                      {one.credited > 0 && (
                        <span className="sr-only">
                          , and {formatHours(one.credited)} of sickness or leave
                        </span>
                      )}
                    </span>
                    <Bars
                      most={hours * 1.02}
                      mark={one.contract}
                      parts={{ worked: [one.worked, WORKED], credited: [one.credited, CREDITED] }}
                    />
                  </span>
                </Td>
                <Td
                  className={`tabular-nums ${(one.balance ?? 0) >= 0.05 ? "font-medium text-warn" : "text-muted"}`}
                >
                  {balanceWords(one.balance)}
                </Td>
                <Count value={one.nights} top={nights} color="violet" />
                <Count value={one.weekends} top={weekends} color="teal" />
              </tr>
            ))}
        </tbody>
      </Table>
      {people.length > shown && (
        <Button className="self-center" onClick={() => setShown(shown * 2)}>
          Show more ({people.length - shown} left)
        </Button>
      )}
    </Section>
  );
}
