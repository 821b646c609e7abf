import type { Absence } from "../../../roster/schema/index.ts";
import { isOneOf } from "../../values/fold.ts";
import { findTimes, showTimes, type Times } from "../../values/times.ts";
import {
  isShortForOff,
  saysDay,
  saysEarly,
  saysLate,
  saysLeave,
  saysLongDay,
  saysNight,
  saysOff,
  saysShut,
  saysSick,
  saysTraining,
  saysUnavailable,
} from "./words.ts";

export type AwayKind = Absence["kind"];

interface ShiftMeaning {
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

const hasNoWords = (text: string) => /^[-–—−_/\\().·•*\sー―／]+$/.test(text);

/** The time away, or the day off, that some words speak of. */
export function awayIn(text: string): AwayKind | "off" | undefined {
  if (saysSick(text)) return "sick";
  // Folded, the French for a public holiday is the Italian for leave.
  if (saysShut(text) || /^férié/i.test(text)) return "off";
  if (saysLeave(text)) return "leave";
  if (saysTraining(text)) return "training";
  if (saysUnavailable(text)) return "unavailable";
  return saysOff(text) || isShortForOff(text) || hasNoWords(text) ? "off" : undefined;
}

/** Usual times, for shifts that a file names and gives none for. The first that fits wins. */
const USUAL: [(text: string) => boolean, string][] = [
  [saysLongDay, "07:00-19:00"],
  [saysNight, "22:00-06:00"],
  [saysEarly, "06:00-14:00"],
  [saysLate, "14:00-22:00"],
  [saysDay, "09:00-17:00"],
];

export const usualTimes = (text: string) => USUAL.find(([fits]) => fits(text))?.[1];

export const isTick = (text: string) => /^[x✓✔☑●○◯〇√]$/i.test(text) || isYes(text);
const isYes = isOneOf("yes, y, on, true, ja, oui, si, tak");

/** Reads what a user says that a code stands for. */
export function parseMeaning(text: string): Meaning | undefined {
  const { times, rest } = findTimes(text);
  if (times.length > 0) return { kind: "shift", times, name: rest || undefined };
  const kind = awayIn(text);
  return kind && { kind };
}
