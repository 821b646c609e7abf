import { eq } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import { periodLinks } from "../../db/schema/index.ts";
import { sameJson } from "../../roster/collections.ts";
import { withContext } from "../../roster/edits/periods.ts";
import {
  mergeAbsences,
  takingShared,
  withOutsideAbsences,
} from "../../roster/edits/shared-absences.ts";
import type { Roster } from "../../roster/schema/index.ts";
import type { Log } from "../log.ts";
import type { Room } from "../rooms/room.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { Threads } from "../threads/threads.ts";
import { agreeAbsences, agreedAbsences, findLinks, type Link, markInStep } from "./period-links.ts";

/** The author of the edits that carry context across, which the history leaves out. */
export const CARRIER = { id: "linked-period", name: "A linked period" };

/** An absence is a roster's own record, so the history does show what a neighbour did to it. */
const NEIGHBOUR = { id: "linked-absences", name: "A linked period" };

/** Edits that come within this time are carried across together. */
const GATHER_MS = 200;
/** Picks up what a server that has died left undone. */
const SWEEP_MS = 10_000;
/** After a long round the wait is this many times as long, so large rosters never hog the process. */
const PAUSE_FACTOR = 4;

/** An archived next period is a plan that was dropped, whereas an archived past was still worked. */
const asFuture = (roster: Roster, link: Link) =>
  link.next.archived ? { ...roster, assignments: [] } : roster;

/**
 * Keeps linked periods each other's context. What is left to do follows from the stored heads, so
 * it survives a crash, and any number of servers may do it at once.
 */
export class Periods {
  private readonly edited = new Set<string>();
  private sweepIsDue = false;
  private pause = GATHER_MS;
  private timer?: NodeJS.Timeout;
  private round?: Promise<void>;
  private closed = false;
  private readonly sweeper = setInterval(() => this.nudge(), SWEEP_MS).unref();

  constructor(
    private readonly db: Db,
    private readonly rooms: Rooms,
    private readonly threads: Threads,
    private readonly log: Log,
  ) {
    rooms.onStored((roster) => this.nudge(roster));
    this.nudge();
  }

  /** Soon brings a roster's links in step, or with no roster all links. */
  nudge(roster?: string): void {
    if (roster) this.edited.add(roster);
    else this.sweepIsDue = true;
    this.schedule();
  }

  /** Brings a roster's links in step now, for an act that must see what its neighbours have just done. */
  async bringUpToDate(roster: string): Promise<void> {
    for (const link of await findLinks(this.db, { of: [roster], behind: true }))
      await this.bringInStep(link);
  }

  /** A file with the context that it would have in the place of a stored roster. */
  async inContext(id: string, file: Roster): Promise<Roster> {
    const read = (other: string) => this.rooms.use(other, ({ live }) => live.roster());
    const links = await findLinks(this.db, { of: [id] });
    let result = links.length > 0 ? withOutsideAbsences(file, await read(id)) : file;
    for (const link of links) {
      result =
        link.next.id === id
          ? withContext(result, await read(link.previous.id))
          : withContext(result, undefined, asFuture(await read(link.next.id), link));
    }
    return result;
  }

  /** Before a roster is deleted: the period before it stops counting its shifts. */
  async dropAsNext(id: string): Promise<void> {
    const link = (await findLinks(this.db, { of: [id] })).find(({ next }) => next.id === id);
    if (!link || link.previous.archived) return;
    await this.db.delete(periodLinks).where(eq(periodLinks.nextId, id));
    await this.rooms.use(link.previous.id, (room) =>
      carry(room, (roster) => withContext(roster, undefined, { ...roster, shifts: [] })),
    );
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.sweeper);
    clearTimeout(this.timer);
    await this.round;
  }

  private schedule(): void {
    if (this.closed || this.timer || !(this.sweepIsDue || this.edited.size > 0)) return;
    this.timer = setTimeout(async () => {
      const began = performance.now();
      this.round = this.catchUp();
      await this.round;
      const took = performance.now() - began;
      this.pause = Math.min(Math.max(GATHER_MS, took * PAUSE_FACTOR), SWEEP_MS);
      this.timer = undefined;
      this.schedule();
    }, this.pause).unref();
  }

  private async catchUp(): Promise<void> {
    const of = this.sweepIsDue ? undefined : [...this.edited];
    this.sweepIsDue = false;
    this.edited.clear();
    const warn = (err: unknown) => void this.log.warn({ err }, "linked periods not in step");
    for (const link of (await findLinks(this.db, { of, behind: true }).catch(warn)) ?? []) {
      if (!this.closed) await this.attendTo(link).catch(warn);
    }
  }

  private async attendTo(link: Link): Promise<void> {
    const tier = await this.threads.tierOf(link.next.id);
    if (tier === this.threads.tier) await this.bringInStep(link);
    // Once it has started, that thread finds the link by itself.
    else this.threads.at(tier);
  }

  /** Only a round that finds nothing to write marks the link; one that writes brings on another. */
  private bringInStep(link: Link): Promise<void> {
    return this.rooms.use(link.previous.id, (previous) =>
      this.rooms.use(link.next.id, async (next) => {
        const heads = [previous.head, next.head];
        if (!link.previous.archived && !link.next.archived)
          await this.shareAbsences(link, previous, next);
        if (!link.next.archived)
          await carry(next, (roster) => withContext(roster, previous.live.roster()));
        if (!link.previous.archived) {
          await carry(previous, (roster) =>
            withContext(roster, undefined, asFuture(next.live.roster(), link)),
          );
        }
        if (previous.head === heads[0] && next.head === heads[1])
          await markInStep(this.db, link, heads);
      }),
    );
  }

  private async shareAbsences(link: Link, ...rooms: [Room, Room]): Promise<void> {
    const agreed = await agreedAbsences(this.db, link);
    // A copy older than the agreement would seem to have dropped what it has not yet heard of.
    for (const room of rooms) await room.catchUp();
    const seen = rooms.map(({ live }) => live.roster());
    const merge = mergeAbsences(seen[0], seen[1], agreed);
    for (const [side, room] of rooms.entries())
      await carry(room, takingShared(seen[side], merge), NEIGHBOUR);
    if (!sameJson(merge.shared, agreed)) await agreeAbsences(this.db, link, merge.shared);
  }
}

async function carry(
  room: Room,
  update: (roster: Roster) => Roster,
  author = CARRIER,
): Promise<void> {
  const seen = room.live.roster();
  const updated = update(seen);
  if (updated === seen) return;
  await room.edit({ author }, (roster) => (roster === seen ? updated : update(roster)));
}
