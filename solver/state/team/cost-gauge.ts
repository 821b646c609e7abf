import { goalCost, type Member, type Model, type Task } from "../../model/types.ts";
import type { State } from "../state.ts";
import type { Gauge } from "./gauge.ts";

/** A goal that lies in the costs of tasks and members, as its model in `Model.pricings` prices it. */
export class CostGauge implements Gauge {
  private readonly total: number;
  private readonly byWork: number;
  private readonly byDay: number;

  constructor(
    private readonly state: State,
    private readonly pricing: Model,
  ) {
    const { cells } = state;
    this.total = cells.allocate(1, pricing.goalOffset);
    this.byWork = cells.allocate(pricing.works.length);
    this.byDay = cells.allocate(pricing.members.length * pricing.days);
    for (const work of pricing.works.keys()) this.priceCover(work);
  }

  note(member: Member, task: Task, sign: number): void {
    const { state, pricing } = this;
    const priced = pricing.members[member.id];
    state.cells.add(this.total, sign * goalCost(priced, task));
    this.priceCover(task.work);
    if (!priced.dayCosts) return;
    const cost = state.daysOf(member)[task.day].length > 0 ? priced.dayCosts[task.day] : 0;
    state.cells.setPart(this.byDay + member.id * pricing.days + task.day, cost, this.total);
  }

  value(): number {
    return this.state.cells.values[this.total];
  }

  guide(): number {
    return 0;
  }

  private priceCover(work: number): void {
    const { cells, crews } = this.state;
    const { options } = this.pricing.works[work];
    const due = options.find(({ id }) => crews[id].length > 0) ?? options[0];
    const surplus = crews[due.id].length - due.need;
    const cost = surplus < 0 ? -surplus * due.underCost : surplus * due.overCost;
    cells.setPart(this.byWork + work, cost, this.total);
  }
}
