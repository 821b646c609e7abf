import { cached, unique } from "../../../roster/collections.ts";
import { isFor } from "../../../roster/groups.ts";
import { meetings } from "../../../roster/rules/apart.ts";
import type { RuleOf } from "../../../roster/rules/index.ts";
import { openTimes, piecesOf } from "../../../roster/rules/open-times.ts";
import { isCounted } from "../../../roster/rules/present.ts";
import { watchesOf } from "../../../roster/rules/watches.ts";
import { type Interval, leastOf } from "../../../roster/slot.ts";
import { priceOf } from "../../model/score.ts";
import type { Task, Team } from "../../model/types.ts";
import type { Frame } from "../frame.ts";

/** The rules on who is at work with whom. */

/** See `priceOf`. */
const HOURS_A_SHIFT = 8;

const hoursOf = ({ from, to }: Interval) => (to - from) / 60;

const membersFor = (rule: RuleOf<"apart" | "together">, { world }: Frame) =>
  world.plan.people.flatMap((person, member) => (isFor(rule, person) ? member : []));

export function present(rule: RuleOf<"present">, frame: Frame): Partial<Team> {
  const { world } = frame;
  const pieces = watchesOf(rule, world).flatMap((watch) =>
    piecesOf(
      watch,
      watch.slots.flatMap(({ shift }) => frame.tasksOfShift(shift.id).map(({ slot }) => slot)),
    ),
  );
  // A person counts on a task or does not, whichever piece of it is looked at.
  const counted = world.plan.people.map(() => new Map<Task, number>());
  const counts = (member: number, task: Task) => {
    const person = world.plan.people[member];
    return cached(counted[member], task, () => Number(isCounted(rule, person, task.slot, world)));
  };
  const bounded = (sign: number, limit: number) => ({
    groups: pieces.map(({ slots }) => frame.tasksIn(slots)),
    least: pieces.map(() => sign * limit),
    amounts: pieces.map(hoursOf),
    worth: (member: number, task: Task) => sign * counts(member, task),
    price: priceOf(rule, HOURS_A_SHIFT),
  });
  return {
    crewSums: [
      ...(rule.min ? [bounded(1, rule.min)] : []),
      ...(rule.max === undefined ? [] : [bounded(-1, rule.max)]),
    ],
  };
}

/** The safe minimum of each shift that has one. Of work with a choice of times, any will do. */
export function safeMinimums(frame: Frame): Partial<Team> {
  const rows = [...frame.world.work.values()].flatMap((options) => {
    const least = leastOf(options);
    if (least === 0) return [];
    const tasks = options.flatMap(({ shift }) => frame.tasksOfShift(shift.id));
    const part = tasks.find(({ isPart }) => isPart);
    if (!part) return { tasks, least };
    const { id } = part.slot.shift;
    const slots = frame.tasksOfShift(id).map(({ slot }) => slot);
    return piecesOf(frame.world.slot(id), slots).map((piece) => ({
      tasks: frame.tasksIn(piece.slots),
      least,
    }));
  });
  if (rows.length === 0) return {};
  return {
    crewSums: [
      {
        groups: rows.map(({ tasks }) => tasks),
        least: rows.map(({ least }) => least),
        amounts: rows.map(() => 1),
        worth: () => 1,
        price: priceOf({}),
      },
    ],
  };
}

export function apart(rule: RuleOf<"apart">, frame: Frame): Partial<Team> {
  const members = membersFor(rule, frame);
  const slots = frame.ownTasks.map(({ slot }) => slot);
  const price = priceOf(rule);
  const worked = [...frame.world.lines.values()].flatMap(({ person, stints }) =>
    isFor(rule, person) ? stints : [],
  );
  // "At most one at any moment" takes fewer and tighter rows, but cannot let one pair's meeting stand.
  if (rule.weight === undefined && !rule.max && meetings(worked).length === 0) {
    const times = openTimes(slots).filter((time) => time.slots.some((slot) => !slot.context));
    const groups = times.map((time) => frame.tasksIn(time.slots));
    const isApart = new Set(members);
    return {
      crewSums: [
        {
          groups,
          least: groups.map(() => -1),
          amounts: groups.map(() => 1),
          worth: (member) => -Number(isApart.has(member)),
          price,
        },
      ],
    };
  }
  const pairs = [
    ...frame.ownTasks.flatMap((task) =>
      task.slot.context || task.to === task.from ? [] : [[task, task]],
    ),
    ...meetings(slots).flatMap((pair) => [frame.tasksIn(pair), frame.tasksIn(pair).reverse()]),
  ];
  const groups = pairs.map(unique);
  return {
    crewSums: members.flatMap((one, index) =>
      members.slice(index + 1).map((other) => ({
        groups,
        least: groups.map(() => -1),
        amounts: groups.map(() => 1),
        allowance: rule.max,
        worth: (member: number, task: Task, group: number) =>
          -Number(task === pairs[group][[one, other].indexOf(member)]),
        price,
      })),
    ),
  };
}

export function together(rule: RuleOf<"together">, frame: Frame): Partial<Team> {
  const isPartner = frame.world.plan.people.map(({ id }) => rule.with.includes(id));
  const times = openTimes(frame.ownTasks.map(({ slot }) => slot));
  const groups = times.map(({ slots }) => frame.tasksIn(slots));
  return {
    crewSums: membersFor(rule, frame)
      .filter((member) => !isPartner[member])
      .map((own) => ({
        groups,
        least: groups.map(() => 0),
        amounts: times.map(hoursOf),
        worth: (member: number, { slot }: Task) =>
          member === own ? -Number(!slot.context) : Number(isPartner[member]),
        price: priceOf(rule, HOURS_A_SHIFT),
      })),
  };
}
