import { EPSILON } from "../../../roster/collections.ts";
import { COST, HARD } from "../../model/score.ts";
import { fixedSolution } from "../../model/solution.ts";
import type { Member } from "../../model/types.ts";
import type { Run } from "../../run/run.ts";
import { fillOpen, offerState, shedBreaches } from "../../search/placing.ts";
import { State } from "../../state/state.ts";
import type { Network } from "../network.ts";
import { HEURISTICS } from "../parameters.ts";
import { PricedCover } from "./priced-cover.ts";

/**
 * Covers all the work with ever fewer people. Whenever all is covered, the person who is missed
 * least is sent home. The price of work that then lacks people rises until someone makes room for it.
 */
class Squeeze {
  private readonly cover: PricedCover;
  private readonly state: State;
  private team: Member[];
  private leastLacking = Number.POSITIVE_INFINITY;
  private steps = 0;
  private patience: number;

  constructor(
    private readonly run: Run,
    private readonly network: Network,
    private readonly mayLeave: (member: Member) => boolean,
  ) {
    const { model, incumbent, random } = run;
    this.state = new State(
      model,
      incumbent.isLegal ? incumbent.best.solution : fixedSolution(model),
    );
    fillOpen(this.state, run);
    offerState(this.state, run);
    const start = this.state.solution();
    this.cover = new PricedCover(network, random, start);
    const needsAll = this.cover.lacking > 0;
    this.team = model.members.filter(
      (member) => needsAll || !this.isOptional(member) || this.works(member),
    );
    this.patience = HEURISTICS.squeezePatience * model.works.length;
  }

  search(): void {
    const { cover, run } = this;
    while (this.steps % 16 !== 0 || !run.done) {
      this.steps++;
      if (cover.short.length === 0) {
        this.offer();
        if (run.done || !this.dismiss()) return;
      } else if (this.steps > this.patience) this.restart();
      else if (run.random.chance(HEURISTICS.replacing)) this.tryReplacing();
      else this.coverOne();
      // While places are open in the best roster known, fewer of them is progress too.
      if (!run.incumbent.hasFewestOpen && cover.lacking < this.leastLacking) this.offer();
    }
  }

  private works(member: Member): boolean {
    return this.cover.rounds[member.id].some((round) => round.length > 0);
  }

  private isOptional(member: Member): boolean {
    return (
      this.mayLeave(member) &&
      this.network.kindOf[member.id].fixedOn.every((tasks) => tasks.length === 0)
    );
  }

  private offer(): void {
    const { state, cover, run } = this;
    this.leastLacking = cover.lacking;
    const stayersFirst = [...this.team].sort(
      (a, b) => Number(this.mayLeave(a)) - Number(this.mayLeave(b)),
    );
    state.load(cover.solution(stayersFirst));
    // Giving up a spare task can break a rule, as where the way round it is shorter than the direct trip.
    if (state.levels[HARD] > EPSILON && state.levels[COST] <= run.incumbent.best.score[COST]) {
      shedBreaches(state);
      fillOpen(state, run);
    }
    offerState(state, run);
  }

  private coverOne(): void {
    const { cover, run } = this;
    const { random, model } = run;
    const work = random.pick(cover.short);
    const { options } = model.works[work];
    for (let asked = 0, tries = 0; asked < HEURISTICS.asked && tries < 50; tries++) {
      const [member, task] = [random.pick(this.team), random.pick(options)];
      if (!cover.mayTake(member, task)) continue;
      asked++;
      // Where a rule spans days, making room may take giving up another of them.
      const other = cover.hasRules && random.chance(0.5) ? this.dayNear(task.day) : task.day;
      if (other !== task.day) cover.clear(member, other);
      cover.reroute(member, task.day);
      if (other !== task.day) cover.reroute(member, other);
      if (!cover.isShort(work)) return;
    }
    cover.prices[work]++;
  }

  private dayNear(day: number): number {
    const { random, model } = this.run;
    const near =
      day + (random.chance(0.5) ? -1 : 1) * (1 + random.below(random.chance(0.5) ? 1 : 6));
    return Math.min(model.period.last, Math.max(model.period.first, near));
  }

  /** Takes a member off everything, and returns the way to put them back. */
  private standDown(member: Member): () => void {
    const { days } = this.network;
    const rounds = days.map((day) => this.cover.clear(member, day));
    return () => {
      for (const [index, day] of days.entries()) this.cover.put(member, day, rounds[index]);
    };
  }

  private dismiss(): boolean {
    let [least, leaver] = [Number.POSITIVE_INFINITY, undefined as Member | undefined];
    for (const member of this.team.filter((member) => this.isOptional(member))) {
      const putBack = this.standDown(member);
      const { shortfall } = this.cover;
      if (shortfall < least) [least, leaver] = [shortfall, member];
      putBack();
    }
    if (!leaver) return false;
    this.standDown(leaver);
    this.team = this.team.filter((member) => member !== leaver);
    this.steps = 0;
    return this.team.length > 0;
  }

  private tryReplacing(whateverTheLoss = false): void {
    const { cover, team, network } = this;
    const { random, model } = this.run;
    const place = random.below(team.length);
    const outsiders = model.members.filter(
      (member) =>
        network.kindOf[member.id] !== network.kindOf[team[place].id] && !team.includes(member),
    );
    if (outsiders.length === 0 || !this.isOptional(team[place])) return;
    const [newcomer, before] = [random.pick(outsiders), cover.shortfall];
    const putBack = this.standDown(team[place]);
    for (const day of network.days) cover.reroute(newcomer, day);
    if (whateverTheLoss || cover.shortfall <= before) team[place] = newcomer;
    else {
      this.standDown(newcomer);
      putBack();
    }
  }

  /** The mix of skills may be the wrong one, and high prices would keep it so. */
  private restart(): void {
    this.cover.resetPrices();
    this.tryReplacing(true);
    this.patience *= 1.2;
    this.steps = 0;
  }
}

export function squeeze(run: Run, network: Network, mayLeave = (_member: Member) => true): void {
  if (network.kinds.length > 0) new Squeeze(run, network, mayLeave).search();
}
