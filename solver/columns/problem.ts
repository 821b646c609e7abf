import type { Span } from "../../roster/calendar.ts";
import { EPSILON, sum } from "../../roster/collections.ts";
import { hasWholeCosts } from "../model/costs.ts";
import { COST } from "../model/score.ts";
import type { Model } from "../model/types.ts";
import type { Random } from "../run/random.ts";
import { type Course, CourseBuilder } from "./lines/course.ts";
import { Leg } from "./lines/leg.ts";
import { Menu } from "./lines/menu.ts";
import { Cover } from "./master/cover.ts";
import { Master } from "./master/master.ts";

/** In small costs, and in what an open place costs. */
const STIFFNESS = 2;
const LARGE_STIFFNESS = 4;
const STIFFEST = 0.2;
/** In members times duties. */
const LARGE = 50_000;

/** By member, and then by day: a duty. */
export type Lines = readonly Int32Array[];

/** The sizes of the costs that decide between lines, rising. */
function costSizes(model: Model, courses: readonly Course[]): Float64Array {
  const sizes = model.goalLevel === COST ? model.tasks.map((task) => task.overCost) : [];
  for (const { costs, member } of courses) {
    for (const cost of costs) if (cost && Number.isFinite(cost)) sizes.push(Math.abs(cost));
    for (const { price } of [...member.sums, ...member.terms.map(({ term }) => term)])
      if (price.level === COST) sizes.push(price.weight);
  }
  return Float64Array.from(sizes.filter((size) => size > 0)).sort();
}

/**
 * A model as a choice of one line for each member. Goals and rules over several members are left
 * out. They can only add to the cost, so a bound on this problem holds for the model.
 */
export class Problem {
  readonly menu: Menu;
  readonly courses: Course[];
  readonly cover: Cover;
  /** What the COST level holds besides lines and cover. */
  readonly offset: number;
  /** The size of a small cost, to which step lengths are set. */
  readonly scale: number;
  /** The stiffness at which a master ends, and that at which it begins. */
  readonly stiffness: number;
  readonly stiffest: number;
  /** Nothing is better than a solution by less than this. */
  readonly leastGain: number;
  /** Whether one round of pricing takes so long that short passes come to nothing. */
  readonly isLarge: boolean;

  constructor(readonly model: Model) {
    this.menu = new Menu(model);
    const builder = new CourseBuilder(this.menu);
    this.courses = model.members.map((member) => builder.build(member));
    const sizes = costSizes(model, this.courses);
    this.cover = new Cover(model, sizes.at(-1) ?? 1);
    const { typicalUnder } = this.cover;
    this.scale = Math.max(sizes[sizes.length >> 2] ?? typicalUnder / 10, typicalUnder / 200) || 1;
    this.isLarge =
      model.purpose === "solve" && model.members.length * this.menu.tasks.length > LARGE;
    this.stiffness = (this.isLarge ? LARGE_STIFFNESS : STIFFNESS) * this.scale;
    this.stiffest = Math.max(this.stiffness, typicalUnder * STIFFEST);
    this.leastGain = hasWholeCosts(model) ? 0.999 : 50 * EPSILON;
    this.offset =
      (model.goalLevel === COST ? model.goalOffset : 0) +
      sum(model.members, ({ held }) => held.length * model.changeCost);
  }

  /** The master over all members and all days. */
  whole(random: Random): Master {
    const { model, menu } = this;
    const days = { first: 0, last: model.days - 1 };
    const legs = this.courses.map((course) => new Leg(course, days, menu.firstOn.slice(0, -1)));
    return new Master(this.cover, legs, new Float64Array(model.tasks.length), this.scale, random);
  }

  /** The master over some members and some days, with the rest of `lines` as it is. */
  part(lines: Lines, members: readonly number[], { first, last }: Span, random: Random): Master {
    const { model, menu } = this;
    const { weekendPartner } = model;
    const days = {
      first: weekendPartner[first] >= 0 ? Math.min(first, weekendPartner[first]) : first,
      last: Math.max(last, weekendPartner[last]),
    };
    const others = new Float64Array(model.tasks.length);
    lines.forEach((line, member) => {
      if (members.includes(member)) return;
      for (const task of menu.taskIdsOf(line.subarray(days.first, days.last + 1))) others[task]++;
    });
    const legs = members.map((member) => new Leg(this.courses[member], days, lines[member]));
    return new Master(this.cover, legs, others, this.scale, random);
  }
}
