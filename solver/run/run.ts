import type { Highs } from "highs";
import type { Model } from "../model/types.ts";
import type { Budget } from "./budget.ts";
import type { Incumbent } from "./incumbent.ts";
import type { Notes } from "./link.ts";
import type { Random } from "./random.ts";

export interface Lane {
  incumbent: Incumbent;
  random: Random;
  highs: Highs;
  /** 0 on the thread that was asked, 1 on its partner. */
  lane: 0 | 1;
  lanes: 1 | 2;
  /** Set if there are two lanes. */
  notes?: Notes;
  /** Trades news with the other lane, and reports progress. */
  sync(): void;
}

/** One thread's work on a model. Both lanes compile the same model, and share an incumbent. */
export class Run {
  readonly model: Model;
  readonly incumbent: Incumbent;
  readonly random: Random;
  readonly highs: Highs;
  readonly lane: 0 | 1;
  readonly lanes: 1 | 2;
  readonly notes?: Notes;

  constructor(
    private readonly shared: Lane,
    readonly budget: Budget,
    private readonly endsAtProof = true,
  ) {
    this.model = shared.incumbent.model;
    this.incumbent = shared.incumbent;
    this.random = shared.random;
    this.highs = shared.highs;
    this.lane = shared.lane;
    this.lanes = shared.lanes;
    this.notes = shared.notes;
  }

  /** Ask every few milliseconds, and return once it is true: asking is also what shares the news. */
  get done(): boolean {
    this.shared.sync();
    return this.budget.over || (this.endsAtProof && this.incumbent.proven);
  }

  within(seconds: number): Run {
    return new Run(this.shared, this.budget.within(seconds), this.endsAtProof);
  }

  /** For a part of the time that is left. */
  share(fraction: number): Run {
    return this.within(this.budget.left * fraction);
  }

  /** Goes on after a proof, to improve the TIE level. */
  pastProof(): Run {
    return new Run(this.shared, this.budget, false);
  }

  /** Private work on another incumbent, of this model or of another, that ends when this run does. */
  aside(incumbent: Incumbent): Run {
    const flag = new Int32Array(1);
    const sync = () => flag.fill(Number(this.done));
    const lane: Lane = { ...this.shared, incumbent, lane: 0, lanes: 1, notes: undefined, sync };
    return new Run(lane, this.budget.orWhen(flag));
  }
}

/** A way to solve a model. It offers what it finds to `run.incumbent`, and returns when done. */
export interface Strategy {
  /** Whether a second thread runs it too, with `run.lane` 1. */
  parallel: boolean;
  /** Why it cannot be used on a model, in words for the user, if it cannot. */
  obstacle?(model: Model): string | undefined;
  solve(run: Run): void;
}
