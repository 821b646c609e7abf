/** The tuning of column generation. A "small cost" is `Decomposition.scale`, taken from the model's own costs. */

/** What is too large. */
export const SIZES = {
  tasksADay: 150,
  /** Members times tasks. Past this, just setting up takes minutes and gigabytes. */
  memberTasks: 1e7,
  /** Duties of several tasks: for one member on one day, and times all members and days. */
  dutiesADay: 4000,
  memberDuties: 2e8,
  /** States times duties tried, to unroll one term over all days. */
  unrollSteps: 1e7,
  /** Chains of tasks that may run on from one day, for each of its duties. */
  chainsADuty: 8,
  /** Nodes of a pricing graph on one day. */
  statesADay: 3000,
  /** Entries in a table of what can still be reached, unless a member has no line without it. */
  reachEntries: 1e5,
  /** Duties for each task, past which days are busy. */
  busyDay: 3,
  /** Members times duties, past which a round is so slow that short passes come to nothing. */
  large: 50_000,
  /** The same, past which busy days leave no time for even one. */
  hopeless: 3e6,
  /** Over more days than this, finding each member's very best line takes too long to branch on. */
  daysToProve: 100,
};

/** The augmented Lagrangian. */
export const MASTER = {
  /** An open place that outranks cost is worth this many of the dearest duty, and of what it can add to the team's goals. */
  openFactor: 100,
  swingFactor: 4,
  /** Penalties are set as if it were worth only this many. */
  rankedPlace: 5,
  /** A small cost is at least this part of an open place. */
  leastScale: 1 / 200,
  /** The penalty at which a relaxation ends, in small costs; and at which it begins, in open places. */
  penalty: 2,
  largePenalty: 4,
  firstPenalty: 0.2,
  /** Sweeps over the columns at hand for each round of pricing. They cost about as much as it does. */
  sweeps: 12,
  /** Columns that a member keeps, and the turns with no weight after which one is dropped. */
  poolSize: 40,
  idleTurns: 60,
  /** Shifts of weight between two columns, in one member's turn. */
  shiftsATurn: 4,
};

/** The multipliers on resources. Steps are in small costs for each duty. */
export const MULTIPLIERS = {
  firstStep: 0.5,
  leastStep: 0.05,
  longestStep: 1e4,
  /** How a step changes when it goes on in one direction, and when it turns round. */
  speedUp: 1.3,
  slowDown: 0.5,
};

/** The beam search. */
export const BEAM = {
  /** What caution is multiplied by after a pricing with a line, and one without; and its most, in small costs. */
  calming: 0.9,
  alarm: 4,
  mostCaution: 1e6,
  /** A narrow search enforces each resource that the relaxed path comes within this many duties of. */
  margin: 1,
  /** One step is taken to lower a label's risk by no more than this many times the caution. */
  mostRelief: 2,
};

/** How hard one pricing tries. */
export interface Effort {
  /** How often the multipliers are adjusted. */
  rounds: number;
  /** The width of the search that looks for a good line. */
  width: number;
  /** The width of a second search, for the best line and a tight bound; 0 for none. */
  proofWidth: number;
}

export const EFFORT = {
  quick: { rounds: 5, width: 8, proofWidth: 0 },
  thorough: { rounds: 2, width: 8, proofWidth: 2000 },
  /** Where no search is wide enough for a proof, a bound is as good as its multipliers. */
  patient: { rounds: 20, width: 3, proofWidth: 0 },
} satisfies Record<string, Effort>;

/** How rounds are made. */
export interface RoundParameters {
  effort: Effort;
  /** The share of the way to the prices that the duals go after each sweep. With more, they swing. */
  dualStep: number;
}

export const ROUNDS = {
  usual: { effort: EFFORT.quick, dualStep: 0.2 },
  /** Where rounds are dear, many rough ones do better than a few good ones. */
  large: { effort: { rounds: 4, width: 3, proofWidth: 0 }, dualStep: 0.12 },
  /** A repair starts from lines that are nearly right, so few columns have to keep up with the duals. */
  repair: { effort: { rounds: 2, width: 8, proofWidth: 0 }, dualStep: 0.5 },
} satisfies Record<string, RoundParameters>;

/** From a mix of lines to one line each. */
export const ROUNDING = {
  /** The pull rises from the first of these parts of the penalty to the second, … */
  firstPull: 0.08,
  firmPull: 0.7,
  /** … in this part of the time. In the rest the penalty grows so many times over, to settle what is left. */
  pulling: 0.7,
  growth: 10,
};

/** A pass relaxes and then rounds. Passes grow longer, from one that answers at once to careful ones. */
export const PASSES = {
  firstRounds: 16,
  firstRepairRounds: 8,
  mostRounds: 150,
  growth: 1.6,
  /** A pass that has time for fewer rounds than this in each half comes to nothing. */
  fewestRounds: 8,
  /** The part of the time that is left that a pass may take, and the part of that for relaxing. */
  share: 0.75,
  relaxShare: 0.4,
  /** Where places stay open: the most of a pass for the duals to rise, until a round gains less than this part of the penalty. */
  travelShare: 0.15,
  arrived: 0.1,
  /** The most of a pass that goes to choosing its bands. */
  bandShare: 0.3,
  /** The most rounds that a later pass needs to relax, and the widest that its beam grows. */
  laterRelaxRounds: 50,
  widest: 32,
  /** How often the search for someone's first line is widened before they are taken to have none. */
  firstLineTries: 6,
};

/** Bands on the standings of an aggregate. */
export const BANDS = {
  /** What a unit outside a band costs each member, in what a unit of the aggregate costs. */
  slope: 2,
  /** Rounds to value a box of bands. */
  rounds: 8,
  /** If someone can have more totals than this, standings are taken to be continuous, in so many steps. */
  mostLevels: 2000,
  /** The part of the way that a band which follows the mix widens in a round, and narrows. */
  widening: 0.3,
  narrowing: 0.05,
};

/** Large neighbourhood search. */
export const NEIGHBOURHOODS = {
  /** About how many member-days are planned anew at once. */
  size: 600,
  fewestDays: 7,
  fewestMembers: 6,
  /** The chance that it is planned within narrower bands. */
  narrowing: 0.4,
  relaxRounds: 10,
  roundRounds: 20,
  /** How many of its latest gains a thread tries again on a roster from the other thread. */
  rememberedGains: 16,
};

/** Branch and price. */
export const TREE = {
  /** A node is split after this many rounds of pricing, whether or not its bound has settled. */
  mostRounds: 12,
  sweeps: 30,
  /** A node starts near its optimum, so its duals can take long steps. */
  dualStep: 0.5,
  /** With a residual below this, the master's value is near enough to its optimum to split on. */
  settled: 0.3,
  /** The search gives up rather than hold more nodes than this. */
  mostOpen: 5000,
  /** How long it has at a time. */
  turnSeconds: 0.05,
};

/** A repair's first look, at the weeks that are damaged. */
export const NEAR_DAMAGE = {
  /** A week's rest is judged with the week before it. */
  daysBefore: 10,
  daysAfter: 7,
  /** The most of the period for which that saves time, and its share of the time. */
  mostShare: 0.6,
  timeShare: 0.85,
};

/** How the time is shared. */
export const SHARES = {
  /** Beside passes, which have 1. */
  neighbourhoods: 0.7,
  branching: 0.5,
  /** A repair mostly has its best early, and needs the time to close a gap of a change or so. */
  repairBranching: 8,
  /** For local search, while a hard rule over several people is broken; and the length of its turn. */
  mending: 0.3,
  mendingSeconds: 0.2,
  /** Of all the time, where local search must see to a part of the model. */
  partial: 0.4,
  /** Kept for local search to level the rosters that tie. */
  levelling: 0.02,
  /** For local search, first and last, if someone has no legal line; and the most of the team that may have none. */
  lineless: 0.15,
  mostLineless: 0.25,
};

/** What steps usually take, for a clock that counts work. */
export const SECONDS = {
  pricing: 2e-5,
  arc: 7e-9,
  label: 4e-8,
  unrollStep: 2e-6,
  entry: 1e-8,
  block: 2e-4,
};
