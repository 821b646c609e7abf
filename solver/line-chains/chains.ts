import { isFree, type Member, type Task } from "../model/types.ts";
import type { Random } from "../run/random.ts";
import type { State } from "../state/state.ts";
import type { LineShape } from "./shape.ts";

/** One link of a chain: `taker` fills the vacancy of the link before, and may leave one of their own. */
interface Link {
  cost: number;
  before?: Link;
  taker?: Member;
  /** Missing where the taker had a day to spare, which ends the chain. */
  vacancy?: Task;
}

export interface Vacancy {
  task: Task;
  /** In this task's station and day, nobody may take this long or longer. */
  below: number;
  /** Who may not take it. */
  barred?: Member;
  /** Whether the chain may end with someone who already has their fewest days. */
  endsAnywhere: boolean;
}

/**
 * Fills a place by the chain of moves that adds least to line time: someone takes it and leaves their
 * job of that day, or gives up another day, and so on until it reaches someone with a day to spare.
 * It is a shortest augmenting path, with arcs priced by how much slower they make a station.
 */
export class ChainFinder {
  /** By job, quickest first. */
  private readonly ranking: Member[][];
  private readonly queue: Link[] = [];
  /** Stamps of the search that last reached each member's day, each member, and each group. */
  private readonly memberDaySeen: Int32Array;
  private readonly memberSeen: Int32Array;
  private readonly groupSeen: Int32Array;
  private readonly slowest: Float64Array;
  private readonly runnerUp: Float64Array;
  private readonly memberDayCost: Float64Array;
  private readonly memberCost: Float64Array;
  private stamp = 0;

  constructor(
    private readonly shape: LineShape,
    private readonly state: State,
    private readonly random: Random,
  ) {
    const { model, minutes, groups } = shape;
    this.ranking = [...model.world.jobs.keys()].map((_, job) =>
      random.shuffled(model.members).sort((a, b) => minutes[a.id][job] - minutes[b.id][job]),
    );
    this.memberDaySeen = new Int32Array(model.members.length * model.days);
    this.memberDayCost = new Float64Array(this.memberDaySeen.length);
    this.memberSeen = new Int32Array(model.members.length);
    this.memberCost = new Float64Array(model.members.length);
    this.groupSeen = new Int32Array(groups.length);
    this.slowest = new Float64Array(groups.length);
    this.runnerUp = new Float64Array(groups.length);
  }

  daysWorked(member: Member, block: number): number {
    const days = this.state.daysOf(member);
    let worked = 0;
    for (const day of this.shape.blocks[block]) if (days[day].length > 0) worked++;
    return worked;
  }

  /** Makes the moves of the cheapest chain within `allowance` minutes, and gives its cost, if there is one. */
  fill(vacancy: Vacancy, allowance: number, noise: number): number | undefined {
    const { queue, state } = this;
    this.stamp++;
    queue.length = 0;
    let link: Link | undefined = { cost: 0, vacancy: vacancy.task };
    let limit = allowance;
    for (; link?.vacancy; link = this.pop()) {
      if (
        link.taker &&
        link.cost > this.memberDayCost[this.memberDayOf(link.taker, link.vacancy.day)]
      )
        continue;
      if (link.taker)
        this.memberDayCost[this.memberDayOf(link.taker, link.vacancy.day)] =
          Number.NEGATIVE_INFINITY;
      limit = this.expand(link, link.vacancy, vacancy, limit, noise);
    }
    if (!link) return undefined;
    for (let step: Link = link; step.before?.vacancy && step.taker; step = step.before) {
      if (step.vacancy) state.remove(step.taker, step.vacancy);
      state.add(step.taker, step.before.vacancy);
    }
    return link.cost;
  }

  private memberDayOf(member: Member, day: number): number {
    return member.id * this.shape.model.days + day;
  }

  /** Queues everyone who could take a link's vacancy. Gives the limit, which a whole chain lowers. */
  private expand(link: Link, task: Task, root: Vacancy, allowance: number, noise: number): number {
    const { shape, state, stamp } = this;
    const group = shape.groupOf[task.id];
    const block = shape.blockOf[task.day];
    this.measure(group);
    const was = group < 0 ? Number.POSITIVE_INFINITY : this.slowest[group];
    const left =
      link.taker && shape.minutes[link.taker.id][task.job] === was ? this.runnerUp[group] : was;
    const below = group === shape.groupOf[root.task.id] ? root.below : Number.POSITIVE_INFINITY;
    let limit = allowance;
    for (const taker of this.ranking[task.job]) {
      const minutes = shape.minutes[taker.id][task.job];
      const base = link.cost + (group < 0 ? 0 : Math.max(minutes, left) - was);
      if (base > limit || minutes >= below) break;
      if (!isFree(taker, task) || (task === root.task && taker === root.barred)) continue;
      const cost = base + noise * this.random.next();
      const days = state.daysOf(taker);
      if (days[task.day].length > 0) {
        if (days[task.day][0] !== task) this.vacate(link, taker, days[task.day][0], cost);
        continue;
      }
      if (
        this.memberSeen[taker.id] === stamp &&
        (this.memberCost[taker.id] <= cost || this.hasTakenADay(link, taker))
      )
        continue;
      this.memberSeen[taker.id] = stamp;
      this.memberCost[taker.id] = cost;
      const worked = this.daysWorked(taker, block);
      const { min, max } = shape.quotas[taker.id][block];
      if (worked < (root.endsAnywhere ? max : min)) {
        this.push({ cost, before: link, taker });
        limit = Math.min(limit, cost);
      }
      for (const day of shape.blocks[block])
        if (days[day].length > 0) this.vacate(link, taker, days[day][0], cost);
    }
    return limit;
  }

  private hasTakenADay(link: Link, member: Member): boolean {
    for (let step: Link | undefined = link; step; step = step.before) {
      if (step.taker === member && step.vacancy?.day !== step.before?.vacancy?.day) return true;
    }
    return false;
  }

  private vacate(before: Link, taker: Member, vacancy: Task, cost: number): void {
    const placement = this.memberDayOf(taker, vacancy.day);
    if (
      (this.memberDaySeen[placement] === this.stamp && this.memberDayCost[placement] <= cost) ||
      !isFree(taker, vacancy)
    )
      return;
    this.memberDaySeen[placement] = this.stamp;
    this.memberDayCost[placement] = cost;
    this.push({ cost, before, taker, vacancy });
  }

  /** Notes a group's two slowest times, once for each search. */
  private measure(group: number): void {
    if (group < 0 || this.groupSeen[group] === this.stamp) return;
    let [slowest, runnerUp] = [0, 0];
    for (const task of this.shape.groups[group]) {
      for (const member of this.state.crews[task.id]) {
        const minutes = this.shape.minutes[member.id][task.job];
        runnerUp = Math.max(runnerUp, Math.min(slowest, minutes));
        slowest = Math.max(slowest, minutes);
      }
    }
    this.groupSeen[group] = this.stamp;
    this.slowest[group] = slowest;
    this.runnerUp[group] = runnerUp;
  }

  private push(link: Link): void {
    const { queue } = this;
    let index = queue.length;
    for (; index > 0 && queue[(index - 1) >> 1].cost > link.cost; index = (index - 1) >> 1)
      queue[index] = queue[(index - 1) >> 1];
    queue[index] = link;
  }

  private pop(): Link | undefined {
    const { queue } = this;
    const [first, last] = [queue[0], queue.pop()];
    if (!last || queue.length === 0) return last;
    let index = 0;
    for (let child = 1; child < queue.length; child = 2 * index + 1) {
      if (child + 1 < queue.length && queue[child + 1].cost < queue[child].cost) child++;
      if (queue[child].cost >= last.cost) break;
      queue[index] = queue[child];
      index = child;
    }
    queue[index] = last;
    return first;
  }
}
