import { isFree, type Member, type Model, type Task } from "../model/types.ts";
import type { Random } from "../run/random.ts";
import type { State } from "../state/state.ts";
import type { Focus } from "./focus.ts";
import { MOVES } from "./parameters.ts";

/** Changes a state at random, and says whether it could. The caller scores, and keeps or undoes. */
export type Move = (walk: Walk) => boolean;

/** The steps that moves are made of. None of them touches a task that is fixed or banned. */
export class Walk {
  readonly model: Model;
  /** The tasks that `take` has pushed out of lines since the move began. */
  readonly ejected: Task[] = [];
  /** By how much the move in hand may raise the weighted score, and still be kept. */
  allowance = 0;

  constructor(
    readonly state: State,
    readonly random: Random,
    readonly focus: Focus,
  ) {
    this.model = state.model;
  }

  isLacking(task: Task): boolean {
    const size = this.state.crews[task.id].length;
    if (size >= task.need || this.state.cover.lacking(task.work) === 0) return false;
    return size > 0 || !this.staffedOption(task);
  }

  /** Where a task's work has options to choose among: the one that has people, if any has. */
  staffedOption(task: Task): Task | undefined {
    const { options, mostStaffed } = this.model.works[task.work];
    if (mostStaffed >= options.length) return undefined;
    for (const option of options) {
      if (this.state.crews[option.id].length > 0) return option;
    }
    return undefined;
  }

  taskOn(day: number): Task | undefined {
    const tasks = this.model.tasksOn[day];
    return tasks.length > 0 ? this.random.pick(tasks) : undefined;
  }

  /** A task of that day that lacks people, and that the member, if one is given, may take. */
  lackingOn(day: number, member?: Member): Task | undefined {
    const tasks = this.model.tasksOn[day];
    const offset = this.random.below(tasks.length);
    for (let step = 0; step < tasks.length; step++) {
      const task = tasks[(offset + step) % tasks.length];
      if (this.isLacking(task) && (!member || this.mayGain(member, task))) return task;
    }
    return undefined;
  }

  /** One of a member's tasks on a day that they may give up. */
  heldOn(member: Member, day: number): Task | undefined {
    const tasks = this.state.daysOf(member)[day];
    const task = tasks.length > 0 ? this.random.pick(tasks) : undefined;
    return task && isFree(member, task) ? task : undefined;
  }

  /** Someone on a task who may give it up. */
  holderOf(task: Task): Member | undefined {
    const crew = this.state.crews[task.id];
    const member = crew.length > 0 ? this.random.pick(crew) : undefined;
    return member && isFree(member, task) ? member : undefined;
  }

  mayGain(member: Member, task: Task): boolean {
    return isFree(member, task) && !this.state.has(member, task);
  }

  /** Someone who may take a task; if one is found soon, someone who need give up nothing for it. */
  takerFor(task: Task): Member | undefined {
    let taker: Member | undefined;
    for (let tries = 1 + this.random.below(MOVES.tries * 2); tries > 0; tries--) {
      const member = this.focus.member();
      if (!this.mayGain(member, task)) continue;
      taker = member;
      if (this.fits(member, task)) break;
    }
    return taker;
  }

  /** Whether a task clashes with none of a member's, and takes no hard sum over its maximum. */
  fits(member: Member, task: Task): boolean {
    const schedule = this.state.schedules[member.id];
    return !schedule.clashWith(task) && !schedule.wouldOverflow(task);
  }

  /** Puts a member on a task, in place of their own tasks that clash with it. */
  take(member: Member, task: Task): boolean {
    const { state } = this;
    const schedule = state.schedules[member.id];
    for (let other = schedule.clashWith(task); other; other = schedule.clashWith(task)) {
      if (!this.eject(member, other)) return false;
    }
    if (schedule.wouldOverflow(task)) {
      const other = this.heldOn(member, task.day) ?? this.heldOn(member, this.dayNear(task.day, 6));
      if (other) this.eject(member, other);
    }
    state.add(member, task);
    return true;
  }

  /** Makes room on a task that is full, or whose work is staffed at another time. */
  vacate(task: Task): boolean {
    const { state } = this;
    const staffed = this.staffedOption(task);
    if (staffed && staffed !== task) return this.clear(staffed);
    const size = state.crews[task.id].length;
    if (size < task.need || (size < task.capacity && this.random.chance(0.3))) return true;
    const holder = this.holderOf(task);
    if (holder) state.remove(holder, task);
    return holder !== undefined || size < task.capacity;
  }

  /** Takes everyone off a task. */
  clear(task: Task): boolean {
    const crew = this.state.crews[task.id];
    while (crew.length > 0) {
      if (!isFree(crew[0], task)) return false;
      this.state.remove(crew[0], task);
    }
    return true;
  }

  /** Takes a member off all of a day's tasks that they may give up. */
  clearDay(member: Member, day: number): void {
    const tasks = this.state.daysOf(member)[day];
    for (let index = tasks.length - 1; index >= 0; index--) {
      if (isFree(member, tasks[index])) this.eject(member, tasks[index]);
    }
  }

  /** Moves a task from one member to another, as it is. */
  hand(task: Task, from: Member, to: Member): boolean {
    if (!isFree(from, task) || !this.mayGain(to, task)) return false;
    this.state.remove(from, task);
    this.state.add(to, task);
    return true;
  }

  dayNear(day: number, radius: number): number {
    const { first, last } = this.model.period;
    const [from, to] = [Math.max(first, day - radius), Math.min(last, day + radius)];
    return from + this.random.below(to - from + 1);
  }

  private eject(member: Member, task: Task): boolean {
    if (!isFree(member, task) || task.isElapsed) return false;
    this.state.remove(member, task);
    if (task.elapsed) this.state.add(member, task.elapsed);
    this.ejected.push(task.elapsed ? this.model.works[task.work].options[1] : task);
    return true;
  }
}
