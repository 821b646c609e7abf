import { range } from "../../roster/collections.ts";
import { ROSTER_LIMITS } from "../../roster/limits.ts";
import { parseRoster, type Roster, type Rule, type Shift } from "../../roster/schema/index.ts";
import { addDays, MINUTES_PER_DAY, timeOf } from "../../roster/time.ts";
import { quoted } from "../note.ts";
import { type Entry, splitSections } from "./sections.ts";

/** The files give no dates or times. Day 0 is a Monday, and every shift must end by midnight. */
const FIRST_MONDAY = "2027-01-04";
const USUAL_START = 8 * 60;
const SITE = "ward";

/** The ids that a section declares in its first field. */
class Declared {
  private readonly ids = new Set<string>();

  constructor(
    private readonly noun: string,
    entries: Entry[],
  ) {
    for (const entry of entries) {
      const id = entry.text(0);
      if (this.ids.has(id)) entry.fail(`the ${noun} ${quoted(id)} is listed twice`);
      this.ids.add(id);
    }
  }

  get records() {
    return [...this.ids].map((id) => ({ id }));
  }

  named(entry: Entry, id: string): string {
    return this.ids.has(id) ? id : entry.fail(`there is no ${this.noun} ${quoted(id)}`);
  }
}

function timesOf(entry: Entry) {
  const minutes = entry.whole(1);
  if (minutes < 1 || minutes > MINUTES_PER_DAY) entry.fail("a shift lasts 1 to 1440 minutes");
  const start = Math.min(USUAL_START, MINUTES_PER_DAY - minutes);
  return { start: timeOf(start), end: timeOf(start + minutes) };
}

function contractOf(entry: Entry, jobs: Declared, days: number): Rule[] {
  const people = [entry.text(0)];
  const caps = entry.list(1).flatMap((cap): Rule[] => {
    const [job, most = ""] = cap.split("=").map((part) => part.trim());
    const capped = [jobs.named(entry, job)];
    const max = entry.whole(1, most);
    return max < days ? [{ rule: "shift-count", per: "roster", jobs: capped, max, people }] : [];
  });
  return [
    { rule: "hours", per: "roster", min: entry.whole(3) / 60, max: entry.whole(2) / 60, people },
    { rule: "days-in-a-row", min: entry.whole(5), max: entry.whole(4), people },
    { rule: "days-off-in-a-row", min: entry.whole(6), people },
    { rule: "weekends", max: entry.whole(7), people },
    ...caps,
  ];
}

/** Reads an instance of Curtois and Qu's shift scheduling benchmark. Its penalty is the objective. */
export function readBenchmark(name: string, text: string): Roster {
  const section = splitSections(text);
  const [horizon, extra] = section("HORIZON");
  extra?.fail("SECTION_HORIZON holds one number");
  const days = horizon.whole(0);
  if (days < 1 || days > ROSTER_LIMITS.days) {
    horizon.fail(`the horizon must be 1 to ${ROSTER_LIMITS.days} days`);
  }
  if (days * section("SHIFTS").length > ROSTER_LIMITS.shifts) {
    horizon.fail(`a roster holds at most ${ROSTER_LIMITS.shifts} shifts`);
  }
  const dates = range(0, days - 1).map((day) => addDays(FIRST_MONDAY, day));
  const jobs = new Declared("shift", section("SHIFTS"));
  const people = new Declared("person", section("STAFF"));
  const dayAt = (entry: Entry, index: number) => {
    const day = entry.whole(index);
    return day < days ? day : entry.fail(`day ${day} is past the last day, ${days - 1}`);
  };
  const shiftAt = (entry: Entry, index: number) =>
    `${jobs.named(entry, entry.text(index + 1))}-d${dayAt(entry, index)}`;

  const cover = new Map<string, Partial<Shift>>();
  for (const entry of section("COVER")) {
    const id = shiftAt(entry, 0);
    if (cover.has(id)) entry.fail("the cover of this shift on this day is given twice");
    cover.set(id, {
      need: entry.whole(2),
      underWeight: entry.whole(3),
      overWeight: entry.whole(4),
    });
  }
  const kinds = section("SHIFTS").map((entry) => ({ job: entry.text(0), ...timesOf(entry) }));
  const shifts = dates.flatMap((date, day) =>
    kinds.map(({ job, start, end }) => {
      const id = `${job}-d${day}`;
      const demand = cover.get(id) ?? { need: 0, underWeight: 0, overWeight: 0 };
      return { id, job, site: SITE, date, start, end, ...demand };
    }),
  );
  const absences = section("DAYS_OFF").flatMap((entry) => {
    const person = people.named(entry, entry.text(0));
    return range(1, entry.fields.length - 1)
      .filter((index) => entry.fields[index])
      .map((index) => dates[dayAt(entry, index)])
      .map((date) => ({ person, from: date, to: date, kind: "unavailable" }));
  });
  const wishOf = (want: boolean) => (entry: Entry) => {
    const person = people.named(entry, entry.text(0));
    return { person, shift: shiftAt(entry, 1), want, weight: entry.whole(3) };
  };
  const successions = section("SHIFTS").flatMap((entry): Rule[] => {
    const never = entry.list(2).map((job) => jobs.named(entry, job));
    return never.length > 0 ? [{ rule: "succession", after: entry.text(0), never }] : [];
  });

  return parseRoster({
    format: 1,
    name,
    timeZone: "UTC",
    start: FIRST_MONDAY,
    days,
    sites: [{ id: SITE }],
    jobs: jobs.records,
    people: people.records,
    shifts,
    absences,
    wishes: [
      ...section("SHIFT_ON_REQUESTS").map(wishOf(true)),
      ...section("SHIFT_OFF_REQUESTS").map(wishOf(false)),
    ],
    rules: [
      { rule: "shift-count", per: "day", max: 1 },
      ...successions,
      ...section("STAFF").flatMap((entry) => contractOf(entry, jobs, days)),
    ],
    goals: [{ goal: "cover" }, { goal: "wishes" }],
  });
}
