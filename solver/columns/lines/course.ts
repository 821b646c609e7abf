import { COST } from "../../model/score.ts";
import { changeCost, goalCost, type Member, type Sum } from "../../model/types.ts";
import { missOf } from "../../state/schedule.ts";
import type { Term } from "../../terms/term.ts";
import { Audit } from "./audit.ts";
import { type Follow, followOf, strictTerms } from "./follow.ts";
import { isDaily, type Menu } from "./menu.ts";
import { costOfMiss, Pattern } from "./pattern.ts";

/** One member's rules and costs, as a graph in which every legal line is a path from day to day. */
export interface Course {
  member: Member;
  menu: Menu;
  /** By duty, at the COST level; Infinity for one that they cannot have. */
  costs: Float64Array;
  pattern: Pattern;
  /** By day, with one more for the end. */
  follows: Follow[];
  /** The sums over more than a day. */
  sums: Sum[];
  audit?: Audit;
}

function dutyCosts(member: Member, menu: Menu): Float64Array {
  const { model, firstOn } = menu;
  const countsGoals = model.goalLevel === COST;
  const costs = new Float64Array(menu.tasks.length).fill(Number.POSITIVE_INFINITY);
  for (const duty of menu.openTo[member.id]) {
    const tasks = menu.tasks[duty];
    let cost = countsGoals && tasks.length > 0 ? (member.dayCosts?.[tasks[0].day] ?? 0) : 0;
    for (const task of tasks)
      cost += changeCost(model, member, task) + (countsGoals ? goalCost(member, task) : 0);
    costs[duty] = cost;
  }
  for (const sum of member.sums) {
    const amounts = menu.amountsOf(sum);
    const daily = isDaily(sum);
    sum.windows.spans.forEach(({ first, last }, window) => {
      // Over longer windows, only a duty that is too much by itself can be ruled out.
      if (!daily && (sum.price.level === COST || sum.max[window] > 0)) return;
      for (let duty = firstOn[first]; duty < firstOn[last + 1]; duty++) {
        const miss = daily ? missOf(sum, window, amounts[duty]) : amounts[duty];
        if (miss > 0) costs[duty] += costOfMiss(sum.price, miss);
      }
    });
  }
  return costs;
}

/** Builds courses, sharing what members have in common. */
export class CourseBuilder {
  private readonly termIds = new Map<Term, number>();
  private readonly follows = new Map<string, Follow>();

  constructor(private readonly menu: Menu) {}

  build(member: Member): Course {
    const { menu } = this;
    return {
      member,
      menu,
      costs: dutyCosts(member, menu),
      pattern: new Pattern(member, menu.model),
      follows: Array.from(menu.firstOn, (_, day) => this.followOn(member, day)),
      sums: member.sums.filter((sum) => !isDaily(sum)),
      audit: Audit.ifNeeded(member, menu),
    };
  }

  private followOn(member: Member, day: number): Follow {
    const { menu, termIds, follows } = this;
    const { firstOn, model } = menu;
    const terms = day < model.days ? strictTerms(member, day) : [];
    for (const term of terms) if (!termIds.has(term)) termIds.set(term, termIds.size);
    const key = `${day} ${terms.map((term) => termIds.get(term))}`;
    const dutiesOn = (on: number) =>
      on >= 0 && on < model.days ? menu.tasks.slice(firstOn[on], firstOn[on + 1]) : [[]];
    const follow =
      follows.get(key) ?? followOf(terms, dutiesOn(day - 1), dutiesOn(day), firstOn[day]);
    follows.set(key, follow);
    return follow;
  }
}
