export interface ListedPerson {
  name: string;
  hours?: number;
  phone?: string;
}

const HOURS = /^(\d{1,3}(?:[.,]\d+)?) ?h?$/i;
const PHONE = /^\+?[\d\s()./-]{6,}$/;
/** A comma or semicolon parts cells only before a figure, and not inside one: "Li, Jo, 37,5" has two. */
const BETWEEN_CELLS = /\t|(?:;|(?<!\d),)(?=\s*[+(]*\d)|,(?=\s+[+(]*\d|[+(]+\d|\d{3})/;

/** People as typed or pasted, one on a line: a name, then perhaps weekly hours and a phone number. */
export function readNames(text: string): ListedPerson[] {
  return text.split(/\r?\n/).flatMap((line) => {
    const cells = line.split(BETWEEN_CELLS).map((cell) => cell.trim());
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
  });
}
