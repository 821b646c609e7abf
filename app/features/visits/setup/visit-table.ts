import { fold, hasOneOf, isOneOf } from "../../../../formats/values/fold.ts";
import { parseMinutes, parseNumber } from "../../../../formats/values/numbers.ts";
import { sameJson } from "../../../../roster/collections.ts";
import { addRecords, newId, patchRecord } from "../../../../roster/edits/records.ts";
import { withVisits } from "../../../../roster/edits/visit-plan.ts";
import { InputError } from "../../../../roster/input-error.ts";
import type { Roster, Site, Visit } from "../../../../roster/schema/index.ts";
import { MINUTES_PER_DAY, minutesOf } from "../../../../roster/time.ts";
import { nameOf } from "../../../../roster/words.ts";
import { readCoordinates } from "./tables.ts";
import { readWhen, readWindow, type When } from "./when.ts";

/** Reading a list of visits as people paste it. */

interface VisitRow {
  client: string;
  service: string;
  details: Pick<Site, "address" | "phone" | "latitude" | "longitude">;
  visit: When & Pick<Visit, "minutes" | "need">;
}

/** With no headings, the first six come in this order. */
const HEADINGS = {
  client: isOneOf("clients?( name)?, name, service user, patient, customer"),
  service: isOneOf("service, care, task, job, visit, type, visit type, call"),
  days: isOneOf("days?, weekdays?, date"),
  time: isOneOf("times?, when, window, starts?( .*)?, from, earliest.*"),
  minutes: hasOneOf("min, mins, minutes, duration, length, hours"),
  need: isOneOf("(number of |no of )?(carers?|people|staff)( needed)?, need"),
  latest: isOneOf("to, until, end, latest.*"),
  address: isOneOf("address"),
  phone: hasOneOf("phone, telephone, tel, mobile"),
  latitude: isOneOf("lat, latitude, coordinates"),
  longitude: isOneOf("lon, long, lng, longitude"),
};
type Cells = Record<keyof typeof HEADINGS, string>;
const UNHEADED_COLUMNS = 6;
const USUAL_SERVICE = "Visit";

function readRow(cells: Cells, inHours: boolean): VisitRow {
  const { client, service, days, address, phone, latitude, longitude } = cells;
  if (!client) throw new InputError("the client is missing");
  const time = cells.latest ? `${cells.time}-${cells.latest}` : cells.time;
  const window = /between/i.test(time) ? undefined : readWindow(time);
  const length = window && minutesOf(window[1]) - minutesOf(window[0]);
  const minutes = cells.minutes
    ? parseMinutes(cells.minutes, inHours ? "hours" : undefined)
    : length;
  if (!minutes || minutes > MINUTES_PER_DAY)
    throw new InputError(
      cells.minutes ? `“${cells.minutes}” is not a length` : "the minutes are missing",
    );
  const need = parseNumber(cells.need || "1") ?? 0;
  if (!Number.isInteger(need) || need < 1)
    throw new InputError(`“${cells.need}” is not a number of carers`);
  // Two times that are just the visit's length apart are its start and end.
  const when = readWhen(days, window && length === minutes ? window[0] : time);
  const place = readCoordinates([latitude, longitude].filter(Boolean).join("; "));
  return {
    client,
    service: service || USUAL_SERVICE,
    details: { address: address || undefined, phone: phone || undefined, ...place },
    visit: { ...when, minutes, need: need > 1 ? need : undefined },
  };
}

/** A visit a row. Each fault names its line and its client. */
export function readVisits(rows: readonly (readonly string[])[]) {
  const top = rows.findIndex(
    (row) =>
      row.some(HEADINGS.client) && row.some((text) => HEADINGS.time(text) || HEADINGS.days(text)),
  );
  const columns = Object.entries(HEADINGS).map(([field, isHeading], usual): [string, number] => [
    field,
    top >= 0 ? rows[top].findIndex(isHeading) : usual < UNHEADED_COLUMNS ? usual : -1,
  ]);
  const inHours = top >= 0 && /hours/i.test(rows[top].find(HEADINGS.minutes) ?? "");
  const visits: VisitRow[] = [];
  const faults: string[] = [];
  for (const [index, row] of rows.entries()) {
    if (index <= top || !row.some(Boolean)) continue;
    const cells = Object.fromEntries(
      columns.map(([field, at]) => [field, row[at]?.trim() ?? ""]),
    ) as Cells;
    try {
      visits.push(readRow(cells, inHours));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(`Line ${index + 1}${cells.client && `, ${cells.client}`}: ${error.message}`);
    }
  }
  return { visits, faults };
}

const named = <T extends { id: string; name?: string }>(records: readonly T[], name: string) =>
  records.find((record) => fold(nameOf(record)) === fold(name));

/** Adds the visits that the roster lacks, with their clients and services. A client's details fill only gaps. */
export function withVisitRows(roster: Roster, rows: readonly VisitRow[]): Roster {
  let next = roster;
  const visits = rows.flatMap(({ client, service, details, visit }): Visit | [] => {
    const site: Site = named(next.sites, client) ?? {
      id: newId(client),
      name: client,
      client: true,
    };
    const job = named(next.jobs, service) ?? { id: newId(service), name: service };
    if (!next.sites.includes(site)) next = addRecords(next, "sites", site);
    if (!next.jobs.includes(job)) next = addRecords(next, "jobs", job);
    if (Object.values(details).some((value) => value !== undefined))
      next = patchRecord(next, "sites", site, { ...details, ...site });
    const fields = { ...visit, site: site.id, job: job.id };
    const isThere = roster.visits?.some(({ id: _, ...known }) => sameJson(known, fields));
    return isThere ? [] : { id: newId(client), ...fields };
  });
  return visits.length > 0 ? withVisits(next, visits) : next;
}
