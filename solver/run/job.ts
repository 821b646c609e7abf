import type { Highs } from "highs";
import { Checker, everythingIn, withoutOpenWork } from "../../roster/check/checker.ts";
import { type Report, reportOn } from "../../roster/check/index.ts";
import { count, sum } from "../../roster/collections.ts";
import type { Finding } from "../../roster/findings.ts";
import type { JobUpdate, Standing } from "../../roster/protocol/jobs.ts";
import type { Roster } from "../../roster/schema/index.ts";
import { World } from "../../roster/world.ts";
import { Budget, clock } from "./budget.ts";

export interface JobOptions {
  onUpdate?(update: JobUpdate): void;
  /** On shared memory. Storing anything but 0 in it, from any thread, ends the job with its best so far. */
  stop?: Int32Array;
  /** By default 2, where the machine has as many. */
  threads?: 1 | 2;
  /** Of the request's seconds, those that went to reading the roster. */
  secondsSpent?: number;
}

const SECONDS_TO_WORD = { place: 2e-5, cell: 1.5e-5 };

export const standingOf = ({ findings, objective, measures }: Report): Standing => ({
  hardBreaches: count(findings, (finding) => finding.hard),
  objective,
  measures,
});

/** What all the steps of one request share. */
export class Job {
  readonly world: World;
  readonly budget: Budget;
  private checked?: { checker: Checker; standing: Standing };

  constructor(
    readonly roster: Roster,
    readonly highs: Highs,
    readonly began: number,
    readonly seconds: number,
    readonly seed: number,
    readonly options: JobOptions,
  ) {
    this.world = new World(roster);
    this.budget = new Budget(began + seconds, options.stop ? [options.stop] : []);
  }

  get elapsed(): number {
    return clock() - this.began;
  }

  /** The findings that are hard or have a cost, in the roster as it was given. It may hold others. */
  get checker(): Checker {
    return this.check().checker;
  }

  get before(): Standing {
    return this.check().standing;
  }

  /** Those of the roster's findings that have these keys. */
  findings(keys: readonly string[]): Finding[] {
    const wanted = new Set(keys);
    return wanted.size > 0
      ? new Checker(this.world).all().filter(({ key }) => wanted.has(key))
      : [];
  }

  /** Time to keep back, to check a solution, put it into words and write it out. */
  get secondsToWord(): number {
    return Math.min(this.seconds / 4, this.wordingSeconds);
  }

  /** Whether time is up on a roster so large that explaining it would add seconds to the wait. */
  get isLate(): boolean {
    return this.wordingSeconds > 1 && this.budget.less(1).over;
  }

  private get wordingSeconds(): number {
    const { shifts, people, days } = this.roster;
    const places = sum(shifts, (shift) => shift.need ?? 1);
    const needed = places * SECONDS_TO_WORD.place + people.length * days * SECONDS_TO_WORD.cell;
    return 0.06 + needed;
  }

  /** The same request and deadline, on another roster. */
  on(roster: Roster): Job {
    return new Job(roster, this.highs, this.began, this.seconds, this.seed, this.options);
  }

  emit(update: JobUpdate): void {
    this.options.onUpdate?.(update);
  }

  private check() {
    if (!this.checked) {
      const { world } = this;
      const checker = new Checker(world, withoutOpenWork(everythingIn(world), world));
      this.checked = { checker, standing: standingOf(reportOn(world, checker.all())) };
    }
    return this.checked;
  }
}
