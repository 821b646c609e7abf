import type { Span } from "../../roster/calendar.ts";
import { EPSILON, range } from "../../roster/collections.ts";
import type { Model } from "../model/types.ts";
import type { Random } from "../run/random.ts";
import type { Run } from "../run/run.ts";
import type { Lines, Problem } from "./problem.ts";
import { descend, relax, round, spread } from "./rounding.ts";

/** About how many person-days are planned anew at once. */
const PART_SIZE = 600;
const FEWEST_DAYS = 7;
const FEWEST_MEMBERS = 6;
const PART_RELAX_ROUNDS = 10;
const PART_ROUND_ROUNDS = 20;

/** New duties for one member, from a day on. */
export interface Patch {
  member: number;
  first: number;
  duties: Int32Array;
}

/** Anything from a few people over many days to many people over a few. */
function drawPart({ period, members }: Model, random: Random): { members: number[]; days: Span } {
  const size = PART_SIZE * spread(random);
  const whole = period.last - period.first + 1;
  const shortest = Math.max(FEWEST_DAYS, size / members.length);
  const longest = Math.max(shortest, Math.min(whole, size / FEWEST_MEMBERS));
  const length = Math.min(whole, Math.round(shortest * (longest / shortest) ** random.next()));
  const wanted = period.first + random.below(whole) - (length >> 1);
  const first = Math.max(period.first, Math.min(wanted, period.last - length + 1));
  return {
    members: random.shuffled(range(0, members.length - 1)).slice(0, Math.ceil(size / length)),
    days: { first, last: first + length - 1 },
  };
}

/** Plans a part of some lines anew, starting from any `duals`. Returns nothing that is worse. */
export function revisit(problem: Problem, lines: Lines, run: Run, duals?: Float64Array): Patch[] {
  const { members, days } = drawPart(run.model, run.random);
  const part = problem.part(lines, members, days, run.random);
  const present = part.seats.flatMap(
    ({ leg }) => leg.columnOf(leg.around.subarray(leg.first, leg.last + 1)) ?? [],
  );
  if (present.length < members.length) return [];
  if (duals) part.duals.set(duals);
  part.seats.forEach((seat, index) => {
    part.add(seat, present[index]);
  });
  const cost = part.costOf(present);
  const stiffness = problem.stiffness * spread(run.random);
  relax(part, run, PART_RELAX_ROUNDS, Math.max(stiffness, problem.stiffest / 2), stiffness);
  if (part.estimate() > cost - problem.leastGain / 2) return [];
  const found = descend(part, round(part, run, PART_ROUND_ROUNDS), run);
  if (part.costOf(found) > cost + EPSILON) return [];
  const { first } = part.seats[0].leg;
  return members.map((member, index) => ({ member, first, duties: found[index].duties }));
}
