import { count } from "../roster/collections.ts";
import type { Roster, Site, Visit } from "../roster/schema/index.ts";
import { startOfWeek, WEEKDAYS, type Weekday } from "../roster/time.ts";
import { staffed, team } from "./parts.ts";

const CLIENTS: [name: string, address: string, latitude: number, longitude: number][] = [
  ["Mrs Abbott", "4 Alder Close", 52.212, 0.118],
  ["Mr Baptiste", "17 Barley Row", 52.219, 0.131],
  ["Mrs Costa", "2 Chapel Yard", 52.224, 0.109],
  ["Mr Dunne", "31 Drovers Way", 52.201, 0.142],
  ["Ms Eriksen", "8 Elder Court", 52.193, 0.151],
  ["Mr Fofana", "56 Ferry Lane", 52.187, 0.133],
  ["Mrs Grant", "12 Glebe End", 52.196, 0.104],
  ["Mr Haddad", "9 Heron Walk", 52.184, 0.112],
  ["Mrs Ito", "23 Iris Gardens", 52.207, 0.093],
  ["Mr Jansen", "40 Juniper Road", 52.229, 0.146],
  ["Ms Kowal", "6 Kiln Street", 52.211, 0.159],
  ["Mrs Lindo", "15 Larch Avenue", 52.178, 0.147],
];

const clients = CLIENTS.map(
  ([name, address, latitude, longitude], index): Site => ({
    id: name.split(" ")[1].toLowerCase(),
    ...{ name, client: true, address, latitude, longitude },
    phone: `+44 1632 960${210 + index * 13}`,
  }),
);

const visit = (
  site: string,
  job: string,
  minutes: number,
  starts: string[],
  weekdays?: Weekday[],
): Visit => ({
  id: `${site}-${job}-${starts[0].replace(":", "")}`,
  ...{ site, job, minutes, starts },
  weekdays: weekdays ?? [...WEEKDAYS],
});

const VISITS = [
  visit("abbott", "care", 60, ["07:30"]),
  visit("dunne", "care", 60, ["07:30"]),
  visit("grant", "medication", 30, ["08:00"]),
  visit("baptiste", "care", 45, ["08:45", "09:30"]),
  visit("eriksen", "care", 60, ["08:45"]),
  visit("haddad", "care", 60, ["09:00", "10:00"]),
  visit("costa", "medication", 30, ["10:00"]),
  visit("lindo", "household", 90, ["10:15", "13:30", "14:30"], ["monday", "wednesday", "friday"]),
  visit("ito", "household", 90, ["10:30", "13:30", "14:30"], ["tuesday", "thursday"]),
  visit("jansen", "care", 45, ["11:00", "11:45"]),
  visit("fofana", "care", 45, ["12:00"]),
  visit("grant", "care", 45, ["12:15", "13:00"]),
  visit("abbott", "care", 30, ["12:30"]),
  visit("kowal", "household", 60, ["13:15", "14:15"], ["monday", "thursday", "saturday"]),
  visit("dunne", "medication", 30, ["14:00"]),
];

const carer = { skills: { Care: 1 } };
const senior = { skills: { Care: 2 } };

export function homeCare(today: string, timeZone: string): Roster {
  const plan: Roster = {
    format: 1,
    name: "Willow Home Care",
    timeZone,
    start: startOfWeek(today),
    days: 14,
    travelSpeed: 25,
    sites: clients,
    jobs: [
      { id: "care", name: "Personal care", skill: "Care" },
      { id: "medication", name: "Medication", skill: "Care", level: 2 },
      { id: "household", name: "Household help" },
    ],
    people: team([
      ["Rosa", senior],
      ["Sami", senior],
      ["Tess", { ...senior, unavailable: [{ weekday: "sunday" }] }],
      ["Umar", carer],
      ["Vera", senior],
      ["Wim", { ...carer, fte: 0.6, unavailable: [{ weekday: "tuesday" }] }],
    ]),
    visits: VISITS,
    shifts: [],
    rules: [
      { rule: "daily-rest", min: 11 },
      { rule: "weekly-rest", min: 35 },
      { rule: "hours", per: "day", max: 6 },
      { rule: "days-in-a-row", max: 6 },
    ],
    goals: [{ goal: "travel" }, { goal: "continuity", weight: 2 }],
  };
  // Whoever is already out and nearest goes next; a new round goes to whoever has worked least.
  return staffed(plan, (line, { day, shift }, world) => {
    const last = line.on(day).at(-1);
    if (last) return world.travel.between(last.shift.site, shift.site).km + line.on(day).length / 4;
    const knowsClient = count(line.stints, (stint) => stint.shift.site === shift.site) > 0;
    return 20 + line.shiftHours(line.calendar.period) / line.fte - (knowsClient ? 4 : 0);
  });
}
