import { and, eq, lt, lte, sql } from "drizzle-orm";
import { CHANNEL } from "./bus.ts";
import { type Db, rowsOf, storable } from "./database.ts";
import { type Change, journal, members, rosters, snapshots } from "./schema/index.ts";

export interface Heading {
  name: string;
  start: string;
  days: number;
}

export interface Entry {
  data: Uint8Array;
  author: { id: string; name: string };
  label?: string;
  changes: Change[];
}

export interface Part {
  seq: number;
  data: Uint8Array;
  snapshot: boolean;
}

export function createJournal(
  db: Db,
  id: string,
  { name, start, days }: Heading,
  seed: Uint8Array,
  owner?: string,
): Promise<void> {
  return db.transaction(async (tx) => {
    await tx.insert(rosters).values({ id, name: storable(name), start, days });
    await tx.insert(snapshots).values({ rosterId: id, seq: 0, data: seed });
    if (owner) await tx.insert(members).values({ rosterId: id, userId: owner, role: "owner" });
  });
}

/** What follows edit `seq`, in order. One statement, so that a compaction cannot fall within it. */
export function readAfter(db: Db, id: string, seq: number): Promise<Part[]> {
  return rowsOf(
    db,
    sql`select seq, data, true as snapshot from snapshots where roster_id = ${id} and seq > ${seq}
        union all
        select seq, data, false from journal where roster_id = ${id} and seq > ${seq}
        order by seq`,
  );
}

/** Makes other writers wait until the transaction ends. False if there is no such roster. */
export async function lockJournal(tx: Db, id: string): Promise<boolean> {
  const query = tx.select({ id: rosters.id }).from(rosters).where(eq(rosters.id, id));
  return (await query.for("no key update")).length > 0;
}

/** Stores edits with their history, unless the journal has moved on from `head`. */
export async function append(
  db: Db,
  id: string,
  head: number,
  entries: Entry[],
  { name, start, days }: Heading,
): Promise<boolean> {
  const rows = entries.map(({ data, author, label, changes }, index) => ({
    seq: head + index + 1,
    data: Buffer.from(data).toString("base64"),
    author_id: author.id,
    author_name: storable(author.name),
    label: label && storable(label),
    changes: JSON.stringify(changes),
  }));
  const next = head + entries.length;
  const moved = await rowsOf(
    db,
    sql`with moved as (
          update rosters
          set head = ${next}, updated_at = now(), name = ${storable(name)}, start = ${start}, days = ${days}
          where id = ${id} and head = ${head} returning id
        ), entries as (
          select * from moved, json_to_recordset(${JSON.stringify(rows)}::text::json)
            as entry(seq integer, data text, author_id text, author_name text, label text, changes text)
        ), stored as (
          insert into journal (roster_id, seq, data)
          select id, seq, decode(data, 'base64') from entries
        ), recorded as (
          insert into history (roster_id, seq, author_id, author_name, label, changes)
          select id, seq, author_id, author_name, label, changes::json from entries
        )
        select pg_notify(${CHANNEL}, ${JSON.stringify(["edit", id, next])}) from moved`,
  );
  return moved.length > 0;
}

/** Replaces the edits up to `seq` with the document that they make. */
export function compact(db: Db, id: string, seq: number, data: Uint8Array): Promise<void> {
  return db.transaction(async (tx) => {
    await tx
      .update(snapshots)
      .set({ seq, data })
      .where(and(eq(snapshots.rosterId, id), lt(snapshots.seq, seq)));
    await tx.delete(journal).where(and(eq(journal.rosterId, id), lte(journal.seq, seq)));
  });
}
