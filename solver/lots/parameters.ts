/** The tuning of the methods for production lines and lots. */

/** Annealing on a line's stations. */
export const LINE = {
  /** The first and last temperatures, in steps between one person's minutes on a job and the next quickest's. */
  hot: 0.6,
  cold: 0.08,
  /** The noise on a chain's costs, in the same unit. */
  noise: 0.1,
  /** The part of the moves that are shuffles. */
  shuffleShare: 0.3,
  /** Moves between two looks at the clock. */
  movesAPoll: 20,
  /** With this few possible assignments, the general solver soon has a proof. */
  mostProvableVariables: 200,
};

/** The exact method for lots. */
export const LOTS = {
  /** The most patterns of busy weeks, over all people and products, that are worth one program. */
  mostPatterns: 2500,
  /** The size of the first part that is solved. */
  firstNeighbourhood: 24,
  /** The most weeks in one part. */
  mostOpenWeeks: 4,
  /** Far more than any one unit adds to the goals. */
  priceOfAMissingUnit: 1e5,
  /** An hour beyond a soft limit costs this many times what the goals could gain by it. */
  premiumFactor: 20,
  /** The part of the time for the shifts around the lots. */
  shiftShare: 0.6,
};

/** The genetic algorithm for lots. */
export const GENETIC = {
  /** Plans in a generation. */
  population: 200,
  /** Plans drawn, of which the best two breed. */
  tournament: 6,
  /** The chance that a child mutates. */
  mutationRate: 0.8,
  /** With no better child for this long, a population has converged and a fresh one is drawn. */
  patience: 15_000,
};

/** Enumerating the schedules of a small line. */
export const SMALL = {
  /** For a first roster by annealing. */
  warmUpSeconds: 0.15,
  /** The other thread searches for this long, in short rounds, before it turns to its usual work. */
  supportSeconds: 3,
  /** For one round of annealing. */
  roundSeconds: 0.7,
  /** The most tasks that are enumerated over. */
  mostTasks: 150,
  /** The most lines to look at, over all kinds of people. */
  mostLines: 150_000,
};
