import type { Highs } from "highs";
import type { Model } from "../model/types.ts";
import type { Budget } from "./budget.ts";
import type { Incumbent } from "./incumbent.ts";
import type { Mailbox } from "./link.ts";
import type { JobLog } from "./log.ts";
import type { Random } from "./random.ts";

export interface ThreadContext {
  incumbent: Incumbent;
  random: Random;
  highs: Highs;
  log: JobLog;
  /** 0 on the thread that was asked, 1 on the second. */
  thread: 0 | 1;
  threads: 1 | 2;
  /** Set if there are two threads. */
  mailbox?: Mailbox;
  /** Sets the second thread to work, if it is not yet. */
  callSecond?(): void;
  /** Trades news with the other thread, and reports progress. */
  sync(): void;
}

/** One thread's work on a model. Both threads compile the same model, and share an incumbent. */
export class Run {
  readonly model: Model;
  readonly incumbent: Incumbent;
  readonly random: Random;
  readonly highs: Highs;
  readonly log: JobLog;
  readonly thread: 0 | 1;
  readonly threads: 1 | 2;
  readonly mailbox?: Mailbox;

  constructor(
    private readonly shared: ThreadContext,
    readonly budget: Budget,
    private readonly endsAtProof = true,
  ) {
    this.model = shared.incumbent.model;
    this.incumbent = shared.incumbent;
    this.random = shared.random;
    this.highs = shared.highs;
    this.log = shared.log;
    this.thread = shared.thread;
    this.threads = shared.threads;
    this.mailbox = shared.mailbox;
  }

  /** Ask every few milliseconds, and return once it is true: asking is also what shares the news. */
  get done(): boolean {
    this.shared.sync();
    return this.budget.over || (this.endsAtProof && this.incumbent.proven);
  }

  /** In seconds, on the budget's clock. */
  get now(): number {
    return this.budget.clock.now;
  }

  /** Counts work done, as the seconds that it usually takes. */
  spend(seconds: number): void {
    this.budget.clock.spend(seconds);
  }

  callSecondThread(): void {
    this.shared.callSecond?.();
  }

  within(seconds: number): Run {
    return new Run(this.shared, this.budget.within(seconds), this.endsAtProof);
  }

  /** For a part of the time that is left. */
  share(fraction: number): Run {
    return this.within(this.budget.left * fraction);
  }

  byWork(seconds: number): Run {
    return new Run(this.shared, this.budget.byWork(seconds), this.endsAtProof);
  }

  /** Goes on after a proof, to improve the TIE level. */
  pastProof(): Run {
    return new Run(this.shared, this.budget, false);
  }

  /**
   * Private work on another incumbent, of this model or of another, that ends when this run does.
   * `trade` is called whenever it asks if it is done.
   */
  aside(incumbent: Incumbent, trade?: () => void): Run {
    const flag = new Int32Array(1);
    const sync = () => {
      trade?.();
      flag.fill(Number(this.done));
    };
    const { random, highs, log } = this;
    const thread: ThreadContext = { incumbent, random, highs, log, thread: 0, threads: 1, sync };
    return new Run(thread, this.budget.orWhen(flag));
  }
}

/** A way to solve a model. It offers what it finds to `run.incumbent`, and returns when done. */
export interface Strategy {
  /** Whether a second thread runs it too, with `run.thread` 1. */
  parallel: boolean;
  /** Why it cannot be used on a model, in words for the user, if it cannot. */
  obstacle?(model: Model): string | undefined;
  solve(run: Run): void;
}

/** What `auto` does, on both threads, with the models of one structure. */
export interface Specialist {
  /** Must give the same answer on both threads. */
  suits(model: Model): boolean;
  /** Time that it leaves goes to the general solver. */
  solve(run: Run): void;
}
