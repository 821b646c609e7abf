import { count, range, unique } from "../../../roster/collections.ts";
import type { Person } from "../../../roster/schema/index.ts";
import { addDays, daysBetween, Zone } from "../../../roster/time.ts";
import { quoted } from "../../note.ts";
import { parseDate } from "../../values/dates.ts";
import { parseMinutes, parseNumber } from "../../values/numbers.ts";
import { findTimes, isWholeDay, parseTime, showTimes, type Times } from "../../values/times.ts";
import { AS, type Verdict } from "../account.ts";
import { type CellReading, happeningsOf } from "../codes/cells.ts";
import { entryOf } from "../codes/legend-entry.ts";
import { type AwayKind, awayIn } from "../codes/meaning.ts";
import { type Field, isNobody, isTotal, isWithdrawn } from "../headings.ts";
import { type Context, enter, type Layout, verdictOn } from "./context.ts";
import { ListCells, Unreadable } from "./list-cells.ts";
import { type List, markHeadings } from "./list-columns.ts";
import { enterMention, roleOf, verdictOnNames } from "./name-grid.ts";
import { NameReader } from "./names.ts";
import { ownerOf } from "./owner.ts";
import { markPerson, nameColumnOf, PERSON_FIELDS, personIn } from "./person-columns.ts";

/** One row a shift or an absence. */

const LONGEST_RUN = 62;
const MOST_PLACES = 1000;
const DETAILS = [
  ...PERSON_FIELDS,
  "job",
  "group",
  "site",
  "break",
  "need",
  "timeZone",
  "status",
] as const;
const AWAY: Verdict = { use: "away" };

class ListReader {
  private readonly cells: ListCells;
  /** Most rows give times, so one with none is a day off. */
  private readonly isTimed: boolean;
  private readonly names: NameReader;
  private readonly breakUnit?: "hours" | "minutes";
  /** Set if all of the list is time away: the kind that a row has unless it says otherwise. */
  readonly away?: AwayKind;
  /** Each name stands once, over the rows that are its own. */
  private readonly isGrouped: boolean;
  /** Whose the rows are, where none of them says. */
  private readonly owner?: Person;
  private above: { date?: string; person?: Person } = {};

  constructor(
    private readonly list: List,
    private readonly context: Context,
  ) {
    const { grid, rows, columns, crew, header } = list;
    const titles = grid.rows.slice(0, Math.max(0, header)).flat();
    this.cells = new ListCells(list, context, titles);
    this.names = new NameReader(unique(rows.flatMap((row) => crew.map((at) => grid.at(row, at)))));
    const unit = grid.at(header, columns.break ?? -1);
    this.breakUnit = /min/i.test(unit)
      ? "minutes"
      : /hour|hrs|\bh\b/i.test(unit)
        ? "hours"
        : undefined;
    const tally = new Map<string, number>();
    for (const row of rows)
      tally.set(this.cells.text(row, "shift"), (tally.get(this.cells.text(row, "shift")) ?? 0) + 1);
    tally.delete("");
    for (const row of list.meaningColumn === undefined ? [] : rows) {
      const [code, name] = [this.cells.text(row, "shift"), grid.at(row, list.meaningColumn ?? -1)];
      if (code && name && !context.book.defines(code))
        context.book.learn(entryOf(code, findTimes(name).rest, findTimes(name).times));
    }
    context.book.study(tally);
    const named = rows
      .map((row) => personIn(grid, row, columns).name)
      .filter((name) => name && !isTotal(name));
    this.isGrouped =
      named.length <= rows.length / 2 &&
      unique(named).length === named.length &&
      (named.length > 1 || !this.cells.text(rows[0], "date"));
    if (named.length === 0 && crew.length === 0)
      this.owner = ownerOf(grid, grid.within(grid.rowName(rows[0])), context);

    const timed = count(
      rows,
      (row) =>
        /\d/.test(this.cells.clock(row, "start", "date")) ||
        findTimes(this.cells.text(row, "times")).times.length > 0,
    );
    const hasTimes = timed > 0;
    this.isTimed = timed > rows.length / 4;
    if (this.isTimed) context.book.expectTimes();
    const said = [...(grid.rows[header] ?? []), ...titles, ...context.titles]
      .map(awayIn)
      .find((kind) => kind && kind !== "off");
    const isSpans =
      !hasTimes && columns.endDate !== undefined && columns.job === undefined && tally.size === 0;
    const isAllAway =
      columns.absence !== undefined
        ? rows.every((row) => this.cells.text(row, "absence")) || !hasTimes
        : !hasTimes && said && tally.size === 0;
    if (crew.length === 0 && (isAllAway || isSpans))
      this.away = said === "sick" && columns.absence === undefined ? said : "leave";
    if (this.away && !said && columns.absence === undefined) {
      context.draft.assume(
        "the list has dates and no times, so it was read as leave",
        grid.within(grid.rowName(rows[0])),
      );
    }
  }

  readRow(row: number): void {
    const { grid, columns } = this.list;
    const label = grid.rows[row].find(Boolean) ?? "";
    const path = grid.within(grid.rowName(row));
    const hasDate = parseDate(this.cells.text(row, "date"));
    try {
      if (!hasDate && grid.rows[row].some(isTotal)) {
        this.context.draft.assume(`${quoted(label)} is a total, which was not imported`, path);
        grid.markRow(row, AS.total);
      } else if (!this.isGrouped && count(grid.rows[row], Boolean) === 1 && !/\d/.test(label)) {
        this.context.draft.assume(`${quoted(label)} is a heading or a note`, path);
        grid.markRow(row, AS.note);
      } else if (isWithdrawn(this.cells.text(row, "status")))
        throw new Unreadable("status", `it is marked ${quoted(this.cells.text(row, "status"))}`);
      else this.markRow(row, this.enterRow(row));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const column = columns[error.field];
      grid.markRow(row, { use: "unread", says: error.reason });
      this.context.draft.warn(
        column === undefined ? path : grid.cellPath(row, column),
        `${error.reason}, so ${grid.rowName(row)} was left out`,
      );
    }
  }

  private markRow(row: number, verdict: Verdict): void {
    const { grid, columns, crew, nominalDate, meaningColumn, weekdayColumn } = this.list;
    markPerson(grid, row, columns, DETAILS);
    for (const column of crew) {
      const text = grid.at(row, column);
      grid.mark(row, column, verdictOnNames(text, this.names.read(text)));
    }
    const isMoment = parseDate(this.cells.text(row, "date"))?.time && nominalDate !== undefined;
    grid.markRow(row, AS.date, [isMoment ? nominalDate : columns.date, nominalDate]);
    grid.mark(row, weekdayColumn, AS.heading);
    grid.mark(row, meaningColumn, AS.legend);
    const { date, endDate, start, end, times, shift, absence } = columns;
    grid.markRow(row, verdict, [date, endDate, start, end, times, shift, absence]);
    grid.markRow(row, AS.column);
  }

  /** Returns what the cells that say when and what were taken for. */
  private enterRow(row: number): Verdict {
    const { grid, columns, crew, header } = this.list;
    const { draft } = this.context;
    const stated = this.cells.date(row, "date");
    const details = personIn(grid, row, columns);
    // A row that holds only a name heads the rows below it.
    if (details.name && count(grid.rows[row], Boolean) === 1 && this.isGrouped) {
      this.above.person = draft.person(details);
      return AS.heading;
    }
    const date = stated ?? (count(grid.rows[row], Boolean) > 1 ? this.above.date : undefined);
    if (!date)
      throw new Unreadable("date", `${quoted(grid.rows[row].find(Boolean) ?? "")} has no date`);
    this.above.date = date;
    // A row that holds only a date heads the rows below it.
    if (count(grid.rows[row], Boolean) === 1) return AS.heading;
    const path = (field: Field) => () => grid.cellPath(row, columns[field] ?? columns.date ?? 0);
    if (!stated)
      draft.assume(
        "rows with no date have that of the row above",
        grid.within(grid.columnName(columns.date ?? 0)),
      );
    const last = this.cells.date(row, "endDate") ?? date;
    if (last < date) throw new Unreadable("endDate", "it ends before it begins");
    const times = this.cells.times(row);
    const zone = this.cells.text(row, "timeZone");
    if (zone && !draft.timeZone && Zone.exists(zone)) draft.timeZone = zone;

    const isNamed = details.name && (details.id || !isNobody(details.name));
    const person = isNamed
      ? draft.person(details, () => grid.cellPath(row, nameColumnOf(columns) ?? 0))
      : !details.name && this.isGrouped
        ? this.above.person
        : this.owner;
    this.above.person = person;
    const code =
      this.cells.text(row, "shift") ||
      (times.length === 0 ? this.cells.text(row, "start") || this.cells.text(row, "times") : "");
    const away = this.awayOf(row, code, times, path("absence"));
    if (away === "off") {
      draft.covers(date, path("date"));
      return AS.off;
    }
    if (away) {
      if (!person) throw new Unreadable("person", "it names nobody");
      const isTimed = times.length > 0 && !isWholeDay(times[0]);
      const endsAtMidnight =
        times[0]?.end === "24:00" &&
        last > date &&
        parseTime(this.cells.clock(row, "end", "endDate")) === "00:00";
      const lastDay = endsAtMidnight ? addDays(last, -1) : last;
      if (isTimed && lastDay === date) draft.add(person, date, { away, times: times[0] });
      else
        draft.addAbsence({
          person: person.id,
          kind: away,
          from: isTimed ? `${date}T${times[0].start}` : date,
          to: isTimed ? `${lastDay}T${times[0].end}` : lastDay,
        });
      return AWAY;
    }

    const isOvernight =
      times.length > 0 &&
      (times[0].end <= times[0].start ||
        parseTime(this.cells.clock(row, "end", "endDate")) === "00:00");
    const extraDays = last === date ? 0 : daysBetween(date, last) - Number(isOvernight);
    if (extraDays > LONGEST_RUN)
      throw new Unreadable("endDate", `it lasts more than ${LONGEST_RUN} days`);
    if (extraDays > 0 && times.length > 0) {
      draft.warn(
        path("endDate")(),
        `a shift lasts at most 24 hours, so this was read as ${showTimes(times[0])} on each of ${extraDays + 1} days`,
      );
    }
    const defaults = {
      job: this.cells.text(row, "job") || this.cells.text(row, "group") || undefined,
      site: this.cells.text(row, "site") || undefined,
      breakMinutes: parseMinutes(this.cells.text(row, "break"), this.breakUnit),
      type: code && times.length > 0 && !/^\d/.test(code) ? { code } : undefined,
    };
    if (this.cells.text(row, "break") && defaults.breakMinutes === undefined) {
      draft.warn(
        path("break")(),
        `${quoted(this.cells.text(row, "break"))} is not the length of a break; the shift has none`,
      );
    }
    const reading = this.readingOf(times, code, defaults.job);
    for (const day of range(0, extraDays).map((offset) =>
      offset ? addDays(date, offset) : date,
    )) {
      const place = { date: day, path: path("shift") };
      draft.covers(day, path("date"));
      const isVacant =
        crew.length === 0 || (times.length > 0 && !crew.some((at) => grid.spread(row, at, at)));
      const places =
        person || crew.length > 0
          ? 1
          : Math.min(MOST_PLACES, parseNumber(this.cells.text(row, "need")) ?? 1);
      for (let open = 0; open < places && isVacant; open++)
        enter(this.context, reading, { person, defaults, ...place });
      for (const column of crew) {
        const heading = grid.at(header, column).replace(/ \d+$/, "");
        const own =
          times.length > 0 || code
            ? { reading, defaults: { ...defaults, job: defaults.job ?? (heading || undefined) } }
            : roleOf([heading], this.context);
        for (const mention of this.names.read(grid.spread(row, column, column)))
          enterMention(this.context, mention, own, {
            date: day,
            path: () => grid.cellPath(row, column),
          });
      }
    }
    return verdictOn(reading);
  }

  private awayOf(
    row: number,
    code: string,
    times: Times[],
    path: () => string,
  ): AwayKind | "off" | undefined {
    const { book, draft } = this.context;
    const reason = this.cells.text(row, "absence");
    const job = this.cells.text(row, "job");
    const isAllDay = times.length > 0 && times.every(isWholeDay);
    const isJobAway =
      /leave|sick/.test(awayIn(job) ?? "") || ((isAllDay || times.length === 0) && awayIn(job));
    const text = reason || (isJobAway ? job : code);
    if (!text && !this.away && this.isTimed && times.length === 0) {
      draft.assume("rows with no times were read as days off");
      return "off";
    }
    if (isAllDay && (text || job) && !reason && !this.away) {
      const { happenings, codes } = this.context.cells.timed(times, text || job);
      const [first] = happenings;
      if (!first || "away" in first) {
        for (const one of codes) book.met(one, path);
        return first ? first.away : "off";
      }
    }
    const meaning =
      text && (book.defines(text) || times.length === 0) && book.recognises(text)
        ? book.lookUp(text).meaning
        : undefined;
    const kind = meaning ? meaning.kind : text ? awayIn(text) : undefined;
    if (kind === "leave" || kind === "sick") return kind;
    if (!reason && !this.away) return kind === "shift" || times.length > 0 ? undefined : kind;
    if (!text) return this.away;
    if (!kind || kind === "shift") draft.assume(`${quoted(text)} was read as unavailable`, path());
    return kind === "training" ? kind : "unavailable";
  }

  private readingOf(times: Times[], code: string, job = ""): CellReading {
    const { cells, book } = this.context;
    if (times.length > 0) return cells.timed(times, "");
    if (code) return cells.read(code);
    const role = book.lookUp(job, "role");
    return { happenings: happeningsOf(role), codes: [role] };
  }
}

export function readDatedList(list: List, context: Context): Layout {
  const reader = new ListReader(list, context);
  const worked = context.draft.work.length;
  for (const row of list.rows) reader.readRow(row);
  markHeadings(list, context);
  return context.draft.work.length > worked ? "shift-list" : "absence-list";
}
