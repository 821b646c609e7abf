import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Bus } from "../../db/bus.ts";
import { type Db, storable } from "../../db/database.ts";
import { rosters } from "../../db/schema/index.ts";
import type { RequestState } from "../../formats/staff/protocol.ts";
import { unique } from "../../roster/collections.ts";
import type { Write } from "../../roster/doc/contents.ts";
import { diffWrites, writesBetween } from "../../roster/doc/write.ts";
import type { Roster } from "../../roster/schema/index.ts";
import type { Letter, Message } from "../notifications/message.ts";
import type { Outbox } from "../notifications/outbox.ts";
import { publishChange } from "../publishing/published.ts";
import { Refusal } from "../refusal.ts";
import type { Room, Sender } from "../rooms/room.ts";
import type { Rooms } from "../rooms/rooms.ts";
import { announceRequests } from "./announce.ts";
import { type Change, movesOf, Obstacle, stepsIn } from "./assess.ts";
import {
  askerOf,
  isTimeAway,
  openRequests,
  type Request,
  saveRequest,
  type Terms,
} from "./requests.ts";
import { changeWords, wordsFor, wordsForLeaders } from "./words.ts";
import { type Worlds, worldsOf } from "./worlds.ts";

export interface StaffContext {
  db: Db;
  bus: Bus;
  rooms: Rooms;
  outbox: Outbox;
}

/** Whoever acts, under the name and label that the history is to show. */
export interface Actor extends Sender {
  /** For links in messages. */
  origin: string;
  /** Set if it is one of the staff. */
  person?: string;
}

/** All that one act does: to requests, the draft, what is published and the outbox. It is stored whole or not at all. */
export class Transaction {
  readonly letters: Letter[] = [];
  private readonly assignmentWrites: Write[] = [];
  private edited?: Roster;

  constructor(
    readonly tx: Db,
    private readonly room: Room,
    readonly worlds: Worlds,
    readonly actor: Actor,
  ) {}

  get roster(): string {
    return this.room.id;
  }

  /** For lists other than assignments. */
  edit(change: (roster: Roster) => Roster): void {
    this.edited = change(this.edited ?? this.room.live.roster());
  }

  writes(): Write[] {
    const { live } = this.room;
    const others = this.edited ? writesBetween(live.contents, live.roster(), this.edited) : [];
    return [...others, ...this.assignmentWrites];
  }

  /** A new request, which is stored by `save` or `close`. */
  draw(terms: Terms, asked: string[], expiresAt: Date): Request {
    return {
      id: randomUUID(),
      rosterId: this.roster,
      state: asked.length > 0 ? "asking" : "waiting",
      terms,
      answers: asked.map((person) => ({ person })),
      madeBy: storable(this.actor.author.name),
      origin: storable(this.actor.origin),
      createdAt: new Date(),
      expiresAt,
      isNews: false,
      closedAt: null,
      closedBy: null,
      reply: null,
    };
  }

  save(request: Request): Promise<void> {
    return saveRequest(this.tx, request);
  }

  /** Ends a request, and tells those who were waiting on it, apart from whoever ended it. */
  async close(
    request: Request,
    state: RequestState,
    { isNews = false, spare = [] as string[] } = {},
  ) {
    const closedBy =
      state === "lapsed" || state === "expired" ? null : storable(this.actor.author.name);
    Object.assign(request, { state, isNews, closedBy, closedAt: new Date(), expiresAt: null });
    await this.save(request);
    const waiting = request.answers
      .filter(({ accept, skipped }) => accept ?? !skipped)
      .map(({ person }) => person);
    for (const person of unique([askerOf(request) ?? [], waiting].flat())) {
      // A yes is confirmed in writing even to the one who has just given it.
      const knows =
        person === this.actor.person && (state !== "granted" || isTimeAway(request.terms));
      if (!knows && !spare.includes(person)) this.tellWhereItStands(request, person);
    }
    if (isNews) this.tellLeaders(request);
  }

  /** Writes a change to the draft, publishes it to those concerned, and ends what it overtakes. */
  async apply(change: Change, request: Request): Promise<void> {
    const { draft, published } = this.worlds;
    this.assignmentWrites.push(...diffWrites(change.draft));
    const isTaken = ({ shift, person }: { shift?: string; person: string }) =>
      change.draft.add.some((one) => one.shift === shift && one.person === person);
    if (draft.plan.wishes?.some((wish) => wish.declined && isTaken(wish)))
      this.edit((roster) => ({
        ...roster,
        wishes: roster.wishes?.filter((wish) => !(wish.declined && isTaken(wish))),
      }));

    if (published) {
      const head = this.room.head + 1;
      await publishChange(this.tx, this.roster, { draft, diff: change.published, head });
      const moves = movesOf(draft, change.published);
      const parties = [
        askerOf(request),
        ...request.answers.filter(({ accept }) => accept).map(({ person }) => person),
      ];
      for (const person of unique(moves.flatMap((move) => move.person ?? []))) {
        if (parties.includes(person)) continue;
        this.tell(person, {
          event: "publication",
          subject: "Your shifts have changed",
          text: changeWords(moves, person),
        });
      }
    }

    const touched = new Set(
      [...change.draft.add, ...change.draft.remove].map(({ shift }) => shift),
    );
    const rivals = (await openRequests(this.tx, this.roster)).filter(
      ({ id, terms }) =>
        id !== request.id && terms.moves.some(({ told }) => touched.has(told.shift)),
    );
    const overtaken = draft.trying(change.draft, () =>
      rivals.filter(({ terms }) => !isTimeAway(terms) && stepsIn(draft, terms) instanceof Obstacle),
    );
    const spare = change.draft.add.map(({ person }) => person);
    for (const rival of overtaken) await this.close(rival, "lapsed", { spare });
  }

  tellWhereItStands(request: Request, person: string): void {
    const isAsked = request.state === "asking" && person !== askerOf(request);
    const { id, origin } = request;
    this.tell(person, {
      ...wordsFor(request, person, this.worlds.draft),
      event: isAsked ? "offer" : "decision",
      request: id,
      link: isAsked ? { kind: "key", origin, roster: this.roster, person, request: id } : undefined,
    });
  }

  tellLeaders(request: Request): void {
    const { subject, text } = wordsForLeaders(request, this.worlds.draft);
    this.letters.push({
      to: { leadersOf: request.terms.sites },
      event: request.closedAt && request.terms.kind !== "sick" ? "decision" : "request",
      subject: `${this.worlds.draft.plan.name}: ${subject}`,
      text,
      request: request.id,
      link: `${request.origin}/rosters/${this.roster}?inbox`,
    });
  }

  private tell(person: string, message: Message): void {
    const { people, plan } = this.worlds.draft;
    const to = people.get(person);
    if (to) this.letters.push({ ...message, to, subject: `${plan.name}: ${message.subject}` });
  }
}

/** Runs `act` on a roster that no server can change meanwhile. */
export function transact<T>(
  { db, bus, rooms, outbox }: StaffContext,
  roster: string,
  actor: Actor,
  act: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  return rooms.use(roster, async (room) => {
    // Made ready outside the transaction, which then seldom has to make them again.
    await worldsOf(db, room);
    const results: T[] = [];
    await room.transact(actor, async (tx) => {
      const [{ archivedAt }] = await tx.select().from(rosters).where(eq(rosters.id, roster));
      if (archivedAt) throw new Refusal(409, "This roster is archived.");
      const transaction = new Transaction(tx, room, await worldsOf(tx, room), actor);
      results.push(await act(transaction));
      await outbox.post(tx, roster, transaction.letters);
      return transaction.writes();
    });
    outbox.wake();
    await announceRequests({ db, bus }, roster);
    return results[0];
  });
}
