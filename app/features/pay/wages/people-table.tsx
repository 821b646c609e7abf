import { sum } from "../../../../roster/collections.ts";
import { payslipOf } from "../../../../roster/pay/wages.ts";
import type { World } from "../../../../roster/world.ts";
import { formatHours } from "../../../lib/locale.ts";
import { Section } from "../../../ui/frame.tsx";
import { Table, Td, Th } from "../../../ui/table.tsx";
import { useFirstRows } from "../../../ui/use-first-rows.tsx";
import { formatMoney } from "../format.ts";

const PAGE = 100;

const PARTS = { plain: "Plain pay", premiums: "Premiums", overtime: "Overtime", total: "Wages" };

export function PeopleTable({ world }: { world: World }) {
  const rows = [...world.lines.values()].map((line) => ({ line, ...payslipOf(line, world) }));
  const { shown, showMore } = useFirstRows(rows, PAGE);
  const { premiums, overtime } = world.plan;
  const isShown = { plain: premiums || overtime, premiums, overtime, total: true };
  const parts = (Object.keys(PARTS) as (keyof typeof PARTS)[]).filter((part) => isShown[part]);
  return (
    <Section title="By person">
      <Table label="Wages by person">
        <thead>
          <tr>
            <Th>Name</Th>
            {["Rate", "Hours", ...parts.map((part) => PARTS[part])].map((title) => (
              <Th key={title} numeric>
                {title}
              </Th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ line: { person, name }, ...slip }) => (
            <tr key={person.id}>
              <Th scope="row">
                <bdi>{name}</bdi>
              </Th>
              <Td numeric>{person.rate === undefined ? "None" : formatMoney(person.rate)}</Td>
              <Td numeric>{formatHours(slip.hours)}</Td>
              {parts.map((part) => (
                <Td key={part} numeric>
                  {formatMoney(slip[part])}
                </Td>
              ))}
            </tr>
          ))}
          <tr className="bg-sunken font-medium">
            <Th scope="row">Everyone</Th>
            <Td />
            <Td numeric>{formatHours(sum(rows, ({ hours }) => hours))}</Td>
            {parts.map((part) => (
              <Td key={part} numeric>
                {formatMoney(sum(rows, (row) => row[part]))}
              </Td>
            ))}
          </tr>
        </tbody>
      </Table>
      {showMore}
    </Section>
  );
}
