import type { Leg } from "../lines/leg.ts";
import { Shortlist } from "./shortlist.ts";

/** Working memory. One pricing runs at a time, so all the members of a thread share it. */
let memory = new Float64Array(0);
const shortlist = new Shortlist();

/** How a multiplier's step changes when it goes on in one direction, and when it turns round. */
const SPEED_UP = 1.3;
const SLOW_DOWN = 0.5;
/** In small costs for each duty. */
const LEAST_STEP = 0.05;
const FIRST_STEP = 0.5;
const LONGEST_STEP = 1e4;

/**
 * The cheapest paths through a leg when its limits are not enforced, only charged for by Lagrangian
 * multipliers. No legal line costs less, from any node on. A node is `run * kinds + kind`.
 */
export class Relaxation {
  /** By limit: above 0 to hold its total down, below 0 to hold it up. They carry over between calls. */
  readonly multipliers: Float64Array;
  readonly nodes: number;
  /** By duty, from the leg's first: its cost with prices and multipliers. */
  costs = memory;
  /** By `(day - first) * nodes + node`: the least cost from there to the end. */
  ahead = memory;
  /** What the multipliers add to every path. */
  offset = 0;
  /** What they take back for the second day of a weekend. */
  weekendRefund = 0;
  readonly firstDuty: number;
  private priced = memory;
  private cheapest = memory;
  /** By limit: the last change of its multiplier for each unit, with its sign. */
  private readonly steps: Float64Array;

  /** `scale` is the size of a small cost. */
  constructor(
    readonly leg: Leg,
    private readonly scale: number,
  ) {
    this.multipliers = new Float64Array(leg.limits.length);
    this.steps = new Float64Array(leg.limits.length).fill(FIRST_STEP * scale);
    this.nodes = leg.course.pattern.runs * leg.kinds;
    this.firstDuty = leg.course.menu.firstOn[leg.first];
  }

  /** Begins a pricing, with a price for each task. */
  setPrices(prices: Float64Array): void {
    const { leg, firstDuty } = this;
    const { menu, costs } = leg.course;
    const duties = menu.firstOn[leg.last + 1] - firstDuty;
    this.claimMemory(duties);
    const { priced } = this;
    for (let duty = firstDuty; duty < firstDuty + duties; duty++) {
      let cost = leg.bans[duty] > 0 ? Number.POSITIVE_INFINITY : costs[duty];
      const tasks = menu.tasks[duty];
      for (let index = 0; index < tasks.length; index++) cost += prices[tasks[index].id];
      priced[duty - firstDuty] = cost;
    }
  }

  /** Returns a lower bound on the priced cost of every legal line. */
  solve(): number {
    const { leg, nodes } = this;
    this.chargeMultipliers();
    this.ahead.set(leg.exitCosts, (leg.last + 1 - leg.first) * nodes);
    for (let day = leg.last; day >= leg.first; day--) this.stepBack(day);
    return this.offset + this.ahead[leg.entryRun * leg.kinds + leg.entryKind];
  }

  /** What working on a day after a run costs, besides the duty. */
  workCost(day: number, run: number): number {
    const { pattern } = this.leg.course;
    const cost = pattern.workCosts[day * pattern.runs + run];
    return pattern.joinsWeekend(day, run) ? cost - this.weekendRefund : cost;
  }

  /** The duty with which the cheapest path leaves a node. */
  bestDuty(day: number, run: number, kind: number): number {
    const { leg, ahead, costs, firstDuty } = this;
    const { pattern, follows, menu } = leg.course;
    const { kindAfter } = follows[day + 1];
    const off = menu.firstOn[day];
    const tomorrow = (day + 1 - leg.first) * this.nodes;
    const worked = tomorrow + pattern.afterWork[run] * leg.kinds;
    const rested = ahead[tomorrow + pattern.afterRest[run] * leg.kinds + kindAfter[0]];
    const workCost = this.workCost(day, run);
    let best = off;
    let least = pattern.restCosts[day * pattern.runs + run] + costs[off - firstDuty] + rested;
    const options = follows[day].options[kind];
    for (let index = 0; index < options.length; index++) {
      const duty = options[index];
      const cost = workCost + costs[duty - firstDuty] + ahead[worked + kindAfter[duty - off]];
      if (cost >= least) continue;
      least = cost;
      best = duty;
    }
    return best;
  }

  /** Writes the cheapest path's duties. */
  trace(duties: Int32Array): void {
    const { leg } = this;
    for (let day = leg.first, run = leg.entryRun, kind = leg.entryKind; day <= leg.last; day++) {
      const duty = this.bestDuty(day, run, kind);
      duties[day - leg.first] = duty;
      run = leg.runAfter(day, run, duty);
      kind = leg.kindAfter(day, duty);
    }
  }

  /** Moves each multiplier against its limit's miss, or toward 0 where there is room to spare. */
  adjust(totals: Float64Array): void {
    const { multipliers, steps } = this;
    this.leg.limits.forEach((limit, index) => {
      const [was, total] = [multipliers[index], totals[index]];
      const isSlack = limit.pricedAt(was, total) < -1e-9;
      if (limit.missOf(total) === 0 && !isSlack) return;
      const direction = isSlack ? -Math.sign(was) : Math.sign(total - limit.min);
      const change = direction * steps[index] > 0 ? SPEED_UP : SLOW_DOWN;
      const step = Math.max(LEAST_STEP * this.scale, Math.abs(steps[index]) * change);
      steps[index] = direction * Math.min(step, LONGEST_STEP * this.scale);
      const moved = was + steps[index] / limit.unit;
      const stopped = moved * was < 0 ? 0 : moved;
      multipliers[index] = Math.max(-limit.weight, Math.min(limit.weight, stopped));
    });
  }

  private chargeMultipliers(): void {
    const { costs, multipliers, firstDuty } = this;
    const { limits } = this.leg;
    costs.set(this.priced);
    this.offset = this.weekendRefund = 0;
    for (let index = 0; index < limits.length; index++) {
      const multiplier = multipliers[index];
      if (multiplier === 0) continue;
      const { duties, amounts, ofWeekends } = limits[index];
      for (let at = 0; at < duties.length; at++)
        costs[duties[at] - firstDuty] += multiplier * amounts[duties[at]];
      this.offset += limits[index].pricedAt(multiplier, 0);
      if (ofWeekends) this.weekendRefund += multiplier;
    }
  }

  private stepBack(day: number): void {
    const { leg, ahead, costs, cheapest, firstDuty } = this;
    const { kinds } = leg;
    const { pattern, follows, menu } = leg.course;
    const { runs, afterRest, afterWork, restCosts } = pattern;
    const { within } = follows[day];
    const today = (day - leg.first) * this.nodes;
    const tomorrow = today + this.nodes;
    const offCost = costs[menu.firstOn[day] - firstDuty];
    const kindAfterRest = follows[day + 1].kindAfter[0];
    shortlist.fill(leg.course, day, costs, firstDuty);
    const { ends, costs: listed, kindsAfter } = shortlist;
    for (let run = 0, reckoned = -1; run < runs; run++) {
      const rested = ahead[tomorrow + afterRest[run] * kinds + kindAfterRest];
      const rest = restCosts[day * runs + run] + offCost + rested;
      const work = this.workCost(day, run);
      const worked = tomorrow + afterWork[run] * kinds;
      const here = today + run * kinds;
      if (work === Number.POSITIVE_INFINITY) {
        for (let kind = 0; kind < within.length; kind++) ahead[here + kind] = rest;
        continue;
      }
      for (let kind = 0, at = 0; worked !== reckoned && kind < within.length; kind++) {
        let least = within[kind] < 0 ? Number.POSITIVE_INFINITY : cheapest[within[kind]];
        for (const end = ends[kind]; at < end; at++) {
          const cost = listed[at] + ahead[worked + kindsAfter[at]];
          if (cost < least) least = cost;
        }
        cheapest[kind] = least;
      }
      reckoned = worked;
      for (let kind = 0; kind < within.length; kind++) {
        const cost = work + cheapest[kind];
        ahead[here + kind] = Math.min(cost, rest);
      }
    }
  }

  private claimMemory(duties: number): void {
    if (this.priced.buffer === memory.buffer && this.priced.length === duties) return;
    const { first, last, kinds } = this.leg;
    const size = 2 * duties + kinds + (last - first + 2) * this.nodes;
    if (memory.length < size) memory = new Float64Array(2 * size);
    this.priced = memory.subarray(0, duties);
    this.costs = memory.subarray(duties, 2 * duties);
    this.cheapest = memory.subarray(2 * duties, 2 * duties + kinds);
    this.ahead = memory.subarray(2 * duties + kinds, size);
  }
}
