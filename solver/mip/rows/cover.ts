import { count } from "../../../roster/collections.ts";
import { COST, OPEN } from "../../model/score.ts";
import type { Model, Task, Work } from "../../model/types.ts";
import { Linear } from "../program.ts";
import { type Sheet, total } from "../sheet.ts";

const atLeastZero = (sheet: Sheet, sum: Linear) =>
  sum.isConstant ? new Linear(Math.max(0, sum.constant)) : sheet.largestOf([sum]);

/** For each option of a choice, 1 if it has people. */
function staffedOptions(
  sheet: Sheet,
  { options, mostStaffed }: Work,
  crews: readonly Linear[],
): Linear[] {
  const staffed = options.map(({ id, capacity }) => {
    const crew = crews[id];
    if (crew.constant > 0 || crew.isConstant) return new Linear(Math.sign(crew.constant));
    if (capacity <= 1) return crew;
    const chosen = Linear.of(sheet.binary());
    sheet.notAbove(crew, new Linear().plus(chosen, capacity));
    sheet.notAbove(chosen, crew);
    return chosen;
  });
  sheet.atMost(
    total(staffed),
    Math.max(
      mostStaffed,
      count(staffed, (sum) => sum.constant),
    ),
  );
  return staffed;
}

/** A task's open places, and its people over `need`. */
export interface Cover {
  task: Task;
  open: Linear;
  surplus: Linear;
}

/** `crews` is, by task, the number of people on it. */
export function addCover(sheet: Sheet, model: Model, crews: readonly Linear[]): Cover[] {
  const covers: Cover[] = [];
  for (const work of model.works) {
    const { options, target } = work;
    for (const { id, capacity } of options) {
      if (!crews[id].isConstant) sheet.atMost(crews[id], Math.max(capacity, crews[id].constant));
    }
    const staffed = options.length > 1 ? staffedOptions(sheet, work, crews) : [new Linear(1)];
    const over = (task: Task) =>
      task.capacity <= task.need && crews[task.id].constant <= task.need
        ? new Linear()
        : atLeastZero(sheet, total([crews[task.id]], -task.need));
    const lacking = new Linear();
    if (target === undefined) {
      // With no option staffed, the first one's places are open.
      const due = staffed.with(0, new Linear(1).plus(total(staffed.slice(1)), -1));
      options.forEach((task, index) => {
        const surplus = over(task);
        const open = atLeastZero(
          sheet,
          new Linear().plus(due[index], task.need).plus(crews[task.id], -1),
        );
        lacking.plus(open);
        covers.push({ task, open, surplus });
        sheet.charge(model.goalLevel, open, task.underCost);
        sheet.charge(model.goalLevel, surplus, task.overCost);
      });
    } else if (target > 0) {
      const short = new Linear(target);
      for (const task of options) short.plus(crews[task.id], -1).plus(over(task));
      lacking.plus(atLeastZero(sheet, short));
    }
    sheet.charge(OPEN, lacking, work.openWeight);
    sheet.charge(COST, lacking, work.lossCost);
  }
  return covers;
}
