const UNDECOMPOSED: Record<string, string> = {
  ł: "l",
  ø: "o",
  ß: "ss",
  đ: "d",
  æ: "ae",
  œ: "oe",
  ı: "i",
  "’": "'",
};

/** Text as it is compared: without letter case, accents or spare spaces. */
export function fold(text: string): string {
  const lower = text.toLowerCase().replace(/\s+/g, " ").trim();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[łøßđæœı’]/g, (letter) => UNDECOMPOSED[letter]);
}

/** The folded words of a text, with no punctuation. */
export const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];

const phraseOf = remembering((text) => wordsOf(text).join(" "));

/** A test for text that is, as a whole, one of some phrases, which are patterns set off by commas. */
export function isOneOf(phrases: string): (text: string) => boolean {
  const pattern = new RegExp(`^(?:${phrases.trim().split(/,\s+/).join("|")})$`, "u");
  return (text) => text.length <= 80 && pattern.test(phraseOf(text));
}

/** A test for text that has one of some phrases among its words. */
export const hasOneOf = (phrases: string) =>
  isOneOf(`(?:.* )?(?:${phrases.trim().split(/,\s+/).join("|")})(?: .*)?`);

/** Remembers answers by text: a sheet says the same few things many times. */
export function remembering<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (known.has(text)) return known.get(text) as T;
    if (known.size >= 50_000) known.clear();
    const value = read(text);
    known.set(text, value);
    return value;
  };
}
