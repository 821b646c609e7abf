import { and, eq, gt, inArray, sql } from "drizzle-orm";
import type { Bus } from "../../db/bus.ts";
import { type Db, storable } from "../../db/database.ts";
import { members, rosters, sessions } from "../../db/schema/index.ts";
import { sameJson, unique } from "../../roster/collections.ts";
import { type Access, seesPay, type User } from "../../roster/protocol/access.ts";
import type { Log } from "../log.ts";
import { noSuchRoster, Refusal, signedOut } from "../refusal.ts";
import type { Identity } from "./identity.ts";

interface Grant {
  /** As the roster is shared, whether or not it is archived. */
  given: Access;
  /** What holds for edits: an archived roster is read-only for everyone. */
  access: Access;
}

interface Watch {
  identity: Identity;
  roster: string;
  grant: Grant;
  /** With no refusal, the rights are only different, and the client should connect again. */
  cut(refusal?: Refusal): void;
}

/** Catches a sign-in that has run out, and a nudge that was lost. */
const RECHECK_MS = 15_000;

type Rights = Pick<typeof members.$inferSelect, "role" | "sites" | "pay">;

export const accessIn = ({ role, sites, pay }: Rights): Access => ({
  role,
  ...(sites && { sites }),
  ...(pay && role !== "owner" && { pay }),
});

/** Who may do what with a roster, and the open sockets that depend on the answer. */
export class AccessControl {
  private readonly watches = new Set<Watch>();
  private readonly timer = setInterval(() => this.recheck(), RECHECK_MS).unref();
  /** Rises with each change, so that one that falls within a socket's handshake is not missed. */
  private changes = 0;

  constructor(
    private readonly db: Db,
    private readonly bus: Bus,
    private readonly log: Log,
  ) {
    const follow = () => {
      this.changes++;
      this.recheck();
    };
    bus.on("access", follow).on("resume", follow);
  }

  /** Throws the same refusal whether the roster is missing or not shared. */
  async grant(user: User, roster: string): Promise<Grant> {
    const grant = (await this.grantsOn([storable(roster)]))(user, roster);
    if (!grant) throw noSuchRoster();
    return grant;
  }

  /** What holds for a user's edits, or nothing if the roster is not theirs to open. */
  async accessTo(user: User, roster: string): Promise<Access | undefined> {
    return (await this.grantsOn([storable(roster)]))(user, roster)?.access;
  }

  /** Call it after anything that may end or alter someone's access. */
  changed(): void {
    this.bus.send("access");
  }

  /** Checks a socket's rights, and gives with them the means to hear when they change. */
  async admit(identify: () => Promise<Identity | undefined>, roster: string) {
    const seen = this.changes;
    const identity = await identify();
    if (!identity) throw signedOut();
    const grant = await this.grant(identity.user, roster);
    const watch = (cut: Watch["cut"]) => {
      const entry = { identity, roster, grant, cut };
      this.watches.add(entry);
      if (seen !== this.changes) this.recheck([entry]);
      return () => this.watches.delete(entry);
    };
    return { user: identity.user, access: grant.access, seesPay: seesPay(grant.given), watch };
  }

  close(): void {
    clearInterval(this.timer);
    this.watches.clear();
  }

  private async grantsOn(ids: string[]) {
    const rows = await this.db
      .select({ id: rosters.id, archivedAt: rosters.archivedAt, member: members })
      .from(rosters)
      .leftJoin(members, eq(members.rosterId, rosters.id))
      .where(inArray(rosters.id, ids));
    const archived = new Map(rows.map(({ id, archivedAt }) => [id, archivedAt !== null]));
    const shared = new Map(rows.map(({ id, member }) => [`${id} ${member?.userId}`, member]));
    return (user: User, roster: string): Grant | undefined => {
      const member = shared.get(`${roster} ${user.id}`);
      const given: Access | null | undefined = user.admin
        ? { role: "owner" }
        : member && accessIn(member);
      if (!given || !archived.has(roster)) return undefined;
      return { given, access: archived.get(roster) ? { role: "viewer" } : given };
    };
  }

  private async recheck(watches = [...this.watches]): Promise<void> {
    if (watches.length === 0) return;
    try {
      const grantOf = await this.grantsOn(unique(watches.map(({ roster }) => roster)));
      const ids = unique(watches.flatMap(({ identity }) => identity.session ?? []));
      const alive = await this.db
        .select({ id: sessions.id })
        .from(sessions)
        .where(and(inArray(sessions.id, ids), gt(sessions.expiresAt, sql`now()`)));
      const signedIn = new Set(alive.map(({ id }) => id));
      for (const { identity, roster, grant: earlier, cut } of watches) {
        const grant = grantOf(identity.user, roster);
        if (identity.session && !signedIn.has(identity.session)) cut(signedOut());
        else if (!grant) cut(new Refusal(403, "You no longer have access to this roster."));
        else if (!sameJson(grant, earlier)) cut();
      }
    } catch (error) {
      this.log.warn({ err: error }, "access not rechecked");
    }
  }
}
