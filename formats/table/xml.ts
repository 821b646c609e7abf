/** As much of XML as a workbook needs, in one pass with no tree. */

interface XmlVisitor {
  /** `name` has no namespace prefix, and `before` is the text since the last tag. */
  open?(name: string, attributes: string, before: string): void;
  /** `text` is what stands between the tag before and this one. */
  close?(name: string, text: string): void;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function unescaped(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(
    /&(?:#(\d{1,7}|x[\da-fA-F]{1,6})|(amp|lt|gt|quot|apos));/g,
    (_, code, name) =>
      name ? ENTITIES[name] : String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)),
  );
}

const patterns = new Map<string, RegExp>();

export function attribute(attributes: string, name: string): string | undefined {
  const pattern = patterns.get(name) ?? new RegExp(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`);
  patterns.set(name, pattern);
  const found = pattern.exec(attributes);
  return found ? unescaped(found[1] ?? found[2]) : undefined;
}

const CDATA = "<![CDATA[";

export function walkXml(xml: string, visitor: XmlVisitor): void {
  let at = 0;
  let literal = "";
  for (let start = xml.indexOf("<"); start >= 0; start = xml.indexOf("<", at)) {
    const isLiteral = xml[start + 1] === "!" && xml.startsWith(CDATA, start);
    const end = xml.indexOf(isLiteral ? "]]>" : ">", start);
    if (end < 0) return;
    if (isLiteral) {
      literal += xml.slice(start + CDATA.length, end);
      at = end + 3;
      continue;
    }
    const closes = xml[start + 1] === "/";
    const tag = xml.slice(start + (closes ? 2 : 1), end);
    const gap = tag.search(/[\s/]|$/);
    const name = tag.slice(tag.lastIndexOf(":", gap) + 1, gap);
    if (closes) visitor.close?.(name, literal + unescaped(xml.slice(at, start)));
    else {
      visitor.open?.(name, tag.slice(gap), at < start ? unescaped(xml.slice(at, start)) : "");
      if (tag.endsWith("/")) visitor.close?.(name, "");
    }
    literal = "";
    at = end + 1;
  }
}
