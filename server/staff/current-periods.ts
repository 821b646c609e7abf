import { and, eq, isNull, type SQL } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import { rosters } from "../../db/schema/index.ts";
import { addDays } from "../../roster/time.ts";
import { seriesWith } from "./keys.ts";

/** How long after its end a period is still shown. */
const PAST_DAYS = 14;

/** The present and coming periods of a series, in order. */
export async function currentPeriods(db: Db, series: string | SQL) {
  const all = await db
    .select({ id: rosters.id, start: rosters.start, days: rosters.days })
    .from(rosters)
    .where(and(eq(rosters.series, series), isNull(rosters.archivedAt)))
    .orderBy(rosters.seriesPlace, rosters.createdAt);
  const earliest = addDays(new Date().toISOString().slice(0, 10), -PAST_DAYS);
  return all.filter((one) => addDays(one.start, one.days) >= earliest || one === all.at(-1));
}

export const periodsBeside = async (db: Db, roster: string) =>
  (await currentPeriods(db, seriesWith(roster))).filter(({ id }) => id !== roster);
