import {
  EPSILON,
  groupBy,
  most,
  own,
  range,
  required,
  sum,
  unique,
} from "../../roster/collections.ts";
import type { Line } from "../../roster/line.ts";
import { lotCapacity } from "../../roster/orders.ts";
import type { Lot, Person, Roster } from "../../roster/schema/index.ts";
import { duration, nameOf } from "../../roster/words.ts";
import { World } from "../../roster/world.ts";
import { lotProblem } from "../compile/lots.ts";
import { hireId, isHireId } from "../compile/staffing.ts";
import { LotPlanner } from "../lots/exact.ts";
import { givenPlan, type LotProblem, lotsOf } from "../lots/problem.ts";
import { BestPlan, unitsIn } from "../lots/score.ts";
import { OPEN } from "../model/score.ts";
import type { Budget } from "../run/budget.ts";
import type { SolverJob } from "../run/job.ts";
import { Random } from "../run/random.ts";

/** Who is needed for a roster's orders, beside its shifts. */
interface OrderStaff {
  /** The products that each person with lots makes, by their id. Some may be hires. */
  products: Map<string, string[]>;
  /** The lots of the present team. */
  lots: Lot[];
  /** No fewer people can meet the orders, whatever the shifts ask. */
  lowerBound: number;
  reason: string;
}

const MOST_HIRES = 50;

/** The week whose orders take longest, and how many people those hours need at the least. */
function peakOf({ demands }: LotProblem, world: World) {
  const byWeek = groupBy(
    demands.filter(({ cells }) => cells.length > 0),
    ({ order }) => order.week,
  );
  const weeks = [...byWeek].map(([week, due]) => {
    const hours = sum(
      due,
      ({ cells, wanted }) => wanted * Math.min(...cells.map((cell) => cell.leastHoursPerUnit)),
    );
    const span = world.calendar.weeks(week - 1);
    const longest = most(world.lines.values(), (line) => lotCapacity(line, span, world));
    return { week, hours, people: longest > 0 ? Math.ceil(hours / longest - EPSILON) : 0 };
  });
  return weeks.sort((a, b) => b.hours - a.hours).at(0);
}

/** A newcomer is taken to be as good as the team's slowest maker of each product, or an expert if it has none. */
function newcomer({ jobs, people }: Roster, number: number): Person {
  const figures = jobs.flatMap(({ id, production }) => {
    const [{ speed, quality, material } = { speed: 1, quality: 1, material: 1 }] = people
      .flatMap(({ performance }) => own(performance, id) ?? [])
      .sort((a, b) => a.speed * a.quality - b.speed * b.quality);
    return production ? [[id, { speed, quality, material }]] : [];
  });
  return { id: hireId(`for orders ${number}`), performance: Object.fromEntries(figures) };
}

function fewestFor(job: SolverJob, roster: Roster, budget: Budget, now?: string) {
  const world = new World(roster);
  const problem = lotProblem(world, { purpose: "solve", now });
  const best = new BestPlan(problem, givenPlan(problem));
  const priceOf = (line: Line) =>
    line.within(world.calendar.period).length > 0
      ? 0
      : isHireId(line.person.id)
        ? world.people.size
        : 1;
  const planner = new LotPlanner(best, job.highs, budget, new Random(job.seed));
  return { world, problem, ...planner.fewestPeople(priceOf), missing: best.score[OPEN] };
}

/** The fewest people more who meet the orders of a roster whose shifts are staffed, with hires if need be. */
export function staffOrders(job: SolverJob, staffed: Roster, now?: string): OrderStaff {
  job.log.ran("lots");
  const budget = job.budget.less(job.secondsToWord);
  const team = fewestFor(job, staffed, budget.share(0.5), now);
  let answer = team;
  if (team.missing > EPSILON) {
    const sample = new World({
      ...staffed,
      people: [newcomer(staffed, 0)],
      assignments: [],
      lots: [],
    });
    const [line] = sample.lines.values();
    const weekly = lotCapacity(line, sample.calendar.weeks(0), sample);
    const { cells } = lotProblem(sample, { purpose: "solve" });
    const lacking = groupBy(cells, ({ week }) => week);
    const hours = most(lacking.values(), (due) =>
      sum(due, ({ order, hoursPerUnit }) => {
        const demand = team.problem.demands.find((each) => each.order.id === order.id);
        return (order.quantity - unitsIn(demand?.cells ?? [], team.plan)) * hoursPerUnit;
      }),
    );
    const size = Math.min(MOST_HIRES, Math.ceil(hours / weekly) + 1);
    const hires = range(1, size).map((number) => newcomer(staffed, number));
    answer = fewestFor(job, { ...staffed, people: [...staffed.people, ...hires] }, budget, now);
  }

  const { world, problem, plan, bound, missing } = answer;
  const productOf = ({ order }: Lot) =>
    nameOf(required(world.jobs, required(world.orders, order).job));
  const byPerson = [...groupBy(lotsOf(problem, plan), ({ person }) => person)];
  const peak = peakOf(problem, world);
  const isProof = answer === team && world.work.size === 0;
  const reason = peak
    ? `The orders of week ${peak.week} take ${duration(peak.hours)}, even if the quickest person makes each.`
    : "Nobody can make any of the products.";
  return {
    products: new Map(
      byPerson.map(([person, lots]) => [person, unique(lots.map(productOf)).sort()]),
    ),
    lots: lotsOf(team.problem, team.plan).filter(({ person }) => !isHireId(person)),
    lowerBound: Math.min(
      byPerson.length,
      Math.max(peak?.people ?? 0, isProof ? Math.ceil(bound - 1e-4) : 0),
    ),
    reason: missing > EPSILON ? `${reason} Some orders stay short even with more people.` : reason,
  };
}
