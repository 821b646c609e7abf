import { groupBy, most, range, sum } from "../../roster/collections.ts";
import { numbering } from "../model/numbering.ts";
import { HARD } from "../model/score.ts";
import {
  clash,
  FREE,
  HELD,
  isFixed,
  isFree,
  type Member,
  type Model,
  type Task,
} from "../model/types.ts";

/** Members who could swap their whole lines without anyone noticing. */
export interface Kind {
  id: number;
  members: Member[];
  /** By model day: the tasks that they may be given or must keep, by start. */
  tasksOn: Task[][];
  /** By model day: the tasks that they must keep. */
  fixedOn: Task[][];
}

/** One person's tasks on one day, before it is settled which member of the kind that is. */
export interface Round {
  kind: Kind;
  day: number;
  tasks: Task[];
}

/** Whether a member can go from one task straight to another. */
export const follows = (model: Model, member: Member, a: Task, b: Task) =>
  a.to + model.tripMinutes(a, b) <= b.from && !clash(member, a, b);

export const hardSums = (member: Member) => member.sums.filter(({ price }) => price.level === HARD);

/** A re-solve as rounds: who is alike, what each may do on each day, and what is left to cover. */
export class Network {
  readonly days: number[];
  readonly kinds: Kind[];
  /** By member. */
  readonly kindOf: Kind[] = [];
  /** By work: the places that fixed tasks leave to fill. */
  readonly due: Int32Array;
  /** By work: how many of those there are people for, each taken alone. */
  readonly servable: Int32Array;
  /** By task: whether it has places to fill. */
  private readonly offered: Uint8Array;
  private readonly numberOf = numbering();

  constructor(readonly model: Model) {
    this.days = range(model.period.first, model.period.last);
    this.due = new Int32Array(model.works.length);
    this.offered = new Uint8Array(model.tasks.length);
    const fixedCrews = new Int32Array(model.tasks.length);
    for (const member of model.members) {
      for (const task of member.held) if (isFixed(member, task)) fixedCrews[task.id]++;
    }
    model.works.forEach(({ options }, work) => {
      const chosen = options.filter((task) => fixedCrews[task.id] > 0);
      for (const task of chosen.length > 0 ? chosen : options) {
        const places = task.need - fixedCrews[task.id];
        this.offered[task.id] = Number(places > 0);
        this.due[work] = Math.max(this.due[work], places);
      }
    });
    const alike = groupBy(model.members, (member) => this.signature(member));
    this.kinds = [...alike.values()].map((members, id) => this.kindFrom(members, id));
    this.servable = Int32Array.from(model.works, ({ options }, work) =>
      Math.min(
        this.due[work],
        most(options, (task) =>
          sum(this.kinds, ({ members }) => (this.mayTake(members[0], task) ? members.length : 0)),
        ),
      ),
    );
  }

  mayTake(member: Member, task: Task): boolean {
    return this.offered[task.id] === 1 && isFree(member, task);
  }

  /** Whether filling `due` places of each work, no more, is all that there is to cover. */
  get coverIsPlain(): boolean {
    return this.model.works.every(({ options }) =>
      options.every(
        (task) =>
          task.slot.context ||
          (task.need === options[0].need && task.capacity <= Math.max(1, task.need)),
      ),
    );
  }

  /** About how many trips there are to choose from. */
  get arcs(): number {
    return sum(this.kinds, (kind) => sum(kind.tasksOn, (tasks) => tasks.length ** 2 / 2));
  }

  /** One task for each site of the period, to look trips up by. */
  get stops(): Task[] {
    return [...groupBy(this.model.tasks, (task) => task.site).values()].map(([task]) => task);
  }

  private signature(member: Member): string {
    const { tasks, changeCost } = this.model;
    const flags = member.flags.map((flag, id) => {
      if (tasks[id].slot.context) return 0;
      return flag & FREE && changeCost === 0 ? flag & ~HELD : flag;
    });
    return JSON.stringify([
      Buffer.from(flags).toString("base64"),
      // A term that asks for more work differs with each person's leave, and no round can miss it.
      member.terms.map(({ term }) =>
        term.traits.isMonotone === false ? term.price : this.numberOf(term),
      ),
      member.sums.map(({ max, counts, amounts, price }) => [
        max.join(),
        counts,
        this.numberOf(amounts),
        price,
      ]),
      [member.jobCosts, member.siteCosts, member.dayCosts, member.jobPenalties].map((costs) =>
        costs?.join(),
      ),
      [...member.wishCosts],
    ]);
  }

  private kindFrom(members: Member[], id: number): Kind {
    const [member] = members;
    const keeps = (task: Task) => !task.slot.context && isFixed(member, task);
    const tasksOn = this.model.tasksOn.map((tasks) =>
      tasks.filter((task) => keeps(task) || this.mayTake(member, task)),
    );
    const kind = { id, members, tasksOn, fixedOn: tasksOn.map((tasks) => tasks.filter(keeps)) };
    for (const { id } of members) this.kindOf[id] = kind;
    return kind;
  }
}
