import Papa from "papaparse";
import { fieldOf, isTotal, namesRole } from "../../../../formats/import/headings.ts";
import { nameLikeness } from "../../../../formats/import/likeness.ts";
import { fold, isOneOf } from "../../../../formats/values/fold.ts";
import { parseNumber } from "../../../../formats/values/numbers.ts";
import { count, unique } from "../../../../roster/collections.ts";

export interface ListedPerson {
  name: string;
  /** 0 for someone with no contracted hours. */
  hours?: number;
  phone?: string;
  email?: string;
  rate?: number;
  staffNumber?: string;
  skills?: string[];
  groups?: string[];
}

interface PeopleList {
  people: ListedPerson[];
  /** The headings, or else the values, that were not read. */
  dropped: string[];
}

/** What the roster has already, by which a word with no heading is told from a name. */
interface Known {
  skills?: string[];
  groups?: string[];
}

type Kind = keyof ListedPerson;

const HOURS = /^(\d{1,3}(?:[.,]\d+)?) ?(?:h|hrs?|hours)?$/i;
const RATE =
  /^\p{Sc} ?([\d.,]+)(?: ?\/ ?h\w*| ?p\/?h)?$|^([\d.,]+) ?(?:\p{Sc}(?:\/h)?|\/ ?h\w*|p\/?h)$/iu;
const PHONE = /^\+?[\d\s()./-]{6,}$/;
const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;
/** A comma inside a figure parts nothing: "Li, 37,5" has two cells. */
const BETWEEN_CELLS = /(\t|;|\||,(?!(?<=(?:^|[\s,;\p{Sc}])\d{1,2},)\d\d?(?![\d.]))| {2,}| [-–] )/u;

const isNoContract = isOneOf("0, zero(?: hours?)?, casual, bank, as needed, aushilfe");
const headsRate = isOneOf(
  "(?:hourly |pay |base )*(?:rate|pay|wage)(?: (?:per |an )?(?:hour|hr|h))?, (?:stunden)?lohn, taux(?: horaire)?, tarifa",
);
const headsGroups = isOneOf("groups?, tags?, grade, seniority");

function kindUnder(heading: string): Kind | undefined {
  const field = fieldOf(heading);
  if (headsRate(heading)) return "rate";
  if (field === "person" || field === "firstName" || field === "lastName") return "name";
  if (field === "contract" || field === "fte" || field === "times") return "hours";
  // The roster may have no such site yet, so it is kept as a group, which rules can name.
  if (field === "group" || field === "site" || field === "job" || headsGroups(heading))
    return "groups";
  const same: Kind[] = ["phone", "email", "skills", "staffNumber"];
  return same.find((kind) => kind === field);
}

/** Puts a cell into a person. False if it is not what its kind should be, or they have one already. */
function put(person: ListedPerson, kind: Kind, text: string): boolean {
  if (kind === "name") person.name = `${person.name} ${text}`.trim();
  else if (kind === "skills" || kind === "groups")
    person[kind] = unique([...(person[kind] ?? []), ...text.split(/ ?[,;/|] ?/).filter(Boolean)]);
  else if (person[kind] !== undefined) return false;
  else if (kind === "hours" || kind === "rate") {
    const found = (kind === "hours" ? HOURS : RATE).exec(text);
    const amount =
      kind === "hours" && isNoContract(text) ? 0 : parseNumber(found?.[1] ?? found?.[2] ?? text);
    if (amount === undefined) return false;
    person[kind] = amount;
  } else if (kind === "staffNumber" || (kind === "phone" ? PHONE : EMAIL).test(text))
    person[kind] = text;
  else return false;
  return true;
}

function kindOfValue(text: string): Kind | undefined {
  if (EMAIL.test(text)) return "email";
  if (RATE.test(text)) return "rate";
  if (HOURS.test(text) || isNoContract(text)) return "hours";
  if (PHONE.test(text)) return "phone";
  return /^\d+$/.test(text) ? "staffNumber" : undefined;
}

interface Line {
  text: string;
  /** Its cells, with the marks that part them at the odd places. */
  parts: string[];
  /** The same before it is trimmed, since a tab at its edge makes one cell of the rest. */
  typedParts: string[];
}

const split = (text: string) => text.split(text.includes("\t") ? /(\t)/ : BETWEEN_CELLS);

function lineOf(text: string): Line {
  const parts = split(text.trim());
  return { text, parts, typedParts: text === text.trim() ? parts : split(text) };
}

const unquoted = (text: string) =>
  text.trim().replace(/^"([^"]*)"$|^"(?=[^"]*$)|(?<=^[^"]*)"$/, "$1");
const nameIn = (parts: string[]) => unquoted(parts.join("").replace(/\s+/g, " "));

/** What the list as a whole says of how to read one of its lines. */
interface Clues {
  kindOfWord(word: string): Kind | undefined;
  /** It has no headings, and most of its lines are a name and no more. */
  isPlain: boolean;
}

/** Reads a line with no headings by what each of its cells looks like. */
function personOn(
  line: Line,
  { kindOfWord, isPlain }: Clues,
  dropped: string[],
): ListedPerson | [] {
  const { parts, typedParts } = line;
  const isKnown = (part: string) => kindOfValue(part.trim()) || kindOfWord(part.trim());
  // Among mostly plain names, a line with a mark and nothing known in it is a name: "Al King, Jr".
  if (isPlain && !line.text.includes("\t") && !typedParts.some(isKnown))
    return { name: nameIn(parts) };
  const cells = parts.flatMap((part, at) =>
    at % 2 || !part.trim() ? [] : { text: unquoted(part), at },
  );
  const words = cells.filter(({ text }) => !kindOfValue(text));
  const first = words.find(({ text }) => !kindOfWord(text)) ?? words.at(0) ?? cells.at(0);
  if (!first) return [];
  // "Smith, Jo" is one name, and "Jo Smith, Bar" is not.
  let last = first;
  for (const next of words) {
    const areSingle = !first.text.includes(" ") && !kindOfWord(next.text);
    if (next.at === last.at + 2 && areSingle && (last === first || nameLikeness(next.text) < 0.8))
      last = next;
  }
  const person: ListedPerson = { name: nameIn(parts.slice(first.at, last.at + 1)) };
  for (const { text, at } of cells) {
    const isRowNumber =
      at === 0 &&
      /^\d\d?$/.test(text) &&
      (Number(text) < 10 || cells.some((other) => other.at > at && HOURS.test(other.text)));
    if ((at >= first.at && at <= last.at) || !text) continue;
    const kind = kindOfValue(text) ?? kindOfWord(text) ?? "groups";
    const isRate = () => kind === "hours" && /[.,]\d\d$/.test(text) && put(person, "rate", text);
    if (isRowNumber || !(put(person, kind, text) || isRate())) dropped.push(text);
  }
  return person;
}

/** People as typed or pasted, one on a line, with or without a line of headings. */
export function readPeople(text: string, known: Known = {}): PeopleList {
  const lines = text
    .split(/\r?\n/)
    .filter((line) => line.trim())
    .map(lineOf);
  const top = lines[0]?.text ?? "";
  const uses = lines.flatMap(({ typedParts }) => unique(typedParts.map(fold)));
  const kindOfWord = (word: string): Kind | undefined => {
    const isIn = (list: string[] = []) => list.some((other) => fold(other) === fold(word));
    if (word.startsWith("(")) return undefined;
    if (isIn(known.skills)) return "skills";
    const isCommon = count(uses, (other) => other === fold(word)) > Math.max(1, lines.length / 4);
    return isIn(known.groups) || isCommon || (namesRole(word) && nameLikeness(word) < 0.5)
      ? "groups"
      : undefined;
  };
  const delimiter = ["\t", ";", "|", ","].find((mark) => top.includes(mark)) ?? "\t";
  const cellsOf = (line: string) =>
    (Papa.parse<string[]>(line, { delimiter }).data[0] ?? []).map((cell) => cell.trim());
  const headings = cellsOf(top);
  const kinds = headings.map(kindUnder);
  const isHeaded = kinds.includes("name") && !/\d/.test(top);
  const dropped = isHeaded ? headings.filter((heading, at) => heading && !kinds[at]) : [];
  const isPlain = !isHeaded && count(lines, ({ parts }) => parts.length > 1) < lines.length / 2;
  const people = lines.slice(Number(isHeaded)).flatMap((line) => {
    if (!isHeaded || headings.length < 2 || !line.text.includes(delimiter))
      return personOn(line, { kindOfWord, isPlain }, dropped);
    const cells = cellsOf(line.text);
    const person: ListedPerson = { name: "" };
    const unread = cells.filter((cell, at) => {
      const kind = kinds[at];
      return cell && (kind ? !put(person, kind, cell) : !headings[at]);
    });
    const isPerson = person.name && !(isTotal(person.name) && !person.name.includes(" "));
    dropped.push(...(isPerson ? unread : [cells.filter(Boolean).join(" ")]));
    return isPerson ? person : [];
  });
  return { people, dropped: unique(dropped).filter(Boolean) };
}
