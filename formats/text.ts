import { count, most } from "../roster/collections.ts";
import { InputError } from "../roster/input-error.ts";
import { assumed, type Note, quoted, warning } from "./note.ts";

/** The one place where bytes become text. */

/** The letters beyond ASCII of each language that a code page serves. The first page wins a tie. */
export const CODE_PAGES: Record<string, { label: string; alphabets: string[] }> = {
  "windows-1252": {
    label: "Western European",
    alphabets: ["äöüßé", "àâæçéèêëîïôœùûü", "áéíóúñü", "áâãàçéêíóôõú", "àèéìòù", "åäöæøé"],
  },
  "windows-1250": {
    label: "Central European",
    alphabets: ["ąćęłńóśźż", "áčďéěíňóřšťúůýžäľô", "áéíóöőúüű", "ăâîşţ", "čćđšž"],
  },
  "windows-1251": { label: "Cyrillic", alphabets: ["абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ"] },
  "windows-1253": { label: "Greek", alphabets: ["αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ"] },
  "windows-1254": { label: "Turkish", alphabets: ["çğıİöşü"] },
  "windows-1257": { label: "Baltic", alphabets: ["ąčęėįšųūž", "āčēģīķļņšūž"] },
  macintosh: { label: "Western European (Mac)", alphabets: ["äöüßéàâçèêëîïôùûáíóúñåæø"] },
};

/**
 * Pages with two bytes a character, each with what is commonest in its rosters: surnames, the
 * calendar and shifts. Text in one of them decodes in the others too, but to rare characters.
 */
export const WIDE_CODE_PAGES: Record<string, { label: string; common: RegExp }> = {
  shift_jis: {
    label: "Japanese",
    common:
      /[ぁ-ヿ年月日火水木金土曜氏名前勤務表休公有給早遅夜番明時間開始終了付田中山川藤佐木井野村本高橋小林松鈴伊渡辺加吉大子美太郎一]/g,
  },
  gb18030: {
    label: "Simplified Chinese",
    common:
      /[年月日一二三四五六周星期姓名员工排班表休息假早中晚夜白时间开始结束王李张刘陈杨黄赵吴徐孙马朱胡郭何高林罗郑梁伟芳娜敏静丽强磊军洋勇明华文小]/g,
  },
  big5: {
    label: "Traditional Chinese",
    common:
      /[年月日一二三四五六週星期姓名員工排班表休息假例早中晚夜白時間開始結束王李張劉陳楊黃趙吳徐許蔡謝郭何高林鄭偉芳婷怡君雅淑美志家俊明華文小]/g,
  },
  "euc-kr": {
    label: "Korean",
    common:
      /[년월일화수목금토요이름성명근무표휴가연차주간야오전후시작종료날짜김박최정강조윤장임한서신권황안송민지영현준은희진우호미경]/g,
  },
};

const PUNCTUATION = "\u00a0–—‘’“”„€£°…";
const SAMPLE_BYTES = 200_000;

// Streaming steers Node past a shortcut that reads windows-1252 as Latin-1.
function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** How much of a text reads as words of one language. */
function plausibility(text: string, alphabet: string): number {
  const isLatin = /\p{Script=Latin}/u.test(alphabet);
  let score = 0;
  for (const [word] of text.matchAll(/[A-Za-z\u0080-\uffff]+/g)) {
    const foreign = [...word].filter((letter) => letter > "\u007f");
    const letters = count(
      foreign,
      (c) => alphabet.includes(c) || alphabet.includes(c.toLowerCase()),
    );
    const marks = count(foreign, (c) => PUNCTUATION.includes(c));
    // Latin words are mostly ASCII, and those of other scripts have none.
    const isUnmixed = foreign.length === word.length;
    const fitsScript = isLatin ? !isUnmixed || word.length < 3 : isUnmixed;
    const hasStrayCapital = /\p{Ll}(?![A-Z])\p{Lu}/u.test(word);
    score += marks / 2 + (fitsScript && !hasStrayCapital ? letters : 0);
  }
  return score;
}

function likeliestWidePage(sample: Uint8Array): string | undefined {
  const [best] = Object.entries(WIDE_CODE_PAGES)
    .map(([encoding, { common }]) => {
      const text = decodeAs(encoding, sample);
      const found = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
      // An accent in a Latin word decodes to a lone character among letters.
      const flaws = found(/\ufffd|[a-z][^\0-\x7f]|[^\0-\x7f][a-z]/g);
      return { encoding, share: (found(common) - flaws) / found(/[^\0-\x7f]/g) };
    })
    .sort((a, b) => b.share - a.share);
  return best.share >= 0.2 ? best.encoding : undefined;
}

function likeliestCodePage(bytes: Uint8Array): string {
  const first = Math.max(0, bytes.findIndex((byte) => byte > 127) - 20);
  const sample = bytes.subarray(first, first + SAMPLE_BYTES);
  const wide = likeliestWidePage(sample);
  if (wide) return wide;
  const scored = Object.entries(CODE_PAGES).map(([encoding, { alphabets }]) => {
    const text = decodeAs(encoding, sample);
    return { encoding, score: most(alphabets, (alphabet) => plausibility(text, alphabet)) };
  });
  return scored.reduce((best, next) => (next.score > best.score ? next : best)).encoding;
}

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number) => head.filter((byte, at) => !byte && at % 2 === parity).length;
  if (zerosAt(0) + zerosAt(1) <= head.length / 8) return undefined;
  return zerosAt(1) > zerosAt(0) ? "utf-16le" : "utf-16be";
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8 with a stray byte or two. Text in a code page hardly ever passes for that. */
function damagedUtf8(bytes: Uint8Array): Decoded | undefined {
  const text = cleanText(new TextDecoder().decode(bytes));
  const foreign = text.slice(0, SAMPLE_BYTES).match(/[\u0080-\uffff]/g) ?? [];
  const lost = count(foreign, (letter) => letter === "\ufffd");
  if (foreign.length === 0 || 3 * lost > foreign.length || text.includes("\0")) return undefined;
  const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
  const message = "a character is not in UTF-8 like the rest, and was read as \ufffd";
  return { text, notes: [warning(`line ${line}`, message)] };
}

function decodeAsTold(encoding: string, bytes: Uint8Array): string {
  try {
    return decodeAs(encoding, bytes);
  } catch {
    throw new InputError(`${quoted(encoding)} is not an encoding; try utf-8 or windows-1252`);
  }
}

/** Text with plain line ends, composed accents and no byte-order or end-of-file mark. */
export function cleanText(text: string): string {
  // Most large files are plain ASCII, which takes far less time to see than to normalise.
  if (!/[^\t\n -~]/.test(text)) return text;
  return text
    .replaceAll("\ufeff", "")
    .replaceAll("\u001a", "")
    .replace(/\r\r?\n?/g, (ends) => (ends === "\r\r" ? "\n\n" : "\n"))
    .normalize("NFC");
}

interface Decoded {
  text: string;
  notes: Note[];
  /** Set when the file does not say how it is encoded, so that this is a guess. */
  codePage?: string;
}

export function decodeText(bytes: Uint8Array, encoding?: string): Decoded {
  const known = encoding ?? wideEncoding(bytes);
  const certain = known ? decodeAsTold(known, bytes) : strictUtf8(bytes);
  const damaged = certain === undefined && damagedUtf8(bytes);
  if (damaged) return damaged;
  const codePage = certain === undefined ? likeliestCodePage(bytes) : undefined;
  const text = cleanText(certain ?? decodeAs(codePage ?? "utf-8", bytes));
  if (text.includes("\0")) {
    throw new InputError("this is not a text file in UTF-8, UTF-16 or a Windows code page");
  }
  if (!codePage) return { text, notes: [] };
  const example = /\p{L}{0,20}[\u0080-\uffff]\p{L}{0,20}/u.exec(text)?.[0] ?? "";
  const reading = `the file is not in Unicode; it was read as ${codePage}, giving ${quoted(example)}`;
  return { text, codePage, notes: [assumed(`${reading} (--encoding)`)] };
}

export const encodeText = (text: string) => new TextEncoder().encode(text);
