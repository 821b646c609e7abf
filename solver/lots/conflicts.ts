import { checkOrder } from "../../roster/check/work.ts";
import { EPSILON, groupBy, most, required } from "../../roster/collections.ts";
import { canMake, isAwayDuring, whyUnmeetable } from "../../roster/orders.ts";
import type { Conflict } from "../../roster/protocol/jobs.ts";
import { restrictionOn } from "../../roster/restrictions.ts";
import type { Job, Order, Roster } from "../../roster/schema/index.ts";
import { duration, listed, nameOf } from "../../roster/words.ts";
import { World } from "../../roster/world.ts";
import { lotProblem } from "../compile/lots.ts";
import { HARD, OPEN } from "../model/score.ts";
import type { Specification } from "../model/specification.ts";
import { givenPlan, type LotProblem, type Plan } from "./problem.ts";
import { hoursIn, scorePlan, unitsIn } from "./score.ts";

const MOST_CONFLICTS = 5;
const MOST_REMEDIES = 2;

/** Tries each maker on what an order lacks, and words the fewest extra hours that let them take it. */
function moreHours(order: Order, product: Job, problem: LotProblem): string[] {
  const given = givenPlan(problem);
  const before = scorePlan(problem, given);
  const cells = problem.cells.filter((cell) => cell.order === order);
  const lacking = order.quantity - unitsIn(cells, given);
  const tries = cells.flatMap((cell) => {
    const { line } = cell;
    const week = line.calendar.weeks(cell.week);
    const [first, last] = [week.first, week.last].map((day) => line.calendar.dateOf(day));
    if (isAwayDuring(line, week) || restrictionOn(line.person, product, first, last)) return [];
    const plan = given.with(cell.id, cell.given + lacking);
    const own = problem.limits.filter(
      (limit) => limit.weight === undefined && limit.cells.includes(cell),
    );
    const hours = Math.ceil(
      Math.max(0, ...own.map((limit) => hoursIn(limit.cells, plan) - limit.max)),
    );
    const limits = problem.limits.map((limit) =>
      own.includes(limit) ? { ...limit, max: limit.max + hours } : limit,
    );
    const after = scorePlan({ ...problem, limits }, plan);
    const helps =
      !cell.mustKeep &&
      hours > 0 &&
      after[HARD] <= before[HARD] + EPSILON &&
      after[OPEN] < before[OPEN];
    return helps ? { hours, name: cell.line.name } : [];
  });
  return tries
    .sort((a, b) => a.hours - b.hours)
    .slice(0, MOST_REMEDIES)
    .map(({ hours, name }) => `${duration(hours)} more for ${name} in week ${order.week}`);
}

/** Names the orders that a roster's lots leave short, and what would help. `isProved` says that no plan meets them all. */
export function shortOrders(roster: Roster, spec: Specification, isProved: boolean): Conflict[] {
  const world = new World(roster);
  const problem = lotProblem(world, spec);
  const unmet = [...world.orders.values()].flatMap((order) =>
    checkOrder(order, world).map(({ message }) => ({ order, message })),
  );
  return unmet.slice(0, MOST_CONFLICTS).map(({ order, message }) => {
    const product = required(world.jobs, order.job);
    const remedies = moreHours(order, product, problem);
    const shortage = isProved
      ? `. Those who can make ${nameOf(product)} have too few hours for all of that week's orders`
      : ". No way to fit it in was found in the time given";
    const cause = whyUnmeetable(order, world) ? "" : shortage;
    return {
      message: message + cause,
      rules: remedies.length > 0 ? ["order-quantity", "hours"] : ["order-quantity"],
      people: world.plan.people.filter((person) => canMake(person, product)).map(({ id }) => id),
      shifts: [],
      remedies,
    };
  });
}

/** Names the hours beyond contracts and soft limits that a plan needs to meet its orders. */
export function overtimeIn({ limits }: LotProblem, plan: Plan): Conflict[] {
  const exceeded = limits.flatMap(({ cells, max, weight }) => {
    const hours = hoursIn(cells, plan) - max;
    const [first, last] = [Math.min, Math.max].map((end) =>
      end(...cells.map(({ week }) => week + 1)),
    );
    const weeks = first === last ? `week ${first}` : `weeks ${first} to ${last}`;
    return weight !== undefined && hours > 1 / 60 ? { line: cells[0].line, weeks, hours } : [];
  });
  return [...groupBy(exceeded, ({ weeks }) => weeks)]
    .slice(0, MOST_CONFLICTS)
    .map(([weeks, all]) => {
      const byPerson = [...groupBy(all, ({ line }) => line)];
      const extras = byPerson.map(
        ([{ name }, own]) => `${duration(most(own, ({ hours }) => hours))} more from ${name}`,
      );
      return {
        message: `The orders of ${weeks} do not fit within people's usual hours. They take ${listed(extras)}`,
        rules: ["hours"],
        people: byPerson.map(([{ person }]) => person.id),
        shifts: [],
        remedies: [],
      };
    });
}
