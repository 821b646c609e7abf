import { count } from "../../../roster/collections.ts";
import { listed, nameOf } from "../../../roster/words.ts";
import { quoted } from "../../note.ts";
import { cellName, type Sheet } from "../../table/sheet.ts";
import { type Account, AS } from "../account.ts";
import { nameKey } from "../draft.ts";
import { Grid } from "../grid.ts";
import type { Context, Layout } from "../layouts/context.ts";
import { nameLikeness } from "../likeness.ts";
import { type Answer, OpenQuestion } from "../options.ts";
import type { Pointed } from "./candidates.ts";
import { answerOf, firstAs, rank, rivalOf, type Scratch, type Trial } from "./choose.ts";
import { holdsTimes, restless } from "./score.ts";

/** Reads one sheet in the best way that there is, and says whatever leaves room for doubt. */

/** A reading below `poor` is not taken unasked. A rival at `tied` times its score is asked about, and one at `close` is told of. */
const SCORE = { poor: 0.2, doubtful: 0.4, tied: 0.99, close: 0.9 };

interface SheetResult {
  layout?: Layout;
  nameColumn?: number;
  /** Set if its best reading was too poor to take, for a file that has no better sheet. */
  question?: OpenQuestion;
}

const flagOf = ({ options: { namesAt, datesAt } }: Answer) =>
  namesAt ? `--names-at ${namesAt}` : `--dates-at ${datesAt}`;

/** Warns of what is odd in a roster that was read all the same. */
function reportOddities({ draft: tried, reading }: Trial, { draft }: Context): void {
  const pathOf = (person: (typeof tried.work)[number]["person"]) =>
    (person && tried.namedAt.get(person)) ?? "";
  const tireless = restless(tried);
  if (tireless.length > tried.people.size / 2 && reading.kind !== "names") {
    const name = quoted(nameOf(tireless[0]));
    draft.warn(
      pathOf(tireless[0]),
      `${name} has no day off; one of the codes may stand for rest (--code CODE=off)`,
    );
  }
  const people = [...tried.people.values()];
  const odd = people.filter((person) => nameLikeness(nameOf(person)) < 0.3);
  for (const person of odd.length < people.length / 2 ? odd.slice(0, 10) : [])
    draft.warn(
      pathOf(person),
      `${quoted(nameOf(person))} was read as a person, but is unlike a name (--skip)`,
    );
  if (reading.kind !== "shifts") return;
  const busy = new Set([
    ...tried.work.map(({ person }) => person?.id),
    ...tried.absences.map(({ person }) => person),
  ]);
  const idle = people.filter(({ id }) => !busy.has(id));
  for (const person of idle.length < people.length / 2 ? idle.slice(0, 10) : [])
    draft.assume(
      `${quoted(nameOf(person))} has no shifts, and was read as a person (--skip)`,
      pathOf(person),
    );
}

/** Gives a verdict on the cells that the reading passed by, and names them. */
function reportLeftOver(account: Account, grid: Grid, { draft, book }: Context): void {
  const names = new Set([...draft.people.values()].map((person) => nameKey(nameOf(person))));
  const mayBeEntry = (text: string) =>
    holdsTimes(text) || book.defines(text) || names.has(nameKey(text));
  const left = { notes: [] as string[][], entries: [] as string[][] };
  let isBegun = false;
  account.each((text, verdict, row, column) => {
    isBegun ||= verdict?.use === "date" || verdict?.use === "name";
    if (verdict) return;
    const isEntry = mayBeEntry(text) && (isBegun || count(grid.rows[row], mayBeEntry) > 2);
    account.mark(row, column, isEntry ? AS.unread : isBegun ? AS.note : AS.title);
    if (isEntry || isBegun) left[isEntry ? "entries" : "notes"].push([cellName(row, column), text]);
  });
  const report = (
    cells: string[][],
    tell: (path: string, message: string) => void,
    why: string,
  ) => {
    if (cells.length === 0) return;
    const [[cell, text], ...others] = cells;
    const shown = [
      ...others.slice(0, 4).map(([name]) => name),
      ...(others.length > 4 ? [`${others.length - 4} more`] : []),
    ];
    tell(
      grid.within(`cell ${cell}`),
      `${quoted(text)}${others.length > 0 ? ` (also ${listed(shown)})` : ""} ${why}`,
    );
  };
  report(
    left.entries,
    (path, message) => draft.warn(path, message),
    "lies outside the roster's rows and dates, and was left out",
  );
  report(
    left.notes,
    (path, message) => draft.assume(message, path),
    "was taken for a note, and was not imported",
  );
}

interface Setting {
  account: Account;
  isOneOfMany: boolean;
  pointed: Pointed;
  scratch: Scratch;
}

export function readSheet(
  sheet: Sheet,
  context: Context,
  { account, isOneOfMany, pointed, scratch }: Setting,
): SheetResult {
  const { draft, options } = context;
  const grid = new Grid(sheet, isOneOfMany, account);
  let trials = rank(sheet, isOneOfMany, scratch, pointed);
  const place = pointed.name ?? pointed.date;
  const isHeeded = trials.length > 0;
  if (place && !isHeeded) {
    draft.warn(
      grid.cellPath(place.row, place.column),
      "no way was found to read the sheet with its names or dates here, so it was read without that",
    );
    trials = rank(sheet, isOneOfMany, scratch, {});
  }
  const [best] = trials;
  if (!best) return {};
  const tab = isOneOfMany ? sheet.name : undefined;
  const isTold =
    draft.isOwnExport ||
    (isHeeded && (place ?? pointed.nameColumn ?? options.cells ?? options.person) !== undefined);
  const rival = isTold ? undefined : rivalOf(trials, SCORE.close);
  if (rival) {
    const answers = [rival.ours, rival.theirs].map((cell) => answerOf(rival.use, cell, tab));
    const path = grid.cellPath(rival.ours.row, rival.ours.column);
    const [ours, theirs] = answers.map(({ label }) => label);
    if (rival.closeness >= SCORE.tied)
      throw new OpenQuestion(
        "namesAt",
        path,
        `the sheet can be read in two ways: either ${ours}, or ${theirs}; say which (${answers.map(flagOf).join(" or ")})`,
        answers,
      );
    draft.warn(
      path,
      `the sheet was read so that ${ours}, but it may be that ${theirs} (${flagOf(answers[1])})`,
    );
  }
  const name = firstAs("name", best);
  if (!isTold && name && best.score < SCORE.doubtful) {
    const answer = answerOf("name", name, tab);
    const path = grid.cellPath(name.row, name.column);
    const message = `no roster was found for certain; it may be that ${answer.label} (${flagOf(answer)})`;
    if (best.score < SCORE.poor)
      return { question: new OpenQuestion("namesAt", path, message, [answer]) };
    draft.warn(path, `much of the sheet is unexplained; check that ${answer.label} (--names-at)`);
  }
  const layout = best.reading.read(grid, context);
  if (!draft.isOwnExport) reportOddities(best, context);
  reportLeftOver(account, grid, context);
  return { layout, nameColumn: best.reading.nameColumn };
}
