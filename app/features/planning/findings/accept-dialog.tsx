import { useState } from "react";
import type { Finding } from "../../../../roster/findings.ts";
import { useSession } from "../../../session/hooks.ts";
import { Dialog, DialogButtons } from "../../../ui/dialog.tsx";
import { Input } from "../../../ui/field.tsx";
import { causeOf } from "../../../ui/live-field.tsx";
import { Notice } from "../../../ui/states.tsx";

export function AcceptDialog({ finding, onClose }: { finding: Finding; onClose(): void }) {
  const session = useSession();
  const [reason, setReason] = useState("");
  const [error, setError] = useState<string>();
  const accept = () => {
    if (!reason.trim()) return setError("Say why, so that others can follow it");
    const { key, amount, message } = finding;
    const by = { by: session.user.name, at: session.now() };
    const acceptance = { finding: key, amount, message, reason: reason.trim(), ...by };
    try {
      session.edit((roster) => ({
        ...roster,
        accepted: [...(roster.accepted ?? []).filter((old) => old.finding !== key), acceptance],
      }));
      onClose();
    } catch (refusal) {
      setError(causeOf(refusal));
    }
  };
  return (
    <Dialog
      title="Accept this finding"
      description="It stays on record with your name, and comes back if it gets worse."
      size="sm"
      onClose={onClose}
      onSubmit={accept}
      footer={<DialogButtons action="Accept" onCancel={onClose} />}
    >
      <Notice tone="warn">{finding.message}</Notice>
      <Input
        label="Reason"
        placeholder="Agreed with them on Monday"
        value={reason}
        error={error}
        onChange={(event) => setReason(event.target.value)}
      />
    </Dialog>
  );
}
