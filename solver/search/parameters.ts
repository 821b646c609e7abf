/** The tuning of local search. */

/** Simulated annealing. */
export const ANNEALING = {
  /** Moves between two looks at the clock. */
  batch: 64,
  /** Writing down the best and looking for breaches take about this share of the time, at most. */
  upkeepShare: 0.03,
  /** How many times its least weight a hard breach can come to weigh. */
  dearestBreach: 1e4,
  /** Moves sampled to set the temperature. */
  samples: 1500,
  /** In a repair the objective only breaks ties, so all that a move does to it is worth less than a change. */
  repairTieShare: 0.05,
  /** Changes remembered since the best roster, before it is copied out. */
  longestTrail: 20_000,
  /** Seconds of annealing for each place, below which a roster gains little from being hot. */
  secondsAPlace: 0.002,
  /** The work that may be done past the deadline, if there is no answer by then. */
  lastResortSeconds: 0.2,
};

/** A first roster. */
export const CONSTRUCTION = {
  /** Beyond this size the usual first roster takes over a second, so a rougher one comes before it. */
  mostPlacesToWaitFor: 50_000,
  /** The most days in a row that are added at once, to satisfy a rule on runs or whole weekends. */
  longestRun: 4,
};

/** The moves, and the choice among them. */
export const MOVES = {
  /** Days around a move's focus, drawn evenly. A week either way keeps a long roster's moves within the processor's cache. */
  radii: [0, 1, 1, 2, 3, 7, 7],
  /** Every move keeps this share of the turns between them, whatever it has earned. */
  evenShare: 0.25,
  /** The part of a move's record that is kept at each update. */
  memory: 0.98,
  /** The most people in an ejection chain. */
  longestChain: 4,
  /** Days in a swap, drawn evenly. */
  swapLengths: [1, 1, 1, 2, 2, 2, 3, 3, 4, 5, 7],
  /** About how many candidates a move looks at. */
  tries: 6,
};

/** Taking needless changes out of a repair. */
export const TIDYING = {
  /** Pairs of a person and a time to try, in all. A repair is wanted at once. */
  mostEffort: 60_000,
  /** Tries without a gain, for each new assignment, before giving up. */
  patience: 15,
  /** Assignments that are lifted at once. */
  mostLifted: 24,
};
