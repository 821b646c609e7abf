/** The tuning of the methods for rounds. */

/** Column generation over rounds. */
export const COLUMNS = {
  /** Beyond this many trips to choose from, column generation is too slow to be of use. */
  mostArcs: 3e6,
  /** New columns taken from one pricing. */
  roundsAPass: 10,
  /** Pricings after each step of a dive. */
  passesInADive: 3,
  /** Rounds that are listed for a proof. */
  mostListed: 5000,
  /** Labels kept at one task. */
  mostLabels: 48,
  /** Steps that listing may take for each round that it may find. */
  stepsARound: 20,
  /** An average task's first price, in units of one rise. */
  firstPrice: 30,
  /** Work that others cover is worth this share of its price, as taking it frees them. */
  spareShare: { least: 0.5, spread: 0.25 },
};

/** Bounds found without a linear program. */
export const BOUNDS = {
  /** So many of the busiest instants are looked at more closely. */
  instants: 24,
  /** Pairs of tasks compared around one instant. */
  mostPairs: 2e5,
  /** Steps in which lengths may come, by which a bound is rounded up. */
  grains: [1, 0.5, 0.1, 0.01],
};

/** Building and shrinking a set of rounds. */
export const HEURISTICS = {
  /** Seconds of trading days, for each round that is shared out. */
  secondsARound: 5e-4,
  /** Members asked to take a work before its price rises. */
  asked: 4,
  /** The share of steps that try another person in someone's stead. */
  replacing: 0.05,
  /** Steps for each work before the first fresh start; each lasts longer than the one before. */
  squeezePatience: 150,
};

/** Ruin and recreate. */
export const REBUILD = {
  /** Visits around a seed that are looked at, and what a minute between their times counts for beside one of travel. */
  neighbours: 30,
  perWaitMinute: 0.1,
  /** Strings that are lifted, visits in one, and rounds that may take them. */
  mostStrings: 3,
  longestString: 4,
  mostRounds: 8,
  /** The chance that someone from elsewhere may take part, and how many are asked for a visit that nobody near can take. */
  strangerShare: 0.1,
  strangers: 3,
  /** The chance that a place is overlooked, and the noise that breaks ties. */
  blinkShare: 0.02,
  noiseKm: 0.01,
};

/** Rounds that repeat from day to day. */
export const REPEAT = {
  /** By thread: the rounds of a day, as a share of the people who can be spared from their days off. */
  onDuty: [1, 0.92],
  /** One round more than that costs as much as so many long trips. */
  extraRoundTrips: 3,
  /** Of the time that is left, in turn: to route the days, to share them out, and to change both together or else to cover. */
  shares: { routing: 0.3, sharing: 0.25, series: 0.5, cover: 0.85 },
  /** Breaches and open places, for each place, beyond which covering comes before repeating. */
  nearlyRight: 0.003,
  /** Seconds for each place with which the search for cover can afford to start afresh. */
  secondsAPlace: 0.006,
  /** For the first kind of day, and for those that start from its rounds. */
  firstHeat: 0.6,
  laterHeat: 0.3,
  heats: { sharing: 0.7, series: 0.4, polish: 0.15 },
  /** How many times as long as the usual ones each step's moves take. */
  effort: { route: 3, share: 4, series: 6, polish: 3 },
  /** A change that lengthens its rounds by more than this share is not tried on the other days. */
  worthRepeating: 0.1,
};
