import { daysOf } from "../../roster/calendar.ts";
import { EPSILON, groupBy, most, required, sum } from "../../roster/collections.ts";
import { numbering } from "../model/numbering.ts";
import { COST, HARD } from "../model/score.ts";
import {
  changeCost,
  chargedIn,
  clash,
  dayMeasure,
  fixedTasks,
  goalCost,
  isFree,
  type Member,
  type Model,
  type Task,
} from "../model/types.ts";
import { type Aggregate, type Bottleneck, standingIn } from "../primitives/team.ts";
import { LoneSchedule } from "../state/lone-schedule.ts";
import { ENUMERATION } from "./parameters.ts";

/** Legal lines for any of some people who are alike, that differ only in when each job is done. */
export interface Pattern {
  /** Those people. */
  kind: Member[];
  lines: Task[][];
  load: number;
  /** What it adds to the COST level, goals that take the worst aside. */
  cost: number;
  /** For each of `peakGoals`: its values, one a day or one in all, and the largest of them. */
  values: number[][];
  peaks: number[];
}

type Peak = Aggregate | Bottleneck;

/** The primitives that take the worst over people, the weightiest first. */
export const peakGoals = ({ aggregates, bottlenecks }: Model): Peak[] =>
  [...aggregates, ...bottlenecks]
    .filter(({ takes }) => takes === "largest")
    .sort((a, b) => b.weight - a.weight);

/** Those that add up over people's lines. */
const addedUp = ({ aggregates, headcounts }: Model) => ({
  totals: aggregates.filter(({ takes, limit }) => takes === "total" && !limit),
  people: headcounts.filter(({ free, limit }) => free === 0 && !limit),
});

/** Whether people bear on each other only through cover and goals that take the worst. */
export function isSmallMinimax(model: Model): boolean {
  const known = [peakGoals(model), ...Object.values(addedUp(model))].flat();
  const isOnePlace = (options: Task[]) =>
    options.every(
      (task) => task.need === 1 && task.capacity === 1 && task.underCost === options[0].underCost,
    );
  return (
    model.purpose === "solve" &&
    model.tasks.filter((task) => !task.slot.context).length <= ENUMERATION.mostTasks &&
    model.crewSums.length === 0 &&
    !model.tasks.some((task) => task.needsWholeCrew) &&
    peakGoals(model).length > 0 &&
    known.length === chargedIn(model).length &&
    model.works.every(({ options }) => options.length === 1 || isOnePlace(options))
  );
}

function kindsOf(model: Model): Member[][] {
  const numberOf = numbering();
  const likeness = ({
    id,
    commute,
    flags,
    jobCosts,
    siteCosts,
    jobPenalties,
    wishCosts,
    dayCosts,
    sums,
    terms,
  }: Member) =>
    JSON.stringify([
      [
        flags.join(""),
        commute,
        jobCosts,
        siteCosts,
        jobPenalties,
        [...wishCosts],
        dayCosts,
        model.bottlenecks.map(({ minutes }) => minutes[id]),
        model.aggregates.map(({ scales, offsets }) => [scales[id], offsets[id]]),
      ],
      terms.map(({ term }) => numberOf(term)),
      sums.map((sum) => [
        numberOf(sum.amounts),
        numberOf(sum.windows),
        sum.counts,
        sum.price,
        `${sum.min} ${sum.max}`,
      ]),
    ]);
  return [...groupBy(model.members, likeness).values()];
}

/** By work: a number that it shares with the work of that day that differs only in its time. */
export function sortsOfWork({ works }: Model): number[] {
  const keys = works.map(({ options, openWeight }, work) => {
    const [{ job, day, load, underCost, overCost }] = options;
    return options.length > 1
      ? String(work)
      : [job, day, load, underCost, overCost, openWeight].join();
  });
  return keys.map((key) => keys.indexOf(key));
}

/** Lists the legal lines of one kind of people, depth first. */
class LineLister {
  readonly patterns = new Map<string, Pattern>();
  private readonly member: Member;
  private readonly schedule: LoneSchedule;
  private readonly goals: Peak[];
  /** By task: what a pattern knows of it. */
  private readonly labels: number[];

  constructor(
    private readonly model: Model,
    private readonly kind: Member[],
    private readonly mayGoOn: () => boolean,
  ) {
    [this.member] = kind;
    this.schedule = new LoneSchedule(this.member, model, fixedTasks(this.member));
    this.goals = peakGoals(model);
    const sorts = sortsOfWork(model);
    // The options of a choice are one sort of work, but may differ in day, job and load.
    const keys = model.tasks.map(({ work, day, job, load }) =>
      [sorts[work], day, job, load].join(),
    );
    this.labels = keys.map((key) => keys.indexOf(key));
  }

  /** Says whether it got through them all. */
  list(): boolean {
    const { model, member, schedule } = this;
    const fixed = fixedTasks(member);
    const free = model.tasks.filter(
      (task) => isFree(member, task) && !fixed.some((held) => clash(member, held, task)),
    );
    const goesWith = new Map(
      free.map((a) => [a, new Set(free.filter((b) => b.id > a.id && !clash(member, a, b)))]),
    );
    const extend = (candidates: Task[]): boolean => {
      this.note();
      return (
        this.mayGoOn() &&
        candidates.every((task) => {
          if (schedule.wouldOverflow(task)) return true;
          const later = required(goesWith, task);
          schedule.exchange(task.day, [], [task]);
          const isDone = extend(candidates.filter((other) => later.has(other)));
          schedule.exchange(task.day, [task], []);
          return isDone;
        })
      );
    };
    return extend(free);
  }

  private note(): void {
    const { member, schedule, model } = this;
    if (schedule.levels[HARD] > EPSILON) return;
    const tasks: Task[] = [];
    for (const day of schedule.days) for (const task of day) tasks.push(task);
    const sorts = tasks.map((task) => this.labels[task.id]).sort((a, b) => a - b);
    const km = model.world.travel.exists
      ? schedule.days.map((day) =>
          model.aggregates.map((each) => dayMeasure(each, member, day, model).toFixed(6)),
        )
      : "";
    const cost =
      schedule.levels[COST] +
      sum(tasks, (task) => goalCost(member, task) + changeCost(model, member, task));
    const key = `${sorts} ${km} ${Math.round(cost / EPSILON)}`;
    const known = this.patterns.get(key);
    if (known) known.lines.push(tasks);
    else this.patterns.set(key, this.patternOf(tasks, cost));
  }

  private patternOf(tasks: Task[], ownCost: number): Pattern {
    const { model, kind, member } = this;
    const days = daysOf(model.period).map((day) => this.schedule.days[day]);
    const total = (values: number[]) => sum(values, (value) => value);
    const standings = (aggregate: Aggregate) => {
      const daily = days.map((day) => dayMeasure(aggregate, member, day, model));
      return (aggregate.over === "days" ? daily : [total(daily)]).map(
        (measure) => Math.round((standingIn(aggregate, member.id, measure) ?? 0) * 1e7) / 1e7,
      );
    };
    const values = this.goals.map((goal) =>
      "minutes" in goal
        ? [
            most(days.flat(), ({ slot, job }) =>
              slot.job.station ? goal.minutes[member.id][job] : 0,
            ),
          ]
        : standings(goal),
    );
    const { totals, people } = addedUp(model);
    const cost =
      ownCost +
      sum(totals, (aggregate) => aggregate.weight * total(standings(aggregate))) +
      sum(people, ({ weight }) => weight * Number(days.flat().length > 0));
    const peaks = values.map((own) => Math.max(...own));
    return {
      kind,
      lines: [tasks],
      load: sum(days.flat(), (task) => task.load),
      cost: Math.abs(cost) < EPSILON ? 0 : cost,
      values,
      peaks,
    };
  }
}

/** Every line that breaks no hard rule and no cap, or nothing if there are too many to list. */
export function allPatterns(model: Model, isOver: () => boolean): Pattern[] | undefined {
  const caps = peakGoals(model).map((goal) => goal.limit?.max ?? Number.POSITIVE_INFINITY);
  let looked = 0;
  const mayGoOn = () => ++looked <= ENUMERATION.mostLines && (looked % 2000 !== 0 || !isOver());
  const listers = kindsOf(model).map((kind) => new LineLister(model, kind, mayGoOn));
  if (!listers.every((lister) => lister.list())) return undefined;
  return listers
    .flatMap(({ patterns }) => [...patterns.values()])
    .filter(({ peaks }) => peaks.every((peak, goal) => peak <= caps[goal] + EPSILON));
}
