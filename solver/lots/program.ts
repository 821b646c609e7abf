import { groupBy, most as largest, sum } from "../../roster/collections.ts";
import { hoursPerUnit, learningCurve } from "../../roster/learning.ts";
import type { Line } from "../../roster/line.ts";
import { total } from "../mip/builder.ts";
import { Linear, Program } from "../mip/program.ts";
import {
  type Cell,
  type LearningCurve,
  LOT_MEASURES,
  type LotMeasure,
  type LotProblem,
  type Plan,
} from "./problem.ts";

export interface Framing {
  /** Whether a person is busy on a product in a week; `undefined` leaves that to the program. */
  busy?(curve: LearningCurve, week: number): boolean | undefined;
  /** Takes every week at the starting cost and pace, which makes a much smaller program. */
  withoutLearning?: boolean;
  /** Lets lots be fractions of a unit. */
  fractional?: boolean;
  /** The weeks in which everyone keeps one unit's hours to spare, so that fractions can be rounded. */
  roundable?(week: number): boolean;
}

/** A pattern of busy weeks so far, and the variable that is 1 if the curve follows it. */
interface Pattern {
  busyWeeks: boolean[];
  chosen: Linear;
}

/** A lot problem as a mixed-integer program. The caller sets the objective from its parts. */
export class LotProgram extends Program {
  /** The OPEN level of `scorePlan`; its COST level less the goals; and the weighted goals. */
  readonly missing = new Linear();
  readonly costs = new Linear();
  readonly goals = new Linear();
  private readonly units: Linear[] = [];
  /** By cell: 1 if it has a lot. */
  private readonly used: Linear[] = [];
  /** By cell. Where practice sets the pace, the first cell of a curve's week has the hours of them all. */
  private readonly hours: Linear[];
  private readonly switches: { column: number; isOn(plan: Plan): boolean }[] = [];
  private readonly measures: Record<LotMeasure, Linear> = {
    extraCost: new Linear(),
    deviation: new Linear(),
    shortfall: new Linear(),
  };

  constructor(
    private readonly problem: LotProblem,
    private readonly framing: Framing,
  ) {
    super();
    for (const cell of problem.cells) this.addCell(cell);
    this.addDemands();
    this.hours = problem.cells.map((cell) => this.unitsOf([cell], cell.hoursPerUnit));
    for (const curve of problem.curves) this.addCurve(curve);
    this.addHourLimits();
    if (this.counts("deviation")) this.addDeviation();
    for (const goal of LOT_MEASURES) {
      const cap = problem.caps[goal];
      this.goals.plus(this.measures[goal], problem.weights[goal]);
      if (cap !== undefined && !framing.withoutLearning) this.atMost(this.measures[goal], cap);
    }
  }

  /** The lots of a solution, rid of rounding noise. */
  planAt(values: ArrayLike<number>): Plan {
    return this.problem.cells.map(({ id, given }) => {
      const units = this.units[id].valueAt(values);
      if (Math.abs(units - given) < 1e-4) return given;
      return Math.abs(units - Math.round(units)) < 1e-3 ? Math.max(0, Math.round(units)) : units;
    });
  }

  startAt(plan: Plan) {
    return {
      indices: this.switches.map(({ column }) => column),
      values: this.switches.map(({ isOn }) => Number(isOn(plan))),
    };
  }

  /** The people with any lot, each at their price. */
  headcount(priceOf: (line: Line) => number): Linear {
    const byPerson = [...groupBy(this.problem.cells, (cell) => cell.line)];
    return total(
      byPerson.map(([line, cells]) => new Linear().plus(this.anyOf(cells), priceOf(line))),
    );
  }

  private counts(goal: LotMeasure): boolean {
    return this.problem.weights[goal] !== 0 || this.problem.caps[goal] !== undefined;
  }

  private addSwitch(isOn: (plan: Plan) => boolean): number {
    const column = this.binary();
    this.switches.push({ column, isOn });
    return column;
  }

  private unitsOf(cells: readonly Cell[], each = 1): Linear {
    return cells.reduce((all, cell) => all.plus(this.units[cell.id], each), new Linear());
  }

  private hoursOf(cells: readonly Cell[]): Linear {
    return total(cells.map(({ id }) => this.hours[id]));
  }

  /** A cell is empty, or kept as given, or holds a new lot. */
  private addCell(cell: Cell): void {
    const { id, given, least, most } = cell;
    const { changeCost } = this.problem;
    const units = new Linear(cell.mustKeep ? given : 0);
    const used = new Linear(Number(units.constant > 0));
    [this.units[id], this.used[id]] = [units, used];
    if (cell.mustKeep) return;

    const isKeptApart =
      given > 0 && cell.mayKeep && (changeCost > 0 || given < least || given > most);
    const isKept = (plan: Plan) => isKeptApart && plan[id] === given;
    if (given > 0 && !cell.shrinksFreely) this.costs.constant += changeCost;
    if (isKeptApart) {
      const kept = this.addSwitch(isKept);
      units.add(kept, given);
      used.add(kept);
      if (!cell.shrinksFreely) this.costs.add(kept, -changeCost);
    }
    if (least > most) return;
    const fresh = this.addSwitch((plan) => plan[id] > 0 && !isKept(plan));
    const size = this.framing.fractional ? this.continuous(0, most) : this.integer(0, most);
    this.atLeast(Linear.of(size).add(fresh, -least), 0);
    this.atMost(Linear.of(size).add(fresh, -most), 0);
    units.add(size);
    used.add(fresh);
    if (isKeptApart) this.atMost(used, 1);
    if (given === 0) this.costs.add(fresh, changeCost);
    else if (cell.shrinksFreely && changeCost > 0 && most > given) {
      const grown = this.addSwitch((plan) => plan[id] > given);
      this.atMost(Linear.of(size).add(grown, given - most), given);
      this.costs.add(grown, changeCost);
    }
  }

  private addDemands(): void {
    for (const { cells, wanted, allowed, weight } of this.problem.demands) {
      const short = this.continuous(0, wanted);
      this.between(wanted, this.unitsOf(cells).add(short), allowed);
      this.missing.add(short, weight);
      if (cells.length === 0 || cells.some(({ given, least }) => given > 0 && given < least))
        continue;
      // Implied by the lot sizes, but it tightens the relaxation a great deal.
      this.atMost(
        total(cells.map(({ id }) => this.used[id])),
        Math.floor(allowed / cells[0].least),
      );
    }
  }

  private addHourLimits(): void {
    for (const { cells, min, max, weight } of this.problem.limits) {
      if (min > 0) {
        const short = this.continuous();
        this.atLeast(this.hoursOf(cells).add(short), min);
        if (weight === undefined) this.missing.add(short);
        else this.costs.add(short, weight + this.problem.premium);
      }
      if (!Number.isFinite(max)) continue;
      const hours = this.hoursOf(cells);
      if (weight !== undefined) {
        const excess = this.continuous();
        hours.add(excess, -1);
        this.costs.add(excess, weight + this.problem.premium);
      }
      const spare = largest(cells, (cell) =>
        this.framing.roundable?.(cell.week) ? cell.hoursPerUnit : 0,
      );
      this.atMost(hours, max - (max > spare ? spare : 0));
    }
  }

  /** 1 if any of the cells has a lot. */
  private anyOf(cells: readonly Cell[]): Linear {
    const used = cells.map(({ id }) => this.used[id]);
    if (used.length <= 1) return total(used);
    if (used.every((one) => one.isConstant)) return new Linear(Number(total(used).constant > 0));
    const any = this.continuous(0, 1);
    for (const one of used) this.atLeast(Linear.of(any).plus(one, -1), 0);
    this.atMost(Linear.of(any).plus(total(used), -1), 0);
    return Linear.of(any);
  }

  /** Grows the tree of the curve's patterns week by week. Each knows its coefficient exactly. */
  private addCurve(curve: LearningCurve): void {
    const { line, job, production, cellsByWeek } = curve;
    const learns =
      !this.framing.withoutLearning &&
      (production.practiceSpeedsUp || this.counts("extraCost") || this.counts("shortfall"));
    const coefficient = ({ busyWeeks }: Pattern, week: number) =>
      learningCurve(line.person, job, busyWeeks)[week];
    let patterns: Pattern[] = [{ busyWeeks: [], chosen: new Linear(1) }];
    cellsByWeek.forEach((cells, week) => {
      const busy = this.anyOf(cells);
      const settled = busy.isConstant ? busy.constant > 0 : this.framing.busy?.(curve, week);
      if (settled !== undefined && !busy.isConstant) this.equal(busy, Number(settled));
      if (!learns) {
        const price = production.unitCost * coefficient(patterns[0], 0);
        this.measures.extraCost.plus(this.unitsOf(cells), price);
        return;
      }
      patterns =
        settled === undefined
          ? this.branch(patterns, busy)
          : patterns.map(({ busyWeeks, chosen }) => ({
              busyWeeks: [...busyWeeks, settled],
              chosen,
            }));
      if (settled === false || !(this.counts("extraCost") || production.practiceSpeedsUp)) return;
      const working = patterns.filter(({ busyWeeks }) => busyWeeks[week]);
      const shares = this.shareWeek(cells, working);
      for (const { id } of cells) this.hours[id] = new Linear();
      working.forEach((pattern, index) => {
        const pace = hoursPerUnit(line.person, job, pattern.busyWeeks.slice(0, week));
        this.hours[cells[0].id].plus(shares[index], pace);
        this.measures.extraCost.plus(
          shares[index],
          production.unitCost * coefficient(pattern, week),
        );
      });
    });
    for (const pattern of learns ? patterns : []) {
      const gap = Math.max(0, coefficient(pattern, cellsByWeek.length) - production.target);
      this.measures.shortfall.plus(pattern.chosen, gap);
    }
  }

  private branch(patterns: readonly Pattern[], busy: Linear): Pattern[] {
    const anyBusy = new Linear().plus(busy, -1);
    const children = patterns.flatMap(({ busyWeeks, chosen }) => {
      const [on, off] = [this.continuous(0, 1), this.continuous(0, 1)];
      this.equal(Linear.of(on).add(off).plus(chosen, -1), 0);
      anyBusy.add(on);
      return [
        { busyWeeks: [...busyWeeks, true], chosen: Linear.of(on) },
        { busyWeeks: [...busyWeeks, false], chosen: Linear.of(off) },
      ];
    });
    this.equal(anyBusy, 0);
    return children;
  }

  /** Shares a week's units among the patterns, so that only the chosen one can hold any. */
  private shareWeek(cells: readonly Cell[], patterns: readonly Pattern[]): Linear[] {
    if (patterns.length === 1) return [this.unitsOf(cells)];
    const least = Math.min(...cells.map((cell) => Math.min(cell.least, cell.given || cell.least)));
    const most = sum(cells, (cell) => Math.max(cell.most, cell.given));
    const shares = patterns.map(({ chosen }) => {
      const extra = this.continuous();
      this.atMost(Linear.of(extra).plus(chosen, least - most), 0);
      return Linear.of(extra).plus(chosen, least);
    });
    this.equal(this.unitsOf(cells).plus(total(shares), -1), 0);
    return shares;
  }

  /** Hours above the mean equal hours below it, so the deviation is twice the former. */
  private addDeviation(): void {
    for (const people of this.problem.workloads) {
      const hours = people.map((cells) => this.hoursOf(cells));
      const mean = this.continuous();
      this.equal(total(hours).add(mean, -hours.length), 0);
      for (const own of hours) {
        const above = this.continuous();
        this.atMost(own.add(mean, -1).add(above, -1), 0);
        this.measures.deviation.add(above, 2);
      }
    }
  }
}
