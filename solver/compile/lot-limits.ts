import { daysOf, isWithin, lengthOf, type Span } from "../../roster/calendar.ts";
import { count, sum } from "../../roster/collections.ts";
import type { Line } from "../../roster/line.ts";
import { cutsLots, impliedWeeklyMax, lotCapacity, weeklyContract } from "../../roster/orders.ts";
import { restrictionOn } from "../../roster/restrictions.ts";
import { allowedHours } from "../../roster/rules/average-hours.ts";
import { weeklyLotHours } from "../../roster/rules/hours.ts";
import type { Rule, RuleOf } from "../../roster/rules/index.ts";
import { narrowing } from "../../roster/select.ts";
import type { World } from "../../roster/world.ts";
import type { Cell, HourLimit, LearningCurve } from "../lots/problem.ts";
import type { Specification } from "../model/specification.ts";

const UNBOUNDED = Number.POSITIVE_INFINITY;
const WORKING_DAYS = 5;

/** What a limit leaves for lots in one span, once shifts are counted. With no `weight` it is hard. */
interface Room {
  span: Span;
  min: number;
  max: number;
  weight?: number;
  /** The name on its findings, if it has any. */
  rule?: string;
  /** Whether the lots as given are too many because of an absence. */
  isCut?: boolean;
}

const weekly = (line: Line, hours: number): Room[] =>
  line.calendar.spans("week").map((span) => ({
    span,
    min: 0,
    max: Math.min(hours - line.shiftHours(span), weeklyLotHours(line, span, hours)),
    isCut: cutsLots(hours, line, span),
  }));

/** A limit that no finding holds lots to. They go beyond it only to meet an order. */
const preferred = (rooms: Room[]) => rooms.map((room) => ({ ...room, rule: undefined, weight: 0 }));

/** Lots have no day, so a limit on another span than weeks is held in proportion in each week. */
function windowsAWeek({ per, within }: RuleOf<"hours">): number {
  const days = within?.days ?? (within?.hours ? within.hours / 24 : per === "day" ? 1 : 31);
  return Math.min(WORKING_DAYS, 7 / days);
}

function roomUnder(rule: Rule, line: Line): Room[] {
  const { calendar } = line;
  const source = { rule: rule.rule, weight: rule.weight };
  if (rule.rule === "average-hours") {
    const hours = rule.max * (rule.perFte ? line.fte : 1);
    return calendar.rollingWeeks(rule.weeks).flatMap((span) => {
      const over = (weeks: number) => ({
        ...{ ...source, span, min: 0 },
        max: allowedHours(line, span, weeks, hours) - line.shiftHours(span),
      });
      const known = lengthOf(span) / 7;
      return [over(rule.weeks), ...(known < rule.weeks ? preferred([over(known)]) : [])];
    });
  }
  if (rule.rule !== "hours" || narrowing(rule.of)) return [];
  const scale = rule.perFte ? line.fte : 1;
  const [min, max] = [(rule.min ?? 0) * scale, (rule.max ?? UNBOUNDED) * scale];
  if (rule.per !== "week" && rule.per !== "roster")
    return max < UNBOUNDED ? preferred(weekly(line, max * windowsAWeek(rule))) : [];
  const rooms =
    rule.per === "week" && max < UNBOUNDED
      ? weekly(line, max)
      : calendar.spans(rule.per).map((span) => ({ span, max: max - line.shiftHours(span) }));
  return rooms.map(({ span, ...room }) => ({
    ...{ ...room, ...source, span },
    min: calendar.isComplete(span) ? min - line.shiftHours(span) - line.creditHours(span) : 0,
  }));
}

function roomByContract(line: Line, world: World): Room[] {
  const [implied, contract] = [impliedWeeklyMax(line, world), weeklyContract(line, world)];
  if (implied !== undefined)
    return weekly(line, implied).map((room) => ({ ...room, rule: "lot-hours" }));
  return contract ? preferred(weekly(line, contract)) : [];
}

/** Days outside someone's employment count as days away. */
function roomByEmployment(line: Line, world: World): Room[] {
  return line.calendar.spans("week").flatMap((span) => {
    const days = count(daysOf(span), (day) => !line.isEmployed(day));
    const max = lotCapacity(line, span, world) * Math.max(0, 1 - days / WORKING_DAYS);
    return days > 0 ? { span, min: 0, max } : [];
  });
}

export function hourLimits(
  line: Line,
  own: readonly Cell[],
  spec: Specification,
  world: World,
): HourLimit[] {
  const { calendar, person } = line;
  const rooms = [
    ...line.circumstances.rules.flatMap((rule) => roomUnder(rule, line)),
    ...roomByContract(line, world),
    ...roomByEmployment(line, world),
  ];
  return rooms.flatMap(({ span, min, max, weight, rule, isCut }): HourLimit[] => {
    const cells = own.filter(({ week }) => isWithin(span, Math.max(0, calendar.weeks(week).first)));
    if (cells.every((cell) => cell.mustKeep)) return [];
    const isAsked = spec.mend?.some(
      (found) =>
        found.rule === rule &&
        found.people.includes(person.id) &&
        isWithin(span, calendar.dayOf(found.date)),
    );
    const given = line.lotHours(span);
    if (spec.purpose === "repair" && !isAsked) {
      // A repair worsens no breach, and mends only those that an absence causes.
      return [{ cells, min: Math.min(min, given), max: Math.max(max, isCut ? 0 : given), weight }];
    }
    const keptOrders = new Set(cells.flatMap((cell) => (cell.mustKeep ? cell.order : [])));
    const kept = sum(line.circumstances.lots, (lot) => (keptOrders.has(lot.of) ? lot.hours : 0));
    return [{ cells, min, max: Math.max(max, kept), weight: isAsked ? undefined : weight }];
  });
}

/** No hours on a product in a week that a restriction reaches into. A repair ends such lots only if asked. */
export function restrictedWeeks({ line, job, cellsByWeek }: LearningCurve, spec: Specification) {
  const { calendar, person } = line;
  const isAsked = spec.mend?.some(
    ({ rule, people }) => rule === "restriction" && people.includes(person.id),
  );
  return cellsByWeek.flatMap((cells, week): HourLimit[] => {
    const { first, last } = calendar.weeks(week);
    const isRestricted = restrictionOn(person, job, calendar.dateOf(first), calendar.dateOf(last));
    if (!isRestricted || cells.every((cell) => cell.mustKeep)) return [];
    const given = line.circumstances.lots.filter(({ of }) =>
      cells.some(({ order }) => order === of),
    );
    const max = spec.purpose === "repair" && !isAsked ? sum(given, ({ hours }) => hours) : 0;
    return [{ cells, min: 0, max }];
  });
}
