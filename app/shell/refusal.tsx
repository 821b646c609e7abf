import { useEffect, useSyncExternalStore } from "react";
import { CLOSE } from "../../roster/protocol/sync.ts";
import { goToSignIn } from "../lib/api.ts";
import { download } from "../lib/download.ts";
import { useSession } from "../session/hooks.ts";
import { clearLocalCopies } from "../session/local-copies.ts";
import { Button } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Notice } from "../ui/states.tsx";

/** The server has closed the connection for good. Unsent work is offered as a file before it goes. */
export function Refusal() {
  const { id, connection, live, saving } = useSession();
  const refused = useSyncExternalStore(
    (listener) => connection.subscribe(listener),
    () => connection.state.refused,
  );
  const isSignedOut = refused?.code === CLOSE.signedOut;
  // A roster that the server cannot read may survive only here.
  const isWorthKeeping = saving.hasUnsentEdits || refused?.code === CLOSE.unreadable;
  useEffect(() => {
    if (isSignedOut) goToSignIn();
    else if (refused && !isWorthKeeping) clearLocalCopies(id);
  }, [refused, isSignedOut, isWorthKeeping, id]);
  if (!refused || isSignedOut) return null;

  const save = () =>
    download(`${live.world.plan.name}.json`, JSON.stringify(live.roster()), "application/json");
  const reload = () => clearLocalCopies(id).then(() => location.reload());
  return (
    <Dialog
      title="This roster is no longer connected"
      onClose={() => location.assign("/")}
      footer={
        <>
          {isWorthKeeping && <Button onClick={save}>Download my copy</Button>}
          <Button variant={isWorthKeeping ? "danger" : "primary"} onClick={reload}>
            {isWorthKeeping ? "Discard my copy and reload" : "Reload"}
          </Button>
        </>
      }
    >
      <Notice tone="warn">{refused.reason || "The server closed the connection."}</Notice>
      {isWorthKeeping && (
        <p>This browser holds edits that the server may lack. Download them before you reload.</p>
      )}
    </Dialog>
  );
}
