import { type ApiOptions, api } from "../../lib/api.ts";
import { routeOf } from "../../lib/requests.ts";
import type { Session } from "../../session/session.ts";

const OFFLINE = "This needs the server, which cannot be reached just now.";

/** Calls a route of the roster, or of another period. The server checks the roster as it holds it, so edits go first. */
export async function askServer<T = void>(
  session: Session,
  route: string,
  { roster = session.id, ...options }: ApiOptions & { roster?: string } = {},
) {
  if (!session.connection.state.connected) throw new Error(OFFLINE);
  await session.connection.whenSaved();
  return api<T>(routeOf(roster, route), options);
}
