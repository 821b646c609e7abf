/** The tuning of chains of moves along a line. */
export const LINE = {
  /** The first and last temperatures, in steps between one person's minutes on a job and the next quickest's. */
  hot: 0.6,
  cold: 0.08,
  /** The noise on a chain's costs, in the same unit. */
  noise: 0.1,
  /** The part of the moves that are shuffles. */
  shuffleShare: 0.3,
  /** How many times as long as the usual moves a chain takes. */
  effort: 8,
  /** With this few possible assignments, the general solver soon has a proof. */
  mostProvableVariables: 200,
};
