import ICAL from "ical.js";

/** The events of a feed, as a calendar program that is not ours reads them. */
function eventsIn(feed) {
  return new ICAL.Component(ICAL.parse(feed))
    .getAllSubcomponents("vevent")
    .map((component) => new ICAL.Event(component))
    .map(({ uid, sequence, summary, location, startDate, endDate }) => ({
      uid,
      sequence,
      summary,
      location,
      start: startDate.toJSDate().toISOString().slice(0, 16),
      end: endDate.toJSDate().toISOString().slice(0, 16),
    }));
}

/** What the holder of a link gets, with no account. */
export function holderOf(server, url) {
  const path = `/api/staff/${url.split("/").at(-1)}`;
  const feed = () => server.stranger.request("GET", `${path}/shifts.ics`);
  return {
    url,
    feed,
    page: () => server.stranger.get(path),
    events: async () => eventsIn(await (await feed()).text()),
  };
}
