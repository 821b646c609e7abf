import { count, most, sum } from "../../../roster/collections.ts";
import { alongDay } from "../../model/trips.ts";
import { changeCost, goalCost, type Task } from "../../model/types.ts";
import { aimsOf } from "../aims.ts";
import type { Kind, Network, Round } from "../network.ts";

/** The part of the objective that adds up over rounds. What it leaves out is never negative. */
export class RoundCosts {
  readonly perKm: number;
  readonly perPerson: number;
  /** With nobody on any task. */
  readonly base: number;
  /** No roster costs more. */
  readonly ceiling: number;
  /** Whether all costs are whole, so that a bound may be rounded up. */
  readonly areWhole: boolean;

  /** `leastPerKm` makes short rounds count even where their total is no goal; bounds are then void. */
  constructor(
    private readonly network: Network,
    leastPerKm = 0,
  ) {
    const { model, kinds, stops } = network;
    const { perKm, perPerson } = aimsOf(model);
    this.perKm = Math.max(leastPerKm, perKm);
    this.perPerson = perPerson;
    const held = sum(model.members, (member) => count(member.held, (task) => !task.slot.context));
    this.base = model.goalOffset + held * model.changeCost;

    const trips = this.perKm
      ? stops.flatMap((a) => stops.map((b) => this.perKm * model.tripKm(a, b)))
      : [];
    const ofTasks = kinds.flatMap((kind) =>
      kind.tasksOn.flat().map((task) => this.ofTask(kind, task)),
    );
    const ofDays = model.members.flatMap((member) => [...(member.dayCosts ?? [])]);
    const ofOpen = model.tasks.map((task) => task.underCost);
    const dearest = sum([trips, ofTasks, ofOpen], (costs) => most(costs, (cost) => cost));
    const places = sum(model.works, ({ options }) => most(options, (task) => task.need)) + held;
    this.ceiling =
      this.base + this.perPerson * model.members.length + places * dearest + sum(ofDays, Math.abs);
    this.areWhole = [[this.base, this.perPerson], trips, ofTasks, ofDays, ofOpen].every((costs) =>
      costs.every(Number.isInteger),
    );
  }

  ofTask({ members: [member] }: Kind, task: Task): number {
    return goalCost(member, task) + changeCost(this.network.model, member, task);
  }

  ofDay({ members: [member] }: Kind, day: number): number {
    return member.dayCosts?.[day] ?? 0;
  }

  ofRound({ kind, day, tasks }: Round): number {
    const km = alongDay(tasks, this.network.model.tripKm);
    return this.ofDay(kind, day) + this.perKm * km + sum(tasks, (task) => this.ofTask(kind, task));
  }
}
