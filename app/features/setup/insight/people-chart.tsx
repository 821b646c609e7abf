import clsx from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import { useState } from "react";
import type { BurdenName } from "../../../../roster/burdens.ts";
import { most } from "../../../../roster/collections.ts";
import { formatHours } from "../../../lib/locale.ts";
import { CHART, solid } from "../../../ui/colors.ts";
import { Section } from "../../../ui/frame.tsx";
import { Table, Td, Th } from "../../../ui/table.tsx";
import { useFirstRows } from "../../../ui/use-first-rows.tsx";
import type { PersonFigures } from "./figures.ts";
import { Bars, Legend } from "./marks.tsx";
import { isUneven, portionWords, signed, TITLES, tenths } from "./shares.ts";

const SHARE = { background: "var(--color-ink)", width: 2 };
const PAGE = 200;

const COLORS: Record<BurdenName, string> = {
  hours: CHART.series[0],
  nights: solid("violet"),
  weekends: solid("teal"),
  holidays: solid("rose"),
};

type ColumnName = "name" | "contract" | BurdenName;
type Order = { by: ColumnName; reversed: boolean };

const HEADINGS: Record<ColumnName, string> = {
  name: "Person",
  contract: "Against contract",
  ...TITLES,
};

/** Figures go highest first. */
function sorted(people: PersonFigures[], order?: Order): PersonFigures[] {
  if (!order) return people;
  const { by, reversed } = order;
  const figure = (one: PersonFigures, column: "contract" | BurdenName) =>
    (column === "contract" ? one.balance : one.portions[column]?.balance) ?? 0;
  const inOrder = people.toSorted((a, b) =>
    by === "name" ? a.name.localeCompare(b.name) : figure(b, by) - figure(a, by),
  );
  return reversed ? inOrder.reverse() : inOrder;
}

function balanceWords(hours: number | undefined): string {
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
  const isActive = order?.by === by;
  const rises = (by === "name") !== order?.reversed;
  const Arrow = rises ? ArrowUp : ArrowDown;
  return (
    <Th
      className={by === "contract" ? "w-32 max-md:hidden" : by === "name" ? "md:w-36" : undefined}
      aria-sort={isActive ? (rises ? "ascending" : "descending") : undefined}
    >
      <button
        type="button"
        className="flex h-8 items-center gap-1 text-left hover:text-ink max-md:whitespace-normal max-md:leading-3"
        onClick={() => onOrder({ by, reversed: isActive && !order.reversed })}
      >
        {HEADINGS[by]}
        {isActive && <Arrow className="size-3!" />}
      </button>
    </Th>
  );
}

/** What someone works as a bar, their share as a line across it, and the balance in figures. */
function Share({
  one,
  name,
  top,
  isFull,
}: {
  one: PersonFigures;
  name: BurdenName;
  top: number;
  isFull: boolean;
}) {
  const portion = one.portions[name];
  const amount = name === "hours" ? one.worked : (portion?.amount ?? 0);
  const words = portion ? portionWords(portion, name) : "Has no share in these";
  return (
    <Td title={words}>
      <span className="flex flex-wrap items-center gap-x-2 gap-y-1.5 tabular-nums max-md:py-1">
        <span className={clsx("md:text-right", name === "hours" ? "md:w-10" : "md:w-5")}>
          {tenths(amount)}
        </span>
        <span className="flex flex-1 max-md:order-last max-md:basis-full">
          <Bars
            most={top}
            mark={portion && Math.max(0, portion.due)}
            parts={{ amount: [amount, { background: COLORS[name] }] }}
          />
        </span>
        <span
          className={clsx(
            "text-xs md:w-9",
            portion && isUneven(portion, name, isFull) ? "font-semibold text-warn" : "text-muted",
          )}
        >
          {portion && signed(portion.balance, name)}
        </span>
        <span className="sr-only">{words}</span>
      </span>
    </Td>
  );
}

/** A bar chart that is also a table, so that it can be sorted, and read without sight. */
export function PeopleChart({
  people,
  burdens,
  isFull,
}: {
  people: PersonFigures[];
  burdens: BurdenName[];
  isFull: boolean;
}) {
  const [order, setOrder] = useState<Order>();
  const { shown, showMore } = useFirstRows(sorted(people, order), PAGE);
  const tops = burdens.map((name) =>
    most(people, ({ worked, portions: { [name]: portion } }) =>
      Math.max(name === "hours" ? worked : 0, portion?.amount ?? 0, portion?.due ?? 0),
    ),
  );
  const isCarried = people.some(({ portions }) =>
    Object.values(portions).some((portion) => portion?.carried),
  );
  return (
    <Section
      title="Fair shares"
      description={`A share goes by contract and by the days that someone is there. The figure after a bar is how far over or under it they are${isCarried ? ", counting earlier periods" : ""}.`}
      actions={<Legend items={{ Share: SHARE }} />}
    >
      <Table label="Fair shares" className="max-md:[&_td]:px-1.5 max-md:[&_th]:px-1.5">
        <thead>
          <tr>
            {(["name", ...burdens, "contract"] as const).map((by) => (
              <Heading key={by} by={by} order={order} onOrder={setOrder} />
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((one) => (
            <tr key={one.id}>
              <Th scope="row" className="max-w-20 truncate md:max-w-44" title={one.name}>
                {one.name}
              </Th>
              {burdens.map((name, place) => (
                <Share key={name} {...{ one, name, isFull }} top={tops[place] * 1.04} />
              ))}
              <Td
                title={
                  one.credited > 0
                    ? `With ${formatHours(one.credited)} of sickness or leave`
                    : undefined
                }
                className={`tabular-nums max-md:hidden ${(one.balance ?? 0) >= 0.05 ? "font-medium text-warn" : "text-muted"}`}
              >
                {balanceWords(one.balance)}
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
      {showMore}
    </Section>
  );
}
