import { Undo2 } from "lucide-react";
import type { Proposal } from "../../../../roster/protocol/jobs.ts";
import { useSession, useWorld } from "../../../session/hooks.ts";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/states.tsx";
import { Caveats } from "./caveats.tsx";
import { TellList } from "./tell-list.tsx";

/** What follows the applying of a proposal: a way back, and whom to tell. */
export function Applied(props: {
  proposal: Proposal;
  what: string;
  isDraft?: boolean;
  onClear(): void;
}) {
  const { proposal, what } = props;
  const session = useSession();
  useWorld();
  const fate = session.fateOf(proposal);
  const undo = fate === "last" && (
    <Button size="sm" icon={Undo2} onClick={session.undo}>
      Undo
    </Button>
  );
  const close = () => {
    props.onClear();
    session.panel.set(undefined);
  };
  return (
    <div className="flex flex-col gap-3 p-3">
      {fate === "undone" ? (
        <Notice>{what} was undone.</Notice>
      ) : (
        <>
          <Notice tone="ok" action={undo} className="*:mt-0! *:self-center!">
            {what} is applied.
          </Notice>
          <Caveats proposal={proposal} />
          {props.isDraft ? (
            <p className="text-muted">Staff see only what you publish.</p>
          ) : (
            <TellList proposal={proposal} />
          )}
        </>
      )}
      <div className="sticky bottom-0 -m-3 mt-0 flex border-t bg-surface px-3 py-2 *:flex-1">
        <Button onClick={close}>Done</Button>
      </div>
    </div>
  );
}
