import { check } from "../../roster/check/index.ts";
import { anaWorks, breaches } from "../support/rosters.js";

export const messages = (file) => breaches(file).map((finding) => finding.message);

export const measures = (file) => check(file).measures;

/** What is said of Ana when she works these shifts under one rule. */
export const under = (rule, shifts, fields = {}) =>
  messages(anaWorks(shifts, { rules: [rule], ...fields }));

/** Roster fields in which Ana is the only person. */
export const ana = (fields) => ({ people: [{ id: "ana", name: "Ana", ...fields }] });

export const away = (kind, from, to = from, fields = {}) => ({
  absences: [{ person: "ana", kind, from, to, ...fields }],
});

export const TWO_SITES = {
  sites: [
    { id: "ward", name: "North" },
    { id: "south", name: "South" },
  ],
  travel: [{ from: "ward", to: "south", km: 12, minutes: 30 }],
};

/** One product, of which Ana makes 10 an hour and Ben 4, and an order for 100 in the first week. */
export const WORKSHOP = {
  jobs: [
    {
      id: "care",
      name: "Gears",
      production: { unitCost: 2, materialShare: 0.5, unitsPerHour: 10, minLot: 20, target: 0.1 },
    },
  ],
  people: [
    { id: "ana", name: "Ana", performance: { care: { speed: 1, quality: 1, material: 1 } } },
    {
      id: "ben",
      name: "Ben",
      performance: { care: { speed: 0.5, quality: 0.8, material: 1 } },
      learningRate: 0.8,
      forgettingRate: 0.9,
    },
  ],
  orders: [{ id: "o1", job: "care", week: 1, quantity: 100 }],
};

export const lots = (quantities) =>
  Object.entries(quantities).map(([person, quantity]) => ({ order: "o1", person, quantity }));
