import fc from "fast-check";
import { applyWrites, writeRoster } from "../../roster/doc/write.ts";
import { LIST_NAMES } from "../../roster/schema/index.ts";
import { addDays, timeOf, WEEKDAYS } from "../../roster/time.ts";

const pick = (list = [], n) => list[n % list.length];

/** Gives the nth person the nth shift, or takes it away if they have it. */
export function toggle(world, shift, person) {
  const pair = {
    shift: pick(world.plan.shifts, shift)?.id,
    person: pick(world.plan.people, person)?.id,
  };
  const held = world.find(pair)?.assignment;
  const exists = pair.shift && pair.person;
  return { add: held || !exists ? [] : [pair], remove: held ? [held] : [] };
}

const altering = (list, change) => (live, a, b) =>
  live.edit((file) => {
    const chosen = pick(file[list], a);
    const alter = (record) =>
      record === chosen ? { ...record, ...change(record, b, file) } : record;
    return { ...file, [list]: file[list]?.map(alter) };
  });

const adding = (list, make) => (live, a, b) => {
  const record = make(live, a, b);
  if (record) live.edit((file) => ({ ...file, [list]: [...(file[list] ?? []), record] }));
};

/** Each takes the live roster, two random whole numbers, and the roster as it began. */
const EDITS = {
  toggle: (live, a, b) => live.apply(toggle(live.world, a, b)),
  cutShort: altering("assignments", (_, n) => ({ end: timeOf((n % 24) * 60) })),
  moveShift: altering("shifts", ({ date }, n) => ({ date: addDays(date, (n % 19) - 9) })),
  retimeShift: altering("shifts", (_, n) => ({ start: timeOf((n % 24) * 60), breakMinutes: 0 })),
  changeNeed: altering("shifts", (_, n) => ({ need: n % 3 })),
  makeChoice: altering("shifts", (_, n) => ({ choice: `c${n % 2}` })),
  changePerson: altering("people", (_, n) => ({ name: `P${n}`, fte: 0.5, skills: {} })),
  blockWeekday: altering("people", (_, n) => ({ unavailable: [{ weekday: pick(WEEKDAYS, n) }] })),
  changeAbsence: altering("absences", (_, n) => ({ hoursPerDay: n % 12 })),
  switchRule: altering("rules", ({ off }) => ({ off: !off })),
  resizeLot: altering("lots", (_, n) => ({ quantity: n % 200 })),
  moveOrder: altering("orders", (_, n) => ({ week: 1 + (n % 3) })),
  fallSick: adding("absences", ({ world }, a, b) => {
    const [person, day] = [pick(world.plan.people, a), world.calendar.dateOf(b % world.plan.days)];
    return person && { person: person.id, kind: "sick", from: day, to: addDays(day, a % 3) };
  }),
  accept: adding("accepted", (live, a) => {
    const finding = pick(live.findings(), a);
    return finding && { finding: finding.key, amount: finding.amount, reason: "Agreed" };
  }),
  movePeriod: (live, a, b) =>
    live.edit((file) => ({ ...file, start: addDays(file.start, (a % 5) - 2), days: 5 + (b % 12) })),
  reverse(live, a) {
    const list = pick(["people", "shifts", "rules"], a);
    live.edit((file) => ({ ...file, [list]: file[list]?.toReversed() }));
  },
  remove({ doc }, a, b) {
    const map = pick(
      LIST_NAMES.filter((list) => doc.getMap(list).size > 0),
      a,
    );
    if (map) applyWrites(doc, [{ map, key: pick([...doc.getMap(map).keys()], b) }]);
  },
  restore: ({ doc }, _a, _b, original) => writeRoster(doc, original),
};

/** Any edit that the page can make, and assignments most often. */
export const edits = fc
  .tuple(
    fc.oneof(fc.constant("toggle"), fc.constantFrom(...Object.keys(EDITS))),
    fc.nat(9999),
    fc.nat(9999),
  )
  .map(([name, a, b]) => ({
    make: (live, original) => EDITS[name](live, a, b, original),
    [fc.toStringMethod]: () => `${name}(${a}, ${b})`,
  }));
