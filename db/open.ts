import type { Database } from "./database.ts";

export interface Location {
  databaseUrl?: string;
  dataDir: string;
}

/** Connects, and leaves migrating to the caller. */
export async function openDatabase(
  { databaseUrl, dataDir }: Location,
  { create = true } = {},
): Promise<Database> {
  return databaseUrl
    ? (await import("./postgres.ts")).openPostgres(databaseUrl)
    : (await import("./embedded.ts")).openEmbedded(dataDir, create);
}
