import { Store } from "../../../lib/store.ts";
import type { Session } from "../../../session/session.ts";

/** The request that the inbox is to scroll to, once it has it. */
export const soughtRequest = new Store("");

/** Links in messages and from other periods end in `?inbox`. It is heeded once. */
export function openInboxIfLinked({ canEdit, panel }: Session): void {
  if (location.search !== "?inbox") return;
  history.replaceState(history.state, "", location.pathname + location.hash);
  if (canEdit) panel.set("inbox");
}

export function openInboxAt(session: Session, request: string): void {
  soughtRequest.set(request);
  session.panel.set("inbox");
}
