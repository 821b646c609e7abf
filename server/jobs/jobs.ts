import { randomUUID } from "node:crypto";
import type { Bus } from "../../db/bus.ts";
import * as store from "../../db/jobs.ts";
import { whyStale } from "../../roster/check/what-if.ts";
import { diffWrites } from "../../roster/doc/write.ts";
import { seenWithPay } from "../../roster/pay/findings.ts";
import { type Access, seesPay, type User } from "../../roster/protocol/access.ts";
import type { Applied, JobEnd } from "../../roster/protocol/events.ts";
import type { JobRequest, JobResult, JobUpdate, Proposal } from "../../roster/protocol/jobs.ts";
import { LIMITS } from "../limits.ts";
import { readPay } from "../pay/store.ts";
import { Refusal } from "../refusal.ts";
import type { RoomContext } from "../rooms/room.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { Io } from "../sockets/io.ts";
import { laneOf, type Queue } from "./queue.ts";
import { TICK_MS } from "./runner.ts";
import type { Solvers } from "./solvers.ts";

interface JobContext extends RoomContext {
  bus: Bus;
  rooms: Rooms;
  queue: Pick<Queue, "put">;
  solvers: Solvers;
}

export interface Asker {
  roster: string;
  user: User;
  access: Access;
}

interface Follower {
  update(update: JobUpdate): void;
  end(end: JobEnd): void;
}

/** What the history calls an applied option. */
const LABELS: Record<JobRequest["kind"], string> = {
  repair: "Repair",
  solve: "Re-solve",
  tradeoffs: "Trade-off",
  staffing: "Staffing",
};

/** An editor who is limited to some sites could apply nothing wider. */
function withinSites(request: JobRequest, { sites }: Access): JobRequest {
  if (!sites || request.kind !== "solve") return request;
  const asked = request.scope?.sites ?? sites;
  if (asked.some((site) => !sites.includes(site)))
    throw new Refusal(403, "You can re-solve only your own sites.");
  return { ...request, scope: { ...request.scope, sites: asked } };
}

/** Solver jobs as users see them. Any process may run one; its end is read from the table. */
export class Jobs {
  private readonly followers = new Map<string, Follower & { roster: string }>();
  private readonly timer = setInterval(() => this.reportEnds(), TICK_MS);

  constructor(
    private readonly context: JobContext,
    io: Io,
    isShared: boolean,
  ) {
    context.solvers.send = (job, update) => {
      const follower = this.followers.get(job);
      if (follower) follower.update(update);
      else if (isShared) io.serverSideEmit("job:update", job, update);
    };
    io.on("job:update", (job, update) => this.followers.get(job)?.update(update));
    context.bus.on("job", () => this.reportEnds());
  }

  /** `follow` gets the job's id before anything is sent about it. */
  async start(asker: Asker, asked: JobRequest, follow?: (job: string) => Follower) {
    const { db, queue, bus, log } = this.context;
    const { roster, user, access } = asker;
    const [id, request] = [randomUUID(), withinSites(asked, access)];
    const most = LIMITS.jobsPerUser;
    const job = { id, rosterId: roster, userId: user.id, request, withPay: seesPay(access) };
    if (!(await store.addJob(db, job, most)))
      throw new Refusal(429, `You already have ${most} solver jobs under way. Stop one, or wait.`);
    if (follow) this.followers.set(id, { ...follow(id), roster });
    // If this fails, the job is queued when it is found to be still waiting.
    await queue.put(laneOf(request), id).catch((err) => log.warn({ err }, "job not queued"));
    bus.send("job");
    return id;
  }

  /** A job is its starter's, and an owner's to look at or stop. The right to see pay may have ended. */
  async find({ roster, user, access }: Asker, id: string): Promise<store.JobRow> {
    const job = await store.findJob(this.context.db, roster, id);
    const isTheirs = job?.userId === user.id || access.role === "owner";
    if (job && isTheirs && (!job.withPay || seesPay(access))) return job;
    throw new Refusal(404, "There is no such job. Jobs are kept for a day.");
  }

  async cancel(asker: Asker, id: string): Promise<void> {
    await this.find(asker, id);
    await store.cancelJob(this.context.db, id);
    this.context.bus.send("job");
  }

  /** Checks and writes with no edit in between, so two leaders at once cannot fill a place twice. */
  async apply(asker: Asker, id: string, proposalId: string): Promise<Applied> {
    const { db, rooms } = this.context;
    const job = await this.find(asker, id);
    const { kind } = job.request as JobRequest;
    const pay = job.withPay ? await readPay(db, asker.roster) : undefined;
    const proposal = (await store.findProposal(db, id, proposalId)) as Proposal | undefined;
    if (!proposal) return { applied: false, reason: "That option is no longer on offer." };
    const { diff, expects } = proposal;
    const sender = { author: asker.user, access: asker.access, label: LABELS[kind] };
    let reason: string | undefined;
    await rooms.use(asker.roster, (room) =>
      room.write(sender, ({ world }) => {
        reason = whyStale(seenWithPay(world, pay), diff, expects);
        return reason ? [] : diffWrites(diff);
      }),
    );
    return reason ? { applied: false, reason } : { applied: true, diff };
  }

  /** Whether anyone here waits for one of a roster's jobs. */
  areFollowed(roster: string): boolean {
    return [...this.followers.values()].some((follower) => follower.roster === roster);
  }

  close(): void {
    clearInterval(this.timer);
    for (const follower of this.followers.values())
      follower.end({ state: "failed", error: "The server stopped while the solver ran." });
    this.followers.clear();
  }

  private async reportEnds(): Promise<void> {
    const { db, log } = this.context;
    const followed = [...this.followers];
    if (followed.length === 0) return;
    try {
      const unfinished = await store.unfinishedAmong(db, [...this.followers.keys()]);
      for (const [id, follower] of followed.filter(([id]) => !unfinished.includes(id))) {
        const job = await store.findJob(db, follower.roster, id);
        if (!this.followers.delete(id)) continue;
        if (job?.result) follower.update({ result: job.result as JobResult });
        if (job?.state === "done" || job?.state === "cancelled") follower.end({ state: job.state });
        else follower.end({ state: "failed", error: job?.error ?? "The roster was deleted." });
      }
    } catch (error) {
      log.warn({ err: error }, "jobs not followed");
    }
  }
}
