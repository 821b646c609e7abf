import { unique } from "../../roster/collections.ts";
import type { AssignmentDiff } from "../../roster/diff.ts";
import { partAssignment } from "../../roster/edits/parts.ts";
import type { Assignment } from "../../roster/schema/index.ts";
import type { Stint } from "../../roster/slot.ts";
import { FREE, fixedTasks, type Member, type Model, type Solution, type Task } from "./types.ts";

/** What everyone holds at the start. */
export const heldSolution = (model: Model): Solution =>
  model.members.map((member) => member.held.map((task) => task.id));

/** The same with some assignments more. Parts, and any that the model does not allow, are left out. */
export const heldWith = (model: Model, added: readonly Assignment[]): Solution =>
  model.members.map((member) => {
    const own = added.filter(({ person }) => person === member.line.person.id);
    const isAdded = (task: Task) => own.some(({ shift }) => shift === task.slot.shift.id);
    const gains = model.tasks.filter(
      (task) => member.flags[task.id] & FREE && !task.isPart && isAdded(task),
    );
    return unique([...member.held, ...gains].map((task) => task.id)).sort((a, b) => a - b);
  });

/** Only what may not be changed. */
export const fixedSolution = (model: Model): Solution =>
  model.members.map((member) => fixedTasks(member).map((task) => task.id));

function assignmentFor({ line }: Member, task: Task, model: Model): Assignment {
  const { slot } = task;
  // A part that someone holds stands for their own assignment, pin and all.
  if ("assignment" in slot) return (slot as Stint).assignment;
  const person = line.person.id;
  if (task.isPart) return partAssignment(slot, task, person, model.world);
  const given = model.world.find({ shift: slot.shift.id, person });
  return given?.from === task.from && given.to === task.to
    ? given.assignment
    : { shift: slot.shift.id, person };
}

/** What turns the roster that a model was compiled from into a solution. */
export function diffOf(model: Model, solution: Solution): AssignmentDiff {
  const diff: AssignmentDiff = { add: [], remove: [] };
  const untouched = new Set(model.untouched);
  for (const member of model.members) {
    const given = new Set(member.line.stints.map((stint) => stint.assignment));
    for (const id of solution[member.id]) {
      const assignment = assignmentFor(member, model.tasks[id], model);
      if (!given.delete(assignment) && !model.tasks[id].slot.context) diff.add.push(assignment);
    }
    for (const assignment of given) if (!untouched.has(assignment)) diff.remove.push(assignment);
  }
  return diff;
}
