/** Seconds on a clock that all threads share. */
export const clock = () => (performance.timeOrigin + performance.now()) / 1000;

export const sharedFlag = () => new Int32Array(new SharedArrayBuffer(4));

/** The time that is left. It is over early once any of its flags is set, from whichever thread. */
export class Budget {
  constructor(
    readonly deadline: number,
    readonly flags: readonly Int32Array[] = [],
  ) {}

  get cancelled(): boolean {
    return this.flags.some((flag) => Atomics.load(flag, 0) !== 0);
  }

  /** In seconds. */
  get left(): number {
    return this.cancelled ? 0 : Math.max(0, this.deadline - clock());
  }

  get over(): boolean {
    return this.left === 0;
  }

  within(seconds: number): Budget {
    return new Budget(Math.min(this.deadline, clock() + seconds), this.flags);
  }

  /** A part of the time that is left. */
  share(fraction: number): Budget {
    return this.within(this.left * fraction);
  }

  /** Ends earlier, to keep some seconds for what follows. */
  less(seconds: number): Budget {
    return new Budget(this.deadline - seconds, this.flags);
  }

  orWhen(flag: Int32Array): Budget {
    return new Budget(this.deadline, [...this.flags, flag]);
  }
}
