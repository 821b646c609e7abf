import { AWAY_WORDS } from "../../../roster/check/built-in.ts";
import type { Change } from "../../../roster/doc/contents.ts";
import {
  changedFields,
  dateWords,
  differences,
  fieldName,
  fromTo,
} from "../../../roster/field-words.ts";
import { GOALS } from "../../../roster/goals/names.ts";
import { definitionOf } from "../../../roster/rules/index.ts";
import type {
  Absence,
  Assignment,
  ListName,
  RecordOf,
  Rule,
} from "../../../roster/schema/index.ts";
import { figure, listed, longDate, nameOf } from "../../../roster/words.ts";
import { subjectOf } from "./change.ts";
import type { Names } from "./names.ts";

type RecordList = Exclude<ListName, "assignments">;

interface Wording<T> {
  /** What follows "Added", "Removed" or "Changed". */
  name(record: T, names: Names): string;
  /** A better sentence than the usual one, where there is one. */
  sentence?(change: Change<T>, names: Names): string | undefined;
}

function absenceTimes({ from, to }: Absence): string {
  return from === to ? `on ${longDate(from)}` : `from ${dateWords(from)} to ${dateWords(to)}`;
}

const ruleText = (rule: Rule, { world }: Names) => `“${definitionOf(rule).describe(rule, world)}”`;

function ruleSentence({ before, after }: Change<Rule>, names: Names): string | undefined {
  if (!before || !after) return undefined;
  const [was, is] = [ruleText(before, names), ruleText(after, names)];
  if (was !== is) return `Changed the rule ${was} to ${is}`;
  if (Boolean(before.off) !== Boolean(after.off))
    return `Switched ${after.off ? "off" : "on"} the rule ${is}`;
  if ((before.weight === undefined) === (after.weight === undefined)) return undefined;
  return `Made the rule ${is} ${after.weight === undefined ? "hard" : "soft"}`;
}

const WORDINGS: { [L in RecordList]: Wording<RecordOf<L>> } = {
  sites: { name: (site) => `the ${site.client ? "client" : "site"} ${nameOf(site)}` },
  travel: {
    name: ({ from, to }, names) =>
      `the trip from ${names.of("sites", from)} to ${names.of("sites", to)}`,
  },
  jobs: { name: (job) => `the job ${nameOf(job)}` },
  people: { name: nameOf },
  shiftTypes: { name: (type) => `the shift type ${nameOf(type)}` },
  demand: {
    name: ({ type, job, site }, names) =>
      `the weekly demand for ${names.of("shiftTypes", type)} (${names.of("jobs", job)}) at ${names.of("sites", site)}`,
  },
  visits: { name: ({ site }, names) => `a visit to ${names.of("sites", site)}` },
  shifts: { name: ({ id }, names) => `the shift ${names.shift(id)}` },
  absences: {
    name: (absence, names) =>
      `${names.of("people", absence.person)}'s absence ${absenceTimes(absence)}`,
    sentence: ({ before, after }, names) =>
      after && !before
        ? `Marked ${names.of("people", after.person)} ${AWAY_WORDS[after.kind]} ${absenceTimes(after)}`
        : undefined,
  },
  wishes: {
    name: ({ person, want, date, shift = "", declined }, names) =>
      declined
        ? `${names.of("people", person)}'s no to ${names.shift(shift)}`
        : `${names.of("people", person)}'s wish ${want ? "to" : "not to"} work ${date ? `on ${longDate(date)}` : names.shift(shift)}`,
  },
  elsewhere: { name: ({ person, at }, names) => `${names.of("people", person)}'s time at ${at}` },
  orders: {
    name: ({ job, week }, names) => `the order for ${names.of("jobs", job)} in week ${week}`,
  },
  lots: {
    name: ({ order, person, quantity }, names) =>
      `${names.of("people", person)}'s lot of ${figure(quantity)} in the order ${order}`,
  },
  rules: { name: (rule, names) => `the rule ${ruleText(rule, names)}`, sentence: ruleSentence },
  goals: { name: ({ goal }) => `the goal “${GOALS[goal].label}”` },
  accepted: {
    name: ({ message }) => `the acceptance of ${message ? `“${message}”` : "a finding"}`,
    sentence: ({ after }) =>
      after && `Accepted ${after.message ? `“${after.message}”` : "a finding"}: ${after.reason}`,
  },
};

/** What a change is to, such as "Ana" or "the shift type Early". */
export function subjectWords(change: Change, names: Names): string {
  const { map, key } = change;
  if (map === "settings") return `the roster's ${settingName(key)}`;
  if (map !== "assignments") return nameIn(map, subjectOf(change as Change<never>), names);
  const { person, shift } = subjectOf(change as Change<Assignment>);
  return `${names.of("people", person)} on ${names.shift(shift)}`;
}

const nameIn = <L extends RecordList>(list: L, record: RecordOf<L>, names: Names) =>
  WORDINGS[list].name(record, names);

const settingName = (key: string) => (key === "start" ? "first day" : fieldName(key));

export function recordSentence<L extends RecordList>(
  list: L,
  change: Change<RecordOf<L>>,
  names: Names,
): string {
  const wording: Wording<RecordOf<L>> = WORDINGS[list];
  const { before, after } = change;
  const special = wording.sentence?.(change, names);
  if (special) return special;
  if (!before || !after)
    return `${after ? "Added" : "Removed"} ${wording.name(subjectOf(change), names)}`;
  const isRenamed = listed(changedFields(before, after)) === "name" && "id" in after;
  return isRenamed
    ? `Renamed ${wording.name(before, names)} to ${nameOf(after)}`
    : `Changed ${wording.name(before, names)}: ${differences(before, after)}`;
}

export function settingSentence({ key, before, after }: Change): string {
  if (key === "name") return `Renamed the roster from “${before}” to “${after}”`;
  if (key === "travelIsWork") return `${after ? "Counted" : "Stopped counting"} travel as work`;
  const setting = settingName(key);
  return after === undefined
    ? `Cleared the ${setting}`
    : `Changed the ${setting}${fromTo(before, after)}`;
}
