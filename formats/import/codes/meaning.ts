import type { Absence } from "../../../roster/schema/index.ts";
import { hasOneOf, isOneOf } from "../../values/fold.ts";
import { findTimes, showTimes, type Times } from "../../values/times.ts";

export type AwayKind = Absence["kind"];

export interface ShiftMeaning {
  kind: "shift";
  /** Two for a split shift. */
  times: Times[];
  breakMinutes?: number;
  name?: string;

  job?: string;
  site?: string;
}

/** What a code stands for. */
export type Meaning = ShiftMeaning | { kind: AwayKind | "off"; name?: string };

export const shiftAt = (times: string, name?: string): ShiftMeaning => ({
  kind: "shift",
  times: findTimes(times).times,
  name,
});

export const showMeaning = (meaning: Meaning) =>
  meaning.kind === "shift" ? meaning.times.map(showTimes).join(", ") : meaning.kind;

const saysSick =
  hasOneOf(`sick\\w*, ill(?:ness)?, s l, krank\\w*, arbeitsunfahig\\w*, maladie, malade, arret,
  enferm(?:o|a|edad), baja, malattia, doente, doenca, baixa, ziek\\w*, chor\\w*owe, choroba, lekarskie, l4,
  sjuk\\w*, syg\\w*, syk\\w*, nemoc\\w*`);

const saysLeave =
  hasOneOf(`leave, holidays?, hols?, vacation, vac, annual, a l, b h, pto, time off, maternity,
  paternity, parental, bereavement, \\w*urlaub, elternzeit, mutterschutz, conges?, vacances, rtt, vacaciones,
  permiso, ferie[ns]?, ferias, permesso, congedo, \\w*verlof, vakantie, urlop\\w*, semester, dovolena, loma`);

const saysUnavailable =
  hasOneOf(`unavail\\w*, not available, absent, absence, away, training, course, study,
  jury, quarantine, abwesend, \\w+bildung, schule, formation, indisponible, ausente, formacion, assente,
  afwezig, kwarantanna, nieobecn\\w+, szkolenie, niezatrudnion[ya]`);

const saysOff =
  hasOneOf(`off, rest, free, rdo, not working, frei, ruhe\\w*, repos, libre, descanso, riposo,
  libero, folga, vrij, wolne, wolny, ledig, fri, volno`);

const isShortForOff = isOneOf("n a, r [do], d o");

const hasNoWords = (text: string) => /^[-–—−_/\\().·•*\s]+$/.test(text);

/** The time away, or the day off, that some words speak of. */
export function awayIn(text: string): AwayKind | "off" | undefined {
  if (saysSick(text)) return "sick";
  if (saysLeave(text)) return "leave";
  if (saysUnavailable(text)) return "unavailable";
  return saysOff(text) || isShortForOff(text) || hasNoWords(text) ? "off" : undefined;
}

/** Usual times, for shifts that a file names and gives none for. The first that fits wins. */
const USUAL: [(text: string) => boolean, string][] = [
  [hasOneOf("long days?"), "07:00-19:00"],
  [
    hasOneOf("nights?, overnight, nacht\\w*, nuit, noche, notte, noite, noc\\w{0,3}, natt?"),
    "22:00-06:00",
  ],
  [
    hasOneOf(
      "early, earlies, mornings?, am, fruh\\w*, matin, manana, mattin[ao], manha, vroege?, ochtend, rano",
    ),
    "06:00-14:00",
  ],
  [
    hasOneOf(`lates?, afternoons?, evenings?, eve, pm, swing, spat\\w*, soir, apres midi, tarde, pomeriggio,
      laat, avond\\w*, popoludnie, kvall`),
    "14:00-22:00",
  ],
  [
    hasOneOf(
      "days?, daytime, tag(?:dienst|schicht)?, jour(?:nee)?, dia, giorno, dag(?:dienst)?, dzien",
    ),
    "09:00-17:00",
  ],
];

export const usualTimes = (text: string) => USUAL.find(([fits]) => fits(text))?.[1];

export const isTick = (text: string) => /^[x✓✔☑●]$/i.test(text) || isYes(text);
const isYes = isOneOf("yes, y, on, true, ja, oui, si, tak");

/** Reads what a user says that a code stands for. */
export function parseMeaning(text: string): Meaning | undefined {
  const { times, rest } = findTimes(text);
  if (times.length > 0) return { kind: "shift", times, name: rest || undefined };
  const kind = awayIn(text);
  return kind && { kind };
}
