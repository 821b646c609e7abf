import { HELD, type Member, type Model, type Solution } from "../model/types.ts";

/** The same model, in which some members keep their lines of a solution and have no rules to meet. */
export function withHeldStill(model: Model, ids: readonly number[], solution: Solution): Model {
  const heldStill = (member: Member): Member => {
    const flags = new Uint8Array(model.tasks.length);
    for (const task of solution[member.id]) flags[task] = HELD;
    const held = solution[member.id].map((task) => model.tasks[task]);
    return { ...member, flags, held, movable: false, sums: [], terms: [], exclusive: [] };
  };
  return {
    ...model,
    members: model.members.map((member) => (ids.includes(member.id) ? heldStill(member) : member)),
  };
}
