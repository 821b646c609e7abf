import { daysOf } from "../../../roster/calendar.ts";
import { EPSILON, groupBy, most, required, sum } from "../../../roster/collections.ts";
import type { GoalName } from "../../../roster/schema/index.ts";
import { COST, HARD } from "../../model/score.ts";
import { alongDay } from "../../model/trips.ts";
import {
  changeCost,
  clash,
  goalCost,
  isFixed,
  isFree,
  type Member,
  type Model,
  type Task,
} from "../../model/types.ts";
import { Cells } from "../../state/cells.ts";
import { Schedule } from "../../state/schedule.ts";
import { loadOf } from "../../state/team/limits.ts";
import { minutesTable } from "../../state/team/task-gauges.ts";
import { isLotGoal } from "../lots/problem.ts";

const WORST_PERSON_GOALS: readonly string[] = [
  "max-daily-load",
  "max-total-load",
  "max-daily-travel",
  "max-total-travel",
];
export const isWorstPersonGoal = (goal: GoalName) => WORST_PERSON_GOALS.includes(goal);
const PEAK_GOALS: readonly string[] = [...WORST_PERSON_GOALS, "cycle-time"];
const ADDED_UP_GOALS: readonly string[] = ["travel", "headcount"];

const MOST_TASKS = 150;
/** The most lines to look at, over all kinds of people. */
const MOST_LINES = 150_000;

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

const goalsOf = ({ teamGoals, teamCaps }: Model) =>
  [...new Set([...Object.keys(teamGoals), ...Object.keys(teamCaps)] as GoalName[])].filter(
    (goal) => !isLotGoal(goal),
  );

/** The goals and caps that take the worst over people, the weightiest first. */
export const peakGoals = (model: Model) =>
  goalsOf(model)
    .filter((goal) => PEAK_GOALS.includes(goal))
    .sort((a, b) => (model.teamGoals[b] ?? 0) - (model.teamGoals[a] ?? 0));

/** Whether people bear on each other only through cover and goals that take the worst. */
export function isSmallMinimax(model: Model): boolean {
  const isKnown = (goal: GoalName) =>
    PEAK_GOALS.includes(goal) || (ADDED_UP_GOALS.includes(goal) && !(goal in model.teamCaps));
  const isOnePlace = (options: Task[]) =>
    options.every(
      (task) => task.need === 1 && task.capacity === 1 && task.underCost === options[0].underCost,
    );
  return (
    model.purpose === "solve" &&
    model.tasks.filter((task) => !task.slot.context).length <= MOST_TASKS &&
    model.teamLimits.length === 0 &&
    peakGoals(model).length > 0 &&
    goalsOf(model).every(isKnown) &&
    model.works.every(({ options }) => options.length === 1 || isOnePlace(options))
  );
}

function kindsOf(model: Model, minutes: Float64Array[]): Member[][] {
  const countsMinutes = goalsOf(model).includes("cycle-time");
  const likeness = ({ id, line, flags, jobCosts, jobPenalties, wishCosts, dayCosts }: Member) =>
    JSON.stringify([
      [
        flags.join(""),
        jobCosts,
        jobPenalties,
        [...wishCosts],
        dayCosts,
        countsMinutes && minutes[id],
      ],
      [line.fte, line.circumstances.rules, line.circumstances.lots, line.timeOff.away],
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
  private readonly cells = new Cells();
  private readonly schedule: Schedule;
  private readonly goals: GoalName[];
  /** By task: what a pattern knows of it. */
  private readonly labels: number[];

  constructor(
    private readonly model: Model,
    private readonly kind: Member[],
    private readonly minutes: Float64Array,
    private readonly mayGoOn: () => boolean,
  ) {
    [this.member] = kind;
    this.schedule = new Schedule(this.member, model, this.cells);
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
    const fixed = member.held.filter((task) => isFixed(member, task));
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
          this.change(task, 1);
          const isDone = extend(candidates.filter((other) => later.has(other)));
          this.change(task, -1);
          return isDone;
        })
      );
    };
    for (const task of fixed) this.change(task, 1);
    return extend(free);
  }

  private change(task: Task, sign: number): void {
    const { schedule, cells, member, model } = this;
    schedule.change(task, sign);
    schedule.scoreTerms(task.day, task.day);
    cells.add(COST, sign * (goalCost(member, task) + changeCost(model, member, task)));
    cells.commit();
  }

  private note(): void {
    const { cells, schedule, model } = this;
    if (cells.values[HARD] > EPSILON) return;
    const tasks: Task[] = [];
    for (const day of schedule.days) for (const task of day) tasks.push(task);
    const sorts = tasks.map((task) => this.labels[task.id]).sort((a, b) => a - b);
    const km = model.world.travel.exists
      ? schedule.days.map((day) => alongDay(day, model.tripKm))
      : "";
    const key = `${sorts} ${km} ${Math.round(cells.values[COST] / EPSILON)}`;
    const known = this.patterns.get(key);
    if (known) known.lines.push(tasks);
    else this.patterns.set(key, this.patternOf(tasks));
  }

  private patternOf(tasks: Task[]): Pattern {
    const { model, kind, minutes } = this;
    const days = daysOf(model.period).map((day) => this.schedule.days[day]);
    const loads = days.map(loadOf);
    const km = days.map((day) => alongDay(day, model.tripKm));
    const total = (values: number[]) => sum(values, (value) => value);
    const values = this.goals.map((goal) => {
      if (goal === "cycle-time")
        return [most(days.flat(), ({ slot, job }) => (slot.job.station ? minutes[job] : 0))];
      const daily = goal.endsWith("load") ? loads : km;
      return (goal.startsWith("max-daily") ? daily : [total(daily)]).map(
        (value) => Math.round(value * 1e7) / 1e7,
      );
    });
    const { travel = 0, headcount = 0 } = model.teamGoals;
    const cost =
      this.cells.values[COST] + travel * total(km) + headcount * Number(days.flat().length > 0);
    const peaks = values.map((own) => Math.max(...own));
    return {
      kind,
      lines: [tasks],
      load: total(loads),
      cost: Math.abs(cost) < EPSILON ? 0 : cost,
      values,
      peaks,
    };
  }
}

/** Every line that breaks no hard rule and no cap, or nothing if there are too many to list. */
export function allPatterns(model: Model, isOver: () => boolean): Pattern[] | undefined {
  const minutes = minutesTable(model);
  const caps = peakGoals(model).map((goal) => model.teamCaps[goal] ?? Number.POSITIVE_INFINITY);
  let looked = 0;
  const mayGoOn = () => ++looked <= MOST_LINES && (looked % 2000 !== 0 || !isOver());
  const listers = kindsOf(model, minutes).map(
    (kind) => new LineLister(model, kind, minutes[kind[0].id], mayGoOn),
  );
  if (!listers.every((lister) => lister.list())) return undefined;
  return listers
    .flatMap(({ patterns }) => [...patterns.values()])
    .filter(({ peaks }) => peaks.every((peak, goal) => peak <= caps[goal] + EPSILON));
}
