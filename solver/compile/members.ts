import type { Span } from "../../roster/calendar.ts";
import { EPSILON, groupBy, most } from "../../roster/collections.ts";
import { levelsAbove } from "../../roster/fit.ts";
import { isAwayFromHome } from "../../roster/goals/measure.ts";
import type { Line } from "../../roster/line.ts";
import { impliedWeeklyMax } from "../../roster/orders.ts";
import { isKeptOff } from "../../roster/restrictions.ts";
import { overlapMinutes } from "../../roster/slot.ts";
import { regularsOf } from "../../roster/visits.ts";
import type { World } from "../../roster/world.ts";
import { HARD } from "../model/score.ts";
import type { Scope } from "../model/specification.ts";
import { FREE, HELD, isFree, type Member, type Task, WISHED } from "../model/types.ts";
import { isDaily, type Sum } from "../primitives/sum.ts";
import type { Term } from "../primitives/term.ts";
import type { Frame } from "./frame.ts";
import type { Weights } from "./goals.ts";
import { compilePersonRules } from "./rules/index.ts";
import { sumOf } from "./rules/sums.ts";
import type { Cut } from "./tasks.ts";

function commuteOf({ person }: Line, { travel, sites }: World): Member["commute"] {
  if (!travel.exists || !(person.base || person.livesAt)) return undefined;
  const km = (way: "out" | "back") =>
    Float64Array.from(sites.keys(), (site) => travel.commute(person, site, way).km);
  return { out: km("out"), back: km("back") };
}

/** Builds each person's part of a model: what they may work, what it costs, and their rules. */
export class MemberBuilder {
  /** What the wishes cost while nobody works. */
  goalOffset = 0;
  private readonly longest: number;
  private readonly changeable: Uint8Array;
  private readonly restricted: { task: Task; only: Set<string> }[];
  private readonly tasksByShift: Map<string, Task[]>;
  private readonly heldBy = new Map<string, { task: Task; pinned?: boolean }[]>();

  constructor(
    private readonly frame: Frame,
    private readonly cut: Cut,
    private readonly scope: Scope,
    private readonly weights: Weights,
    private readonly builtIn: Term[],
  ) {
    const { tasks, crews } = cut;
    this.longest = most(tasks, ({ from, to }) => to - from);
    this.changeable = Uint8Array.from(tasks, (task) => (task.changeable ? FREE : 0));
    this.restricted = tasks.flatMap((task) =>
      task.slot.shift.only ? { task, only: new Set(task.slot.shift.only) } : [],
    );
    this.tasksByShift = groupBy(tasks, (task) => task.slot.shift.id);
    for (const task of tasks) {
      for (const { assignment } of crews[task.id]) {
        const held = this.heldBy.get(assignment.person) ?? [];
        held.push({ task, pinned: assignment.pinned });
        this.heldBy.set(assignment.person, held);
      }
    }
  }

  /** `keepsMisfits` lets them keep a task that they hold but could not be given. */
  build(line: Line, id: number, keepsMisfits: (task: Task) => boolean): Member {
    const { frame, weights } = this;
    const { sums, terms, jobPenalties } = compilePersonRules(line.circumstances.rules, line, frame);
    const jobs = [...frame.world.jobs.values()];
    const above = jobs.map((job) => levelsAbove(line.person, job));
    const bannedJobs = above.map(
      (levels, job) => levels < 0 || !Number.isFinite(jobPenalties[job]),
    );
    const flags = this.openTo(line.whole, bannedJobs);

    const held: Task[] = [];
    for (const { task, pinned } of this.heldBy.get(line.person.id) ?? []) {
      const mayLeave = task.changeable || task.elapsed;
      const isFixed =
        pinned || line.person.guest || !mayLeave || !this.scope.mayMove(line.person.id);
      if (!isFixed && !flags[task.id] && !task.elapsed && !keepsMisfits(task)) continue;
      if (!isFixed && task.elapsed) flags[task.elapsed.id] = FREE;
      flags[task.id] = isFixed ? HELD : HELD | FREE;
      held.push(task);
    }

    const allTerms = [...this.builtIn, ...terms];
    const finitePenalties = jobPenalties.map((penalty) => (Number.isFinite(penalty) ? penalty : 0));
    const member: Member = {
      id,
      line,
      flags,
      held,
      movable: flags.some((flag) => flag & FREE),
      oneTaskADay: sums.some((sum) => this.leavesRoomForOne(sum)),
      sums,
      terms: allTerms.map((term) => ({ term, allowed: undefined, isLeftOut: undefined })),
      exclusive: allTerms.filter((term) => term.excludes && term.price.level === HARD),
      jobCosts: Float64Array.from(
        above,
        (levels) => Math.max(0, levels) * (weights.downgrade ?? 0),
      ),
      siteCosts: this.awayCosts(line),
      wishCosts: new Map(),
      dayCosts: undefined,
      commute: commuteOf(line, frame.world),
      jobPenalties: finitePenalties.some(Boolean) ? finitePenalties : undefined,
    };
    if (weights.wishes) this.addWishes(member, weights.wishes);
    if (weights.regulars) this.chargeStranger(member, weights.regulars);
    return member;
  }

  /** Shifts get only the hours that a week's lots leave. A repair may keep those that they have. */
  keepRoomForLots({ line, sums }: Member, isRepair: boolean): void {
    const { frame } = this;
    const max = line.circumstances.lots.length > 0 && impliedWeeklyMax(line, frame.world);
    if (!max) return;
    const spans = frame.spans("week").filter((week) => line.lotHours(week) > 0);
    const room = (week: Span) =>
      Math.max(max - line.lotHours(week), isRepair ? line.shiftHours(week) : 0);
    sums.push(...sumOf({}, { ...frame.hours, spans, windows: frame.windows(spans), max: room }));
  }

  /** Someone may leave a task that has begun, but then has the part that they have worked. */
  keepElapsed(member: Member): void {
    const { frame } = this;
    for (const task of member.held) {
      if (!task.elapsed || !isFree(member, task)) continue;
      const amounts = frame.amounts(`begun ${task.id}`, (other) =>
        Number(other === task || other === task.elapsed),
      );
      const spans = [{ first: task.day - frame.offset, last: task.day - frame.offset }];
      const once = () => 1;
      member.sums.push(
        ...sumOf({}, { amounts, spans, windows: frame.windows(spans), min: once, max: once }),
      );
    }
  }

  private awayCosts({ person }: Line): Float64Array | undefined {
    const { world } = this.frame;
    const weight = this.weights["away-from-home"];
    if (!weight || !person.home) return undefined;
    return Float64Array.from(world.sites.keys(), (site) =>
      isAwayFromHome(person, site, world) ? weight : 0,
    );
  }

  private leavesRoomForOne(sum: Sum): boolean {
    const { frame } = this;
    if (sum.price.level !== HARD || sum.counts !== "amounts" || !isDaily(sum)) return false;
    const least = frame.once(sum.amounts, () =>
      frame.tasks.reduce(
        (least, { id }) => Math.min(least, sum.amounts[id]),
        Number.POSITIVE_INFINITY,
      ),
    );
    return sum.max.every((max) => 2 * least > max + EPSILON);
  }

  private openTo(line: Line, bannedJobs: boolean[]): Uint8Array {
    const { tasks } = this.cut;
    if (!this.scope.mayMove(line.person.id) || line.person.guest)
      return new Uint8Array(tasks.length);
    const flags = this.changeable.slice();
    if (bannedJobs.includes(true)) {
      for (const task of tasks) if (bannedJobs[task.job]) flags[task.id] = 0;
    }
    if (line.person.restrictions || line.person.barredFrom || line.person.sites) {
      for (const { id, slot } of tasks)
        if (isKeptOff(line.person, slot.job, slot.shift)) flags[id] = 0;
    }
    for (const { task, only } of this.restricted) if (!only.has(line.person.id)) flags[task.id] = 0;
    for (const { declined, shift = "" } of line.circumstances.wishes) {
      if (declined) for (const { id } of this.tasksByShift.get(shift) ?? []) flags[id] = 0;
    }
    const { person } = line;
    for (const { id, slot } of person.from || person.until || person.skillsUntil ? tasks : []) {
      if (!line.isEmployed(slot.day) || levelsAbove(person, slot.job, slot.shift.date) < 0)
        flags[id] = 0;
    }
    for (const away of line.timeOff.away) {
      for (
        let id = this.firstTaskNear(away.from);
        id < tasks.length && tasks[id].from < away.to + NEAR;
        id++
      ) {
        if (overlapMinutes(tasks[id], away) > 0) flags[id] = 0;
      }
    }
    return flags;
  }

  /** The first task that could run past an instant. */
  private firstTaskNear(instant: number): number {
    const { tasks } = this.cut;
    let [low, high] = [0, tasks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tasks[middle].from < instant - NEAR - this.longest) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private chargeStranger({ line, flags, wishCosts }: Member, weight: number): void {
    const { frame } = this;
    const regulars = frame.once(regularsOf, () => regularsOf(frame.world));
    for (const { id, slot } of frame.tasks) {
      if (!flags[id] || regulars.get(slot.shift.site)?.has(line.person.id) !== false) continue;
      flags[id] |= WISHED;
      wishCosts.set(id, (wishCosts.get(id) ?? 0) + weight);
    }
  }

  private addWishes(member: Member, goalWeight: number): void {
    const { frame } = this;
    const { line } = member;
    for (const { shift, date, want, weight = 1 } of line.circumstances.wishes) {
      const ifWorked = goalWeight * (want ? -weight : weight);
      if (want) this.goalOffset -= ifWorked;
      const day = date ? line.calendar.dayOf(date) : frame.world.slot(shift ?? "").day;
      if (!line.calendar.inPeriod(day)) {
        const worked = date
          ? line.whole.works(day)
          : line.stints.some((stint) => stint.shift.id === shift);
        if (worked) this.goalOffset += ifWorked;
      } else if (date) {
        member.dayCosts ??= new Float64Array(frame.days);
        member.dayCosts[day + frame.offset] += ifWorked;
      } else {
        for (const { id } of this.tasksByShift.get(shift ?? "") ?? []) {
          member.flags[id] |= WISHED;
          member.wishCosts.set(id, (member.wishCosts.get(id) ?? 0) + ifWorked);
        }
      }
    }
  }
}

/** Tasks are in order of start to within this many minutes. */
const NEAR = 25 * 60;
