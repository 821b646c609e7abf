/** The settings that the papers leave open. */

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

export const GRASP = {
  /** The length of the restricted candidate list. */
  candidates: 3,
};
