import type { Finding } from "../../roster/findings.ts";
import type { SolveRequest } from "../../roster/protocol/jobs.ts";
import type { Goal, GoalName } from "../../roster/schema/index.ts";
import type { Slot } from "../../roster/slot.ts";
import type { World } from "../../roster/world.ts";

/** What a solver is to do with a roster. It is plain data, so that another thread can compile it too. */
export interface Brief {
  purpose: "solve" | "repair";
  /** Local date and time before which nothing changes. */
  now?: string;
  scope?: SolveRequest["scope"];
  /** In place of the roster's own. */
  goals?: Goal[];
  /** Goals that may not exceed a value. */
  caps?: Partial<Record<GoalName, number>>;
  /** Spends no time on choosing among the solutions that tie. */
  ignoresTies?: boolean;
  changeCost?: number;
  /** For a repair: findings that it must mend. */
  mend?: Finding[];
  /** For a repair: loses as few places as it can, whatever that costs. */
  fewestLost?: boolean;
  /** Tasks that members may not be given, by their numbers in the model. */
  bans?: [member: number, task: number][];
}

/** Which shifts and people a brief lets a solver touch. */
export class Remit {
  readonly now: number;
  private readonly sites?: Set<string>;
  private readonly people?: Set<string>;

  constructor(
    private readonly world: World,
    private readonly brief: Brief,
  ) {
    const { now, scope } = brief;
    this.now = now ? world.calendar.zone.parse(now) : Number.NEGATIVE_INFINITY;
    this.sites = scope?.sites && new Set(scope.sites);
    this.people = scope?.people && new Set(scope.people);
  }

  /** Whether a shift is within the scope, whenever it starts. */
  covers({ context, day, shift }: Slot): boolean {
    const { scope } = this.brief;
    if (context || !scope) return !context;
    const date = this.world.calendar.dateOf(day);
    return (
      date >= (scope.from ?? date) &&
      date <= (scope.to ?? date) &&
      (this.sites?.has(shift.site) ?? true)
    );
  }

  mayChange(slot: Slot): boolean {
    return slot.from >= this.now && this.covers(slot);
  }

  mayMove(person: string): boolean {
    return this.people?.has(person) ?? true;
  }
}
