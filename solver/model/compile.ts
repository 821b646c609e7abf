import { groupBy, most } from "../../roster/collections.ts";
import type { AssignmentDiff } from "../../roster/diff.ts";
import type { Assignment, Goal, GoalName } from "../../roster/schema/index.ts";
import type { Stint } from "../../roster/slot.ts";
import type { World } from "../../roster/world.ts";
import { overlap, travelTime } from "../lower/sequences.ts";
import { tolerateTeam } from "../state/team/limits.ts";
import { OnePartTerm } from "../terms/same-day.ts";
import { type Brief, Remit } from "./brief.ts";
import { forcedOut } from "./forced-out.ts";
import { Frame } from "./frame.ts";
import { MemberBuilder } from "./members.ts";
import { COST, priceOf, TIE } from "./score.ts";
import { cutTasks } from "./tasks.ts";
import { daysFrom, demandMending, tolerateContext, tolerateGiven } from "./tolerance.ts";
import { Trips } from "./trips.ts";
import { FREE, HELD, type Member, type Model, type Task, type TeamLimit } from "./types.ts";

function weightsOf(goals: readonly Goal[]): Partial<Record<GoalName, number>> {
  const weights: Partial<Record<GoalName, number>> = {};
  for (const { goal, weight = 1 } of goals) weights[goal] = (weights[goal] ?? 0) + weight;
  return weights;
}

/** Each shift's crew once absences have taken people off. A re-solve also lets go of loose parts. */
function crewsAtStart(world: World, forced: AssignmentDiff, brief: Brief, remit: Remit) {
  const gone = new Set(forced.remove);
  const stays = ({ shift, pinned }: Assignment) =>
    brief.purpose === "repair" || pinned || !remit.mayChange(world.slot(shift));
  const kept = groupBy(forced.add.filter(stays), (assignment) => assignment.shift);
  const isLoosePart = ({ assignment, shift }: Stint) => {
    const { start, end, pinned, person } = assignment;
    if (brief.purpose === "repair" || pinned || !(start || end)) return false;
    const slot = world.slot(shift.id);
    return (
      remit.mayChange(slot) && remit.mayMove(person) && !world.line(person).timeOff.collision(slot)
    );
  };
  return (shift: string) => [
    ...world.crewOf(shift).filter((stint) => !gone.has(stint.assignment) && !isLoosePart(stint)),
    ...(kept.get(shift) ?? []).map((assignment) => world.stintOf(assignment)),
  ];
}

function weekendPartners(frame: Frame): Int32Array {
  const partners = new Int32Array(frame.days).fill(-1);
  for (const { first, last } of frame.world.calendar
    .weekends()
    .map((span) => frame.shifted(span))) {
    partners[first] = last;
    partners[last] = first;
  }
  return partners;
}

function teamLimitsOf(world: World): TeamLimit[] {
  return (world.plan.rules ?? []).flatMap((rule) => {
    if (rule.off) return [];
    if (rule.rule === "station-fit") return { rule, price: priceOf(rule) };
    if (rule.rule === "load-spread" || rule.rule === "level-present")
      return { rule, price: priceOf(rule, 8) };
    return [];
  });
}

/** The tasks that a member had before absences took any away. */
function givenTasks(
  member: Member,
  model: Model,
  lost: readonly { shift: string }[] = [],
): readonly Task[] {
  if (lost.length === 0) return member.held;
  const shifts = new Set(lost.map(({ shift }) => shift));
  const whole = model.tasks.filter((task) => !task.isPart && shifts.has(task.slot.shift.id));
  const others = member.held.filter((task) => !shifts.has(task.slot.shift.id));
  return [...others, ...whole].sort((a, b) => a.id - b.id);
}

function pricingsFor(world: World, { caps = {}, ...brief }: Brief): Model["pricings"] {
  const capped = (["cover", "open-hours", "wishes", "downgrade"] as const).filter(
    (goal) => goal in caps,
  );
  return Object.fromEntries(
    capped.map((goal) => [goal, compile(world, { ...brief, goals: [{ goal }] })]),
  );
}

export function compile(world: World, brief: Brief): Model {
  const isRepair = brief.purpose === "repair";
  const remit = new Remit(world, brief);
  const forced = forcedOut(world, remit);
  const weights = weightsOf(brief.goals ?? world.plan.goals ?? []);
  const cut = cutTasks(world, crewsAtStart(world, forced, brief, remit), brief, remit, weights);
  const { tasks, works, untouched } = cut;
  const frame = new Frame(world, tasks);
  const trips = new Trips(world);

  const builtIn = [overlap(frame)];
  if (world.travel.exists) builtIn.push(travelTime(frame, trips));
  if (tasks.some((task) => task.isPart))
    builtIn.push(new OnePartTerm(priceOf({}), frame.per("day")));
  const builder = new MemberBuilder(frame, cut, remit, weights, builtIn);
  const toMend = groupBy(brief.mend ?? [], (finding) => finding.people[0]);
  const members = [...world.lines.values()].map((line, id) => {
    const misfits = toMend
      .get(line.person.id)
      ?.filter(({ rule }) => rule === "skill" || rule === "least-fit");
    const isToMend = (task: Task) =>
      misfits?.some(({ shifts }) => shifts.includes(task.slot.shift.id));
    return builder.build(line, id, (task) => isRepair && !isToMend(task));
  });

  const { cover, "open-hours": openHours, wishes, downgrade, ...teamGoals } = weights;
  const shortTerms = new Set(
    members.flatMap((member) => member.exclusive).filter((term) => !("places" in term)),
  );
  const model: Model = {
    world,
    purpose: brief.purpose,
    days: frame.days,
    period: frame.period,
    weekendPartner: weekendPartners(frame),
    tasks,
    tasksOn: daysFrom(tasks, frame.days),
    works,
    members,
    reach: most(shortTerms, (term) => most(term.windows.spans, ({ first, last }) => last - first)),
    tripKm: trips.km,
    tripMinutes: trips.minutes,
    ranksOpen: !isRepair,
    goalLevel: isRepair ? TIE : COST,
    ignoresTies: brief.ignoresTies,
    teamGoals,
    teamCaps: brief.caps ?? {},
    pricings: pricingsFor(world, brief),
    teamLimits: teamLimitsOf(world),
    changeCost: brief.changeCost ?? Number(isRepair),
    goalOffset: builder.goalOffset,
    untouched,
  };

  const lost = groupBy(forced.remove, (assignment) => assignment.person);
  const given = members.map((member) => givenTasks(member, model, lost.get(member.line.person.id)));
  for (const member of members) {
    if (isRepair) tolerateGiven(member, given[member.id], model, frame);
    for (const finding of toMend.get(member.line.person.id) ?? [])
      demandMending(member, finding, frame);
    tolerateContext(member, model);
  }
  if (isRepair) tolerateTeam(model, given, brief.mend ?? []);
  return variantOf(model, brief);
}

/** A model with a brief's bans and ranking. It shares all the rest, and its solutions suit the original. */
export function variantOf(
  model: Model,
  { bans = [], fewestLost }: Pick<Brief, "bans" | "fewestLost">,
): Model {
  const banned = groupBy(bans, ([member]) => member);
  const members = model.members.map((member) => {
    const tasks = banned.get(member.id);
    if (!tasks) return member;
    const flags = member.flags.slice();
    for (const [, task] of tasks) if (!(flags[task] & HELD)) flags[task] &= ~FREE;
    return { ...member, flags };
  });
  return { ...model, members, ranksOpen: fewestLost ?? model.ranksOpen };
}
