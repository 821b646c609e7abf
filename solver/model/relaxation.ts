import type { Span } from "../../roster/calendar.ts";
import { isWithin, overlapOf } from "../../roster/calendar.ts";
import type { Sum } from "../primitives/sum.ts";
import { sumWith, totalsOf } from "../primitives/sum.ts";
import type { CrewSum } from "../primitives/team.ts";
import type { Bound } from "../primitives/term.ts";
import { firstOpenAfter } from "../primitives/term.ts";
import { TIE } from "./score.ts";
import type { Days, Task } from "./task.ts";
import { daysFrom } from "./task.ts";
import type { Member, Model } from "./types.ts";
/**
 * The same repair with no work outside some days, and no limit that could be missed for lack of that work.
 * Cut to those days, a solution is as legal here and costs no more, so a bound here holds for the model.
 * `keepsTotals` counts what is held outside toward the sums, which gives sounder solutions but no bound.
 */
export function relaxedTo(model: Model, days: Span, keepsTotals = false): Model {
  const isInside = ({ day }: Task) => isWithin(days, day);
  const holds = ({ first, last }: Span) => first >= days.first && last <= days.last;
  const touches = ({ first, last }: Span) => first <= days.last && last >= days.first;

  const relaxedSum = (sum: Sum, outside: Days): Sum => {
    const spent = totalsOf(sum, keepsTotals ? outside : outside.map(() => []), model);
    const { spans } = sum.windows;
    const keepsMin = (window: number) => keepsTotals || holds(spans[window]);
    return sumWith({
      ...sum,
      min: sum.min.map((min, at) => (keepsMin(at) ? Math.max(0, min - spent[at]) : 0)),
      max: sum.max.map((max, at) => Math.max(Math.min(0, max), max - spent[at])),
    });
  };

  const relaxedBound = ({ term, allowed }: Bound): Bound => ({
    term,
    allowed: allowed?.some((amount, at) => amount > 0 && touches(term.windows.spans[at]))
      ? allowed
      : undefined,
    isLeftOut: (worked, window) =>
      !term.traits.isMonotone &&
      (term.windows.spans[window].first < days.first ||
        window >= firstOpenAfter(term, worked, days.last)),
  });

  const relaxedMember = (member: Member): Member => {
    const outside = daysFrom(
      member.held.filter((task) => !isInside(task)),
      model.days,
    );
    return {
      ...member,
      flags: member.flags.map((flag, id) => (isInside(model.tasks[id]) ? flag : 0)),
      held: member.held.filter(isInside),
      sums: member.sums.flatMap((sum) => (sum.price.level === TIE ? [] : relaxedSum(sum, outside))),
      terms: member.terms.map(relaxedBound),
    };
  };

  const relaxedCrewSum = (crewSum: CrewSum): CrewSum => {
    const isKept = crewSum.groups.map((tasks) => tasks.every(isInside));
    return {
      ...crewSum,
      amounts: crewSum.amounts.map((amount, group) => (isKept[group] ? amount : 0)),
      excesses: crewSum.excesses?.map((own) => own.filter(({ group }) => isKept[group])),
    };
  };

  return {
    ...model,
    ...{ aggregates: [], headcounts: [], bottlenecks: [], costCaps: [] },
    crewSums: model.crewSums.map(relaxedCrewSum),
    period: overlapOf(days, model.period),
    tasksOn: model.tasksOn.map((tasks) => tasks.filter(isInside)),
    works: model.works.map((work) =>
      work.options.every(isInside) ? work : { ...work, target: 0, vacated: 0 },
    ),
    members: model.members.map(relaxedMember),
  };
}
