import { EPSILON, most, unique } from "../../roster/collections.ts";
import { clash, type Member, type Model, type Sum, type Task } from "../model/types.ts";

/** The duty with no task, which is the first of every day's. */
export const OFF = 0;
const MOST_DUTIES_A_DAY = 4000;

/** The sets of tasks that one person could work on one day. Each is an earlier duty and one more task. */
export interface DayDuties {
  tasks: Task[][];
  parent: Int32Array;
  /** The last task's place in the day's tasks. */
  last: Int32Array;
  from: Float64Array;
  to: Float64Array;
  hours: Float64Array;
  /** The place of its end among the day's different ends; 0 for the day off. */
  endRank: Int32Array;
  ends: number[];
  /** The highest `endRank` of the day before that leaves enough rest. */
  follows: Int32Array;
}

/** The duties of all the members whose rules on a single day are the same. */
export interface Catalogue {
  days: DayDuties[];
  restMinutes: number;
}

export const isDaily = ({ windows }: Sum) =>
  windows.spans.every(({ first, last }) => first === last);

function restMinutesOf({ line }: Member): number {
  return most(line.circumstances.rules, (rule) => {
    if (rule.rule === "gap") return rule.minutes;
    return rule.rule === "rest-between-days" || rule.rule === "daily-rest" ? rule.min * 60 : 0;
  });
}

/** Nothing if there are too many. */
function listDuties(member: Member, sums: readonly Sum[], tasks: readonly Task[]) {
  const listed = { tasks: [[] as Task[]], parent: [OFF], last: [0] };
  const clashes = tasks.map((a) => tasks.map((b) => a.id < b.id && clash(member, a, b)));
  const limits = sums.flatMap(({ amounts, windows, max }) =>
    amounts && tasks.length > 0 ? { amounts, max: max[windows.firstAt[tasks[0].day]] } : [],
  );
  const extend = (duty: number, candidates: readonly number[]) => {
    for (const index of candidates) {
      if (listed.tasks.length > MOST_DUTIES_A_DAY) return;
      const longer = [...listed.tasks[duty], tasks[index]];
      const isOver = limits.some(
        ({ amounts, max }) =>
          longer.reduce((total, { id }) => total + amounts[id], 0) > max + EPSILON,
      );
      if (isOver) continue;
      listed.parent.push(duty);
      listed.last.push(index);
      extend(
        listed.tasks.push(longer) - 1,
        candidates.filter((later) => later > index && !clashes[index][later]),
      );
    }
  };
  extend(
    OFF,
    [...tasks.keys()].filter((index) => tasks[index].changeable),
  );
  return listed.tasks.length > MOST_DUTIES_A_DAY ? undefined : listed;
}

function catalogueOf(member: Member, model: Model): Catalogue | undefined {
  const restMinutes = restMinutesOf(member);
  const sums = member.sums.filter(isDaily);
  const days: DayDuties[] = [];
  for (const today of model.tasksOn) {
    const listed = listDuties(member, sums, today);
    if (!listed) return undefined;
    const { tasks, parent, last } = listed;
    const from = new Float64Array(tasks.length).fill(Number.POSITIVE_INFINITY);
    const to = new Float64Array(tasks.length).fill(Number.NEGATIVE_INFINITY);
    const hours = new Float64Array(tasks.length);
    for (let duty = 1; duty < tasks.length; duty++) {
      from[duty] = tasks[duty][0].from;
      to[duty] = today[last[duty]].to;
      hours[duty] = hours[parent[duty]] + today[last[duty]].hours;
    }
    const ends = unique(to).sort((a, b) => a - b);
    const endsBefore = days.at(-1)?.ends ?? [Number.NEGATIVE_INFINITY];
    days.push({
      tasks,
      parent: Int32Array.from(parent),
      last: Int32Array.from(last),
      from,
      to,
      hours,
      ends,
      endRank: Int32Array.from(to, (end) => ends.indexOf(end)),
      follows: Int32Array.from(from, (start) =>
        endsBefore.findLastIndex((end) => end + restMinutes <= start),
      ),
    });
  }
  return { days, restMinutes };
}

/** By member; nothing if some day has too many duties to list. */
export function cataloguesOf(model: Model): Catalogue[] | undefined {
  const terms = unique(model.members.flatMap((member) => member.exclusive));
  const shared = new Map<string, Catalogue>();
  const catalogues: Catalogue[] = [];
  for (const member of model.members) {
    const limits = member.sums.filter(isDaily).map(({ rule, max }) => [rule, ...max]);
    const key = JSON.stringify([member.exclusive.map((term) => terms.indexOf(term)), limits]);
    const catalogue = shared.get(key) ?? catalogueOf(member, model);
    if (!catalogue) return undefined;
    shared.set(key, catalogue);
    catalogues.push(catalogue);
  }
  return catalogues;
}
