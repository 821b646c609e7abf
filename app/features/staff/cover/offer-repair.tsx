import { Send } from "lucide-react";
import type { Proposal } from "../../../../roster/protocol/jobs.ts";
import { useSession } from "../../../session/hooks.ts";
import { Button } from "../../../ui/button.tsx";
import { openInboxAt } from "../inbox/open.ts";
import { askServer } from "../server.ts";
import { useAct } from "../use-act.ts";

/** Asks everyone whom an option of the present repair moves, in place of applying it unasked. */
export function OfferRepair({ proposal }: { proposal: Proposal }) {
  const [session, { busy, act }] = [useSession(), useAct()];
  const job = session.job("repair");
  async function offer() {
    const { id } = await askServer<{ id: string }>(session, `/jobs/${job.id}/offer`, {
      body: { proposal: proposal.id },
    });
    job.clear();
    openInboxAt(session, id);
  }
  if (proposal.affected.every(({ absent }) => absent)) return null;
  return (
    <Button icon={Send} busy={busy} onClick={() => act(offer)}>
      Ask first
    </Button>
  );
}
