import { type Logger, pino } from "pino";
import { causeOf } from "../db/database.ts";
import type { Config } from "./config.ts";

export type Log = Logger;

/** Only these fields, since others may hold a query's values. */
function describe(error: unknown) {
  const { message, code, stack } = (causeOf(error) ?? {}) as NodeJS.ErrnoException;
  return { message: message ?? String(error), code, stack };
}

/** JSON lines on standard error. In a terminal, the routine ones would bury the address. */
export const createLog = ({ logLevel }: Config): Log =>
  pino(
    {
      level: logLevel ?? (process.stderr.isTTY ? "warn" : "info"),
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describe },
    },
    // A log that cannot be written, as on a full disk, must not stop the server.
    process.stderr.on("error", () => {}),
  );
