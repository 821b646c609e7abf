import { fileURLToPath } from "node:url";
import { sql } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { type Db, rowsOf, StorageError } from "./database.ts";

const MIGRATION_LOCK = 7_201_001;

const migrationsFolder = fileURLToPath(new URL("../db/migrations", import.meta.url));

/** The SQL statements of each migration. The data's version is the number that it has had. */
export const migrations = () => readMigrationFiles({ migrationsFolder }).map((file) => file.sql);

export async function versionOf(db: Db): Promise<number> {
  await db.execute(sql`create table if not exists data_version (version integer not null)`);
  const [row] = await rowsOf<{ version: number }>(db, sql`select version from data_version`);
  return row?.version ?? 0;
}

/** Brings the data up to date, wholly or not at all. Servers that start together take turns. */
export function migrate(db: Db, steps = migrations()): Promise<void> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`);
    const version = await versionOf(tx);
    if (version > steps.length) {
      throw new StorageError(
        `The data is of version ${version}, and this Rotamend reads up to ${steps.length}. Upgrade Rotamend.`,
      );
    }
    if (version === steps.length) return;
    for (const statement of steps.slice(version).flat()) await tx.execute(sql.raw(statement));
    await tx.execute(sql`delete from data_version`);
    await tx.execute(sql`insert into data_version values (${steps.length})`);
  });
}
