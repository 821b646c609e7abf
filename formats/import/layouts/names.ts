import { fold, isOneOf } from "../../values/fold.ts";
import { isFigure } from "../../values/numbers.ts";
import { findTimes, type Times } from "../../values/times.ts";
import { type AwayKind, awayIn } from "../codes/meaning.ts";
import { isNobody } from "../headings.ts";

/** Someone who is named in a cell. */
export interface Mention {
  /** Missing for an open place. */
  name?: string;
  times: Times[];
  away?: AwayKind;
}

const SEPARATOR = / ?[\n;+&] ?| ?\/ ?| (?:and|und|et|y|i) /;
const isDayOff = (text: string) => !text.includes(" ") && awayIn(text) === "off";
const isNoOne = isOneOf("n a, none, closed, nobody, x, geschlossen, ferme, cerrado");

/** Splits cells into names. It sees them all first, to tell "Smith, Ana" from "Ana, Ben". */
export class NameReader {
  /** The different parts that each name stands beside, before or after a comma. */
  private readonly partners = new Map<string, Set<string>>();
  private pairs = 0;
  private others = 0;

  constructor(texts: Iterable<string>) {
    for (const text of texts) {
      for (const piece of text.slice(0, 2000).split(SEPARATOR)) {
        const parts = findTimes(piece).rest.split(/ ?, ?/).map(fold);
        if (parts.length === 2) this.pairs++;
        else this.others++;
        parts.forEach((part, at) => {
          const place = parts.length === 2 ? String(at) : "alone";
          this.partners.set(part, (this.partners.get(part) ?? new Set()).add(place));
        });
      }
    }
  }

  read(text: string): Mention[] {
    if (isNoOne(text)) return [];
    return text
      .slice(0, 2000)
      .split(SEPARATOR)
      .flatMap((piece) => (this.isSurnameFirst(piece) ? [piece] : piece.split(/ ?, ?/)))
      .reduce<Mention[]>((mentions, piece) => {
        const { times, rest } = findTimes(piece);
        const [, bare, remark = ""] = /^(.*?) ?(?:\(([^()]*)\))?[*?]*$/.exec(rest) ?? [];
        const away = awayIn(remark);
        const last = mentions.at(-1);
        if (isNobody(rest) || /^\?+$/.test(rest)) mentions.push({ times });
        else if (!/[\p{L}\d]/u.test(bare) || isFigure(bare)) last?.times.push(...times);
        else if (away !== "off" && !isDayOff(bare)) mentions.push({ name: bare, times, away });
        return mentions;
      }, []);
  }

  /** Surnames stay before the comma and first names after it, and neither stands alone. */
  private isSurnameFirst(piece: string): boolean {
    const parts = findTimes(piece).rest.split(/ ?, ?/).map(fold);
    if (parts.length !== 2 || parts.every((part) => /\S{2} \S{2}/.test(part))) return false;
    return parts.every((part) => this.partners.get(part)?.size === 1) && this.pairs > this.others;
  }
}
