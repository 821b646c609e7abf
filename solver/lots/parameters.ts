/** The tuning of the programs for lots. */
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
