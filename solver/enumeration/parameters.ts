/** The tuning of enumeration. */
export const ENUMERATION = {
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
