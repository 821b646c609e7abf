import { most, unique } from "../../roster/collections.ts";
import type { Price } from "../model/score.ts";
import type { Days, Task } from "../model/task.ts";
import { Windows } from "../model/windows.ts";
import { type Clause, type Offer, pairsOf, type Term, type Traits } from "./term.ts";

/** What one day of a pattern must hold. */
export interface DayTest {
  /** By task: not 0 for those that count. By default all do. */
  of?: Float64Array;
  has: "none" | "some" | "several";
}

/** Days in a row that pass these tests are a miss of `amount`. */
interface Sequence {
  days: readonly DayTest[];
  amount: number;
}

/** The sequences that are a miss if they begin on one day. No two of them can both occur. */
export interface Occasion {
  first: number;
  sequences: readonly Sequence[];
}

const selected = ({ of }: DayTest, tasks: readonly Task[]) =>
  of ? tasks.filter(({ id }) => of[id] !== 0) : tasks;

function passes({ of, has }: DayTest, tasks: readonly Task[]): boolean {
  let count = tasks.length;
  if (of) for (const { id } of tasks) if (of[id] === 0) count--;
  return has === "none" ? count === 0 : count > (has === "some" ? 0 : 1);
}

/** Whether a sequence that begins on `first` has held up to `last`, or to its end. */
function holds({ days: tests }: Sequence, days: Days, first: number, last: number): boolean {
  for (let at = Math.min(tests.length - 1, last - first); at >= 0; at--) {
    if (!passes(tests[at], days[first + at])) return false;
  }
  return true;
}

/** Sequences of days that must not occur: runs too long or too short, split weekends, successions. */
export class PatternTerm implements Term {
  readonly windows: Windows;
  readonly traits: Traits;
  readonly excludes?: (a: Task, b: Task) => boolean;
  private readonly tests: DayTest[];

  /** The occasions come in order, and their sequences end within the model's `dayCount` days. */
  constructor(
    readonly price: Price,
    private readonly occasions: readonly Occasion[],
    dayCount: number,
  ) {
    const sequences = unique(occasions.flatMap((occasion) => occasion.sequences));
    const length = most(sequences, ({ days }) => days.length);
    const spans = occasions.map(({ first }) => ({ first, last: first + length - 1 }));
    this.windows = new Windows(spans, dayCount);
    this.tests = unique(sequences.flatMap(({ days }) => days));
    const isRun = sequences.length === 1 && this.tests.every(({ has }) => has === "some");
    this.traits = {
      grain: 1,
      isMonotone: this.tests.every(({ has }) => has !== "none"),
      mostDays: isRun && this.tests.every(({ of }) => !of) ? length - 1 : undefined,
    };
    if (!isRun || length !== 2) return;
    const [earlier, later] = sequences[0].days;
    this.excludes = (a, b) =>
      b.day === a.day + 1 &&
      earlier.of?.[a.id] !== 0 &&
      later.of?.[b.id] !== 0 &&
      occasions[this.windows.lastAt[a.day]]?.first === a.day;
  }

  value(days: Days, window: number): number {
    const { first, sequences } = this.occasions[window];
    for (const sequence of sequences) {
      if (holds(sequence, days, first, days.length)) return sequence.amount;
    }
    return 0;
  }

  memory(days: Days, day: number): string {
    let memory = "";
    for (let window = this.windows.firstAt[day + 1]; window <= this.windows.lastAt[day]; window++) {
      const { first, sequences } = this.occasions[window];
      for (const sequence of sequences) memory += holds(sequence, days, first, day) ? "1" : "0";
    }
    return memory;
  }

  letter(tasks: readonly Task[]): number {
    let letter = 0;
    for (const test of this.tests) letter = 2 * letter + Number(passes(test, tasks));
    return letter;
  }

  clauses(window: number, offer: Offer): Clause[] {
    const { first, sequences } = this.occasions[window];
    return sequences.flatMap(({ days, amount }) => {
      let ways: Clause["all"][] = [[]];
      const none: Task[] = [];
      for (const [at, test] of days.entries()) {
        const tasks = selected(test, offer.days[first + at]);
        if (test.has === "none") {
          none.push(...tasks);
          continue;
        }
        const steps =
          test.has === "some" ? [[tasks]] : pairsOf(tasks, offer).map(([a, b]) => [[a], [b]]);
        ways = ways.flatMap((way) => steps.map((step) => [...way, ...step]));
      }
      return ways.map((all) => ({ amount, all, none }));
    });
  }
}
