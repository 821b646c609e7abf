import { groupBy, sum } from "../../roster/collections.ts";
import type { Absence, Person, Roster } from "../../roster/schema/index.ts";
import { addDays } from "../../roster/time.ts";
import type { Random } from "../../solver/run/random.ts";

const fteOf = ({ fte = 1 }: Person) => fte;

/** The same shifts and rules, with people like the given ones up to as many hours, and new leave and wishes. */
export function redrawn(roster: Roster, random: Random): Roster {
  const teams = groupBy(roster.people, ({ skills, groups }) => JSON.stringify([skills, groups]));
  const people = [...teams.values()]
    .flatMap((team) => {
      const drawn: Person[] = [];
      while (sum(drawn, fteOf) < sum(team, fteOf) - 0.3) drawn.push(random.pick(team));
      return drawn;
    })
    .map((person, index) => ({ ...person, id: `P${index + 1}`, name: `Person ${index + 1}` }));
  const absences = random
    .shuffled(people)
    .slice(0, roster.absences?.length ?? 0)
    .map((person): Absence => {
      const from = addDays(roster.start, 7 * random.below(roster.days / 7));
      const hoursPerDay = ((roster.fullTimeHours ?? 40) * fteOf(person)) / 5;
      return { person: person.id, from, to: addDays(from, 4), kind: "leave", hoursPerDay };
    });
  const wishes = roster.wishes?.map(({ want, weight }) => ({
    person: random.pick(people).id,
    date: addDays(roster.start, random.below(roster.days)),
    want,
    weight,
  }));
  return { ...roster, people, absences, wishes };
}

/** The same team over four times as many days, with the period's shifts in each part. */
export function fourfold(roster: Roster): Roster {
  const shifts = [0, 1, 2, 3].flatMap((part) =>
    roster.shifts.map((shift) => ({
      ...shift,
      id: `${shift.id}-${part}`,
      date: addDays(shift.date, part * roster.days),
    })),
  );
  return { ...roster, days: 4 * roster.days, shifts };
}

/** Some people are sick for the same days, from one on which the first of them works. */
export function sickened(roster: Roster, people: number, days: number, random: Random): Roster {
  const dates = new Map(roster.shifts.map(({ id, date }) => [id, date]));
  const latest = addDays(roster.start, roster.days - days);
  const { shift, person } = random.pick(
    (roster.assignments ?? []).filter(({ shift }) => (dates.get(shift) ?? "") <= latest),
  );
  const from = dates.get(shift) ?? roster.start;
  const others = random.shuffled(roster.people.filter(({ id }) => id !== person));
  const sick = [person, ...others.slice(0, people - 1).map(({ id }) => id)].map((id): Absence => {
    const fte = roster.people.find((each) => each.id === id)?.fte ?? 1;
    return {
      person: id,
      from,
      to: addDays(from, days - 1),
      kind: "sick",
      hoursPerDay: ((roster.fullTimeHours ?? 40) * fte) / 5,
    };
  });
  return { ...roster, absences: [...(roster.absences ?? []), ...sick] };
}
