import { checkLine, checkTeam, teamRules } from "./check/rules.ts";
import { EPSILON, sum } from "./collections.ts";
import { coverOf, gapsBelow } from "./cover.ts";
import { partAssignment } from "./edits/parts.ts";
import { type Finding, worsened } from "./findings.ts";
import type { Line } from "./line.ts";
import type { Assignment } from "./schema/index.ts";
import { needOf, type Slot } from "./slot.ts";
import { duration } from "./words.ts";
import type { World } from "./world.ts";

export interface Candidate {
  person: string;
  /** What to add to give them the place. */
  assignment: Assignment;
  /** Whether they can take it with no hard breach. */
  legal: boolean;
  /** Why they rank where they do, or the rule in the way. */
  reason: string;
  /** All that taking it would break or worsen, hard findings first. */
  breaks: Finding[];
}

type Per = "day" | "week" | "roster";

/** Afilal's limits, for where a roster sets none: 10 hours a day and 48 a week. */
const USUAL_HOURS = { day: 10, week: 48 };

/** The hours that a full-time person may work in a day, a week and the whole roster. */
export function kpiLimits({ circumstances, calendar }: Line): Record<Per, number> {
  const limit = (per: Per) =>
    Math.min(
      ...circumstances.rules.map(
        (rule) =>
          (rule.rule === "hours" && rule.per === per && !rule.of && rule.max) ||
          Number.POSITIVE_INFINITY,
      ),
    );
  const orElse = (hours: number, usual: number) => (Number.isFinite(hours) ? hours : usual);
  const week = orElse(limit("week"), USUAL_HOURS.week);
  return {
    day: orElse(limit("day"), USUAL_HOURS.day),
    week,
    roster: orElse(limit("roster"), week * Math.ceil(calendar.days / 7)),
  };
}

/** Afilal's indicator: the shares of the day's, the week's and the roster's hours that are left. */
export const kpi = (worked: Record<Per, number>, limits: Record<Per, number>, fte: number) =>
  3 - (worked.day / limits.day + worked.week / limits.week + worked.roster / limits.roster) / fte;

/** A finding beside its person's name, which it need not repeat, and without the amount at its end. */
const briefly = ({ message }: Finding, { name }: Line) =>
  message.slice(message.startsWith(`${name} `) ? name.length + 1 : 0).replace(/ \([^()]*\)$/, "");

/** Someone's hours on a day, in its week and in the whole roster. */
function hoursAround(line: Line, day: number): Record<Per, number> {
  const { calendar } = line;
  return {
    day: line.shiftHours({ first: day, last: day }),
    week: line.shiftHours(calendar.weeks(calendar.weekOf(day))),
    roster: line.shiftHours(calendar.period),
  };
}

function rate(line: Line, slot: Slot, breaks: Finding[]) {
  const { calendar } = line;
  const worked = hoursAround(line.whole, slot.day);
  const wish = line.circumstances.wishes.find(
    ({ shift, date }) => shift === slot.shift.id || date === calendar.dateOf(slot.day),
  );
  const notes = [
    wish && (wish.want ? "Asked for it" : "Asked to be off"),
    worked.day > EPSILON ? `Already works ${duration(worked.day)} that day` : "Free that day",
    `${duration(worked.week)} that week`,
    breaks[0] && `But then ${briefly(breaks[0], line)}`,
  ];
  return {
    reason: notes.filter(Boolean).join(" · "),
    order: [
      sum(breaks, (finding) => finding.cost ?? 0),
      wish ? (wish.want ? -1 : 1) : 0,
      -kpi(worked, kpiLimits(line), line.fte),
    ],
  };
}

/** The next place to fill on a shift: all of it, or the gap that someone's part leaves. */
function placeOn(slot: Slot, person: string, world: World): Assignment {
  const crew = world.crewOf(slot.shift.id);
  const { fewest } = coverOf(slot, crew);
  const [gap] = gapsBelow(fewest + 1, slot, crew);
  const isWhole = fewest >= needOf(slot.shift) || (gap.from === slot.from && gap.to === slot.to);
  return isWhole ? { shift: slot.shift.id, person } : partAssignment(slot, gap, person, world);
}

/** Everyone who is not on a shift: those who can take a place on it, best first, and then the rest. */
export function candidatesFor(world: World, shift: string): Candidate[] {
  const slot = world.slot(shift);
  const place = placeOn(slot, "", world);
  const others = [...world.lines.values()].filter(
    ({ person }) => !person.guest && !world.find({ shift, person: person.id }),
  );
  const onTeam = checkTeam(world, slot);
  const hasTeamRules = teamRules(world).length > 0;
  const rated = others.map((line) => {
    const assignment = { ...place, person: line.person.id };
    const after = checkLine(line.edited([world.stintOf(assignment)]), world);
    const own = after.length > 0 ? worsened(checkLine(line, world), after) : [];
    const team =
      hasTeamRules && !own.some((finding) => finding.hard)
        ? world.trying({ add: [assignment], remove: [] }, () => checkTeam(world, slot))
        : onTeam;
    const breaks = [...own, ...worsened(onTeam, team)].sort(
      (a, b) =>
        Number(b.hard) - Number(a.hard) || Number(b.rule === "skill") - Number(a.rule === "skill"),
    );
    const hard = breaks.filter((finding) => finding.hard);
    const { reason, order } =
      hard.length > 0
        ? { reason: obstacle(hard[0], line), order: [0, 0, 0] }
        : rate(line, slot, breaks);
    // Where the shift lacks a senior, say, a senior comes first.
    const unmet = team.filter((finding) => finding.hard && finding.shifts.includes(shift));
    const caveat = hard.length === 0 && unmet.length > 0 ? ` · Even so, ${unmet[0].message}` : "";
    const candidate = {
      person: line.person.id,
      assignment,
      legal: hard.length === 0,
      reason: reason + caveat,
      breaks,
    };
    return { candidate, order: [hard.length, sum(unmet, ({ amount }) => amount), ...order] };
  });
  rated.sort((a, b) => a.order.map((value, index) => value - b.order[index]).find(Boolean) ?? 0);
  return rated.map(({ candidate }) => candidate);
}

/** Words a finding that does not exist yet, and says so if a pin is what stands in the way. */
function obstacle({ rule, message, shifts }: Finding, line: Line): string {
  if (["absence", "skill", "site", "employment"].includes(rule)) return message;
  const isPinned = line.stints.some(
    ({ shift, assignment }) => assignment.pinned && shifts.includes(shift.id),
  );
  return `With it, ${message}${isPinned ? ". The shift in the way is pinned" : ""}`;
}
