import { dueBreak, withDueBreaks } from "../../../../roster/edits/breaks.ts";
import type { Finding } from "../../../../roster/findings.ts";
import type { World } from "../../../../roster/world.ts";
import { useSession } from "../../../session/hooks.ts";
import { attempt, type Session } from "../../../session/session.ts";
import { Button } from "../../../ui/button.tsx";
import { Notice } from "../../../ui/states.tsx";

/** Whether a finding is the fault of a shift's own hours, whoever works it. */
export const lacksOwnBreak = ({ rule, shifts }: Finding, { slots, plan }: World) =>
  rule === "breaks" &&
  shifts.some((id) => {
    const slot = slots.get(id);
    return slot && !slot.context && dueBreak(slot.shift, plan);
  });

export const addBreaks = (session: Session) => attempt(() => session.edit(withDueBreaks));

export function DueBreaks() {
  const session = useSession();
  const action = session.canEdit && (
    <Button size="sm" title="A break comes off a shift's hours" onClick={() => addBreaks(session)}>
      Add the breaks
    </Button>
  );
  return (
    <Notice tone="accent" action={action} className="m-3">
      Some shifts lack a break, whoever works them.
    </Notice>
  );
}
