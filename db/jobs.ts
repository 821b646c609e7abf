import { and, eq, inArray, lt, notInArray, sql } from "drizzle-orm";
import { type Db, storable } from "./database.ts";
import { jobs, proposals } from "./schema/index.ts";

export type JobRow = typeof jobs.$inferSelect;

const now = sql`now()`;
const ago = (seconds: number) => sql`now() - make_interval(secs => ${seconds})`;
const isUnfinished = inArray(jobs.state, ["waiting", "running"]);

/** A run that was given up for dead must not overwrite the one that took its place. */
const isRun = ({ id, runs }: JobRow) =>
  and(eq(jobs.id, id), eq(jobs.runs, runs), eq(jobs.state, "running"));

/** False if the user already has `most` jobs under way. */
export function addJob(db: Db, job: typeof jobs.$inferInsert, most: number): Promise<boolean> {
  return db.transaction(async (tx) => {
    await tx.execute(sql`select pg_advisory_xact_lock(hashtext(${job.userId}))`);
    const theirs = and(eq(jobs.userId, job.userId), isUnfinished, eq(jobs.cancelling, false));
    if ((await tx.$count(jobs, theirs)) >= most) return false;
    await tx.insert(jobs).values(job);
    return true;
  });
}

export async function findJob(db: Db, roster: string, id: string): Promise<JobRow | undefined> {
  const wanted = and(eq(jobs.id, storable(id)), eq(jobs.rosterId, roster));
  return (await db.select().from(jobs).where(wanted))[0];
}

export const unfinishedAmong = async (db: Db, ids: string[]) =>
  (
    await db
      .select({ id: jobs.id })
      .from(jobs)
      .where(and(inArray(jobs.id, ids), isUnfinished))
  ).map(({ id }) => id);

export async function claimJob(db: Db, id: string): Promise<JobRow | undefined> {
  const [job] = await db
    .update(jobs)
    .set({ state: "running", runs: sql`${jobs.runs} + 1`, aliveAt: now })
    .where(and(eq(jobs.id, id), eq(jobs.state, "waiting")))
    .returning();
  return job;
}

/** Says that a run is alive, and gives whether it should go on. */
export async function renewJob(db: Db, job: JobRow): Promise<boolean> {
  const [row] = await db
    .update(jobs)
    .set({ aliveAt: now })
    .where(isRun(job))
    .returning({ cancelling: jobs.cancelling });
  return row?.cancelling === false;
}

export async function endJob(
  db: Db,
  job: JobRow,
  end: Pick<typeof jobs.$inferInsert, "state" | "result" | "error">,
): Promise<void> {
  await db
    .update(jobs)
    .set({ ...end, error: end.error && storable(end.error) })
    .where(isRun(job));
}

export async function cancelJob(db: Db, id: string): Promise<void> {
  const state = sql`case ${jobs.state} when 'waiting' then 'cancelled' else ${jobs.state} end`;
  await db
    .update(jobs)
    .set({ cancelling: true, state })
    .where(and(eq(jobs.id, id), isUnfinished));
}

/** Makes the jobs that nobody has attended to lately wait again, and gives them. */
export function reviveJobs(db: Db, silentSeconds: number) {
  return db
    .update(jobs)
    .set({ state: "waiting", aliveAt: now })
    .where(and(isUnfinished, lt(jobs.aliveAt, ago(silentSeconds))))
    .returning({ id: jobs.id, request: jobs.request });
}

/** Keeps a job's present options, and for a short while those that they replace. */
export async function offerProposals(db: Db, jobId: string, options: { id: string }[]) {
  if (options.length === 0) return;
  const distinct = new Map(options.map((body) => [body.id, { jobId, id: body.id, body }]));
  const isReplaced = and(
    eq(proposals.jobId, jobId),
    notInArray(proposals.id, [...distinct.keys()]),
  );
  await db
    .insert(proposals)
    .values([...distinct.values()])
    .onConflictDoNothing();
  await db.delete(proposals).where(and(isReplaced, lt(proposals.offeredAt, ago(30))));
}

export async function findProposal(db: Db, job: string, id: string): Promise<unknown> {
  const wanted = and(eq(proposals.jobId, job), eq(proposals.id, storable(id)));
  return (await db.select().from(proposals).where(wanted))[0]?.body;
}

export async function forgetOldJobs(db: Db): Promise<void> {
  await db.delete(jobs).where(lt(jobs.createdAt, ago(86_400)));
}
