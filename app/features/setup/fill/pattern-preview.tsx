import { byId, range } from "../../../../roster/collections.ts";
import type { Roster } from "../../../../roster/schema/index.ts";
import { World } from "../../../../roster/world.ts";
import { formatDate } from "../../../lib/locale.ts";
import { Table, Td, Th } from "../../../ui/table.tsx";
import { TypeChip } from "../shifts/type-chip.tsx";

const [MOST_PEOPLE, MOST_DAYS] = [5, 14];

/** The first people and days of the roster as a pattern would leave it. */
export function PatternPreview({
  roster,
  people,
  from,
}: {
  roster: Roster;
  people: string[];
  from: string;
}) {
  const world = new World(roster);
  const { calendar } = world;
  const types = byId(roster.shiftTypes);
  const first = calendar.dayOf(from);
  const days = range(first, Math.min(calendar.period.last, first + MOST_DAYS - 1));
  const lines = people.flatMap((id) => world.lines.get(id) ?? []).slice(0, MOST_PEOPLE);
  return (
    <Table label="How it begins">
      <thead>
        <tr>
          <Th>How it begins</Th>
          {days.map((day) => (
            <Th key={day} className="px-1! text-center! text-2xs!">
              {formatDate(calendar.dateOf(day), "weekday")}
            </Th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.map((line) => (
          <tr key={line.person.id}>
            <Th scope="row" className="max-w-32 truncate">
              {line.name}
            </Th>
            {days.map((day) => (
              <Td key={day} className="p-0! text-center">
                {line.on(day).map(({ shift }) => (
                  <TypeChip
                    key={shift.id}
                    type={types.get(shift.type ?? "") ?? { code: shift.start }}
                  />
                ))}
              </Td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
