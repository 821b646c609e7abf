import { and, eq, lt, lte, sql } from "drizzle-orm";
import { CHANNEL } from "./bus.ts";
import { type Db, rowsOf, storable } from "./database.ts";
import { LEAST_PACKED, pack, unpack } from "./packing.ts";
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

/** Edits that are to follow edit `head` of a roster, and its heading after them. */
export interface Addition {
  roster: string;
  head: number;
  entries: Entry[];
  heading: Heading;
}

export interface Part {
  seq: number;
  data: Uint8Array;
  snapshot: boolean;
}

/** A part as it is stored. */
interface StoredPart extends Part {
  packed: boolean;
}

/** Throws if the part is damaged. */
export const unpacked = ({ packed, data, ...part }: StoredPart): Part => ({
  ...part,
  data: packed ? unpack(data) : data,
});

const snapshotOf = (data: Uint8Array) =>
  data.length < LEAST_PACKED
    ? { data, unpackedBytes: null }
    : { data: pack(data), unpackedBytes: data.length };

export function createJournal(
  db: Db,
  id: string,
  { name, start, days }: Heading,
  seed: Uint8Array,
  owner?: string,
  /** Stores what else belongs to the roster, in the same transaction. */
  alongside?: (tx: Db) => Promise<void>,
): Promise<void> {
  const snapshot = snapshotOf(seed);
  return db.transaction(async (tx) => {
    await tx.insert(rosters).values({ id, name: storable(name), start, days });
    await tx.insert(snapshots).values({ rosterId: id, seq: 0, ...snapshot });
    if (owner) await tx.insert(members).values({ rosterId: id, userId: owner, role: "owner" });
    await alongside?.(tx);
  });
}

/** What follows edit `seq`, in order. One statement, so that a compaction cannot fall within it. */
export function readAfter(db: Db, id: string, seq: number): Promise<StoredPart[]> {
  return rowsOf(
    db,
    sql`select seq, data, true as snapshot, unpacked_bytes is not null as packed
        from snapshots where roster_id = ${id} and seq > ${seq}
        union all
        select seq, data, false, false from journal where roster_id = ${id} and seq > ${seq}
        order by seq`,
  );
}

/** Makes other writers wait until the transaction ends. False if there is no such roster. */
export async function lockJournal(tx: Db, id: string): Promise<boolean> {
  const query = tx.select({ id: rosters.id }).from(rosters).where(eq(rosters.id, id));
  return (await query.for("no key update")).length > 0;
}

/**
 * Stores edits with their history, and gives the rosters that took theirs. One whose journal has
 * moved on, or is locked by another writer, takes none. No roster may come twice.
 */
export async function append(db: Db, additions: Addition[]): Promise<Set<string>> {
  const ends = additions.map(({ roster, head, entries, heading: { name, start, days } }) => ({
    id: roster,
    head,
    next: head + entries.length,
    name: storable(name),
    start,
    days,
  }));
  const edits = additions.flatMap(({ roster, head, entries }) =>
    entries.map(({ data, author, label, changes }, index) => ({
      id: roster,
      seq: head + index + 1,
      data: Buffer.from(data).toString("base64"),
      author_id: author.id,
      author_name: storable(author.name),
      label: label && storable(label),
      changes: JSON.stringify(changes),
    })),
  );
  const moved = await rowsOf<{ id: string }>(
    db,
    sql`with moved as (
          update rosters
          set head = ends.next, updated_at = now(), name = ends.name, start = ends.start, days = ends.days
          from json_to_recordset(${JSON.stringify(ends)}::text::json)
            as ends(id text, head integer, next integer, name text, start text, days integer)
          where rosters.head = ends.head and rosters.id =
            (select id from rosters where id = ends.id for no key update skip locked)
          returning rosters.id, rosters.head
        ), edits as (
          select * from moved join json_to_recordset(${JSON.stringify(edits)}::text::json)
            as edit(id text, seq integer, data text, author_id text, author_name text, label text, changes text)
            using (id)
        ), stored as (
          insert into journal (roster_id, seq, data)
          select id, seq, decode(data, 'base64') from edits
        ), recorded as (
          insert into history (roster_id, seq, author_id, author_name, label, changes)
          select id, seq, author_id, author_name, label, changes::json from edits
        )
        select id, pg_notify(${CHANNEL}, json_build_array('edit', id, head)::text) from moved`,
  );
  return new Set(moved.map(({ id }) => id));
}

/** Replaces the edits up to `seq` with the document that they make. */
export function compact(db: Db, id: string, seq: number, data: Uint8Array): Promise<void> {
  const snapshot = snapshotOf(data);
  return db.transaction(async (tx) => {
    await tx
      .update(snapshots)
      .set({ seq, ...snapshot })
      .where(and(eq(snapshots.rosterId, id), lt(snapshots.seq, seq)));
    await tx.delete(journal).where(and(eq(journal.rosterId, id), lte(journal.seq, seq)));
  });
}
