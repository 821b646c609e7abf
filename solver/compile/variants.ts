import { count, groupBy } from "../../roster/collections.ts";
import { COST, HARD, priceOf } from "../model/score.ts";
import type { Variant } from "../model/specification.ts";
import { FREE, HELD, isHeld, type Member, type Model, type Task } from "../model/types.ts";
import { Windows } from "../model/windows.ts";
import type { Sum } from "../primitives/sum.ts";
import { sumWith } from "../primitives/sum.ts";
import { openWeightOf } from "./tasks.ts";

function withBans(member: Member, bans: Variant["bans"]): Uint8Array {
  if (!bans) return member.flags;
  const flags = member.flags.slice();
  for (const [, task] of bans) if (!(flags[task] & HELD)) flags[task] &= ~FREE;
  return flags;
}

/** Hard copies of the soft limits on a member's hours. */
const withoutOvertime = ({ sums }: Member): Sum[] =>
  sums
    .filter(({ isHours, price }) => isHours && price.level !== HARD)
    .map((sum) => ({ ...sum, min: new Float64Array(sum.min.length), price: priceOf({}, 8) }));

/** Costs `step` once a member gains or loses a task. One gain outweighs all losses, so none cancel. */
function beingAsked(member: Member, { tasks, days }: Model, step: number): Sum {
  const isKept = (task: Task) => !task.isElapsed && isHeld(member, task);
  const held = count(tasks, isKept);
  return sumWith({
    amounts: Float64Array.from(tasks, (task) => (task.isElapsed ? 0 : isKept(task) ? 1 : held + 1)),
    windows: new Windows([{ first: 0, last: days - 1 }], days),
    min: Float64Array.of(held),
    max: Float64Array.of(held),
    price: { level: COST, step, weight: 0 },
  });
}

/** A model with other bans and priorities. It shares all the rest, and its solutions suit the original. */
export function variantOf(model: Model, variant: Variant): Model {
  const { bans = [], fewestLost, noOvertime, askingCost } = variant;
  const banned = groupBy(bans, ([member]) => member);
  const members = model.members.map((member) => ({
    ...member,
    flags: withBans(member, banned.get(member.id)),
    sums: [
      ...member.sums,
      ...(noOvertime ? withoutOvertime(member) : []),
      ...(askingCost ? [beingAsked(member, model, askingCost)] : []),
    ],
  }));
  const works = fewestLost
    ? model.works.map((work) => ({
        ...work,
        openWeight: work.openWeight || openWeightOf(work.options[0].slot),
      }))
    : model.works;
  return { ...model, members, works };
}
