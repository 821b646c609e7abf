import { quoted } from "../../note.ts";
import { isTotal } from "../headings.ts";
import type { Context } from "./context.ts";
import type { List } from "./list-columns.ts";
import { personIn } from "./person-columns.ts";

export function readPeopleList({ grid, rows, columns, header }: List, { draft }: Context): void {
  const { job, skills, ...others } = columns;
  const read = { ...others, skills: skills ?? job };
  for (const row of rows) {
    const details = personIn(grid, row, read);
    const path = grid.within(grid.rowName(row));
    const label = quoted(grid.rows[row].find(Boolean) ?? "");
    if (!details.name) draft.warn(path, `${label} has no name beside it, and was left out`);
    else if (isTotal(details.name)) draft.assume(`${label} is a total, not a person`, path);
    else draft.person(details);
    const share = [columns.fte, columns.contract].find(
      (at) => at !== undefined && grid.at(row, at),
    );
    if (details.name && !details.fte && share !== undefined && !isTotal(details.name)) {
      const message = `${quoted(grid.at(row, share))} cannot be read as ${quoted(grid.at(header, share))}`;
      draft.warn(grid.cellPath(row, share), `${message}; full time was assumed`);
    }
  }
  const used = (
    [
      "id",
      "staffNumber",
      "person",
      "firstName",
      "lastName",
      "phone",
      "fte",
      "contract",
      "skills",
    ] as const
  ).map((field) => read[field]);
  const unread = grid.rows[header].filter((heading, at) => heading && !used.includes(at));
  if (unread.length > 0) {
    const headings = unread.slice(0, 8).map(quoted).join(", ");
    draft.assume(
      `this is a list of people; ${headings} were not imported`,
      grid.within(grid.rowName(header)),
    );
  }
}
