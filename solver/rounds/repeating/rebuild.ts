import {
  commuteKm,
  goalCost,
  isFree,
  type Member,
  type Model,
  type Task,
} from "../../model/types.ts";
import type { Move, Walk } from "../../search/walk.ts";
import { aimsOf } from "../aims.ts";
import { REBUILD } from "../parameters.ts";

/**
 * Ruin and recreate, after Christiaens and Vanden Berghe: strings of visits are taken out of a few
 * rounds that pass near each other, and each visit is put back where it adds least.
 */
class Rebuilder {
  /** By task: the first options of the works of its day that are nearest in place and time. */
  private readonly near: (Task[] | undefined)[] = [];
  private readonly perKm: number;

  constructor(private readonly model: Model) {
    this.perKm = aimsOf(model).perKm || 1;
  }

  move(walk: Walk): boolean {
    const { random, state, focus } = walk;
    const day = focus.day();
    const seed = (random.chance(0.3) && walk.lackingOn(day)) || walk.taskOn(day);
    if (!seed) return false;
    const [loose, team] = [new Set<number>(), new Set<Member>()];
    let strings = 1 + random.below(REBUILD.mostStrings);
    for (const task of this.nearTo(seed)) {
      const staffed = this.model.works[task.work].options.find(
        ({ id }) => state.crews[id].length > 0,
      );
      if (state.cover.lacking(task.work) > 0 && random.chance(0.5)) loose.add(task.work);
      const member = staffed?.day === day ? walk.holderOf(staffed) : undefined;
      if (!staffed || !member || team.has(member) || team.size >= REBUILD.mostRounds) continue;
      team.add(member);
      if (strings-- > 0) this.lift(walk, member, staffed, loose, team);
    }
    if (random.chance(REBUILD.strangerShare)) team.add(focus.member());
    const byNeed = (work: number) => this.model.works[work].options[0].need;
    for (const work of random.shuffled([...loose]).sort((a, b) => byNeed(b) - byNeed(a))) {
      if (this.place(walk, work, team)) continue;
      for (let tries = 0; tries < REBUILD.strangers; tries++) team.add(focus.member());
      this.place(walk, work, team);
    }
    return true;
  }

  private nearTo(seed: Task): Task[] {
    const { model } = this;
    const distance = (task: Task) => {
      const { options } = model.works[task.work];
      const wait = Math.min(...options.map(({ from }) => Math.abs(from - seed.from)));
      return task.work === seed.work
        ? -1
        : model.tripMinutes(seed, task) + wait * REBUILD.perWaitMinute;
    };
    const isFirst = (task: Task) =>
      task === model.works[task.work].options.find(({ day }) => day === seed.day);
    const near =
      this.near[seed.id] ??
      model.tasksOn[seed.day]
        .filter((task) => task.changeable && isFirst(task))
        .map((task) => ({ task, distance: distance(task) }))
        .sort((a, b) => a.distance - b.distance)
        .slice(0, REBUILD.neighbours)
        .map(({ task }) => task);
    this.near[seed.id] = near;
    return near;
  }

  /** Takes everyone off a string of one member's visits. */
  private lift(walk: Walk, member: Member, around: Task, loose: Set<number>, team: Set<Member>) {
    const { random, state } = walk;
    const round = state.daysOf(member)[around.day];
    const length = 1 + random.below(REBUILD.longestString);
    const first = Math.max(0, round.indexOf(around) - random.below(length));
    for (const task of round.slice(first, first + length)) {
      const crew = state.crews[task.id];
      if (task.elapsed || !crew.every((holder) => isFree(holder, task))) continue;
      for (const holder of crew) team.add(holder);
      walk.clear(task);
      loose.add(task.work);
    }
  }

  /** Gives a work all the people that it lacks, or none. */
  private place(walk: Walk, work: number, team: ReadonlySet<Member>): boolean {
    const { state, random } = walk;
    const { options } = this.model.works[work];
    const staffed = walk.staffedOption(options[0]);
    let best: { task: Task; crew: Member[]; cost: number } | undefined;
    for (const task of staffed ? [staffed] : options) {
      const lacking = task.need - state.crews[task.id].length;
      const offers: { member: Member; cost: number }[] = [];
      for (const member of team) {
        const cost = this.costOf(walk, member, task) + REBUILD.noiseKm * this.perKm * random.next();
        const couldWin = cost < (best?.cost ?? Number.POSITIVE_INFINITY);
        if (couldWin && !random.chance(REBUILD.blinkShare) && walk.fits(member, task))
          offers.push({ member, cost });
      }
      if (lacking <= 0 || offers.length < (task.needsWholeCrew ? lacking : 1)) continue;
      const crew = offers.sort((a, b) => a.cost - b.cost).slice(0, lacking);
      const cost = crew.reduce((total, offer) => total + offer.cost, 0);
      if (!best || cost < best.cost) best = { task, crew: crew.map(({ member }) => member), cost };
    }
    if (best) for (const member of best.crew) state.add(member, best.task);
    return best !== undefined;
  }

  /** What a visit adds to a member's round; Infinity if there is no time for it. */
  private costOf({ state }: Walk, member: Member, task: Task): number {
    const { tripKm, tripMinutes } = this.model;
    if (!isFree(member, task)) return Number.POSITIVE_INFINITY;
    const round = state.daysOf(member)[task.day];
    let at = 0;
    while (at < round.length && round[at].id < task.id) at++;
    const [before, after] = [at > 0 ? round[at - 1] : undefined, round.at(at)];
    if (before && before.to + tripMinutes(before, task) > task.from)
      return Number.POSITIVE_INFINITY;
    if (after && task.to + tripMinutes(task, after) > after.from) return Number.POSITIVE_INFINITY;
    const leg = (from?: Task, to?: Task) =>
      from && to ? tripKm(from, to) : commuteKm(member, to, from);
    return (
      this.perKm * (leg(before, task) + leg(task, after) - leg(before, after)) +
      goalCost(member, task)
    );
  }
}

export function rebuildMove(model: Model): Move {
  const rebuilder = new Rebuilder(model);
  return (walk) => rebuilder.move(walk);
}
