import { setTimeout as delay } from "node:timers/promises";
import { eq, isNull } from "drizzle-orm";
import type { Bus } from "../../db/bus.ts";
import type { Db } from "../../db/database.ts";
import { neighbourDues, neighbourReadings, neighbours, rosters } from "../../db/schema/index.ts";
import type { Log } from "../log.ts";
import type { Room } from "../rooms/room.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { Threads } from "../threads/threads.ts";
import { readForNeighbours, readPastTelling } from "./reading.ts";
import { tellOfNeighbours } from "./telling.ts";

interface Context {
  db: Db;
  bus: Bus;
  rooms: Rooms;
  threads: Threads;
  log: Log;
}

/** Picks up what a server that has died left undone. */
const SWEEP_MS = 10_000;
/** After one roster took longer than this, as long again is left to other work. */
const LONG_STEP_MS = 250;

/**
 * Keeps neighbouring rosters told of each other. What is left to do is in the database, so it survives
 * a crash, and any number of servers may do it at once.
 */
export class Neighbours {
  /** The rosters that have neighbours, so that an edit to any other costs nothing. */
  private linked = new Set<string>();
  private readonly toRead = new Set<string>();
  private readonly toTell = new Set<string>();
  private isSweepDue = false;
  private round?: Promise<void>;
  private restUntil = 0;
  private closed = false;
  private readonly sweeper = setInterval(() => this.sweep(), SWEEP_MS).unref();

  constructor(private readonly context: Context) {
    context.rooms.onStored((roster) => {
      if (!this.linked.has(roster)) return;
      this.toRead.add(roster);
      this.begin();
    });
    context.bus.on("neighbours", () => this.sweep()).on("resume", () => this.sweep());
    this.sweep();
  }

  /** Call it after rosters have joined, parted, come or gone. It resolves when this thread's are in step. */
  async changed(): Promise<void> {
    this.context.bus.send("neighbours");
    // The round under way may have begun before the change.
    await this.round;
    await this.round;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.sweeper);
    await this.round;
  }

  private sweep(): void {
    this.isSweepDue = true;
    this.begin();
  }

  private get hasWork(): boolean {
    return !this.closed && (this.isSweepDue || this.toRead.size + this.toTell.size > 0);
  }

  private begin(): void {
    if (this.round || this.closed) return;
    const rest = Math.max(0, this.restUntil - performance.now());
    this.round = delay(rest)
      .then(() => this.work())
      .finally(() => {
        this.round = undefined;
        if (this.hasWork) this.begin();
      });
  }

  private async work(): Promise<void> {
    const { db, bus, rooms } = this.context;
    if (this.isSweepDue) await this.findWork().catch(this.warn);
    const marked = new Set<string>();
    const tell = async (id: string) => {
      const isHere = await this.attend(id, () => rooms.use(id, (room) => this.tell(room)));
      if (!isHere && marked.has(id)) bus.send("neighbours");
    };
    for (const id of this.take(this.toRead)) {
      let dues: string[] = [];
      await this.attend(id, async () => {
        dues = await rooms.use(id, (room) => readForNeighbours(db, room));
      });
      // A leader may be looking at an open neighbour, so it does not wait for the other readings.
      const open = new Set(rooms.inMemory());
      for (const due of dues) {
        marked.add(due);
        if (due === id || !open.has(due)) this.toTell.add(due);
        else await tell(due);
      }
    }
    for (const id of this.take(this.toTell)) await tell(id);
  }

  private async tell(room: Room): Promise<void> {
    const edit = await tellOfNeighbours(room);
    // Like any edit, the telling has put the roster in line to be read.
    if (edit !== undefined && (await readPastTelling(this.context.db, room, edit)))
      this.toRead.delete(room.id);
  }

  /** Empties a queue, open rosters first. */
  private take(queue: Set<string>): string[] {
    const open = new Set(this.context.rooms.inMemory());
    const ids = [...queue].sort((a, b) => Number(open.has(b)) - Number(open.has(a)));
    queue.clear();
    return ids;
  }

  /** False if the roster is left to the thread for its size. */
  private async attend(id: string, work: () => Promise<void>): Promise<boolean> {
    const { threads } = this.context;
    if (this.closed) return true;
    const began = performance.now();
    try {
      const tier = await threads.tierOf(id);
      if (tier !== threads.tier) {
        threads.at(tier);
        return false;
      }
      await work();
    } catch (error) {
      this.warn(error);
    }
    const took = performance.now() - began;
    if (took > LONG_STEP_MS) this.restUntil = performance.now() + Math.min(took, SWEEP_MS);
    return true;
  }

  private readonly warn = (err: unknown) =>
    this.context.log.warn({ err }, "neighbours not in step");

  private async findWork(): Promise<void> {
    const { db } = this.context;
    this.isSweepDue = false;
    const all = await db
      .select({ id: rosters.id, head: rosters.head, read: neighbourReadings.head })
      .from(rosters)
      .innerJoin(neighbours, eq(neighbours.series, rosters.series))
      .leftJoin(neighbourReadings, eq(neighbourReadings.rosterId, rosters.id));
    this.linked = new Set(all.map(({ id }) => id));
    for (const { id, head, read } of all) if (head !== read) this.toRead.add(id);
    const dues = await db
      .selectDistinct({ id: neighbourDues.rosterId })
      .from(neighbourDues)
      .innerJoin(rosters, eq(rosters.id, neighbourDues.rosterId))
      .where(isNull(rosters.archivedAt));
    for (const { id } of dues) this.toTell.add(id);
  }
}
