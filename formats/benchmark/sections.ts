import { InputError } from "../../roster/input-error.ts";
import { quoted } from "../note.ts";

/** The sections of a shift scheduling benchmark file, and the fields of a line in each. */
export const SECTIONS = {
  HORIZON: ["days"],
  SHIFTS: ["shift", "minutes", "shifts that cannot follow"],
  STAFF: [
    "person",
    "most of each shift",
    "most minutes",
    "least minutes",
    "most days in a row",
    "least days in a row",
    "least days off in a row",
    "most weekends",
  ],
  DAYS_OFF: ["person", "days"],
  SHIFT_ON_REQUESTS: ["person", "day", "shift", "weight"],
  SHIFT_OFF_REQUESTS: ["person", "day", "shift", "weight"],
  COVER: ["day", "shift", "requirement", "weight for under", "weight for over"],
};

export type SectionName = keyof typeof SECTIONS;

const REQUIRED: SectionName[] = ["HORIZON", "SHIFTS", "STAFF", "COVER"];

/** One line of data, whose readers name it when they fail. */
export class Entry {
  constructor(
    private readonly section: SectionName,
    private readonly line: number,
    readonly fields: string[],
  ) {
    const expected = SECTIONS[section];
    if (section !== "DAYS_OFF" && fields.slice(expected.length).some(Boolean)) {
      this.fail(`too many fields; a line of SECTION_${section} holds ${expected.join(", ")}`);
    }
  }

  fail(message: string): never {
    throw new InputError([{ path: `line ${this.line}`, message }]);
  }

  text(index: number): string {
    return this.fields[index] || this.fail(`the field "${this.label(index)}" is missing`);
  }

  whole(index: number, text = this.text(index)): number {
    // Adding zero turns "-0" into 0.
    const value = /^[+-]?\d{1,9}(\.0*)?$/.test(text) ? Number(text) + 0 : -1;
    if (value >= 0) return value;
    return this.fail(`${this.label(index)}: ${quoted(text)} is not a whole number from 0 up`);
  }

  /** The parts of a field such as `E|L`. */
  list(index: number): string[] {
    return (this.fields[index] ?? "")
      .split("|")
      .map((part) => part.trim())
      .filter(Boolean);
  }

  private label(index: number): string {
    const labels = SECTIONS[this.section];
    return labels[Math.min(index, labels.length - 1)];
  }
}

export const looksLikeBenchmark = (text: string) => /^[ \t"]*SECTION_[A-Z]/im.test(text);

export function splitSections(text: string): (name: SectionName) => Entry[] {
  const sections = new Map<SectionName, Entry[]>();
  let current: SectionName | undefined;
  text.split("\n").forEach((raw, index) => {
    const data = raw.split("#")[0].replaceAll('"', "").trim();
    const fields = data.split(/[,;]/.test(data) ? /[,;]/ : "\t").map((field) => field.trim());
    if (!fields.some(Boolean)) return;
    const heading = /^SECTION_(.*)/.exec(fields[0].toUpperCase())?.[1];
    if (heading === undefined) {
      // Whatever stands above the first section is a title.
      if (current) sections.get(current)?.push(new Entry(current, index + 1, fields));
    } else if (Object.hasOwn(SECTIONS, heading)) {
      current = heading as SectionName;
      sections.set(current, sections.get(current) ?? []);
    } else {
      const message = `${quoted(fields[0])} is not a section of the benchmark's format`;
      throw new InputError([{ path: `line ${index + 1}`, message }]);
    }
  });
  const missing = REQUIRED.find((name) => !sections.get(name)?.length);
  if (missing)
    throw new InputError(`SECTION_${missing} is missing or empty in this benchmark file`);
  return (name) => sections.get(name) ?? [];
}
