import { EPSILON, groupBy, most, range, sum } from "../../roster/collections.ts";
import type { Member, Placement } from "../model/types.ts";
import type { DayProblem } from "./day-by-day.ts";

/** Moussavi's hybrid heuristic for one day (section 7.3). A crew holds who is on each place. */
type Crew = (Member | undefined)[];

function scoreOf(
  { shape, places, handicaps, mayTake }: DayProblem,
  member: Member,
  place: number,
): number {
  const task = places[place];
  return mayTake(member, task)
    ? shape.minutes[member.id][task.job] + handicaps[member.id]
    : Number.POSITIVE_INFINITY;
}

/** The best person for every place, though some may then have several. */
function bestForEach(day: DayProblem): Crew {
  return day.places.map((task, place) => {
    const ranked = day.members
      .filter((member) => day.mayTake(member, task))
      .sort((a, b) => scoreOf(day, a, place) - scoreOf(day, b, place));
    return ranked[place - day.places.indexOf(task)];
  });
}

/** Whoever has several places hands one on, to the idle person for whom that costs least. */
function makeFeasible(day: DayProblem, crew: Crew): void {
  for (const member of day.members) {
    const own = () => range(0, crew.length - 1).filter((place) => crew[place] === member);
    for (let places = own(); places.length > 1; places = own()) {
      const busy = new Set(crew);
      let best: { place: number; by?: Member; penalty: number } = {
        place: places[0],
        penalty: Number.POSITIVE_INFINITY,
      };
      for (const place of places) {
        for (const by of day.members) {
          if (busy.has(by)) continue;
          const penalty = scoreOf(day, by, place) - scoreOf(day, member, place);
          if (penalty < best.penalty) best = { place, by, penalty };
        }
      }
      crew[best.place] = best.by;
    }
  }
}

/** Makes the best exchange of two people, one of whom may be idle, for as long as one helps. */
function exchange(day: DayProblem, crew: Crew, isOver: () => boolean): void {
  const { shape, places, fixed, handicaps, members, mayTake } = day;
  const groupAt = (place: number) => shape.groupOf[places[place].id];
  const placesOf = groupBy(places.keys(), groupAt);
  const fixedOf = groupBy(fixed, ({ task }) => shape.groupOf[task.id]);
  const minutesAt = (place: number) => {
    const member = crew[place];
    return member ? shape.minutes[member.id][places[place].job] : 0;
  };
  const timeOf = (group: number) =>
    group < 0
      ? 0
      : Math.max(
          most(placesOf.get(group) ?? [], minutesAt),
          most(fixedOf.get(group) ?? [], ({ member, task }) => shape.minutes[member.id][task.job]),
        );
  const swap = (place: number, member: Member | undefined, from: number) => {
    if (from >= 0) crew[from] = crew[place];
    crew[place] = member;
  };

  while (!isOver()) {
    let best: { place: number; member: Member; from: number; gain: number } | undefined;
    for (const [place, holder] of crew.entries()) {
      if (!holder || minutesAt(place) < timeOf(groupAt(place))) continue;
      for (const member of members) {
        const from = crew.indexOf(member);
        if (member === holder || !mayTake(member, places[place])) continue;
        if (from >= 0 && !mayTake(holder, places[from])) continue;
        const groups = new Set([groupAt(place), from < 0 ? -1 : groupAt(from)]);
        let gain =
          sum(groups, timeOf) + (from < 0 ? handicaps[holder.id] - handicaps[member.id] : 0);
        swap(place, member, from);
        gain -= sum(groups, timeOf);
        swap(place, holder, from);
        if (gain > (best?.gain ?? EPSILON)) best = { place, member, from, gain };
      }
    }
    if (!best) return;
    swap(best.place, best.member, best.from);
  }
}

export function greedyDay(day: DayProblem, isOver: () => boolean): Placement[] {
  const crew = bestForEach(day);
  makeFeasible(day, crew);
  exchange(day, crew, isOver);
  return crew.flatMap((member, place) => (member ? { member, task: day.places[place] } : []));
}
