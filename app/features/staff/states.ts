import type { RequestState } from "../../../formats/staff/protocol.ts";
import type { Tone } from "../../ui/badge.tsx";

const STATE_LOOKS: Record<RequestState, { label: string; tone: Tone }> = {
  asking: { label: "Asked", tone: "accent" },
  waiting: { label: "To be decided", tone: "warn" },
  granted: { label: "Agreed", tone: "ok" },
  refused: { label: "Turned down", tone: "danger" },
  declined: { label: "Declined", tone: "danger" },
  withdrawn: { label: "Withdrawn", tone: "neutral" },
  expired: { label: "Ran out", tone: "warn" },
  lapsed: { label: "No longer open", tone: "neutral" },
};

export const isOpen = ({ state }: { state: RequestState }) =>
  state === "asking" || state === "waiting";

export const lookOf = ({ kind, state }: { kind: string; state: RequestState }) =>
  kind === "sick" ? { label: "Recorded", tone: "neutral" as const } : STATE_LOOKS[state];
