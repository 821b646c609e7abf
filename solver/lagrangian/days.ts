import { cached, most, sum, unique } from "../../roster/collections.ts";
import type { DutySet } from "../columns/graph/duties.ts";
import { numbering } from "../model/numbering.ts";
import type { Task } from "../model/types.ts";

/** The duty with no task, which is the first of every day's. */
export const OFF = 0;

/** One day's duties, from the day off, each of which is an earlier one and one more task. */
interface DayDuties {
  tasks: (readonly Task[])[];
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

/** A member's duties, with their times. */
export interface DutyTable {
  days: DayDuties[];
  restMinutes: number;
}

function tableOf(open: readonly number[][], restMinutes: number, duties: DutySet): DutyTable {
  let endsBefore = [Number.NEGATIVE_INFINITY];
  const days = open.map((listed, day): DayDuties => {
    // A day with a fixed task is never planned anew.
    const own = listed[0] === duties.firstOn[day] ? listed : [duties.firstOn[day]];
    const places = new Map(own.map((duty, place) => [duty, place]));
    const tasks = own.map((duty) => duties.tasks[duty]);
    const from = Float64Array.from(tasks, (duty) => duty[0]?.from ?? Number.POSITIVE_INFINITY);
    const to = Float64Array.from(tasks, (duty) => duty.at(-1)?.to ?? Number.NEGATIVE_INFINITY);
    const ends = unique(to).sort((a, b) => a - b);
    const follows = Int32Array.from(from, (start) =>
      endsBefore.findLastIndex((end) => end + restMinutes <= start),
    );
    endsBefore = ends;
    return {
      tasks,
      parent: Int32Array.from(own, (duty) => places.get(duties.parent[duty]) ?? OFF),
      last: Int32Array.from(
        own,
        (duty) => duties.lastTask[duty] - (duties.model.tasksOn[day][0]?.id ?? 0),
      ),
      from,
      to,
      hours: Float64Array.from(tasks, (duty) => sum(duty, ({ hours }) => hours)),
      ends,
      endRank: Int32Array.from(to, (end) => ends.indexOf(end)),
      follows,
    };
  });
  return { days, restMinutes };
}

/** By member. Those who are alike share one. */
export function tablesOf(duties: DutySet): DutyTable[] {
  const numberOf = numbering();
  const shared = new Map<string, DutyTable>();
  return duties.model.members.map(({ id, terms }) => {
    const restMinutes = most(terms, ({ term }) => term.traits.rest ?? term.traits.wait ?? 0);
    const key = `${restMinutes} ${duties.openTo[id].map(numberOf)}`;
    return cached(shared, key, () => tableOf(duties.openTo[id], restMinutes, duties));
  });
}
