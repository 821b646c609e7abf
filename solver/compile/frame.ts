import type { Per, Span } from "../../roster/calendar.ts";
import { cached, groupBy, most, required } from "../../roster/collections.ts";
import type { Rule } from "../../roster/schema/index.ts";
import type { Selector } from "../../roster/schema/selector.ts";
import { narrowing, selectorKey, selects } from "../../roster/select.ts";
import type { Slot } from "../../roster/slot.ts";
import type { World } from "../../roster/world.ts";
import { grainOf } from "../model/grain.ts";
import { dayOffset } from "../model/specification.ts";
import { daysFrom, type Task } from "../model/task.ts";
import { Trips } from "../model/trips.ts";
import { Windows } from "../model/windows.ts";
import type { Measure, Terrain } from "../primitives/sum.ts";
import type { Aggregate } from "../primitives/team.ts";
import type { Horizon, Term } from "../primitives/term.ts";

/** The shortest that a day can be, when the clocks go forward. */
const SHORTEST_DAY = 23 * 60;

/** The days and tasks of a model, with all that its members' rules can share. */
export class Frame implements Horizon, Terrain {
  readonly offset: number;
  readonly days: number;
  readonly period: Span;
  readonly tasksOn: Task[][];
  readonly nextStart: Float64Array;
  readonly weekendPartner: Int32Array;
  readonly trips: Trips;
  readonly tripKm: Terrain["tripKm"];
  readonly tripMinutes: Terrain["tripMinutes"];
  private readonly overhang: number;
  private readonly made = new Map<unknown, unknown>();

  constructor(
    readonly world: World,
    readonly tasks: readonly Task[],
  ) {
    const { calendar } = world;
    this.offset = dayOffset(world);
    this.days = calendar.known.last + this.offset + 2;
    this.period = this.shifted(calendar.period);
    this.tasksOn = daysFrom(tasks, this.days);
    this.nextStart = new Float64Array(this.days).fill(Number.POSITIVE_INFINITY);
    for (let day = this.days - 2; day >= 0; day--) {
      const first = this.tasksOn[day + 1][0]?.from ?? Number.POSITIVE_INFINITY;
      this.nextStart[day] = Math.min(first, this.nextStart[day + 1]);
    }
    this.weekendPartner = new Int32Array(this.days).fill(-1);
    for (const { first, last } of calendar
      .weekends(calendar.known)
      .map((span) => this.shifted(span))) {
      this.weekendPartner[first] = last;
      this.weekendPartner[last] = first;
    }
    this.trips = new Trips(world);
    this.tripKm = this.trips.km;
    this.tripMinutes = this.trips.minutes;
    const starts = Array.from({ length: this.days }, (_, day) =>
      calendar.startOf(day - this.offset),
    );
    this.overhang = most(tasks, (task) => task.to - starts[task.day + 1]);
  }

  /** Makes a value once for each key. */
  once<T>(key: unknown, make: () => T): T {
    return cached(this.made, key, make) as T;
  }

  /** One term for all those whose rule has the same settings, and whose `circumstances` are the same. */
  shared(rule: Rule, circumstances: string, make: () => Term): Term[] {
    const settings = this.once(rule, () =>
      JSON.stringify({ ...rule, people: undefined, groups: undefined }),
    );
    return [this.once(settings + circumstances, make)];
  }

  shifted<S extends Span>(span: S): S {
    return { ...span, first: span.first + this.offset, last: span.last + this.offset };
  }

  /** Windows over spans of roster days. */
  windows(spans: readonly Span[]): Windows {
    return new Windows(
      spans.map((span) => this.shifted(span)),
      this.days,
    );
  }

  spans(per: Per): Span[] {
    return this.once(`spans ${per}`, () => this.world.calendar.spans(per));
  }

  per(per: Per): Windows {
    return this.once(`per ${per}`, () => this.windows(this.spans(per)));
  }

  /** How many days back a task can be that ends less than `minutes` before another starts. */
  reach(minutes: number): number {
    return Math.min(this.days, Math.ceil((minutes + this.overhang) / SHORTEST_DAY));
  }

  amounts(key: string, amountOf: (task: Task) => number): Float64Array {
    return this.once(`amounts ${key}`, () => Float64Array.from(this.tasks, amountOf));
  }

  /** 1 for each task that a selector takes. */
  selecting(of?: Selector): Float64Array {
    return this.amounts(`of ${selectorKey(of)}`, ({ slot }) =>
      Number(selects(of, slot, this.world.calendar)),
    );
  }

  /** The hours of the selected tasks. Trips count only toward all work. */
  hoursOf(of?: Selector): Measure {
    if (!narrowing(of)) return this.hours;
    const counts = this.selecting(of);
    const amounts = this.amounts(
      `hours of ${selectorKey(of)}`,
      ({ id, hours }) => counts[id] * hours,
    );
    return { amounts, perKm: 0, perTripMinute: 0 };
  }

  /** The amounts less those of work on neighbouring rosters, which rules count and goals do not. */
  here(amounts: Float64Array): Float64Array {
    if (this.ownTasks.length === this.tasks.length) return amounts;
    const made = this.once("here", () => new Map<Float64Array, Float64Array>());
    return cached(made, amounts, () =>
      amounts.map((amount, id) => (this.tasks[id].slot.elsewhere === undefined ? amount : 0)),
    );
  }

  get ownTasks(): readonly Task[] {
    return this.once("own", () => this.tasks.filter(({ slot }) => slot.elsewhere === undefined));
  }

  tasksOfShift(id: string): readonly Task[] {
    const byShift = this.once("by shift", () => groupBy(this.tasks, ({ slot }) => slot.shift.id));
    return byShift.get(id) ?? [];
  }

  /** The tasks whose slots these are. */
  tasksIn(slots: readonly Slot[]): Task[] {
    const bySlot = this.once("by slot", () => new Map(this.tasks.map((task) => [task.slot, task])));
    return slots.map((slot) => required(bySlot, slot));
  }

  get hours(): Measure {
    const { plan, travel } = this.world;
    const perTripMinute = plan.travelIsWork && travel.exists ? 1 / 60 : 0;
    return { amounts: this.amounts("worked", (task) => task.hours), perKm: 0, perTripMinute };
  }

  get load(): Measure {
    return { amounts: this.amounts("strain", (task) => task.load), perKm: 0, perTripMinute: 0 };
  }

  get km(): Measure {
    return {
      amounts: this.amounts("none", () => 0),
      perKm: Number(this.world.travel.exists),
      perTripMinute: 0,
    };
  }

  /** An aggregate that takes everyone's measure as it is. */
  aggregate(takes: Aggregate["takes"], measure: Measure, over: Aggregate["over"] = "members") {
    const offsets = new Float64Array(this.world.people.size);
    return {
      ...measure,
      amounts: this.here(measure.amounts),
      takes,
      over,
      offsets,
      scales: offsets.map(() => 1),
      skipsIdle: false,
    };
  }

  /** The step, in hours, by which times between tasks can miss a limit of so many minutes. */
  hourGrain(minutes: number): number {
    const origin = this.world.calendar.startOf(0);
    const times = this.once("times", () =>
      grainOf(this.tasks.flatMap(({ from, to }) => [from - origin, to - origin])),
    );
    return grainOf([times, minutes, 60]) / 60 || Number.NaN;
  }
}
