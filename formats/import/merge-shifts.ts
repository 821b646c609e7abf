import { byId, count, groupBy, own } from "../../roster/collections.ts";
import type { Assignment, Roster, Shift } from "../../roster/schema/index.ts";
import { needOf } from "../../roster/slot.ts";
import { nameOf } from "../../roster/words.ts";
import type { World } from "../../roster/world.ts";
import { workedOf } from "../export/worked.ts";
import { fold } from "../values/fold.ts";
import { UNNAMED } from "./build.ts";
import { freeId } from "./draft.ts";

type Named = { id: string; name?: string };

const timeKey = ({ date, start, end }: Pick<Shift, "date" | "start" | "end">) =>
  `${date} ${start} ${end === "00:00" ? "24:00" : end}`;

/** A roster's sites, jobs or shift types, which gain those of a file that are wanted and missing. */
class Growing<T extends Named> {
  readonly all: Map<string, T>;
  private readonly theirs: Map<string, T>;
  private readonly byKey: Map<string, T>;

  constructor(
    ours: T[] = [],
    theirs: T[] = [],
    private readonly keyOf: (record: T) => string = (record) => fold(nameOf(record)),
  ) {
    this.all = byId(ours);
    this.theirs = byId(theirs);
    this.byKey = new Map(ours.toReversed().map((record) => [keyOf(record), record]));
  }

  /** The roster's id for one of the file's, if the roster has it. */
  find(id: string): string | undefined {
    const record = this.theirs.get(id);
    return record && this.byKey.get(this.keyOf(record))?.id;
  }

  adopt(id: string): string {
    const [known, record] = [this.find(id), this.theirs.get(id)];
    if (known || !record) return known ?? id;
    const made = { ...record, id: freeId(id, this.all) };
    this.all.set(made.id, made);
    this.byKey.set(this.keyOf(made), made);
    return made.id;
  }
}

/** Finds the roster's shift for each of a file's, and makes it where there is none. */
export class ShiftMerger {
  readonly shifts: Map<string, Shift>;
  readonly sites: Growing<Roster["sites"][number]>;
  readonly jobs: Growing<Roster["jobs"][number]>;
  readonly types: Growing<NonNullable<Roster["shiftTypes"]>[number]>;
  private readonly byTime: Map<string, Shift[]>;
  private readonly held: Map<string, Assignment[]>;
  private readonly claimed = new Set<Assignment>();
  private readonly gained = new Map<string, number>();

  constructor(
    private readonly world: World,
    file: Roster,
  ) {
    const { plan } = world;
    this.shifts = byId(plan.shifts);
    this.sites = new Growing(plan.sites, file.sites);
    this.jobs = new Growing(plan.jobs, file.jobs);
    this.types = new Growing(plan.shiftTypes, file.shiftTypes, ({ start, end }) => start + end);
    this.byTime = groupBy(plan.shifts, timeKey);
    const stints = [...world.lines.values()].flatMap((line) => line.stints);
    const byPersonAndTime = groupBy(
      stints,
      (stint) => `${stint.assignment.person}|${timeKey(workedOf(stint, world))}`,
    );
    this.held = new Map(
      [...byPersonAndTime].map(([key, own]) => [key, own.map(({ assignment }) => assignment)]),
    );
  }

  /** Whether the file has said the same as one of the roster's assignments. */
  confirms(assignment: Assignment): boolean {
    return this.claimed.has(assignment);
  }

  /** Notes that the person already works this, if they do. `times` differ from the shift's for a part. */
  confirm(person: string, theirs: Shift, times: Pick<Shift, "date" | "start" | "end">): boolean {
    const fitting =
      this.held
        .get(`${person}|${timeKey(times)}`)
        ?.filter(({ shift }) => this.fits(this.world.slot(shift).shift, theirs)) ?? [];
    const found = fitting.find((assignment) => !this.claimed.has(assignment)) ?? fitting[0];
    if (found) this.claimed.add(found);
    return found !== undefined;
  }

  /** The shift to put someone on, or with nobody named, the one that stands for the file's. */
  shiftFor(theirs: Shift, person?: string): string {
    const skills = this.world.people.get(person ?? "")?.skills;
    const rank = (shift: Shift) => {
      const { skill, level = 1 } = this.jobs.all.get(shift.job) ?? {};
      const isQualified = !skill || (own(skills, skill) ?? 0) >= level;
      const crew = count(this.world.crewOf(shift.id), ({ assignment }) =>
        this.confirms(assignment),
      );
      const hasRoom = crew + (this.gained.get(shift.id) ?? 0) < needOf(shift);
      return 4 * Number(isQualified) + 2 * Number(hasRoom) + Number(isQualified && Boolean(skill));
    };
    const fitting = (this.byTime.get(timeKey(theirs)) ?? []).filter((shift) =>
      this.fits(shift, theirs),
    );
    const { id } = fitting.sort((a, b) => rank(b) - rank(a))[0] ?? this.make(theirs);
    if (person) this.gained.set(id, (this.gained.get(id) ?? 0) + 1);
    return id;
  }

  /** A job or site that the file does not name may be any. */
  private fits(ours: Shift, theirs: Shift): boolean {
    return (
      (theirs.job === UNNAMED.job || this.jobs.find(theirs.job) === ours.job) &&
      (theirs.site === UNNAMED.site || this.sites.find(theirs.site) === ours.site)
    );
  }

  private make({ only: _only, source: _source, choice: _choice, ...theirs }: Shift): Shift {
    const { jobs, sites } = this.world.plan;
    const shift: Shift = {
      ...theirs,
      id: freeId(theirs.id, this.shifts),
      job:
        theirs.job === UNNAMED.job && jobs.length === 1 ? jobs[0].id : this.jobs.adopt(theirs.job),
      site:
        theirs.site === UNNAMED.site && sites.length > 0
          ? sites[0].id
          : this.sites.adopt(theirs.site),
      ...(theirs.type && { type: this.types.adopt(theirs.type) }),
    };
    this.shifts.set(shift.id, shift);
    this.byTime.set(timeKey(shift), [...(this.byTime.get(timeKey(shift)) ?? []), shift]);
    return shift;
  }
}
