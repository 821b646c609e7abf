import { EPSILON, range } from "../../../roster/collections.ts";
import { HARD } from "../../model/score.ts";
import type { Model, Task } from "../../model/types.ts";
import type { Term } from "../../primitives/term.ts";
import { follows, hardSums, type Kind } from "../network.ts";
import { COLUMNS } from "../parameters.ts";

const MASK_BITS = 30;

/** A total that a round may not exceed. */
interface Limit {
  max: number;
  ofTask(task: Task): number;
  perKm: number;
  perTripMinute: number;
}

/** A round so far. */
interface Label {
  task: Task;
  before?: Label;
  cost: number;
  used: number[];
  begins: number;
  /** A bit for each work done that has another time later in the day. */
  done: number;
}

export interface Prices {
  /** Infinity keeps a task out. */
  ofTask(task: Task): number;
  perKm: number;
  perTripMinute: number;
  perRound: number;
}

export interface Priced {
  /** The cheapest round for each last task, where that is below zero, cheapest first. */
  rounds: Task[][];
  /** No legal round costs less; minus infinity if the search had to cut corners. */
  least: number;
}

function tasksOf(last: Label): Task[] {
  const tasks: Task[] = [];
  for (let label: Label | undefined = last; label; label = label.before) tasks.push(label.task);
  return tasks.reverse();
}

/** Finds a kind's cheapest rounds on one day: a shortest path with limits, by labels. */
export class RoundPricer {
  private readonly tasks: Task[];
  /** Places in `tasks`. */
  private readonly fixed: number[];
  private readonly arcs: Int32Array[] = [];
  private readonly limits: Limit[];
  private readonly terms: Term[];
  private readonly bits: number[];
  /** By task: the bits of the works that still have a time after it. */
  private readonly bitsAhead: number[];
  /** A round starts no later than its first fixed task, and ends no sooner than its last. */
  private readonly lastStart: number;
  private readonly firstEnd: number;
  private readonly days: Task[][];

  constructor(
    private readonly model: Model,
    readonly kind: Kind,
    readonly day: number,
    mostKm: number,
  ) {
    const [member] = kind.members;
    const tasks = kind.tasksOn[day];
    const fixed = kind.fixedOn[day].map((task) => tasks.indexOf(task));
    this.tasks = tasks;
    this.days = model.tasksOn.map(() => []);
    this.lastStart = fixed[0] ?? tasks.length;
    this.firstEnd = fixed.at(-1) ?? 0;
    this.fixed = fixed;
    this.limits = hardSums(member).flatMap(({ counts, amounts, windows, max, perTripMinute }) => {
      const window = windows.firstAt[day];
      const { first = 0, last = day } = windows.spans[window] ?? {};
      if (counts !== "amounts" || first !== day || last !== day || !Number.isFinite(max[window]))
        return [];
      const ofTask = (task: Task) => amounts[task.id];
      return { max: max[window], ofTask, perKm: 0, perTripMinute };
    });
    if (Number.isFinite(mostKm))
      this.limits.push({ max: mostKm, ofTask: () => 0, perKm: 1, perTripMinute: 0 });
    this.terms = member.terms
      .map(({ term }) => term)
      .filter((term) => term.price.level === HARD && term.traits.bindsWithinDay);

    const works = tasks.map((task) => task.work);
    const repeated = [...new Set(works.filter((work, index) => works.indexOf(work) < index))].slice(
      0,
      MASK_BITS,
    );
    this.bits = works.map((work) => (repeated.includes(work) ? 1 << repeated.indexOf(work) : 0));
    const marked = [...tasks.keys()].filter((index) => this.bits[index] !== 0);
    this.bitsAhead = tasks.map(({ to }) =>
      marked.reduce((mask, index) => (tasks[index].from >= to ? mask | this.bits[index] : mask), 0),
    );
  }

  /**
   * Every round that it returns is legal by itself. Rules on whole rounds make its search inexact,
   * so a bound needs a `relaxed` search, which leaves them out.
   */
  price(prices: Prices, relaxed = false): Priced {
    const strict = !relaxed && this.terms.length > 0;
    const labels: Label[][] = [];
    const ends: Label[] = [];
    let exact = !strict;
    const { model, tasks } = this;
    tasks.forEach((task, index) => {
      const kept: Label[] = [];
      labels.push(kept);
      const price = prices.ofTask(task);
      if (price === Number.POSITIVE_INFINITY) return;
      const extend = (before: Label | undefined, km: number, minutes: number) => {
        const done = before?.done ?? 0;
        if (done & this.bits[index]) return;
        const used = this.usedWith(before, task, km, minutes);
        if (!used) return;
        const trip = km * prices.perKm + minutes * prices.perTripMinute;
        const label: Label = {
          task,
          before,
          cost: (before?.cost ?? prices.perRound) + price + trip,
          used,
          begins: strict ? (before?.begins ?? task.from) : 0,
          done: (done | this.bits[index]) & this.bitsAhead[index],
        };
        if (kept.some((other) => dominates(other, label)) || (strict && !this.isLegal(label)))
          return;
        if (!insert(label, kept)) exact = false;
      };
      if (index <= this.lastStart) extend(undefined, 0, 0);
      for (const from of this.arcsTo(index)) {
        const km = model.tripKm(tasks[from], task);
        const minutes = model.tripMinutes(tasks[from], task);
        for (const before of labels[from]) extend(before, km, minutes);
      }
      if (index >= this.firstEnd && kept[0]?.cost < -EPSILON) ends.push(kept[0]);
    });
    ends.sort((a, b) => a.cost - b.cost);
    const isElementary = (tasks: Task[]) =>
      new Set(tasks.map((task) => task.work)).size === tasks.length;
    return {
      rounds: ends.map(tasksOf).filter(isElementary),
      least: exact ? (ends[0]?.cost ?? 0) : Number.NEGATIVE_INFINITY,
    };
  }

  /** Every legal round that costs less than `limit`, or nothing if there are more than `most`. */
  roundsBelow(prices: Prices, limit: number, most: number): Task[][] | undefined {
    const { model, tasks } = this;
    const own = tasks.map((task) => prices.ofTask(task));
    const onward = tasks.map((): { to: number; cost: number; km: number; minutes: number }[] => []);
    /** By task: the least that can follow it, limits aside. */
    const rest = tasks.map((_, index) => (index >= this.firstEnd ? 0 : Number.POSITIVE_INFINITY));
    for (let to = tasks.length - 1; to >= 0; to--) {
      for (const from of this.arcsTo(to)) {
        const km = model.tripKm(tasks[from], tasks[to]);
        const minutes = model.tripMinutes(tasks[from], tasks[to]);
        const cost = own[to] + km * prices.perKm + minutes * prices.perTripMinute;
        onward[from].push({ to, cost, km, minutes });
        rest[from] = Math.min(rest[from], cost + rest[to]);
      }
    }
    const found: Task[][] = [];
    let steps = 0;
    const visit = (
      index: number,
      before: Label | undefined,
      cost: number,
      km = 0,
      minutes = 0,
    ): boolean => {
      const task = tasks[index];
      const used = cost + rest[index] < limit && this.usedWith(before, task, km, minutes);
      if (!used || (before && tasksOf(before).some(({ work }) => work === task.work))) return true;
      const label = { task, before, cost, used, begins: 0, done: 0 };
      if (index >= this.firstEnd && cost < limit && this.isLegal(label)) found.push(tasksOf(label));
      if (found.length > most || ++steps > COLUMNS.stepsARound * most) return false;
      return onward[index].every((arc) =>
        visit(arc.to, label, cost + arc.cost, arc.km, arc.minutes),
      );
    };
    const starts = own.slice(0, this.lastStart + 1);
    return starts.every((price, index) => visit(index, undefined, prices.perRound + price))
      ? found
      : undefined;
  }

  /** The places of the tasks that may come right before one. Listed when first needed, as there can be millions. */
  private arcsTo(index: number): Int32Array {
    const { model, tasks, kind, fixed } = this;
    this.arcs[index] ??= Int32Array.from(
      range(fixed.findLast((place) => place < index) ?? 0, index - 1).filter((from) =>
        follows(model, kind.members[0], tasks[from], tasks[index]),
      ),
    );
    return this.arcs[index];
  }

  private usedWith(before: Label | undefined, task: Task, km: number, minutes: number) {
    const used: number[] = [];
    for (const { max, ofTask, perKm, perTripMinute } of this.limits) {
      const total =
        (before?.used[used.length] ?? 0) + ofTask(task) + km * perKm + minutes * perTripMinute;
      if (total > max + EPSILON) return undefined;
      used.push(total);
    }
    return used;
  }

  private isLegal(label: Label): boolean {
    const { days, day } = this;
    days[day] = tasksOf(label);
    return this.terms.every((term) => {
      for (let window = term.windows.firstAt[day]; window <= term.windows.lastAt[day]; window++) {
        if (term.value(days, window) > EPSILON) return false;
      }
      return true;
    });
  }
}

function dominates(a: Label, b: Label): boolean {
  if (a.cost > b.cost || a.begins < b.begins || (a.done & ~b.done) !== 0) return false;
  for (let index = 0; index < a.used.length; index++)
    if (a.used[index] > b.used[index]) return false;
  return true;
}

/** Keeps the list cheapest first and free of dominated labels. False if one had to go for lack of room. */
function insert(label: Label, kept: Label[]): boolean {
  let length = 0;
  for (const other of kept) if (!dominates(label, other)) kept[length++] = other;
  kept.length = length;
  const place = kept.findIndex((other) => other.cost > label.cost);
  kept.splice(place < 0 ? length : place, 0, label);
  if (kept.length <= COLUMNS.mostLabels) return true;
  kept.pop();
  return false;
}
