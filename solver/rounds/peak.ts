import { EPSILON, groupBy, most, sum } from "../../roster/collections.ts";
import type { Interval } from "../../roster/slot.ts";
import { clash, type Member, type Task } from "../model/types.ts";
import type { Run } from "../run/run.ts";
import { aimsOf } from "./aims.ts";
import { allowancesOf } from "./allowances.ts";
import { hardSums, type Kind, type Network } from "./network.ts";
import { BOUNDS } from "./parameters.ts";

/** A reason why some number of people is needed. */
export type Peak = { people: number; tasks: Task[] } & (
  | { cause: "at-once"; at: number; overlapping: boolean }
  | { cause: "workload" | "days"; first: number; last: number; total: number; each: number }
);

/** Work that must be done, with the time that it takes up whichever option is chosen. */
interface Duty extends Interval {
  options: Task[];
  people: number;
}

const peopleOn = (duties: readonly Duty[]) => sum(duties, (duty) => duty.people);
const largest = (peaks: Peak[]) => peaks.reduce((a, b) => (b.people > a.people ? b : a));

/** The duties under way at each start, the busiest first. */
function crowds(duties: readonly Duty[]): { at: number; crowd: Duty[] }[] {
  const timed = duties.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from);
  let crowd: Duty[] = [];
  return [...groupBy(timed, (duty) => duty.from)]
    .map(([at, starting]) => {
      crowd = [...crowd.filter(({ to }) => to > at), ...starting];
      return { at, crowd };
    })
    .sort((a, b) => peopleOn(b.crowd) - peopleOn(a.crowd));
}

/** Duties of which no two can go to one person: those that overlap, and those too close for a trip or a rest. */
function atOnce(duties: readonly Duty[], members: readonly Member[]): Peak {
  const exclude = (a: Duty, b: Duty) =>
    a.options.every((x) => b.options.every((y) => members.every((member) => clash(member, x, y))));
  const peaks = crowds(duties)
    .slice(0, BOUNDS.instants)
    .map(({ at, crowd }): Peak => {
      const clique = [...crowd];
      const near = duties.filter(
        (duty) => Math.abs(duty.from - at) < 24 * 60 && !crowd.includes(duty),
      );
      if (near.length * crowd.length < BOUNDS.mostPairs) {
        for (const duty of near)
          if (clique.every((other) => exclude(duty, other))) clique.push(duty);
      }
      const tasks = clique.map((duty) => duty.options[0]);
      return {
        cause: "at-once",
        at,
        overlapping: clique.length === crowd.length,
        people: peopleOn(clique),
        tasks,
      };
    });
  const [{ options, people }] = duties;
  return largest([
    ...peaks,
    { cause: "at-once", at: options[0].from, overlapping: true, people, tasks: [options[0]] },
  ]);
}

/** Stretches of days whose hours, or whose daily peaks, are more than a few people may work. */
function overDays(duties: readonly Duty[], kinds: readonly Kind[]): Peak[] {
  const limits = kinds.map((kind) => [
    ...hardSums(kind.members[0])
      .filter(({ isHours }) => isHours)
      .flatMap(({ windows, max }) =>
        windows.spans.map((span, window) => ({
          ...span,
          cause: "workload" as const,
          max: max[window],
        })),
      ),
    ...allowancesOf(kind).flatMap((limit) =>
      limit.perRound ? { ...limit, cause: "days" as const } : [],
    ),
  ]);
  const keyOf = ({ cause, first, last }: (typeof limits)[0][0]) => `${cause} ${first} ${last}`;
  const byKey = limits.map((own) => groupBy(own, keyOf));
  const onOneDay = duties.filter(({ options }) =>
    options.every((task) => task.day === options[0].day),
  );
  const daily = new Map(
    [...groupBy(onOneDay, (duty) => duty.options[0].day)].map(([day, own]) => [
      day,
      peopleOn(crowds(own)[0]?.crowd ?? []),
    ]),
  );
  return limits[0].map((limit) => {
    const { cause, first, last } = limit;
    const each = most(byKey, (own) =>
      Math.min(...(own.get(keyOf(limit)) ?? []).map(({ max }) => max)),
    );
    const within = duties.filter(({ options }) =>
      options.every(({ day }) => first <= day && day <= last),
    );
    const total =
      cause === "workload"
        ? sum(
            within,
            ({ options, people }) => people * Math.min(...options.map((task) => task.hours)),
          )
        : sum(daily, ([day, people]) => (first <= day && day <= last ? people : 0));
    const people = each > 0 ? Math.ceil(total / each - EPSILON) : 0;
    return {
      cause,
      first,
      last,
      total,
      each,
      people,
      tasks: within.map(({ options }) => options[0]),
    };
  });
}

function dutiesOf({ model, servable, due }: Network): Duty[] {
  return model.works.flatMap(({ options, openWeight }, work) => {
    const need = Math.min(...options.map((task) => task.need));
    const people = need - (due[work] - servable[work]);
    if (people <= 0 || openWeight === 0) return [];
    const from = Math.max(...options.map((task) => task.from));
    return { options, people, from, to: Math.min(...options.map((task) => task.to)) };
  });
}

/** Splits the work into trades that share no person. Each trade needs its own people. */
function trades(network: Network): { duties: Duty[]; kinds: Kind[] }[] {
  const { kinds } = network;
  const trade = kinds.map(({ id }) => id);
  const able = dutiesOf(network).map((duty) => {
    const own = kinds.filter(({ members }) =>
      duty.options.some((task) => members[0].flags[task.id]),
    );
    for (const { id } of own) {
      const [merged, into] = [trade[id], trade[own[0].id]];
      if (merged !== into)
        for (const other of kinds) if (trade[other.id] === merged) trade[other.id] = into;
    }
    return { duty, kind: own.at(0) };
  });
  const groups = groupBy(
    able.filter(({ kind }) => kind),
    ({ kind }) => trade[kind?.id ?? 0],
  );
  return [...groups].map(([id, own]) => ({
    duties: own.map(({ duty }) => duty),
    kinds: kinds.filter((kind) => trade[kind.id] === id),
  }));
}

/** Peaks whose people add up to a lower bound, for any roster that fills every place that someone may take. */
export function peaksOf(network: Network): Peak[] {
  return trades(network).map(({ duties, kinds }) =>
    largest([
      atOnce(
        duties,
        kinds.map(({ members }) => members[0]),
      ),
      ...overDays(duties, kinds),
    ]),
  );
}

export const peopleFor = (peaks: readonly Peak[]) => sum(peaks, (peak) => peak.people);

export function sharePeakBound({ incumbent, model }: Run, network: Network): void {
  if (!network.coverIsPlain) return;
  const { due, servable } = network;
  const hopeless = sum(
    model.works.keys(),
    (work) => (due[work] - servable[work]) * model.works[work].openWeight,
  );
  incumbent.raiseOpenBound(hopeless);
  const { perPerson } = aimsOf(model);
  if (perPerson) incumbent.raiseBound(perPerson * peopleFor(peaksOf(network)), hopeless);
}
