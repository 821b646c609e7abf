import { cached, most, unique } from "../../../roster/collections.ts";
import { grainOf } from "../../model/grain.ts";
import { numbering } from "../../model/numbering.ts";
import { COST, HARD, TIE } from "../../model/score.ts";
import { changeCost, goalCost, type Member, type Model } from "../../model/types.ts";
import { Windows } from "../../model/windows.ts";
import {
  isDaily,
  type Measure,
  measureOf,
  missOf,
  type Sum,
  sumWith,
} from "../../primitives/sum.ts";
import { type Aggregate, type CrewSum, type Excess, isCountable } from "../../primitives/team.ts";
import type { Budget } from "../../run/budget.ts";
import type { DutySet, Meter } from "../graph/duties.ts";
import { graphsOf, type PricingGraph } from "../graph/graph.ts";
import { costOfMiss } from "../graph/unroll.ts";

/** A meter, as far as one member's duties go. */
export interface Reading {
  meter: Meter;
  /** By day: the most that a duty adds. */
  largest: Float64Array;
  /** By day: the different amounts that duties add, 0 aside. */
  choices: number[][];
  /** The step in which totals come, or 0. */
  grain: number;
}

/** A sum that pricing keeps count of. One with a `band` has the bounds of that band, not its own. */
export interface Counted {
  sum: Sum;
  reading: Reading;
  /** The mark of the arcs on which its weekend has counted already, or 0. */
  mark: number;
  band?: number;
  /** What goes over its maximum is not a cost, but enters the row of a crew sum. */
  toll?: { crewSum: CrewSum; excess: Excess };
}

/** All that pricing needs to know of one member. */
export interface Profile {
  member: Member;
  duties: DutySet;
  graph: PricingGraph;
  /** By duty, at the COST level; Infinity for one that they cannot have. */
  costs: Float64Array;
  counted: Counted[];
}

const goalWeight = ({ goalLevel }: Model, weight: number) => (goalLevel === COST ? weight : 0);

/** Ties are left to local search. */
const sumsOf = ({ sums }: Member) => sums.filter(({ price }) => price.level !== TIE);

/** A sum of a measure, with its bounds and its price yet to be set. */
function unbounded(measure: Measure, windows: Windows): Sum {
  const max = new Float64Array(windows.spans.length);
  return sumWith({ ...measure, windows, max, price: { level: COST, step: 0, weight: 0 } });
}

/** A headcount is a charge for each group of tasks that a member has any of. */
function headcountSums(model: Model): Sum[] {
  const windows = new Windows([model.period], model.days);
  return model.headcounts.flatMap(({ groups, weight }) =>
    goalWeight(model, weight) === 0
      ? []
      : groups.map((tasks): Sum => {
          const amounts = new Float64Array(model.tasks.length);
          for (const { id } of tasks) amounts[id] = 1;
          const sum = unbounded({ amounts, perKm: 0, perTripMinute: 0 }, windows);
          return { ...sum, price: { level: COST, step: weight, weight: 0 } };
        }),
  );
}

function dutyCosts(member: Member, duties: DutySet): Float64Array {
  const { model, firstOn } = duties;
  const goals = goalWeight(model, 1);
  const totals = model.aggregates.filter(({ takes }) => takes === "total" && goals > 0);
  const costs = new Float64Array(duties.tasks.length).fill(Number.POSITIVE_INFINITY);
  duties.openTo[member.id].forEach((open, day) => {
    for (const duty of open) {
      const tasks = duties.tasks[duty];
      let cost = tasks.length > 0 ? goals * (member.dayCosts?.[day] ?? 0) : 0;
      for (const task of tasks)
        cost += changeCost(model, member, task) + goals * goalCost(member, task);
      for (const total of totals)
        if (tasks[0]?.slot.context === false)
          cost += total.weight * total.scales[member.id] * measureOf(total, tasks, model);
      costs[duty] = cost;
    }
  });
  for (const sum of sumsOf(member)) {
    const { amounts } = duties.meterOf(sum);
    const daily = isDaily(sum);
    sum.windows.spans.forEach(({ first, last }, window) => {
      // Over longer windows, only a duty that is too much by itself can be ruled out.
      if (!daily && (sum.price.level !== HARD || sum.max[window] > 0)) return;
      for (let duty = firstOn[first]; duty < firstOn[last + 1]; duty++) {
        const miss = daily ? missOf(sum, window, amounts[duty]) : amounts[duty];
        if (miss > 0) costs[duty] += costOfMiss(sum.price, miss);
      }
    });
  }
  return costs;
}

function readingOf(meter: Meter, costs: Float64Array): Reading {
  const { amounts, duties, firstOn } = meter;
  const choices = Array.from(firstOn.subarray(1), (end, day) => {
    const seen = new Set<number>();
    for (let at = firstOn[day]; at < end; at++)
      if (Number.isFinite(costs[duties[at]])) seen.add(amounts[duties[at]]);
    return [...seen];
  });
  const grain = grainOf(choices.flat());
  const largest = Float64Array.from(choices, (own) => most(own, Number));
  return { meter, largest, choices, grain: Number.isFinite(grain) ? grain : 0 };
}

/** Each member's profile. `banded` are the aggregates whose standings are held to bands. */
export function profilesOf(
  duties: DutySet,
  banded: readonly Aggregate[],
  budget: Budget,
): Profile[] {
  const { model } = duties;
  const { period, days, members } = model;
  const numberOf = numbering();
  const ofHeadcounts = headcountSums(model);
  const ofBands = banded.map((aggregate) => {
    const eachDay = Array.from({ length: period.last - period.first + 1 }, (_, at) => ({
      first: period.first + at,
      last: period.first + at,
    }));
    const windows = new Windows(aggregate.over === "days" ? eachDay : [period], days);
    return { ...unbounded(aggregate, windows), minIfWorked: aggregate.skipsIdle };
  });
  const marked = members.map((member) =>
    unique(
      sumsOf(member).flatMap((sum) => (sum.counts === "day-pairs" ? duties.meterOf(sum) : [])),
    ),
  );
  const graphs = graphsOf(duties, marked, budget);

  // Where days have many duties, members are mostly alike, and their costs would fill the memory.
  const shared = new Map<string, { costs: Float64Array; readings: Map<Meter, Reading> }>();
  return members.map((member) => {
    const { id, flags, jobCosts, jobPenalties, wishCosts, dayCosts } = member;
    const sums = sumsOf(member);
    const key = JSON.stringify([
      [duties.openTo[id].map(numberOf), Buffer.from(flags).toString("latin1"), [...wishCosts]],
      [jobCosts, member.siteCosts, jobPenalties, dayCosts].map((costs) => costs?.join()),
      model.aggregates.map(({ takes, scales }) => takes === "total" && scales[id]),
      sums.map((sum) => [
        numberOf(duties.meterOf(sum)),
        numberOf(sum.windows),
        sum.price,
        sum.minIfWorked,
        isDaily(sum) ? `${sum.min} ${sum.max}` : sum.max.map((max) => Number(max > 0)).join(""),
      ]),
    ]);
    const { costs, readings } = cached(shared, key, () => ({
      costs: dutyCosts(member, duties),
      readings: new Map<Meter, Reading>(),
    }));
    const counting = (sum: Sum, band?: number): Counted => {
      const meter = duties.meterOf(sum);
      const reading = cached(readings, meter, () => readingOf(meter, costs));
      return {
        sum,
        reading,
        mark: sum.counts === "day-pairs" ? 1 << marked[id].indexOf(meter) : 0,
        band,
      };
    };
    const tolls = model.crewSums.flatMap((crewSum) =>
      (crewSum.excesses?.[id] ?? []).filter(isCountable).map((excess) => {
        const sum = unbounded(excess.measure, new Windows([excess.days], days));
        const max = Float64Array.of(excess.above);
        return { ...counting({ ...sum, max }), toll: { crewSum, excess } };
      }),
    );
    const counted = [
      ...tolls,
      ...[...sums.filter((sum) => !isDaily(sum)), ...ofHeadcounts].map((sum) => counting(sum)),
      ...ofBands.flatMap((sum, band) => (banded[band].scales[id] > 0 ? counting(sum, band) : [])),
    ];
    return { member, duties, graph: graphs[id], costs, counted };
  });
}
