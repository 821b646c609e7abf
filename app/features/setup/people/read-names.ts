export interface ListedPerson {
  name: string;
  hours?: number;
  phone?: string;
}

const HOURS = /^(\d{1,3}(?:[.,]\d+)?) ?h?$/i;
const PHONE = /^\+?[\d\s()./-]{6,}$/;
/** A comma or semicolon parts cells only before a figure, and not inside one: "Li, Jo, 37,5" has two. */
const BETWEEN_CELLS = /\t|(?:;|(?<!\d),)(?=\s*[+(]*\d)|,(?=\s+[+(]*\d|[+(]+\d|\d{3})/;

const HEADINGS = {
  name: /^(?:(?:first|last|full|given|family|staff|employee) ?|sur|fore)?names?$|^employees?$/i,
  hours: /hours|hrs|contract|^[fw]te$/i,
  phone: /phone|mobile|^tel/i,
};

function personIn(cells: string[]): ListedPerson | [] {
  const words = cells.filter((cell) => cell && !HOURS.test(cell) && !PHONE.test(cell));
  const name = words.join(" ") || cells.find(Boolean);
  if (!name) return [];
  const figures = cells.slice(cells.indexOf(words[0] ?? name) + 1);
  const hours = figures.map((cell) => HOURS.exec(cell)?.[1]).find(Boolean);
  const phone = figures.find((cell) => PHONE.test(cell) && !HOURS.test(cell));
  return {
    name,
    ...(hours && { hours: Number(hours.replace(",", ".")) }),
    ...(phone && { phone }),
  };
}

const personOn = (line: string) => personIn(line.split(BETWEEN_CELLS).map((cell) => cell.trim()));

const columnsOf = (line: string) => line.split("\t").map((cell) => cell.trim());

/** Under a row of headings, only the columns for the name, the hours and the phone are read. */
function readTable(headings: string[], lines: string[]): ListedPerson[] {
  return lines.flatMap((line) => {
    if (!line.includes("\t")) return personOn(line);
    const cells = columnsOf(line);
    const under = (heading: RegExp) => cells.filter((_, at) => heading.test(headings[at] ?? ""));
    const name = under(HEADINGS.name).join(" ").trim();
    const figures = [...under(HEADINGS.hours), ...under(HEADINGS.phone)];
    return name
      ? personIn([name, ...figures.filter((cell) => HOURS.test(cell) || PHONE.test(cell))])
      : [];
  });
}

/** People as typed or pasted, one on a line: a name, then perhaps weekly hours and a phone number. */
export function readNames(text: string): ListedPerson[] {
  const lines = text.split(/\r?\n/).filter((line) => line.trim());
  const headings = columnsOf(lines[0] ?? "");
  const isHeaded = headings.some((heading) => HEADINGS.name.test(heading)) && !/\d/.test(lines[0]);
  if (isHeaded && headings.length > 1) return readTable(headings, lines.slice(1));
  return lines.slice(isHeaded ? 1 : 0).flatMap(personOn);
}
