import { count, sum } from "../../roster/collections.ts";
import { chargedIn, type Model } from "../model/types.ts";
import type { Charged } from "../primitives/team.ts";

/** The team primitives that a plan of rounds can aim at. */
interface Aims {
  /** The weights of all kilometres, of the longest round, and of each person used. */
  perKm: number;
  perLongestKm: number;
  perPerson: number;
  /** Whether any kilometres count. */
  minimisesTravel: boolean;
  mostKm: number;
  mostPeople?: number;
  /** Whether anything else has a limit, and whether anything but the people used counts at all. */
  hasOtherLimits: boolean;
  onlyCountsPeople: boolean;
}

export function aimsOf(model: Model): Aims {
  const ofKm = model.aggregates.filter(({ perKm, takes }) => perKm > 0 && takes !== "spread");
  const longest = ofKm.filter(({ takes, over }) => takes === "largest" && over === "days");
  const people = model.headcounts.filter(({ free }) => free === 0);
  const weightOf = (some: Charged[]) => sum(some, ({ weight }) => weight);
  const hasLimit = ({ limit }: Charged) => limit !== undefined;
  const all = chargedIn(model);
  return {
    perKm: weightOf(ofKm.filter(({ takes }) => takes === "total")),
    perLongestKm: weightOf(longest),
    perPerson: weightOf(people),
    minimisesTravel: weightOf(ofKm) > 0,
    mostKm: longest[0]?.limit?.max ?? Number.POSITIVE_INFINITY,
    mostPeople: people[0]?.limit?.max,
    hasOtherLimits: count(all, hasLimit) > count([...longest, ...people], hasLimit),
    onlyCountsPeople:
      all.length === people.length && !all.some(hasLimit) && model.crewSums.length === 0,
  };
}
