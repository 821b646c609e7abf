/** Seconds on a clock that all threads share. */
export const wallTime = () => (performance.timeOrigin + performance.now()) / 1000;

export const sharedFlag = () => new Int32Array(new SharedArrayBuffer(4));

/** What a search is paced by. Engines say what they have done, as the seconds that it usually takes. */
export interface Clock {
  readonly now: number;
  spend(seconds: number): void;
}

export const WALL_CLOCK: Clock = {
  get now() {
    return wallTime();
  },
  spend() {},
};

/** Moves only by the work done, so that a run repeats exactly however busy the machine is. */
export class WorkClock implements Clock {
  now = 0;

  spend(seconds: number): void {
    this.now += seconds;
  }
}

/** The work between two checks of a budget, where an engine does not say. */
const SECONDS_A_CHECK = 3e-5;

/** The time that is left. It is over early once any of its flags is set, from whichever thread. */
export class Budget {
  constructor(
    readonly deadline: number,
    readonly flags: readonly Int32Array[] = [],
    readonly clock: Clock = WALL_CLOCK,
  ) {}

  get cancelled(): boolean {
    return this.flags.some((flag) => Atomics.load(flag, 0) !== 0);
  }

  /** In seconds. */
  get left(): number {
    return this.cancelled ? 0 : Math.max(0, this.deadline - this.clock.now);
  }

  get over(): boolean {
    this.clock.spend(SECONDS_A_CHECK);
    return this.left === 0;
  }

  /** For HiGHS, which reads the wall clock itself. */
  get wallSeconds(): number {
    return this.clock === WALL_CLOCK ? Math.max(0.001, this.left) : 1e9;
  }

  within(seconds: number): Budget {
    return this.until(Math.min(this.deadline, this.clock.now + seconds));
  }

  /** A part of the time that is left. */
  share(fraction: number): Budget {
    return this.within(this.left * fraction);
  }

  /** Ends earlier, to keep some seconds for what follows. */
  less(seconds: number): Budget {
    return this.until(this.deadline - seconds);
  }

  /** So many seconds from now, even if that is past the deadline. */
  atLeast(seconds: number): Budget {
    return this.until(Math.max(this.deadline, this.clock.now + seconds));
  }

  /** Just so many seconds from now, cancelled or not. */
  afresh(seconds: number): Budget {
    return new Budget(this.clock.now + seconds, [], this.clock);
  }

  /** So many seconds' work from now, whatever the time is. */
  byWork(seconds: number): Budget {
    return new Budget(seconds, this.flags, new WorkClock());
  }

  orWhen(flag: Int32Array): Budget {
    return new Budget(this.deadline, [...this.flags, flag], this.clock);
  }

  private until(deadline: number): Budget {
    return new Budget(deadline, this.flags, this.clock);
  }
}
