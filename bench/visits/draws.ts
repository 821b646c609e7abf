import { count, most, range } from "../../roster/collections.ts";
import type { Roster, Shift, Site, Trip } from "../../roster/schema/index.ts";
import { addDays, timeOf } from "../../roster/time.ts";
import { Random } from "../../solver/run/random.ts";

/** Random rosters of the kinds that the two papers and the public task instances describe. */

const START = "2027-01-04";
const frame = (name: string, days: number) => ({
  format: 1 as const,
  name,
  timeZone: "UTC",
  start: START,
  days,
});
const named = (prefix: string, size: number) =>
  range(1, size).map((number) => ({ id: `${prefix}${number}` }));

const timed = (day: number, from: number, minutes: number) => ({
  date: addDays(START, day),
  start: timeOf(from),
  end: timeOf(from + minutes),
});

function tripsBetween(
  sites: Site[],
  minutesPerKm: number,
  kmOf: (from: number, to: number) => number,
): Trip[] {
  return sites.flatMap((to, second) =>
    sites.slice(0, second).map((from, first) => {
      const km = kmOf(first, second);
      return { from: from.id, to: to.id, km, minutes: km * minutesPerKm };
    }),
  );
}

/** Moussavi's home care: up to two visits a day for each client, of one or two hours, 5 to 20 km apart. */
export function homeCare(seed: number, clients = 30, days = 14): Roster {
  const random = new Random(seed);
  const sites = named("J", clients);
  const shifts = range(0, days - 1).flatMap((day) =>
    sites.flatMap(({ id: site }) => {
      const first = 7 + random.below(9);
      const hours = [first, first + 3 + random.below(4)]
        .slice(0, random.below(3))
        .filter((hour) => hour < 20);
      return hours.map((hour) => ({
        ...{ id: `${site}-${day}-${hour}`, job: "visit", site },
        ...timed(day, hour * 60, random.pick([60, 120])),
      }));
    }),
  );
  // As many carers as the busiest hour takes, with the hour of travel after each visit.
  const atOnce = ({ date, start }: Shift) =>
    count(shifts, (other) => other.date === date && other.start <= start && start <= other.end);
  const carers = most(shifts, atOnce);
  return {
    ...frame(`Home care, draw ${seed}`, days),
    ...{ sites, shifts, jobs: [{ id: "visit" }], people: named("I", carers) },
    travel: tripsBetween(sites, 2, () => 5 + random.below(16)),
    rules: [
      { rule: "hours", per: "day", max: 8 },
      { rule: "gap", minutes: 60 },
      { rule: "working-days", per: "week", max: 6 },
    ],
    goals: [{ goal: "travel" }],
  };
}

const SERVICES = ["sight", "dental", "hearing", "nutrition", "vaccine"];
const PORTFOLIOS = [[0, 1], [1, 2], [2, 3, 4], [0, 3], [4]];

/** Novoa's school visits: each request has three possible times in a week, and five types of worker serve them. */
export function schoolVisits(seed: number, requests = 100): Roster {
  const random = new Random(seed);
  const sites = named("S", Math.ceil(requests / 3));
  const places = sites.map(() => [20 * random.next(), 20 * random.next()]);
  const shifts = range(0, requests - 1).flatMap((request) => {
    const [job, site] = [SERVICES[request % SERVICES.length], sites[Math.floor(request / 3)].id];
    const minutes = 90 + 30 * random.below(4);
    return range(1, 3).map((option) => ({
      ...{ id: `V${request}-${option}`, choice: `V${request}`, job, site },
      ...timed(random.below(5), 7 * 60 + 30 * random.below(13), minutes),
    }));
  });
  const people = PORTFOLIOS.flatMap((portfolio, type) =>
    named(`T${type + 1}-`, Math.ceil(requests / 15) + 2).map(({ id }) => ({
      id,
      skills: Object.fromEntries(portfolio.map((service) => [SERVICES[service], 1])),
    })),
  );
  const kmOf = (a: number, b: number) =>
    Math.ceil(Math.hypot(places[a][0] - places[b][0], places[a][1] - places[b][1]));
  return {
    ...frame(`School visits, draw ${seed}`, 5),
    ...{ sites, shifts, people, jobs: SERVICES.map((id) => ({ id, skill: id })) },
    travel: tripsBetween(sites, 3, kmOf),
    goals: [{ goal: "headcount" }],
  };
}

/**
 * Fixed tasks cut from the days of `needed` workers, who are busy nine tenths of the time and all at
 * noon, so that `needed` is the optimum. Each task is also open to a `share` of the others.
 */
export function fixedTasks(seed: number, needed: number, workers: number, share: number): Roster {
  const random = new Random(seed);
  const people = named("w", workers);
  const shifts: Shift[] = [];
  for (const owner of random.shuffled(people).slice(0, needed)) {
    for (let from = random.below(20); from < 1390; ) {
      const minutes = Math.min(1440 - from, 50 + random.below(120) + random.below(130));
      const only = people
        .filter((person) => person === owner || random.chance(share))
        .map(({ id }) => id);
      shifts.push({
        id: `t${shifts.length}`,
        job: "task",
        site: "site",
        ...timed(0, from, minutes),
        only,
      });
      const [end, pause] = [from + minutes, random.below(38)];
      from = end <= 720 ? Math.min(720, end + pause) : end + pause;
    }
  }
  return {
    ...frame(`Fixed tasks, draw ${seed}`, 1),
    ...{ sites: [{ id: "site" }], jobs: [{ id: "task" }], people, shifts: random.shuffled(shifts) },
    goals: [{ goal: "headcount" }],
  };
}

/** The same roster with its lists in another order. */
export function shuffled(roster: Roster, seed: number): Roster {
  const random = new Random(seed);
  const { sites, jobs, people, shifts } = roster;
  return {
    ...roster,
    sites: random.shuffled(sites),
    jobs: random.shuffled(jobs),
    people: random.shuffled(people),
    shifts: random.shuffled(shifts),
  };
}
