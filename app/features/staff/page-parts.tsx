import { Inbox, Smartphone } from "lucide-react";
import { lazy, useEffect } from "react";
import { counted } from "../../../roster/words.ts";
import { useStore } from "../../lib/store.ts";
import { useSession } from "../../session/hooks.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { MenuItem, MenuSeparator } from "../../ui/menu.tsx";
import { openInboxIfLinked } from "./inbox/open.ts";
import { needsLeader, useInbox } from "./inbox/use-inbox.ts";

const KeysDialog = lazy(() => import("./keys/keys-dialog.tsx"));

/** The headings of all that wants a leader's eye. */
function useWaiting(): string[] {
  const { requests = [], undelivered = [], otherInboxes = [] } = useInbox().data ?? {};
  const failed =
    undelivered.length > 0 ? [`${counted(undelivered.length, "message")} not delivered`] : [];
  const elsewhere = otherInboxes.flatMap(({ waiting }) =>
    Array<string>(waiting).fill("Something has come in for another period"),
  );
  return [...requests.filter(needsLeader).map(({ title }) => title), ...failed, ...elsewhere];
}

/** A roster whose staff have never asked or been asked has no such button. */
export function InboxButton() {
  const { panel } = useSession();
  const [isOpen, waiting] = [useStore(panel) === "inbox", useWaiting()];
  if (!useInbox().data?.requests.length && waiting.length === 0) return null;
  return (
    <Button
      variant="ghost"
      icon={Inbox}
      aria-pressed={isOpen}
      onClick={() => panel.set(isOpen ? undefined : "inbox")}
    >
      Inbox
      {waiting.length > 0 && <Badge tone="accent">{waiting.length}</Badge>}
    </Button>
  );
}

/** A phone's header has no room for the button. */
export function InboxBanner() {
  const session = useSession();
  const { panel } = session;
  const [open, waiting] = [useStore(panel), useWaiting()];
  useEffect(() => openInboxIfLinked(session), [session]);
  if (waiting.length === 0 || open) return null;
  return (
    <div className="flex shrink-0 items-center gap-2 bg-accent-soft py-1.5 pr-2 pl-3 text-accent md:hidden print:hidden">
      <Inbox />
      <p role="status" className="min-w-0 flex-1 truncate font-medium">
        {waiting.length > 1 ? `${waiting.length} things in the inbox` : waiting[0]}
      </p>
      <Button size="sm" className="text-ink" onClick={() => panel.set("inbox")}>
        Inbox
      </Button>
    </div>
  );
}

export function StaffMenuItems() {
  const session = useSession();
  if (!session.canEdit) return null;
  return (
    <>
      {!session.canSetUp && <MenuSeparator />}
      {session.canSetUp && (
        <MenuItem
          icon={Smartphone}
          onSelect={() => session.showDialog((close) => <KeysDialog onClose={close} />)}
        >
          Self-service
        </MenuItem>
      )}
      <MenuItem icon={Inbox} onSelect={() => session.panel.set("inbox")}>
        Inbox
      </MenuItem>
    </>
  );
}
