import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import { type Database, StorageError } from "./database.ts";

export async function openPostgres(url: string): Promise<Database> {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: "rotamend",
    max: 12,
    keepAlive: true,
    connectionTimeoutMillis: 10_000,
    // A server that freezes while it holds a roster's lock must not stop the others for good.
    idle_in_transaction_session_timeout: 60_000,
  });
  // A lost connection fails its query, which is where it is handled. Unheard, it ends the process.
  const ignore = () => {};
  pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
  try {
    await pool.query("select 1");
  } catch (error) {
    await pool.end();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new StorageError(`Cannot reach the database in DATABASE_URL: ${message || code}`);
  }
  return { db: drizzle({ client: pool }), pool, tidy: async () => {}, close: () => pool.end() };
}
