import { count, unique } from "../../../roster/collections.ts";
import { quoted } from "../../note.ts";
import { parseDate } from "../../values/dates.ts";
import { remembering } from "../../values/fold.ts";
import { isFigure } from "../../values/numbers.ts";
import { findTimes, parseTime, timesBetween } from "../../values/times.ts";
import { type CellReading, happeningsOf } from "../codes/cells.ts";
import { awayIn, usualTimes } from "../codes/meaning.ts";
import type { Duty } from "../draft.ts";
import { fieldOf, isTotal } from "../headings.ts";
import { type Block, tallyOf } from "./blocks.ts";
import { type Context, enter } from "./context.ts";
import { headedColumns } from "./labels.ts";
import { type Mention, NameReader } from "./names.ts";

/** Dates by roles, with names in the cells. */

interface Role {
  reading: CellReading;
  defaults: Partial<Duty>;
}

/** What the labels of a row or column say: a job, a shift's name, times, or time away. */
export function roleOf(labels: string[], { book, cells }: Context): Role {
  const clocks = labels.filter((label) => parseTime(label) && /\D/.test(label));
  const found = labels.filter((label) => !clocks.includes(label)).map((label) => findTimes(label));
  const pair = clocks.length === 2 && timesBetween(clocks[0], clocks[1]);
  const times = pair ? [pair] : found.flatMap((label) => label.times);
  const words = found.map(({ rest }) => rest.replaceAll("\n", " ")).filter(Boolean);
  const isShiftName = (word: string) =>
    book.defines(word) || (usualTimes(word) && /^\S+( shift| \d)?$/i.test(word));
  const job = words.filter((word) => !isShiftName(word)).join(" ") || undefined;
  const shiftName = words.find(isShiftName)?.replace(/ \d$/, "");
  const name = shiftName ?? job ?? "";
  if (times.length > 0 && !book.defines(name)) {
    return {
      reading: cells.timed(times, ""),
      defaults: { job, type: name ? { code: name } : undefined },
    };
  }
  const code = book.lookUp(name, "role");
  return { reading: { happenings: happeningsOf(code), codes: [code] }, defaults: { job } };
}

export function enterMention(
  context: Context,
  { name, times, away }: Mention,
  { reading, defaults }: Role,
  place: { date: string; path(): string },
): void {
  const person = name ? context.draft.person({ name: context.book.spelledOut(name) }) : undefined;
  const isAway = reading.happenings.some((happening) => "away" in happening);
  const own = times.length > 0 && !isAway ? context.cells.timed(times, "") : reading;
  const said = away ? { happenings: [{ away }], codes: [] } : own;
  enter(context, said, {
    person,
    defaults: own === reading ? defaults : { job: defaults.job, site: defaults.site },
    ...place,
  });
}

/** Over dates that run down, the headings are the last rows before them, and the rest is a title. */
function roleColumns({ grid, rows, labelColumns }: Block): number[] {
  const filled = (column: number) => count(rows, (row) => grid.spread(row, column));
  const columns = labelColumns.filter((column) => filled(column) > 0).slice(-8);
  if (!grid.isTurned) return columns;
  const last = columns.at(-1) ?? 0;
  const isHeading = (column: number) =>
    column === last ||
    (column >= last - 2 &&
      (count(rows, (row) => grid.at(row, column)) > 1 ||
        rows.some((row) => findTimes(grid.at(row, last)).rest === "" && grid.at(row, last))) &&
      !rows.some((row) => /\d{4}/.test(grid.at(row, column))));
  return columns.filter(isHeading);
}

export function readNameGrid(blocks: Block[], context: Context): void {
  const { draft } = context;
  const names = new NameReader(tallyOf(blocks).keys());
  for (const block of blocks) {
    const { grid, columns } = block;
    const { site: siteColumn } = headedColumns(block);
    const labelColumns = roleColumns(block).filter((column) => column !== siteColumn);
    let above: string[] = [];
    for (const row of block.rows) {
      const all = labelColumns.map((column) => grid.spread(row, column));
      // An outer label, such as the shift over its roles, is often written only once.
      const firstOwn = all.findIndex(Boolean);
      if (grid.isBlank(row)) above = [];
      else if (firstOwn >= 0) above = [...above.slice(0, firstOwn), ...all.slice(firstOwn)];
      const labels = unique(above).filter(
        (label) =>
          label &&
          !/^\d{1,2}$/.test(label) &&
          !(parseDate(label)?.month && findTimes(label).times.length === 0),
      );
      const texts = columns.map((column) => grid.at(row, column)).filter(Boolean);
      if (texts.length === 0) continue;
      const title = labels.join(" ");
      const isRemark = ["note", "phone"].includes(fieldOf(title) ?? "");
      if (isRemark || texts.every(isFigure) || (isTotal(title) && !awayIn(title))) {
        draft.assume(
          `${title ? quoted(title) : "this"} holds no names, and was not imported`,
          grid.within(grid.rowName(row)),
        );
        continue;
      }
      const roleUnder = remembering((shiftName) => {
        const own = fieldOf(title) === "person" ? [] : labels;
        const role = roleOf(shiftName ? [...own, shiftName] : own, context);
        role.defaults.site =
          (siteColumn !== undefined && grid.spread(row, siteColumn)) || undefined;
        return role;
      });
      for (const day of block.daysOf(row)) {
        for (const column of day.columns) {
          const text = grid.spread(row, column, columns[0]);
          const path = () => grid.cellPath(row, column);
          if (text.split(" ").length > 6 && !/[,;/&+\n]/.test(text)) {
            draft.warn(path(), `${quoted(text)} is not a name, and was left out`);
          } else if (text) {
            const role = roleUnder(block.shiftNames.get(column) ?? "");
            for (const mention of names.read(text))
              enterMention(context, mention, role, { date: day.date, path });
          }
        }
      }
    }
  }
}
