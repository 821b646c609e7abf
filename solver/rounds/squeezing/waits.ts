import { most } from "../../../roster/collections.ts";
import { HARD } from "../../model/score.ts";
import type { Member, Model } from "../../model/types.ts";
import { hardSums } from "../network.ts";

/** The most minutes that any term asks for between one task and the next. */
export const longestWait = ({ members }: Model) =>
  most(members, ({ terms }) => most(terms, ({ term }) => term.traits.wait ?? 0));

/** Whether any chain of a day's tasks is legal for a member, whatever they do on other days. */
export function onlyWaits(model: Model, member: Member, wait: number): boolean {
  if (hardSums(member).length > 0) return false;
  if (member.terms.some(({ term }) => term.price.level === HARD && term.traits.wait === undefined))
    return false;
  let end = Number.NEGATIVE_INFINITY;
  for (const tasks of model.tasksOn) {
    if (tasks.length > 0 && tasks[0].from < end + wait) return false;
    for (const task of tasks) end = Math.max(end, task.to);
  }
  return true;
}
