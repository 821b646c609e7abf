import { and, desc, eq, gt, inArray, isNotNull, or, sql } from "drizzle-orm";
import type { Db } from "../../db/database.ts";
import { requests } from "../../db/schema/index.ts";
import type { RequestState, ToldShift } from "../../formats/staff/protocol.ts";
import type { Expectation } from "../../roster/check/what-if.ts";
import { unique } from "../../roster/collections.ts";
import type { RosterDiff } from "../../roster/diff.ts";
import { Refusal } from "../refusal.ts";

/** A change of who works what. */
export type Deal =
  | { kind: "offer"; shift: string }
  | { kind: "claim"; person: string; shift: string }
  | { kind: "swap"; person: string; give: string; with: string; take?: string }
  | { kind: "repair"; diff: RosterDiff; expects: Expectation; steps: string[]; absent: string[] };

export type TimeAway = { kind: "leave" | "sick"; person: string; from: string; to: string };

/** A shift that someone would gain or lose, as they were told it. In an offer, whoever says yes. */
export interface Move {
  person?: string;
  gains: boolean;
  told: ToldShift;
}

export type Terms = (Deal | TimeAway) & { moves: Move[]; sites: string[]; note?: string };

export interface Answer {
  person: string;
  accept?: boolean;
  /** A rule kept them from it when it was made, so they were not told of it. */
  skipped?: true;
}

type Row = typeof requests.$inferSelect;

export interface Request extends Omit<Row, "state" | "terms" | "answers"> {
  state: RequestState;
  terms: Terms;
  answers: Answer[];
}

/** How long one that has ended is still shown. */
const SHOWN_DAYS = 14;

export const isTimeAway = (terms: Deal | TimeAway): terms is TimeAway => "from" in terms;

export const isOpen = ({ state }: Pick<Request, "state">) =>
  state === "asking" || state === "waiting";

/** The one of the staff who made it, if a leader did not. */
export const askerOf = ({ terms }: Request) => ("person" in terms ? terms.person : undefined);

export const answerOf = ({ answers }: Request, person: string) =>
  answers.find((answer) => answer.person === person);

/** Those who need to hear how it was decided. Whoever takes an offer knows already. */
export function concernedBy(request: Request): string[] {
  const { terms, state, answers } = request;
  if (terms.kind === "offer" || terms.kind === "sick") return [];
  if (state !== "granted" && state !== "refused") return [];
  const willing = answers.filter(({ accept }) => accept);
  const moved = state === "granted" ? terms.moves : [];
  return unique(
    [askerOf(request), ...[...willing, ...moved].map(({ person }) => person)].flatMap(
      (person) => person ?? [],
    ),
  );
}

export const noSuchRequest = () => new Refusal(404, "There is no such request or offer.");

export async function findRequest(db: Db, rosters: string[], id: string): Promise<Request> {
  const wanted = and(eq(requests.id, id), inArray(requests.rosterId, rosters));
  const [row] = await db.select().from(requests).where(wanted);
  if (!row) throw noSuchRequest();
  return row as Request;
}

export async function openRequests(db: Db, roster: string): Promise<Request[]> {
  const wanted = and(eq(requests.rosterId, roster), isNotNull(requests.expiresAt));
  return (await db.select().from(requests).where(wanted)) as Request[];
}

/** The open ones and those that ended lately, the newest first. */
export async function recentRequests(db: Db, roster: string): Promise<Request[]> {
  const endedLately = gt(requests.closedAt, sql`now() - make_interval(days => ${SHOWN_DAYS})`);
  const wanted = and(eq(requests.rosterId, roster), or(isNotNull(requests.expiresAt), endedLately));
  const rows = await db.select().from(requests).where(wanted).orderBy(desc(requests.createdAt));
  return rows as Request[];
}

export async function saveRequest(tx: Db, request: Request): Promise<void> {
  await tx
    .insert(requests)
    .values(request)
    .onConflictDoUpdate({ target: requests.id, set: request });
}
