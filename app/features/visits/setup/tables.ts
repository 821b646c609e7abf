import { cellName } from "../../../../formats/table/sheet.ts";
import { fold, isOneOf } from "../../../../formats/values/fold.ts";
import { parseNumber } from "../../../../formats/values/numbers.ts";
import { InputError } from "../../../../roster/input-error.ts";
import type { Site, Trip } from "../../../../roster/schema/index.ts";
import { nameOf } from "../../../../roster/words.ts";

/** Reading distances and coordinates as people paste them. */

type Rows = readonly (readonly string[])[];

export interface Distances {
  trips: Trip[];
  /** Names that no site has. Their trips are left out. */
  unknown: string[];
  /** Cells that cannot be read. Their trips are left out. */
  faults: string[];
}

/** One trip as text, with the cells that it came from. */
interface Entry {
  from: string;
  to: string;
  km: [text: string, cell: string];
  minutes?: [text: string, cell: string];
}

const KM_A_MILE = 1.609344;
const FARTHEST_KM = 40_000;
const isBlank = (text = "") => /^[-–—x]?$/i.test(text);
const isFrom = isOneOf("from, origin, start, von, de");
const isTo = isOneOf("to, destination, end, nach, a, vers");
const isKm = isOneOf("km, kms, kilomet.*, miles?, distance.*, entfernung.*");
const isMinutes = isOneOf("min.*, .*time.*, duration.*, dauer.*, duree.*");

export const minutesAt = (km: number, speed: number) => Math.ceil((60 * km) / speed - 1e-9);

function kmOf(text: string, inMiles: boolean): number | undefined {
  const [, digits, unit] = /^(.*?)\s*(km|mi|miles?)?$/i.exec(text) ?? [];
  const amount = parseNumber(digits ?? "");
  if (amount === undefined) return undefined;
  const isMiles = unit ? unit.toLowerCase() !== "km" : inMiles;
  return isMiles ? Math.round(amount * KM_A_MILE * 100) / 100 : amount;
}

function listEntries(rows: Rows, headed: boolean): Entry[] {
  const column = (is: (text: string) => boolean, usual: number) =>
    headed ? rows[0].findIndex(is) : usual;
  const [from, to, km, minutes] = [
    column(isFrom, 0),
    column(isTo, 1),
    column(isKm, 2),
    column(isMinutes, 3),
  ];
  if (km < 0) throw new InputError("no column is headed km, miles or distance");
  return rows.flatMap((row, index): Entry | [] =>
    (headed && index === 0) || !row.some(Boolean)
      ? []
      : {
          from: row[from] ?? "",
          to: row[to] ?? "",
          km: [row[km] ?? "", cellName(index, km)],
          minutes: isBlank(row[minutes]) ? undefined : [row[minutes], cellName(index, minutes)],
        },
  );
}

function gridEntries([top, ...rest]: Rows): Entry[] {
  // Pasting loses an empty corner where the text's start is trimmed.
  const heads = rest.some((row) => row.length > top.length) ? ["", ...top] : top;
  return rest.flatMap((row, index) =>
    row.flatMap((text, column): Entry | [] =>
      column === 0 || isBlank(text)
        ? []
        : { from: row[0], to: heads[column] ?? "", km: [text, cellName(index + 1, column)] },
    ),
  );
}

/** Takes a grid with names along its top and its side, or a list of from, to, km and perhaps minutes. */
export function readDistances(rows: Rows, sites: readonly Site[], speed: number): Distances {
  const [top = []] = rows;
  const headed = top.some(isFrom) && top.some(isTo) && (top.some(isKm) || top.some(isMinutes));
  const names = new Set(sites.flatMap((site) => [site.id, nameOf(site)].map(fold)));
  const isName = (text = "") =>
    !isBlank(text) && (names.has(fold(text)) || kmOf(text, false) === undefined);
  // A grid has names all along its top; a list has them all down its second column.
  const secondIsName =
    !isBlank(top[0]) && rows.every((row) => !row.some(Boolean) || isName(row[1]));
  const entries = headed || secondIsName ? listEntries(rows, headed) : gridEntries(rows);
  if (entries.length === 0)
    throw new InputError("no distances were found; see the two forms above");
  const inMiles = top.some((text) => /\bmiles?\b/i.test(text) && isKm(text));

  const ids = new Map([
    ...sites.map(({ id }) => [fold(id), id] as const),
    ...sites.map((site) => [fold(nameOf(site)), site.id] as const),
  ]);
  const unknown = new Map<string, string>();
  const trips = new Map<string, Trip>();
  const faults: string[] = [];
  for (const entry of entries) {
    const [from, to] = [entry.from, entry.to].map((name) => {
      if (name && !ids.has(fold(name))) unknown.set(fold(name), name);
      return ids.get(fold(name));
    });
    const km = kmOf(entry.km[0], inMiles);
    const minutes = entry.minutes
      ? parseNumber(entry.minutes[0].replace(/\s*min\w*$/i, ""))
      : minutesAt(km ?? 0, speed);
    if (!entry.from || !entry.to) faults.push(`${entry.km[1]}: a name is missing`);
    else if (km === undefined || km < 0 || km > FARTHEST_KM)
      faults.push(`${entry.km[1]}: “${entry.km[0]}” is not a distance`);
    else if (minutes === undefined || minutes < 0)
      faults.push(`${entry.minutes?.[1]}: “${entry.minutes?.[0]}” is not a number of minutes`);
    else if (from && to && from !== to) {
      const back = trips.get(`${to}|${from}`);
      if (back?.km !== km || back.minutes !== minutes)
        trips.set(`${from}|${to}`, { from, to, km, minutes });
    }
  }
  return { trips: [...trips.values()], unknown: [...unknown.values()], faults };
}

/** New trips take the place of all that was listed between the same two sites, in either direction. */
export function mergeTrips(present: readonly Trip[] = [], fresh: readonly Trip[]): Trip[] {
  const pairs = new Set(fresh.flatMap(({ from, to }) => [`${from}|${to}`, `${to}|${from}`]));
  return [...present.filter(({ from, to }) => !pairs.has(`${from}|${to}`)), ...fresh];
}

/** "52.21, 0.118", as a map puts it on the clipboard; decimal commas and N, S, E, W will do too. */
export function readCoordinates(text: string): Pick<Site, "latitude" | "longitude"> {
  if (!text.trim()) return { latitude: undefined, longitude: undefined };
  const part = (letters: string) => `([-+−]?\\d+(?:[.,]\\d+)?)°? ?([${letters}])?`;
  const found = new RegExp(`^\\(?${part("NS")}(?:[,;] *| +)${part("EW")}\\)?$`, "i").exec(
    text.trim(),
  );
  if (!found || /^\d+,\d+$/.test(text.trim()))
    throw new InputError("enter latitude and longitude, such as 52.212, 0.118");
  const [latitude, longitude] = [1, 3].map(
    (at) =>
      Number(found[at].replace(",", ".").replace("−", "-")) *
      (/[SW]/i.test(found[at + 1] ?? "") ? -1 : 1),
  );
  if (Math.abs(latitude) > 90) throw new InputError("a latitude is between −90 and 90");
  if (Math.abs(longitude) > 180) throw new InputError("a longitude is between −180 and 180");
  return { latitude, longitude };
}

const isNameHeading = isOneOf("name, client, clients, client name");

/** A client a row: name, address, phone, and coordinates in one cell or two. */
export function readClients(rows: Rows): (Omit<Site, "id"> & { name: string })[] {
  return rows.flatMap(([name, address, phone, ...place], index) => {
    if (!name || (index === 0 && isNameHeading(name))) return [];
    try {
      const where = readCoordinates(place.filter(Boolean).join("; "));
      return {
        name,
        client: true,
        address: address || undefined,
        phone: phone || undefined,
        ...where,
      };
    } catch {
      throw new InputError(
        `line ${index + 1}: “${place.join(" ")}” is not a latitude and a longitude`,
      );
    }
  });
}
