import { index, integer, json, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { stamp } from "./columns.ts";
import { rosterId, rosters } from "./rosters.ts";

/** Each series of periods that belongs to an organisation. All of an organisation's are neighbours. */
export const neighbours = pgTable(
  "neighbours",
  {
    series: text("series").primaryKey(),
    organisation: text("organisation").notNull(),
    /** What the others know it by. It gives no roster's id away. */
    key: text("key").notNull(),
    /** By another's key: how long it takes to get there. */
    travelMinutes: json("travel_minutes").$type<Record<string, number>>().notNull().default({}),
  },
  (table) => [index().on(table.organisation)],
);

/** What was last read from a roster for its neighbours. Any other head means work to do. */
export const neighbourReadings = pgTable("neighbour_readings", {
  rosterId: rosterId().primaryKey(),
  head: integer("head").notNull(),
  /** The roster's outline as its last telling left it. Any other means that it must be told again. */
  outline: text("outline").notNull(),
  days: json("days").$type<unknown[]>().notNull(),
});

/** Each person's work and absences on one roster, so that a neighbour need not load it. */
export const sharedPeople = pgTable(
  "shared_people",
  {
    rosterId: rosterId(),
    /** This and the number are JSON, which can hold any character. */
    person: text("person").notNull(),
    staffNumber: text("staff_number"),
    hash: text("hash").notNull(),
    data: json("data").notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.rosterId, table.person] }),
    index().on(table.staffNumber),
  ],
);

/** A roster that has yet to hear of a neighbour's change. Rows are only added and deleted, so none is locked. */
export const neighbourDues = pgTable(
  "neighbour_dues",
  { id: text("id").primaryKey(), rosterId: rosterId() },
  (table) => [index().on(table.rosterId)],
);

/** One roster's request for a person of another. */
export const loans = pgTable(
  "loans",
  {
    id: text("id").primaryKey(),
    rosterId: rosterId(),
    lenderId: text("lender_id")
      .notNull()
      .references(() => rosters.id, { onDelete: "cascade" }),
    state: text("state", { enum: ["asked", "agreed", "refused"] }).notNull(),
    terms: json("terms").notNull(),
    createdAt: stamp("created_at"),
  },
  (table) => [index().on(table.rosterId), index().on(table.lenderId)],
);
