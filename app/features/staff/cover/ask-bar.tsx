import { Send } from "lucide-react";
import { useState } from "react";
import { Button } from "../../../ui/button.tsx";
import { Select } from "../../../ui/field.tsx";

const WAITS = [
  { value: "", label: "No time limit" },
  { value: "15", label: "Within 15 min" },
  { value: "60", label: "Within an hour" },
  { value: "1440", label: "Within a day" },
];

/** Sends an offer, which stays open for as long as the leader chooses. */
export function AskBar(props: { label: string; busy: boolean; onAsk(minutes?: number): void }) {
  const [wait, setWait] = useState("");
  return (
    <div className="sticky bottom-0 -m-3 mt-auto flex gap-2 border-t bg-surface px-3 py-2 *:flex-1">
      <Select hideLabel label="Time to answer" value={wait} options={WAITS} onChange={setWait} />
      <Button
        variant="primary"
        icon={Send}
        busy={props.busy}
        onClick={() => props.onAsk(Number(wait) || undefined)}
      >
        {props.label}
      </Button>
    </div>
  );
}
