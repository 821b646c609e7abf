import { roster, shift } from "../support/rosters.js";

/** Two sites, with a late shift before an early one, and a place that Ana must be relieved of. */
export const ward = (fields) =>
  roster({
    sites: [{ id: "ward" }, { id: "annex" }],
    shifts: [
      shift("late", 0, "14:00-22:00"),
      shift("early", 1, "06:00-14:00"),
      shift("day", 3, "08:00-16:00"),
      shift("away", 5, "08:00-16:00", { site: "annex" }),
    ],
    work: { ana: ["day"] },
    rules: [{ rule: "daily-rest", min: 11 }],
    ...fields,
  });

export const ANA_IS_SICK = { person: "ana", from: "2027-03-04", to: "2027-03-04", kind: "sick" };

export const keysOf = ({ assignments }) =>
  assignments.map(({ shift, person }) => `${shift}|${person}`).sort();

export const keysIn = ({ doc }) => [...doc.getMap("assignments").keys()].sort();

export const storedKeys = async (caller, id) => keysOf(await caller.get(`/api/rosters/${id}`));

/** For a job. This ward is proved long before, and a slow machine still finds the same options. */
export const AMPLE = { seconds: 10 };

/** For `expect.poll`: generous, since CI may be slow. */
export const SOON = { timeout: 120_000, interval: 25 };
