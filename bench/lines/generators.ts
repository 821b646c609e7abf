import { range } from "../../roster/collections.ts";
import type { Job, LoadColor, Person, Roster, Shift, Wish } from "../../roster/schema/index.ts";
import { loadFromGroups, STRAIN_GROUPS } from "../../roster/strain.ts";
import { addDays } from "../../roster/time.ts";
import type { Random } from "../../solver/run/random.ts";

/** Rosters of the same make as the papers' cases, drawn at random. */

const START = "2027-01-04";
const PERIODS = ["06:00-08:00", "08:15-10:15", "11:00-13:00", "13:15-15:15"];

const roster = (
  days: number,
  fields: Pick<Roster, "jobs" | "people" | "shifts"> & Partial<Roster>,
): Roster => ({
  ...{
    format: 1,
    name: "Drawn at random",
    timeZone: "UTC",
    start: START,
    days,
    sites: [{ id: "plant" }],
  },
  ...fields,
});

const between = (random: Random, low: number, high: number, digits = 0) =>
  Number((low + random.next() * (high - low)).toFixed(digits));

const byJob = <T>(jobs: readonly Job[], make: () => T) =>
  Object.fromEntries(jobs.map(({ id }) => [id, make()]));

function shiftsOf(jobs: readonly Job[], days: number, times: readonly string[]): Shift[] {
  return range(0, days - 1).flatMap((day) =>
    times.flatMap((time, period) => {
      const [start, end] = time.split("-");
      return jobs.map(({ id }) => ({
        id: `${id}-d${day + 1}p${period + 1}`,
        job: id,
        site: "plant",
        date: addDays(START, day),
        start,
        end,
      }));
    }),
  );
}

const stationJobs = (sizes: readonly number[]): (Job & { station: string })[] =>
  sizes.flatMap((size, index) =>
    range(1, size).map((job) => ({ id: `J${index + 1}.${job}`, station: `ws${index + 1}` })),
  );

/** One person for each job, skilled for its station and by chance for others. */
function crewFor(jobs: readonly (Job & { station: string })[], random: Random): Person[] {
  const stations = [...new Set(jobs.map((job) => job.station))];
  return random.shuffled(jobs).map((job, index) => ({
    id: `op${index + 1}`,
    skills: Object.fromEntries(
      stations.flatMap((station) =>
        station === job.station || random.chance(0.35) ? [[station, 1]] : [],
      ),
    ),
  }));
}

const ROTATION_RULES: Roster["rules"] = [
  { rule: "red-after-red", by: "job" },
  { rule: "one-station", per: "roster" },
];

/** Moussavi, chapter 4: rotation inside stations or across them, with at most one red job in each. */
export function truckLine(random: Random, isFree: boolean): Roster {
  const colors: LoadColor[] = ["green", "green", "yellow", "yellow", "yellow", "yellow", "red"];
  const jobs = stationJobs([4, 5, 5]).map((job) => {
    const load = loadFromGroups(
      Object.fromEntries(STRAIN_GROUPS.map(({ id }) => [id, random.pick(colors)])),
    );
    if (load.color === "red" && !job.id.endsWith(".1")) load.color = "yellow";
    return { ...job, load, skill: isFree ? undefined : job.station };
  });
  return roster(1, {
    ...{ jobs, people: crewFor(jobs, random), shifts: shiftsOf(jobs, 1, PERIODS) },
    rules: ROTATION_RULES?.slice(0, isFree ? 1 : 2),
    goals: [{ goal: "max-daily-load" }],
  });
}

/** Moussavi, chapter 5: strain against cycle time. */
export function rotation(random: Random): Roster {
  const jobs = stationJobs([4, 5, 5, 4]).map((job) => {
    const score = between(random, 2, /\.[12]$/.test(job.id) ? 10 : 7);
    const color: LoadColor = score >= 8 ? "red" : score >= 5 ? "yellow" : "green";
    return { ...job, skill: job.station, load: { score, color } };
  });
  const people = crewFor(jobs, random).map((person) => ({
    ...person,
    minutes: byJob(
      jobs.filter((job) => person.skills?.[job.skill]),
      () => between(random, 3.5, 5, 1),
    ),
  }));
  return roster(1, {
    ...{ jobs, people, shifts: shiftsOf(jobs, 1, PERIODS), rules: ROTATION_RULES },
    goals: [{ goal: "max-daily-load" }, { goal: "cycle-time", weight: 10 }],
  });
}

/** Moussavi, chapter 8: a week in which everyone works four or five days. */
export function assemblyLine(random: Random, stationSizes: readonly number[]): Roster {
  const jobs = stationJobs(stationSizes);
  const people = range(1, Math.ceil((jobs.length * 7) / 5)).map((index) => ({
    id: `O${index}`,
    minutes: byJob(jobs, () => between(random, 7, 8, 2)),
  }));
  return roster(7, {
    ...{ jobs, people, shifts: shiftsOf(jobs, 7, ["07:00-15:00"]) },
    rules: [{ rule: "working-days", per: "week", min: 4, max: 5 }],
    goals: [{ goal: "line-time" }],
  });
}

/** Shahnazari: two trades at three grades, round the clock. A senior would gladly work lower down. */
export function plant(random: Random): Roster {
  const jobs = ["A", "B"].flatMap((skill) =>
    [3, 2, 1].map((level) => ({ id: `${skill}${level}`, skill, level })),
  );
  const people = jobs.flatMap(({ id, skill, level }) =>
    range(1, 4).map((index) => ({ id: `${id}-${index}`, skills: { [skill]: level } })),
  );
  const shifts = shiftsOf(jobs, 28, ["06:00-14:00", "14:00-22:00", "22:00-06:00"]).map((shift) =>
    shift.job === "A1" && shift.start === "06:00" ? { ...shift, need: 2 } : shift,
  );
  const firstDay = random.below(21);
  const week = range(firstDay, firstDay + 6).map((day) => addDays(START, day));
  const lower = shifts.filter(({ job, date }) => ["A1", "A2"].includes(job) && week.includes(date));
  const wishes: Wish[] = [
    ...lower.map(({ id }) => ({ person: "A3-1", shift: id, want: true })),
    ...random
      .shuffled(people)
      .slice(0, 14)
      .map(({ id }) => {
        const own = shifts.filter(({ job }) => job[0] === id[0] && job[1] <= id[1]);
        return { person: id, shift: random.pick(own).id, want: true };
      }),
  ];
  return roster(28, {
    ...{ jobs, people, shifts, wishes },
    rules: [
      { rule: "hours", per: "day", max: 16 },
      { rule: "hours", per: "roster", min: 168, max: 192 },
      { rule: "gap", minutes: 480 },
      { rule: "rest-after-double" },
    ],
    goals: [{ goal: "downgrade" }, { goal: "wishes", weight: 2 }],
  });
}

/** Zaki: the ranges of tables 7.1 to 7.4, with orders that fill about four fifths of the hours. */
export function learningCell(random: Random, { people = 4, products = 8, weeks = 4 } = {}): Roster {
  const jobs = range(1, products).map((index) => ({
    id: `A${index}`,
    production: {
      unitCost: between(random, 50, 73),
      materialShare: between(random, 0.43, 0.66, 2),
      unitsPerHour: between(random, 11, 20),
      minLot: 50,
      target: 0.2,
    },
  }));
  const figures = () => ({
    speed: between(random, 0.6, 0.9, 2),
    quality: between(random, 0.8, 0.95, 2),
    material: between(random, 0.82, 0.97, 2),
  });
  const scale = (2 * people) / products;
  return roster(7 * weeks, {
    jobs,
    people: range(1, people).map((index) => ({
      id: `Op${index}`,
      learningRate: 0.8,
      forgettingRate: 0.9,
      performance: byJob(jobs, figures),
    })),
    shifts: [],
    orders: range(1, weeks).flatMap((week) =>
      jobs.map(({ id }) => ({
        id: `${id}-w${week}`,
        job: id,
        week,
        quantity: 10 * between(random, 15 * scale, 24 * scale),
      })),
    ),
    rules: [{ rule: "hours", per: "week", max: 44 }],
    goals: [{ goal: "learning-cost" }],
  });
}
