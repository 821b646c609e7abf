import { groupBy } from "../../../roster/collections.ts";
import { unitMinutes } from "../../../roster/fit.ts";
import type { Member, Model, Task } from "../../model/types.ts";
import type { State } from "../state.ts";
import type { Gauge } from "./gauge.ts";
import { Worst } from "./person-gauges.ts";

/** Gauges of who is on which task. */

/** The period's tasks at each station at each start time. A part counts with its shift. */
export function stationGroups({ tasks, world }: Model): Task[][] {
  const atStations = tasks.filter(({ slot }) => !slot.context && slot.job.station);
  const keyOf = ({ slot }: Task) => `${world.slot(slot.shift.id).from}|${slot.job.station}`;
  return [...groupBy(atStations, keyOf).values()];
}

/** For each task, the groups that hold it. */
export function groupsByTask(groups: readonly (readonly Task[])[], model: Model): number[][] {
  const byTask = model.tasks.map((): number[] => []);
  groups.forEach((tasks, group) => {
    for (const task of tasks) byTask[task.id].push(group);
  });
  return byTask;
}

/** By member and job. */
export function minutesTable({ members, world }: Model): Float64Array[] {
  return members.map(({ line }) =>
    Float64Array.from(world.jobs.values(), (job) => unitMinutes(line.person, job)),
  );
}

/** The slowest member's minutes in each station group: their sum, or their largest. */
export class StationGauge implements Gauge {
  private readonly groups: Task[][];
  private readonly groupsOf: number[][];
  private readonly minutes: Float64Array[];
  private readonly slowest: number;
  private readonly total: number;
  private readonly worst?: Worst;

  constructor(
    private readonly state: State,
    of: "sum" | "largest",
  ) {
    this.groups = stationGroups(state.model);
    this.groupsOf = groupsByTask(this.groups, state.model);
    this.minutes = minutesTable(state.model);
    this.slowest = state.cells.allocate(this.groups.length);
    this.total = state.cells.allocate(1);
    if (of === "largest") this.worst = new Worst(state, this.groups.length);
  }

  note(member: Member, task: Task, sign: number): void {
    const { cells, crews } = this.state;
    for (const group of this.groupsOf[task.id]) {
      const [own, was] = [this.minutes[member.id][task.job], cells.values[this.slowest + group]];
      if (sign > 0 ? own <= was : own < was) continue;
      let slowest = 0;
      for (const other of this.groups[group]) {
        for (const { id } of crews[other.id])
          slowest = Math.max(slowest, this.minutes[id][other.job]);
      }
      cells.setPart(this.slowest + group, slowest, this.total);
      this.worst?.set(group, slowest);
    }
  }

  value(): number {
    return this.worst?.value ?? this.state.cells.values[this.total];
  }

  guide(): number {
    return this.worst?.guide ?? 0;
  }
}

/** The different members at each site, beyond the first. */
export class ContinuityGauge implements Gauge {
  private readonly sites: number;
  private readonly visits: number;
  private readonly visitors: number;
  private readonly total: number;

  constructor(private readonly state: State) {
    this.sites = state.model.world.sites.size;
    this.visits = state.cells.allocate(this.sites * state.model.members.length);
    this.visitors = state.cells.allocate(this.sites);
    this.total = state.cells.allocate(1);
  }

  note(member: Member, task: Task, sign: number): void {
    if (task.slot.context) return;
    const { cells } = this.state;
    const visits = this.visits + member.id * this.sites + task.site;
    cells.add(visits, sign);
    if (cells.values[visits] !== (sign > 0 ? 1 : 0)) return;
    const was = cells.values[this.visitors + task.site];
    cells.add(this.visitors + task.site, sign);
    cells.add(this.total, Math.max(1, was + sign) - Math.max(1, was));
  }

  value(): number {
    return this.state.cells.values[this.total];
  }

  guide(): number {
    return 0;
  }
}
